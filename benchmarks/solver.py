"""The pricing solver against quantecon's backward induction, and its memory on a year of daily prices."""

from functools import partial

import numpy as np

from benchmarks.measure import Row, process_cost, timed
from solvers import pricing
from tests.pricing import peer

_LARGE = """
from solvers import pricing
prices = tuple(step / 5 for step in range(1, 101))
pricing.solve(pricing.Problem.paper("DEC", inventory=1000, periods=365, prices=prices))
"""


def _against_quantecon(condition: str, repeats: int) -> Row:
    prices = tuple(step / 10 for step in range(1, 201))
    problem = pricing.Problem.paper(condition, inventory=210, periods=100, prices=prices)
    # A problem of this size is not cached, so each try solves it afresh.
    ours, policy = timed(partial(pricing.solve, problem), 10)
    theirs, (values, table) = timed(partial(peer.solve, problem), repeats)
    same = np.allclose(policy.values, values, rtol=1e-10, atol=0) and np.array_equal(policy.table, table)
    measured = f"{theirs / ours:.0f}× ({ours:.3f} s, quantecon {theirs:.2f} s)"
    what = f"pricing solver: 210 units, 100 periods, 200 prices, {condition}"
    return (
        what,
        measured + ("" if same else ", but they disagree"),
        "at least 15×",
        same and theirs >= 15 * ours,
    )


def _memory() -> Row:
    what, target = "pricing solver: 1,000 units, 365 periods, 100 prices", "within 500 MB"
    seconds, peak = process_cost(_LARGE)
    return what, f"{peak:.0f} MB peak ({seconds:.1f} s)", target, peak <= 500


def run() -> list[Row]:
    peer.solve(pricing.Problem())  # so that numba's compiling is not timed
    return [_against_quantecon("CON", 3), _against_quantecon("DEC", 1), _memory()]
