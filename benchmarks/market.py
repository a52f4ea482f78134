"""The agent market against a plain loop over buyers, and its growth with the number of buyers."""

import tracemalloc
from functools import partial

import numpy as np

from benchmarks.measure import Row, timed
from simulation.market import Scenario, simulate
from tests.market.plain import play


def _peak_memory(scenario: Scenario) -> int:
    tracemalloc.start()
    try:
        simulate(scenario)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def _against_loop(what: str, scenario: Scenario) -> Row:
    fast, outcome = timed(partial(simulate, scenario, bound=False), 5)
    slow, histories = timed(lambda: [play(scenario, run) for run in range(scenario.runs)], 2)
    ours = np.stack([outcome.prices, outcome.sales, outcome.revenue], axis=-1)
    same = np.array_equal(ours, histories, equal_nan=True)
    measured = f"{slow / fast:.0f}× ({fast:.3f} s, loop {slow:.2f} s){'' if same else ', but they disagree'}"
    return what, measured, "at least 20×", same and slow / fast >= 20


def _growth() -> list[Row]:
    small, large = (Scenario(buyers=4000 * size, goods=1000 * size, variance=50) for size in (1, 10))
    slower = timed(partial(simulate, large), 2)[0] / timed(partial(simulate, small), 3)[0]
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
