"""Each policy's expected revenue against seasons played out one event at a time."""

import numpy as np
import pytest
from scipy import integrate, stats

from solvers import learning
from solvers.learning import full_information_price


def true_visits(problem, seasons):
    """One rate from each of as many equally likely slices of the prior."""
    middles = (np.arange(seasons) + 0.5) / seasons
    return stats.gamma.ppf(middles, problem.cv**-2, scale=problem.visits * problem.cv**2)


def assert_mean(revenues, expected, resolution):
    """The mean is within four standard errors, and those come to less than `resolution`."""
    # Neighbouring seasons have all but the same rate, so their differences measure the noise.
    error = np.diff(revenues).std() / (2 * len(revenues)) ** 0.5
    assert abs(revenues.mean() - expected) < 4 * error < resolution


def play(problem, rates, price_of):
    """Visitors arrive one by one and buy if their reservation price allows. All sellers meet the same."""
    rng, seasons = np.random.default_rng(4), len(rates)
    time, exposure, revenue = np.zeros((3, seasons))
    stock, live = np.full(seasons, problem.units), np.arange(seasons)
    while True:
        wait, reservation = rng.exponential(size=(2, seasons))
        wait /= rates
        live = live[(stock[live] > 0) & (time[live] + wait[live] < 1)]
        if not live.size:
            return revenue
        wait, start, left, seen = wait[live], time[live], stock[live], exposure[live]
        guess = seen + wait / 2 * np.exp(-price_of(start, left, seen, rates[live]))
        exposure[live] += wait * np.exp(-price_of(start + wait / 2, left, guess, rates[live]))
        time[live] += wait
        price = price_of(time[live], left, exposure[live], rates[live])
        buys = reservation[live] >= price
        revenue[live] += buys * price
        stock[live] -= buys


def test_every_policy_earns_its_expected_revenue():
    problem = learning.Problem(units=3, visits=8, cv=1.5)
    outcomes, policy, shape = learning.compare(problem), learning.solve(problem), 1.5**-2
    sellers = {
        "optimal": lambda t, n, x, rate: policy.price(t, n, x),
        "certainty_equivalent": lambda t, n, x, rate: full_information_price(
            n, (1 - t) * (shape + 3 - n) / (shape / 8 + x)
        ),
        "fixed_price": lambda t, n, x, rate: outcomes["fixed_price"].opening_price,
        "naive": lambda t, n, x, rate: full_information_price(n, (1 - t) * 8),
        "perfect_information": lambda t, n, x, rate: full_information_price(n, (1 - t) * rate),
    }
    rates = true_visits(problem, 40_000)
    played = {name: play(problem, rates, seller) for name, seller in sellers.items()}
    for name, revenues in played.items():
        assert_mean(revenues, outcomes[name].revenue, resolution=0.04)
    # The policies differ by little, so check the differences too, which the shared visitors make sharper.
    for name in learning.POLICIES[1:]:
        gap = outcomes[name].revenue - outcomes["optimal"].revenue
        assert_mean(played[name] - played["optimal"], gap, resolution=abs(gap) / 2)


def test_the_naive_policy_with_200_units_10_000_visits_and_cv_3():
    problem, rng = learning.Problem(units=200, visits=10_000, cv=3), np.random.default_rng(5)
    sizes = true_visits(problem, 25_000) / problem.visits
    grid = np.expm1(np.linspace(0, np.log1p(problem.visits), 1_500))
    ahead, revenue = np.full(len(sizes), 10_000.0), np.zeros(len(sizes))
    for units in range(200, 0, -1):
        prices = full_information_price(units, grid)
        buyers = integrate.cumulative_simpson(np.exp(-prices), x=grid, initial=0)
        remaining = np.interp(ahead, grid, buyers) - rng.exponential(size=len(sizes)) / sizes
        ahead = np.interp(remaining, buyers, grid)
        revenue += (remaining > 0) * np.interp(ahead, grid, prices)
    assert_mean(revenue, learning.revenue_curve("naive", 200, [10_000], 3)[0], resolution=0.3)


@pytest.mark.parametrize(("units", "visits", "cv"), [(5, 20, 1), (8, 200, 3), (5, 40, 0)])
def test_a_sample_seasons_price_falls_between_sales_and_jumps_at_each(units, visits, cv):
    policy = learning.solve(learning.Problem(units=units, visits=visits, cv=cv))
    season = learning.sample_season(policy, seed=3)
    jumps = np.diff(season.times) == 0
    assert season.prices[0] == pytest.approx(policy.opening_price)
    assert np.array_equal(season.times[1:][jumps], season.sale_times[: units - 1])
    assert np.all(np.diff(season.prices)[jumps] > 0)
    assert np.all(np.diff(season.prices)[~jumps] < 0)
    exposure = integrate.cumulative_trapezoid(np.exp(-season.prices), season.times, initial=0)
    sold = np.append(0, jumps.cumsum())
    expected = visits * (1 + cv**2 * sold) / (1 + cv**2 * visits * exposure)
    assert season.estimates == pytest.approx(expected, rel=0.01)


def test_a_sample_seasons_sales_are_poisson_at_the_true_rate():
    policy = learning.solve(learning.Problem(units=200, visits=1_000, cv=1))
    season = learning.sample_season(policy, seed=1, true_visits=3_000)
    buyers = 3_000 * integrate.cumulative_trapezoid(np.exp(-season.prices), season.times, initial=0)
    waits = np.diff(np.interp(season.sale_times, season.times, buyers), prepend=0)
    assert len(waits) > 190
    assert stats.kstest(waits, "expon").pvalue > 0.01


def test_a_season_without_visitors_sells_nothing():
    season = learning.sample_season(learning.solve(learning.Problem()), seed=0, true_visits=0)
    assert (len(season.sale_times), season.times[-1], season.prices[-1]) == (0, 1, pytest.approx(1))
