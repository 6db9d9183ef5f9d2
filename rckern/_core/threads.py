"""Share blocks of rows among the cores.

Threads are started for each call and joined before it returns. No pool is left for a fork to
break or for concurrent callers to share, and the kernels release the GIL.
"""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator

from rckern._core.status import SettingError

SMALLEST_BLOCK = 16384
"""Fewer rows than this are solved before a thread has started."""
LARGEST_BLOCK = 1 << 20
"""Keeps Ctrl-C prompt."""


def thread_count() -> int:
    setting = os.environ.get("RCKERN_THREADS", "").strip()
    if not setting:
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else _all_cores()
    if not setting.isdecimal() or int(setting) < 1:
        raise SettingError(f"RCKERN_THREADS must be a whole number from 1 up, not {setting!r}")
    return int(setting)


def _all_cores() -> int:
    return os.cpu_count() or 1


def _blocks(rows: int, threads: int, cost: int) -> Iterator[tuple[int, int]]:
    """Large blocks first, for little overhead, and small ones last, so that all end together."""
    start, largest = 0, max(LARGEST_BLOCK // cost, 1)
    while start < rows:
        size = min(max((rows - start) // (2 * threads), SMALLEST_BLOCK // cost, 1), largest)
        yield start, min(start + size, rows)
        start += size


def share_blocks(
    rows: int, worker: Callable[[Iterator[tuple[int, int]]], None], cost: int = 1
) -> None:
    """Run `worker` on each thread. Between them, their iterators yield each (start, stop) once.

    A row takes about `cost` times as long as one of `rect_stress`.
    """
    threads = thread_count()
    pending = deque(_blocks(rows, threads, cost))
    errors: list[BaseException] = []

    def take() -> Iterator[tuple[int, int]]:
        while True:
            try:
                yield pending.popleft()
            except IndexError:
                return

    def run() -> None:
        try:
            worker(take())
        except BaseException as error:
            pending.clear()
            errors.append(error)

    helpers = []
    for _ in range(min(threads, len(pending)) - 1):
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
