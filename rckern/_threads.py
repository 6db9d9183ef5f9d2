"""Share blocks of rows among the cores.

Threads are started for each call and joined before it returns. No pool is left for a fork to
break or for concurrent callers to share, and the kernels release the GIL.
"""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator

BLOCK_ROWS = 65536


def thread_count() -> int:
    setting = os.environ.get("RCKERN_THREADS", "").strip()
    if not setting:
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else _all_cores()
    if not setting.isdecimal() or int(setting) < 1:
        raise ValueError(f"RCKERN_THREADS must be a whole number from 1 up, not {setting!r}")
    return int(setting)


def _all_cores() -> int:
    return os.cpu_count() or 1


def share_blocks(rows: int, worker: Callable[[Iterator[tuple[int, int]]], None]) -> None:
    """Run `worker` on each thread. Between them, their iterators yield each (start, stop) once."""
    pending = deque((start, min(start + BLOCK_ROWS, rows)) for start in range(0, rows, BLOCK_ROWS))
    errors: list[BaseException] = []

    def blocks() -> Iterator[tuple[int, int]]:
        while True:
            try:
                yield pending.popleft()
            except IndexError:
                return

    def run() -> None:
        try:
            worker(blocks())
        except BaseException as error:
            pending.clear()
            errors.append(error)

    helpers = []
    for _ in range(min(thread_count(), len(pending)) - 1):
        helper = threading.Thread(target=run, name="rckern")
        try:
            helper.start()
        except RuntimeError:
            break  # No more threads are to be had; those running do the work.
        helpers.append(helper)
    run()
    for helper in helpers:
        helper.join()
    if errors:
        raise errors[0]
