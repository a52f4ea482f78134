"""Dasu and Tong's printed results, and values from a separate implementation where the print is rounded."""

import numpy as np
import pytest
from pytest import approx

from solvers.strategic import Market, Uncertain, auction_bound, best_prices, equilibrium, two_prices
from solvers.strategic.auction import reserve_price
from solvers.strategic.hidden import hidden_sales, revealed_revenue
from solvers.strategic.known import KnownMarket
from solvers.strategic.myopic import myopic_seller
from solvers.strategic.stock import best_stock

FOUR_PLACES = 5.1e-5


@pytest.mark.parametrize(
    ("market", "myopic", "posted", "threshold", "revenue", "bound"),
    [
        (Market(10, 2), (0.8481, 0.6338), (0.7643, 0.6442), 0.8314, 1.3926, 1.4558),
        (Market(20, 4), (0.8587, 0.6781), (0.7791, 0.6766), 0.8325, 2.9429, 3.0477),
        (Market(50, 10), (0.8680, 0.7228), (0.7904, 0.7128), 0.8308, 7.6719, 7.8431),
    ],
)
def test_table_1(market, myopic, posted, threshold, revenue, bound):
    best = best_prices(market)
    assert myopic_seller(market).actual.prices == approx(myopic, abs=FOUR_PLACES)
    found = (*best.prices, best.threshold, best.expected_revenue, auction_bound(market))
    assert found == approx((*posted, threshold, revenue, bound), abs=FOUR_PLACES)


def test_table_1_prints_prices_that_are_not_the_best_for_larger_markets():
    assert equilibrium(Market(50, 10), (0.77, 0.65)).expected_revenue == approx(7.5831, abs=FOUR_PLACES)
    for market, printed in [(Market(30, 6), (0.80, 0.71)), (Market(40, 8), (0.78, 0.68))]:
        rounded = two_prices(market, "posted", tick=0.01)
        assert equilibrium(market, printed).expected_revenue < rounded.expected_revenue


def test_table_2():
    assert [best_stock(Market(20), cost).units for cost in (0.1, 0.2, 0.3, 0.4, 0.5)] == [10, 8, 7, 6, 5]


def test_figure_1_losses():
    assert myopic_seller(Market(10, 2)).loss == approx(0.127, abs=5e-4)
    assert myopic_seller(Market(50, 10)).loss == approx(0.072, abs=5e-4)


@pytest.mark.parametrize(("units", "most"), [(1, 0.03), (2, 0.03), (5, 0.01)])
def test_figure_3_three_prices_come_near_the_auction(units, most):
    market = Market(10, units)
    assert 0 < 1 - best_prices(market, 3).expected_revenue / auction_bound(market) < most


def test_contingent_prices():
    sale = two_prices(Market(), "contingent")
    found = (sale.first_price, sale.threshold, sale.expected_revenue)
    assert found == approx((0.7628, 0.8340, 1.3923), abs=FOUR_PLACES)


def test_figure_7_neither_scheme_dominates_and_they_differ_by_1_6_percent_at_most():
    markets = [Market(20, units) for units in range(2, 15, 2)]
    gaps = [
        1 - two_prices(m, "contingent").expected_revenue / best_prices(m).expected_revenue for m in markets
    ]
    assert min(gaps) < 0
    assert max(gaps) == approx(0.016, abs=5e-4)


def test_figure_8_contingent_prices_win_narrowly_only_when_stock_is_scarce():
    def gap(chance):
        market = Uncertain((Market(7, 5), Market(20, 5)), (chance, 1 - chance))
        return 1 - two_prices(market, "contingent").expected_revenue / best_prices(market).expected_revenue

    assert -0.02 < gap(0.2) < 0 < gap(0.8) < 0.02


def test_figure_9_revealing_the_stock_gains_a_little():
    market = Uncertain((Market(20, 5), Market(20, 15)), (0.5, 0.5))
    assert 1 < revealed_revenue(market) / best_prices(market).expected_revenue < 1.02


def test_figure_10_concealing_sales_gains():
    market = Uncertain((Market(12, 2), Market(12, 4)), (0.5, 0.5))
    hidden = best_prices(market)
    assert hidden.expected_revenue > revealed_revenue(market, hidden.prices)
    assert hidden_sales(Market(), 3).expected_revenue > best_prices(Market(), 3).expected_revenue


def test_example_1():
    market = KnownMarket((100, 40, 35, 30, 28, 26, 25, 23, 21, 20), units=2)
    assert (market.best(1).prices, market.best(1).revenue) == ((100,), 100)
    assert market.sale([40]).revenue == 80
    assert (market.sale([82, 20]).sales, market.sale([82, 20]).revenue) == ((1, 1), 102)
    # Waiting is worth 16 to the keenest buyer, who would therefore pay up to 84.
    assert market.best().prices == approx((84, 20))
    assert market.sale([84.01, 20]).sales == (0, 2)


@pytest.mark.parametrize("market", [Market(1, 1), Market(4, 4), Market(3, 7)])
def test_proposition_1_ample_supply_gives_one_price(market):
    revenue = market.buyers / 4
    for steps in (1, 2, 3):
        for best in (best_prices(market, steps), hidden_sales(market, steps)):
            assert len(set(best.prices)) == 1
            assert (best.prices[0], best.expected_revenue) == approx((0.5, revenue))
    sale = two_prices(market, "contingent")
    assert (sale.first_price, *sale.second_prices) == approx([0.5] * (market.units + 1))
    assert (sale.expected_revenue, auction_bound(market)) == approx((revenue, revenue))


def test_proposition_6_many_prices_approach_the_auction_and_its_reserve():
    many = hidden_sales(Market(), 20)
    assert 0.999 < many.expected_revenue / auction_bound(Market()) < 1
    assert many.prices[-1] == approx(0.5, abs=0.01)


def test_proposition_8_revenue_is_concave_in_the_stock():
    gains = np.diff([auction_bound(Market(12, units, "beta:2,8")) for units in range(1, 13)])
    assert np.all(gains > 0) and np.all(np.diff(gains) < 0)


@pytest.mark.parametrize(
    ("valuations", "share"), [("uniform", 0.5), ("beta:8,2", 0.868), ("beta:2,8", 0.552)]
)
def test_proposition_9_share_above_the_reserve(valuations, share):
    distribution = Market(valuations=valuations).distribution
    assert 1 - distribution.cdf(reserve_price(distribution)) == approx(share, abs=5e-4)
