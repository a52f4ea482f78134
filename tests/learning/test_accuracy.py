"""The continuous-time solvers against other methods, up to 200 units, 10,000 visits and cv 3."""

import math
from decimal import Decimal

import numpy as np
import pytest
from scipy import integrate, optimize, special, stats

from solvers import learning
from solvers.learning import numerics, revenue_curve
from solvers.learning.benchmarks import best_fixed_price

SIZES = [(200, 10_000, 3), (200, 10_000, 0.05), (200, 500, 1), (1, 10_000, 3), (7, 0.01, 2)]


def closed_form(units, visits):
    """Equation 6 as printed, in decimals that cannot overflow."""
    term = total = Decimal(1)
    for count in range(1, units + 1):
        term *= Decimal(visits / math.e) / count
        total += term
    return float(total.ln())


def prior_mean(function, cv):
    """E function(W) by adaptive quadrature in ln W."""
    density = stats.loggamma(cv**-2, loc=math.log(cv**2)).pdf
    ends = max(-45, -40 * cv), min(7, 12 * cv)
    return integrate.quad(
        lambda x: function(math.exp(x)) * density(x), *ends, points=[0], epsabs=0, epsrel=1e-10, limit=200
    )[0]


def equation_3(units, visits, cv, choose, rtol=1e-10):
    """Revenue and opening price by Runge-Kutta in the paper's r, with `choose(r, shapes, unit values)`."""
    shapes = cv**-2 + np.arange(units)[::-1]

    def slope(r, values):
        marginal = np.diff(values, prepend=0)
        price = choose(r, shapes, marginal)
        return shapes * (price - marginal) / (np.exp(price) + r)

    end = visits * cv**2
    values = integrate.solve_ivp(slope, (0, end), np.zeros(units), "DOP853", rtol=rtol, atol=1e-14).y[:, -1]
    return values[-1], choose(end, shapes, np.diff(values, prepend=0))[-1]


@pytest.mark.parametrize("units", [1, 2, 30, 200, 500])
def test_the_full_information_closed_form(units):
    for visits in (0, 1e-6, 1, units * math.e, units * 5.43, units * 5.44, 1e4, 1e9):
        revenue = closed_form(units, visits)
        price = 1 + revenue - closed_form(units - 1, visits)
        assert learning.full_information_revenue(units, visits) == pytest.approx(revenue, rel=1e-12)
        assert learning.full_information_price(units, visits) == pytest.approx(price, rel=1e-11)


@pytest.mark.parametrize("cv", [0, 2e-6])
def test_without_uncertainty_every_dynamic_policy_earns_the_closed_form(cv):
    outcomes = learning.compare(learning.Problem(units=200, visits=10_000, cv=cv))
    revenue = closed_form(200, 10_000)
    assert outcomes["optimal"].opening_price == pytest.approx(
        1 + revenue - closed_form(199, 10_000), rel=1e-8
    )
    fixed = outcomes.pop("fixed_price")
    assert [outcome.revenue for outcome in outcomes.values()] == pytest.approx([revenue] * 4, rel=1e-8)
    sales = stats.poisson.sf(np.arange(200), 10_000 * math.exp(-fixed.opening_price)).sum()
    assert fixed.revenue == pytest.approx(fixed.opening_price * sales, rel=1e-8)


@pytest.mark.parametrize(("units", "visits", "cv"), SIZES)
def test_the_optimal_policy_solves_the_equation_in_revenues(units, visits, cv):
    def best(r, shapes, marginal):
        # Equations 4 and 5 give p = 1 + marginal + r · exp(−p), which Lambert's W solves.
        return 1 + marginal + special.wrightomega(math.log(max(r, 1e-300)) - 1 - marginal)

    policy = learning.solve(learning.Problem(units=units, visits=visits, cv=cv))
    # The price is a difference of two large revenues here, which takes more of their digits.
    expected = equation_3(units, visits, cv, best, rtol=1e-13)
    assert (policy.expected_revenue, policy.opening_price) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(("units", "visits", "cv"), SIZES)
def test_the_certainty_equivalent_revenue(units, visits, cv):
    def certain(r, shapes, marginal):
        return learning.full_information_price(np.arange(1, units + 1), shapes * r)

    expected, _ = equation_3(units, visits, cv, certain)
    assert revenue_curve("certainty_equivalent", units, [visits], cv)[0] == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(("units", "visits", "cv"), SIZES)
def test_the_revenue_under_perfect_information(units, visits, cv):
    expected = prior_mean(lambda size: closed_form(units, size * visits), cv)
    assert revenue_curve("perfect_information", units, [visits], cv)[0] == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(("units", "visits", "cv"), SIZES)
def test_the_best_fixed_price_tops_a_scan(units, visits, cv):
    def revenue(price):
        chance = 1 / (1 + cv**2 * visits * math.exp(-price))
        return price * stats.nbinom.sf(np.arange(units), cv**-2, chance).sum()

    start = max(np.arange(0.2, 15, 0.2), key=revenue)
    top = optimize.minimize_scalar(lambda price: -revenue(price), bounds=(start - 0.2, start + 0.2))
    price, earned = best_fixed_price(units, visits, cv)
    assert price == pytest.approx(top.x, abs=1e-4)
    assert earned == pytest.approx(-top.fun, rel=1e-8)


@pytest.mark.parametrize(("visits", "cv"), [(10, 0.3), (10_000, 1), (10_000, 3)])
def test_the_naive_revenue_of_one_unit(visits, cv):
    opening = math.log1p(visits / math.e)

    def revenue(size):
        # The price falls from 1 + opening to 1, and the drop before the sale is exponential with rate size.
        return opening + (1 - 1 / size) * -math.expm1(-size * opening) if size > 1e-6 else size * slope

    slope = opening + opening**2 / 2
    assert revenue_curve("naive", 1, [visits], cv)[0] == pytest.approx(prior_mean(revenue, cv), rel=1e-7)


def test_the_naive_revenue_of_many_units_by_gauss_legendre_and_runge_kutta():
    units, visits, stock = 12, 60, np.arange(1, 13)
    nodes, weights = np.polynomial.legendre.leggauss(80)
    sizes = (2.5 * (nodes + 1)) ** 2  # cv 1 makes W exponential; it is cut at 25
    weights = weights * 12.5 * (nodes + 1) * np.exp(-sizes)

    def slope(ahead, values):
        price = learning.full_information_price(stock, ahead)
        marginal = np.diff(values.reshape(-1, units), prepend=0)
        return (sizes[:, None] * np.exp(-price) * (price - marginal)).ravel()

    values = integrate.solve_ivp(slope, (0, visits), np.zeros(80 * units), "DOP853", rtol=1e-10, atol=1e-10).y
    expected = weights @ values[units - 1 :: units, -1]
    assert revenue_curve("naive", units, [visits], 1)[0] == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("cv", [0.01, 0.2, 0.21, 0.5, 1, 3])
@pytest.mark.parametrize("units", [1, 25, 200])
def test_the_average_over_the_prior_resolves_the_bend_where_demand_meets_stock(units, cv):
    sizes, weights = numerics.market_sizes(units, cv, smooth_below=0.1)
    counts = np.arange(units)[:, None]
    sales = weights @ stats.poisson.sf(counts, sizes * units).sum(axis=0)
    assert sales == pytest.approx(stats.nbinom.sf(counts, cv**-2, 1 / (1 + cv**2 * units)).sum(), rel=1e-7)


@pytest.mark.parametrize("visits", [0, 1e-15])
def test_with_next_to_no_visits_every_seller_charges_one(visits):
    for outcome in learning.compare(learning.Problem(visits=visits)).values():
        assert outcome.opening_price in (None, pytest.approx(1))
        assert outcome.revenue == pytest.approx(visits / math.e, rel=1e-8, abs=0)
        assert outcome.gain == 0
