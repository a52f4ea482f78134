"""The paper's sums term by term, and markets played unit by unit. Nothing here uses the solver."""

from math import comb

import numpy as np
from scipy import integrate, optimize, stats


def law(valuations):
    return stats.beta(*(map(float, valuations[5:].split(",")) if valuations != "uniform" else (1, 1)))


def binomial(count, trials, chance):
    return comb(trials, count) * chance**count * (1 - chance) ** (trials - count)


def expected_sales(buyers, units, chance):
    return sum(binomial(j, buyers, chance) * min(j, units) for j in range(buyers + 1))


def two_step(buyers, units, cdf, first, seconds, threshold):
    """Equations 1, 2 and 4: what the threshold buyer gains by asking early, and the revenue.

    `seconds` is [units left − 1].
    """
    early = 1 - float(cdf(threshold))
    now = sum(binomial(i, buyers - 1, early) * min(1, units / (i + 1)) for i in range(buyers))
    waiting, revenue = 0, first * expected_sales(buyers, units, early)
    for i in range(min(units, buyers)):
        price = seconds[units - i - 1]
        late = max(0, 1 - float(cdf(price)) / (1 - early))
        rivals = buyers - 1 - i
        served = sum(binomial(j, rivals, late) * min(1, (units - i) / (j + 1)) for j in range(rivals + 1))
        waiting += binomial(i, buyers - 1, early) * served * max(0, threshold - price)
        revenue += binomial(i, buyers, early) * price * expected_sales(buyers - i, units - i, late)
    return now * (threshold - first) - waiting, revenue


def smallest_threshold(buyers, units, cdf, first, seconds, points=200):
    def gain(threshold):
        return two_step(buyers, units, cdf, first, seconds, threshold)[0]

    grid = np.linspace(first, 1, points)
    for position, threshold in enumerate(grid):
        if gain(threshold) >= 0:
            return optimize.brentq(gain, grid[position - 1], threshold, xtol=1e-13) if position else first
    return 1.0


def virtual_surplus(buyers, units, valuations):
    """Equation 5, by quadrature."""
    g = law(valuations)

    def term(v):
        return max(0, v * g.pdf(v) - g.sf(v)) * stats.binom.cdf(units - 1, buyers - 1, g.sf(v))

    reserve = optimize.brentq(lambda v: v * g.pdf(v) - g.sf(v), 0.01, g.ppf(0.99))
    return buyers * integrate.quad(term, reserve, 1, epsabs=1e-10)[0]


def play(rng, values, units, steps):
    """Run one market for each row of `values`. Returns the revenue, and buyer 0's surplus.

    Each step is a function of the units left at every step so far that gives the price, and the threshold
    or a table of thresholds with a column for each buyer.
    """
    waiting = np.ones(values.shape, dtype=bool)
    history = [np.full(len(values), units)]
    revenue, surplus = np.zeros(len(values)), np.zeros(len(values))
    for step in steps:
        price, threshold = step(history)
        asks = waiting & (values >= threshold)
        place = np.where(asks, rng.random(values.shape), 2).argsort(axis=1).argsort(axis=1)
        wins = asks & (place < history[-1][:, None])
        revenue += price * wins.sum(axis=1)
        surplus += wins[:, 0] * (values[:, 0] - price)
        waiting &= ~asks
        history.append(history[-1] - wins.sum(axis=1))
    return revenue, surplus


def error(sample):
    """Four standard errors of the mean."""
    return 4 * np.std(sample) / np.sqrt(len(sample))
