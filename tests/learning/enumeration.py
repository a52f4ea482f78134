"""The discrete game solved with no interpolation, in two plain ways that share no code with the solver."""

import math
from functools import cache

import numpy as np
from scipy.special import gammaln

from solvers import pricing


class Histories:
    """Recursion over every history. A state is (period, units, exposure)."""

    def __init__(self, problem, cv):
        self.problem, self.shape = problem, cv**-2
        self.value = cache(self._value)

    def outcomes(self, period, units, exposure, price):
        """Each possible sale as (chance, revenue, next state). A sell-out takes the remaining chance."""
        share = self.problem.weights[period - 1] * math.exp(-self.problem.beta * price)
        shape = self.shape + self.problem.inventory - units
        odds = share / (share + self.shape / self.problem.alpha + exposure)
        chance, rest = (1 - odds) ** shape, 1
        for sold in range(units):
            if chance > 0:
                yield chance, price * sold, (period + 1, units - sold, exposure + share)
            rest -= chance
            chance *= odds * (shape + sold) / (sold + 1)
        yield rest, price * units, (period + 1, 0, 0)

    def q(self, *state_and_price):
        return sum(p * (earned + self.value(*after)) for p, earned, after in self.outcomes(*state_and_price))

    def _value(self, period, units, exposure):
        if units == 0 or period > self.problem.periods:
            return 0
        return max(self.q(period, units, exposure, price) for price in self.problem.prices)

    def follow(self, choose, score):
        """Expected revenue and expected total score of the seller who charges `choose(*state)`."""

        @cache
        def onward(period, units, exposure):
            if units == 0 or period > self.problem.periods:
                return np.zeros(2)
            price = choose(period, units, exposure)
            total = np.array([0.0, score(period, units, exposure, price)])
            for chance, earned, after in self.outcomes(period, units, exposure, price):
                total += chance * (onward(*after) + np.array([earned, 0]))
            return total

        return onward(1, self.problem.inventory, 0)


def lattice_game(cv, parts=120):
    """The default game, with each price moved so that exp(−beta · price) is a multiple of 1/parts.

    Histories then share their exposures, so the whole game can be solved exactly. Returns the problem
    and, by period, every exposure with Q as [exposure, units − 1, price index].
    """
    default = pricing.Problem()
    steps = np.round(default.exposures[0] * parts).astype(int)
    problem = pricing.Problem(prices=tuple(-np.log(steps / parts) / default.beta))
    stock, prices, tables = problem.inventory, np.array(problem.prices), {}
    later = np.zeros((problem.periods * steps.max() + 1, stock + 1))
    for period in range(problem.periods, 0, -1):
        points = np.arange((period - 1) * steps.min(), (period - 1) * steps.max() + 1)
        after = points[:, None] + steps
        odds = (steps / (after + parts / cv**2 / problem.alpha))[..., None]
        q = np.empty((len(points), stock, len(prices)))
        for units in range(1, stock + 1):
            shape, sold = cv**-2 + stock - units, np.arange(units)
            ways = gammaln(shape + sold) - gammaln(shape) - gammaln(sold + 1)
            pmf = np.exp(ways + sold * np.log(odds) + shape * np.log1p(-odds))
            earned = prices * (pmf @ sold + units * (1 - pmf.sum(axis=2)))
            q[:, units - 1] = earned + (pmf * later[:, units:0:-1][after]).sum(axis=2)
        later[points, 1:] = q.max(axis=2)
        tables[period] = points / parts, q
    return problem, tables
