"""Reach a Dask cluster, and make sure that it can run a sweep before one is sent to it."""

import hashlib
import pkgutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rckern._core.status import CaseError
from rckern._core.version import VERSION

WORKER_SECONDS = 5
"""How long a cluster may be without workers at the start; later, they may be restarting."""
RESTART_SECONDS = 60


def _identity() -> str:
    """Of the code that a plan is unpickled by. The formulas are compared for each task."""
    package, digest = Path(__file__).parents[1], hashlib.sha256(VERSION.encode())
    for name in sorted(path.relative_to(package).as_posix() for path in package.glob("_*/**/*.py")):
        digest.update((package / name).read_text("utf-8").encode())
    return digest.hexdigest()


IDENTITY = _identity()


@contextmanager
def connected(client: Any, seconds: float) -> Iterator[Any]:
    if not isinstance(client, str):
        _check(client)
        yield client
        return
    try:
        from distributed import Client
    except ImportError:
        raise CaseError("a cluster needs Dask: install rckern with its extra, '.[dask]'") from None
    try:
        connection = Client(client, timeout=seconds, set_as_default=False)
    except (OSError, ValueError) as error:
        raise OSError(f"cannot reach the scheduler {client}: {error}") from None
    with connection:
        _check(connection)
        yield connection


def _check(client: Any) -> None:
    if not hasattr(client, "run_on_scheduler"):
        raise CaseError(
            f"client must be a Dask Client or a scheduler's address, not {client!r:.60}"
        )
    # The standard library asks, since a process that lacks rckern could not read our question.
    question = pkgutil.resolve_name, f"{__name__}:IDENTITY"
    try:
        answers = {"the scheduler": client.run_on_scheduler(*question)}
    except (ImportError, AttributeError):
        answers = {"the scheduler": None}
    if answers["the scheduler"] == IDENTITY:
        await_workers(client, WORKER_SECONDS)
        of_workers = client.run(*question, on_error="return")
        answers |= {f"the worker {address}": answer for address, answer in of_workers.items()}
    for process, answer in answers.items():
        if answer != IDENTITY:
            raise CaseError(
                f"{process} lacks this rckern; install the same version as here on the scheduler "
                "and on every worker, and restart them"
            )


def await_workers(client: Any, seconds: float) -> None:
    """A cluster that scales itself starts its workers only once there is work."""
    deadline = time.monotonic() + seconds
    while not (client.nthreads() or getattr(client.cluster, "_adaptive", None)):
        if time.monotonic() > deadline:
            raise CaseError(
                "the cluster has no workers; start some with `dask worker`, or wait for those "
                "that are queued, and run the sweep again"
            )
        time.sleep(0.1)
