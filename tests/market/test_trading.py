import dataclasses
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from scipy import stats

from simulation.market import Scenario, engine, load, simulate
from simulation.market.buyers import draw
from tests.market.markets import scenarios
from tests.market.plain import play

ONE_DAY = {"days": 1, "curve": "flat", "strategies": "fixed", "buyers": 100, "runs": 2}
"""Without variance, every buyer values a good at 200."""


def assert_matches_loop(scenario, ledgers=None):
    outcome = simulate(scenario)
    expected = [play(scenario, run, ledgers and ledgers[run]) for run in range(scenario.runs)]
    ours = np.stack([outcome.prices, outcome.sales, outcome.revenue], axis=-1)
    np.testing.assert_allclose(ours, expected, rtol=1e-12)
    return outcome


@settings(max_examples=150)
@given(scenarios())
def test_sales_equal_the_plain_loop_and_keep_the_rules(scenario):
    ledgers = [[] for _ in range(scenario.runs)]
    outcome = assert_matches_loop(scenario, ledgers)
    assert outcome.sales.max() <= scenario.cap
    assert outcome.sales.sum(axis=1).max() <= scenario.goods
    for ledger, sales in zip(ledgers, outcome.sales, strict=True):
        assert len(Counter(sale.buyer for sale in ledger)) == sales.sum()
        assert all(sale.paid <= sale.valuation + 1e-9 for sale in ledger)


@pytest.mark.parametrize("name", ["table4-df", "table8-gd-df", "table9-prefer-df"])
def test_full_size_markets_equal_the_plain_loop(name):
    assert_matches_loop(load(name, runs=2))


def test_a_buyer_who_stays_buys_once():
    scenario = Scenario(strategies="fixed", sellers=3, initial_prices=1, buyers=50, lifetime=100)
    assert set(simulate(scenario).sales.sum(axis=(1, 2))) == {50}


@pytest.mark.parametrize(("price", "sales"), [(200, 100), (200.01, 0)])
def test_a_buyer_pays_up_to_their_valuation(price, sales):
    assert simulate(Scenario(**ONE_DAY, initial_prices=price, price_step=0.01)).sales[0].item() == sales


def test_shoppers_take_the_greatest_discount_then_the_next():
    # Discounts: 25% off 200, 30% off 300, and 10% off 200.
    changes = {"initial_prices": [150, 210, 180], "preferences": [0, 0.5, 0], "daily_cap": 60}
    outcome = simulate(Scenario(**ONE_DAY, sellers=3, comparison_shoppers=1, **changes))
    assert outcome.sales[0, 0].tolist() == [40, 60, 0]


def test_other_buyers_split_evenly():
    changes = {"buyers": 20_000, "goods": 20_000, "initial_prices": [100, 190], "comparison_shoppers": 0.4}
    sales = simulate(Scenario(**ONE_DAY | changes, sellers=2)).sales[0, 0]
    assert sales[1] == pytest.approx(6000, abs=4 * (12_000 / 4) ** 0.5)


def test_an_auction_charges_the_highest_bids():
    scenario = Scenario(**ONE_DAY, mechanism="auction", variance=50, goods=5, initial_prices=150)
    bids = sorted(int(200 + offset) for offset in scenario.offsets[draw(scenario, 0).levels])
    assert simulate(scenario).revenue[0].item() == sum(bids[-5:])


@pytest.mark.parametrize(
    ("name", "cdf"),
    [
        ("normal", stats.truncnorm(-1, 1, scale=50).cdf),
        ("positive-slope", stats.triang(1, -50, 100).cdf),
        ("negative-slope", stats.triang(0, -50, 100).cdf),
        ("segmented", lambda x: (stats.uniform.cdf(x, -50, 25) + stats.uniform.cdf(x, 25, 25)) / 2),
    ],
)
def test_daily_distributions(name, cdf):
    scenario = Scenario(distribution=name, variance=50)
    assert stats.kstest(scenario.offsets[draw(scenario, 0).levels], cdf).pvalue > 0.01


@given(scenarios())
def test_a_run_follows_from_the_seed_whatever_the_number_of_runs(scenario):
    more = simulate(dataclasses.replace(scenario, runs=5))
    np.testing.assert_array_equal(simulate(scenario).revenue, more.revenue[:3])


def test_batches_change_nothing_and_seeds_do(monkeypatch):
    whole = simulate(load("table6-gd", runs=5))
    monkeypatch.setattr(engine, "BATCH_CELLS", 2500)
    batched = simulate(whole.scenario)
    np.testing.assert_array_equal(batched.revenue, whole.revenue)
    np.testing.assert_array_equal(batched.upper_bound, whole.upper_bound)
    other = simulate(load("table6-gd", runs=5, seed=2))
    assert len({*whole.revenue.sum(axis=1).flat, *other.revenue.sum(axis=1).flat}) == 10
