"""The agent market against a plain loop over buyers, and its growth with the number of buyers."""

import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from revlab.terminal import print_table
from simulation.market import Scenario, simulate
from tests.market.plain import play

Row = tuple[str, str, str, bool]


def _timed(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """The least processor time of several tries, and the result."""
    seconds = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        seconds.append(time.process_time() - start)
    return min(seconds), result


def _peak_memory(scenario: Scenario) -> int:
    tracemalloc.start()
    try:
        simulate(scenario)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _against_loop(what: str, scenario: Scenario) -> Row:
    fast, outcome = _timed(partial(simulate, scenario, bound=False), 5)
    slow, histories = _timed(lambda: [play(scenario, run) for run in range(scenario.runs)], 2)
    ours = np.stack([outcome.prices, outcome.sales, outcome.revenue], axis=-1)
    same = np.array_equal(ours, histories, equal_nan=True)
    measured = f"{slow / fast:.0f}× ({fast:.3f} s, loop {slow:.2f} s){'' if same else ', but they disagree'}"
    return what, measured, "at least 20×", same and slow / fast >= 20


def _growth() -> list[Row]:
    small, large = (Scenario(buyers=4000 * size, goods=1000 * size, variance=50) for size in (1, 10))
    slower = _timed(partial(simulate, large), 2)[0] / _timed(partial(simulate, small), 3)[0]
    bigger = _peak_memory(large) / _peak_memory(small)
    return [
        (f"market: {cost} for ten times the buyers", f"{ratio:.1f}×", "about 10× (at most 12×)", ratio <= 12)
        for cost, ratio in (("time", slower), ("memory", bigger))
    ]


def run() -> list[Row]:
    return [
        _against_loop("market: 100 runs of 4,000 buyers against a loop", Scenario()),
        _against_loop("market: the same with variance 50", Scenario(variance=50)),
        *_growth(),
    ]


if __name__ == "__main__":
    print_table(["what", "measured", "target", "met"], run())
