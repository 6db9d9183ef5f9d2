"""Run a sweep on Dask. The workers hand their parts back, so they need no shared disk."""

import io
import itertools
import pickle
import time
import warnings
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet

from rckern._core.own import packages
from rckern._core.services import service
from rckern._core.status import CaseError
from rckern._core.version import VERSION
from rckern._io.writing.files import write_parquet
from rckern._sweep.connection import RESTART_SECONDS, await_workers, connected
from rckern._sweep.parts import Parts, fingerprint
from rckern._sweep.progress import silent
from rckern._sweep.selection import Best, Progress, Sweep, Tally

BLOCKS_IN_PART = 2
CONNECT_SECONDS = 10


def sweep_on_cluster(sweep: Sweep, output: Path, client: Any, progress: Progress) -> Tally:
    if output.suffix.lower() != ".parquet":
        raise CaseError(f"a cluster writes a folder of Parquet files; end {output} in .parquet")
    size, total = sweep.grid.step * BLOCKS_IN_PART, Tally()
    stretches = [
        range(s, min(s + size, sweep.grid.cases)) for s in range(0, sweep.grid.cases, size)
    ]
    names = [f"{'_best' if sweep.picks else 'part'}-{n:09}.parquet" for n in range(len(stretches))]

    def count(tally: Tally) -> None:
        total.cases, total.rows = total.cases + tally.cases, total.rows + tally.rows
        total.unsolved += tally.unsolved
        progress(tally.cases)

    with connected(client, CONNECT_SECONDS) as connection:
        parts, missing = Parts.open(output, fingerprint(sweep, size)), {}
        for number, name in enumerate(names):
            if tally := parts.tally_of(number, name):
                count(tally)
            else:
                missing[number] = stretches[number]
        with closing(_solved_parts(connection, sweep, missing)) as solved:
            for number, content, tally in solved:
                parts.store(number, names[number], content, tally)
                count(tally)

    if sweep.picks:
        best = Best(sweep)
        for name in names:
            table = pyarrow.parquet.read_table(parts.folder / name)
            best.offer(table["score"].to_numpy(), table["row"].to_numpy())
        rows, stream = best.winners()[1], io.BytesIO()
        write_parquet(stream, sweep.grid.task, sweep.grid.rows(rows))
        parts.write(f"part-{0:09}.parquet", stream.getvalue())
        total.rows = len(rows)
    parts.finish()
    return total


def _solved_parts(client: Any, sweep: Sweep, stretches: dict[int, range]) -> Any:
    """Each part's number, bytes and tally. Few are under way at a time, to bound the memory."""
    from concurrent.futures import CancelledError

    import cloudpickle
    from distributed import KilledWorker, as_completed

    own = [str(package.SOURCE) for package in packages.values()]
    # A task, unlike scattered data, outlives the worker that held it.
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")  # A long axis, which is sent once.
        # Dask's own pickler, since an input's limits may be lambdas.
        plan = client.submit(bytes, cloudpickle.dumps(sweep), pure=False)
    waiting, running = iter(stretches.items()), dict[Any, int]()
    finishing = as_completed(loop=client.loop)

    def top_up() -> None:
        room = 2 * max(sum(client.nthreads().values()), 1) - len(running)
        for number, cases in itertools.islice(waiting, max(room, 0)):
            future = client.submit(solve_part, plan, cases, own, VERSION, pure=False)
            running[future] = number
            finishing.add(future)

    try:
        top_up()
        while running:
            while not finishing.has_ready():
                await_workers(client, RESTART_SECONDS)
                time.sleep(0.01)
            future = next(finishing)
            yield running[future], *future.result()
            del running[future]
            top_up()
    except (KilledWorker, CancelledError, OSError, ImportError) as error:
        raise OSError(f"the cluster broke off; run the same sweep to resume it ({error})") from None
    finally:
        for future in (plan, *running):
            future.release()


def solve_part(plan: bytes, cases: range, own: Sequence[str], version: str) -> tuple[bytes, Tally]:
    """Runs on a worker."""
    for path in own:
        service("load_formulas")(path)
    sweep: Sweep = pickle.loads(plan)
    _check_same_code(sweep, version)
    stream, tally = io.BytesIO(), Tally()
    if sweep.picks:
        scores, rows = sweep.best(cases, tally, silent).winners()
        pyarrow.parquet.write_table(pa.table({"score": scores, "row": rows}), stream)
    else:
        write_parquet(stream, sweep.grid.task, sweep.blocks(cases, tally, silent))
    return stream.getvalue(), tally


def _check_same_code(sweep: Sweep, version: str) -> None:
    task = sweep.grid.task
    if (version, task.digest) != (VERSION, task.current_digest()):
        raise CaseError(f"a worker has another rckern or other formulas for {task.command}")
