"""What the benchmarks share."""

import time
from collections.abc import Callable
from typing import Any

Row = tuple[str, str, str, bool]
"""What was measured, the result, the target, and whether it was met."""


def timed(
    work: Callable[[], Any], repeats: int = 1, clock: Callable[[], float] = time.process_time
) -> tuple[float, Any]:
    """The least time of several tries, and the result."""
    seconds = []
    for _ in range(repeats):
        start = clock()
        result = work()
        seconds.append(clock() - start)
    return min(seconds), result
