"""The upper bound against exact searches by a seller who knows every buyer."""

import math
from functools import cache

import pytest
from hypothesis import given, settings

from simulation.market import load, simulate
from simulation.market.buyers import draw
from tests.market.markets import scenarios
from tests.market.plain import steps, visits


def best_revenue(scenario, run):
    """Try every price that makes a difference on every day."""
    days = list(visits(scenario, draw(scenario, run)))
    auction = scenario.mechanism == "auction"
    queues = [
        [
            (buyer, steps(valuation * scenario.appeal[0], scenario.price_step))
            for buyer, valuation in (sorted(queue, key=lambda visit: -visit[1]) if auction else queue)
        ]
        for queue in days
    ]

    @cache
    def best(day, stock, served):
        if day == scenario.days:
            return 0
        results = []
        for price in {bid for _, bid in queues[day] if bid > 0} | {math.inf}:
            sold = [(buyer, bid) for buyer, bid in queues[day] if bid >= price and buyer not in served]
            sold = dict(sold[: min(stock, scenario.cap)])
            later = best(day + 1, stock - len(sold), served.union(sold) if scenario.lifetime > 1 else served)
            results.append(sum(bid if auction else price for bid in sold.values()) + later)
        return max(results)

    return best(0, scenario.goods, frozenset())


@settings(max_examples=80)
@given(scenarios(most_sellers=1, most_days=4, most_buyers=12))
def test_no_path_of_prices_beats_the_bound(scenario):
    outcome = simulate(scenario)
    for run, bound in enumerate(outcome.upper_bound):
        assert outcome.revenue[run].sum() - 1e-6 <= best_revenue(scenario, run) <= bound + 1e-6


@pytest.mark.parametrize("mechanism", ["posted-price", "auction"])
def test_the_bound_is_close_with_one_day_buyers(mechanism):
    scenario = load("table6-gd", days=20, buyers=200, goods=100, mechanism=mechanism, runs=1)
    assert simulate(scenario).upper_bound[0] == pytest.approx(best_revenue(scenario, 0), rel=0.001)


def test_with_buyers_to_spare_it_is_the_cap_sold_on_the_best_days():
    prices = [100 + 200 * (100 - day) ** 2 // 10_000 for day in range(34)]
    outcome = simulate(load("table3-gd", curve="decreasing", buyers=10_000, runs=3))
    assert set(outcome.upper_bound) == {30 * sum(prices[:33]) + 10 * prices[33]}


def test_a_buyer_who_stays_counts_once():
    assert set(simulate(load(curve="flat", buyers=10, lifetime=50, runs=3)).upper_bound) == {10 * 200}
