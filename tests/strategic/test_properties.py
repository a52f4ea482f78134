"""The solver against the paper's sums and plain searches, on markets the paper does not try."""

from itertools import combinations_with_replacement, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import optimize, special

from solvers.strategic import Market, Uncertain, auction_bound, best_prices, equilibrium, two_prices
from solvers.strategic.hidden import hidden_sales
from solvers.strategic.known import KnownMarket
from solvers.strategic.myopic import myopic_seller
from solvers.strategic.search import first_root
from solvers.strategic.stock import best_stock
from tests.strategic import plain

shapes = st.sampled_from(["uniform", "beta:2,8", "beta:8,2", "beta:1,3", "beta:2.5,1.5"])
markets = st.builds(Market, st.integers(1, 12), st.integers(1, 6), shapes)
ranks = st.integers(5, 95).map(lambda percent: percent / 100)


def cdf(market):
    a, b = plain.law(market.valuations).args
    return lambda valuation: special.betainc(a, b, valuation)


def plain_revenue(market, first, second):
    sale = (market.buyers, market.units, cdf(market), first, [second] * market.units)
    return plain.two_step(*sale, plain.smallest_threshold(*sale, points=30))[1]


@given(markets, st.sets(ranks, min_size=2, max_size=2))
def test_two_posted_prices_agree_with_the_papers_sums(market, pair):
    second, first = market.quantile(sorted(pair))
    terms = (market.buyers, market.units, cdf(market), first, [second] * market.units)
    threshold = plain.smallest_threshold(*terms)
    for found in (equilibrium(market, (first, second)), two_prices(market, "posted", first, second)):
        assert found.threshold == approx(threshold, abs=1e-8)
        assert found.expected_revenue == approx(plain.two_step(*terms, threshold)[1], abs=1e-8)


def test_the_smallest_of_several_solutions_is_played():
    market = Market(20, 10, "beta:8,2")
    terms = (20, 10, cdf(market), 0.76, [0.4] * 10)
    gains = [plain.two_step(*terms, threshold)[0] for threshold in (0.76, 0.8, 1)]
    assert gains[0] < 0 < gains[1] and gains[2] < 0
    assert equilibrium(market, (0.76, 0.4)).threshold == approx(plain.smallest_threshold(*terms))


def test_a_root_is_found_on_a_hump_between_grid_points():
    low, high = first_root(lambda x: 1e-6 - (x - 0.33) ** 2, np.linspace(0, 1, 11))
    assert (low, high) == approx((0.329, 0.329))


@given(markets, ranks)
def test_contingent_prices_solve_equations_3_and_4(market, rank):
    sale = two_prices(market, "contingent", market.quantile(rank))
    buyers, units, g = market.buyers, market.units, cdf(market)
    gain, revenue = plain.two_step(buyers, units, g, sale.first_price, sale.second_prices, sale.threshold)
    assert revenue == approx(sale.expected_revenue, abs=1e-9)
    assert gain < 1e-9 and (gain > -1e-9 or sale.threshold == 1)
    for sold in range(min(units, buyers)):
        prices = np.append(np.linspace(0, sale.threshold, 400), sale.second_prices[units - sold - 1])
        earned = prices * plain.expected_sales(buyers - sold, units - sold, 1 - g(prices) / g(sale.threshold))
        assert earned[-1] >= earned.max() - 1e-12


@settings(max_examples=10)
@given(markets)
def test_one_price_earns_no_more_than_two_than_three_than_the_auction(market):
    revenues = [best_prices(market, steps).expected_revenue for steps in (1, 2, 3)]
    bound = auction_bound(market)
    assert bound == approx(plain.virtual_surplus(market.buyers, market.units, market.valuations), abs=1e-8)
    assert all(less <= more + 1e-9 for less, more in pairwise([*revenues, bound]))
    assert revenues[0] - 1e-9 <= two_prices(market, "contingent").expected_revenue <= bound + 1e-9
    # With two prices nothing is learnt in time to matter.
    assert hidden_sales(market, 2).expected_revenue == approx(revenues[1], abs=1e-8)


@pytest.mark.parametrize("market", [Market(5, 2, "beta:2,8"), Market(6, 4, "beta:8,2")])
def test_a_plain_search_finds_the_same_two_prices(market):
    def loss(prices):
        return -plain_revenue(market, max(prices), min(prices))

    found = optimize.minimize(loss, market.quantile([0.4, 0.3]), method="Nelder-Mead", tol=1e-6)
    assert best_prices(market).expected_revenue == approx(-found.fun, abs=1e-8)


def test_the_missing_price_is_the_best_given_the_other():
    market, grid = Market(6, 2), np.linspace(0.3, 0.9, 61)
    sale = two_prices(market, "posted", first=0.7)
    assert sale.first_price == 0.7
    assert sale.expected_revenue >= max(plain_revenue(market, 0.7, price) for price in grid[grid < 0.7])
    sale = two_prices(market, "posted", second=0.4)
    assert sale.second_prices == (0.4, 0.4)
    assert sale.expected_revenue >= max(plain_revenue(market, price, 0.4) for price in grid[grid > 0.4])


@pytest.mark.parametrize("market", [Market(6, 4), Market(5, 2, "beta:2,8")])
def test_no_other_first_price_beats_the_best_contingent_one(market):
    others = [two_prices(market, "contingent", first) for first in market.quantile(np.linspace(0.3, 0.8, 26))]
    assert (
        max(sale.expected_revenue for sale in others)
        <= two_prices(market, "contingent").expected_revenue + 1e-9
    )


@pytest.mark.parametrize("market", [Market(10, 5), Market(6, 2, "beta:2,8")])
def test_no_nearby_plan_beats_the_best_three_prices(market):
    best = best_prices(market, 3)
    rng = np.random.default_rng(6)
    for scale in np.repeat([0.001, 0.01, 0.03], 10):
        prices = sorted(best.prices + scale * rng.normal(size=3), reverse=True)
        assert equilibrium(market, prices).expected_revenue <= best.expected_revenue


@given(markets, st.sets(ranks, min_size=2, max_size=2))
def test_repeating_the_last_price_changes_nothing(market, pair):
    second, first = market.quantile(sorted(pair))
    two, three = equilibrium(market, (first, second)), equilibrium(market, (first, second, second))
    assert (three.threshold, three.expected_revenue) == approx(
        (two.threshold, two.expected_revenue), abs=1e-7
    )


@pytest.mark.parametrize("middle", [(0.7,), (0.62,), (0.75, 0.7)])
def test_with_uniform_valuations_middle_prices_leave_the_first_threshold_alone(middle):
    # By the envelope theorem the keenest waiting buyer's surplus depends only on how many units sell in all.
    expected = plain.smallest_threshold(10, 3, lambda valuation: valuation, 0.76, [0.6] * 3)
    assert equilibrium(Market(10, 3), (0.76, *middle, 0.6)).threshold == approx(expected)


@pytest.mark.parametrize(("beliefs", "small"), [("prior", 0.7), ("updated", 0.7 * 7 / (0.7 * 7 + 0.3 * 20))])
def test_buyers_weigh_the_possible_markets_by_their_beliefs(beliefs, small):
    found = equilibrium(Uncertain((Market(7, 5), Market(20, 5)), (0.7, 0.3), beliefs), (0.55, 0.5))
    terms = [plain.two_step(n, 5, lambda v: v, 0.55, [0.5] * 5, found.threshold) for n in (7, 20)]
    gains, revenues = np.transpose(terms)
    assert gains @ (small, 1 - small) == approx(0, abs=1e-10)
    assert revenues @ (0.7, 0.3) == approx(found.expected_revenue)


def test_a_myopic_seller_with_ample_stock_spaces_prices_evenly():
    seller = myopic_seller(Market(4, 4), 3)
    assert seller.actual.prices == approx((0.75, 0.5, 0.25))
    assert (seller.believed_revenue, seller.actual.expected_revenue, seller.loss) == approx((1.5, 0.75, 0.25))


@pytest.mark.parametrize("cost", [0.01, 0.15, 0.3, 0.6])
def test_the_best_stock_is_the_best_of_all_stocks(cost):
    revenues = [0] + [best_prices(Market(8, units, "beta:2,8")).expected_revenue for units in range(1, 9)]
    profits = np.array(revenues) - cost * np.arange(9)
    best = best_stock(Market(8, valuations="beta:2,8"), cost)
    assert (best.units, best.expected_profit) == approx((profits.argmax(), profits.max()))


@given(st.lists(st.integers(1, 15), min_size=1, max_size=7), st.integers(1, 4))
def test_known_valuations_give_a_nash_equilibrium_that_no_whole_prices_beat(valuations, units):
    market = KnownMarket(tuple(valuations), units)
    best = market.best()
    for second, first in combinations_with_replacement(range(1, 16), 2):
        sale = market.sale((first, second))
        assert sale.revenue <= best.revenue + 1e-9 <= market.upper_bound + 2e-9
    first, second = best.prices
    keen = sorted((valuation for valuation in valuations if valuation >= second), reverse=True)
    assert sum(best.sales) == min(len(keen), units)
    if best.sales[0] < units:
        for place, valuation in enumerate(keen):
            early = place < best.sales[0]
            others = best.sales[0] - early
            gain = valuation - first - (valuation - second) * min(1, (units - others) / (len(keen) - others))
            assert gain > -1e-9 if early else gain < 1e-9


@pytest.mark.parametrize("valuations", ["beta:50,1", "beta:1,50", "beta:50,50"])
@pytest.mark.parametrize(("buyers", "units"), [(1000, 1), (1000, 900), (2, 1)])
def test_markets_at_the_limits_stay_in_order(buyers, units, valuations):
    market = Market(buyers, units, valuations)
    sale = two_prices(market, "posted")
    assert (
        best_prices(market, 1).expected_revenue - 1e-9
        <= sale.expected_revenue
        <= auction_bound(market) + 1e-8
    )
    assert sale.expected_revenue == approx(hidden_sales(market, 2).expected_revenue, rel=1e-8)
    assert sale.surplus_now(sale.threshold) == approx(sale.surplus_waiting(sale.threshold), abs=1e-9)
