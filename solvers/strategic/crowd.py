"""The buyers still waiting at some step of a sale, and how units are rationed among them.

If each of n buyers asks with chance s, then S(s) = E[min(k, Binomial(n, s))] of k units sell. Those who ask
in the same step are treated alike, so when a step raises the share who have asked from s to t, each of them
gets a unit with chance (S(t) − S(s)) / (n · (t − s)). This is the double sum of the paper's equation 2.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import bdtrc, gammaln, softmax

from solvers.arrays import Floats
from solvers.strategic.market import AnyMarket, Case
from solvers.strategic.valuations import Beta

_NARROW = 1e-6
"""Below this, a difference of shares has lost too many digits to divide by."""
_IMPOSSIBLE = -1e9
"""A finite logarithm of zero, so that states which cannot arise still hold numbers."""


class Next(NamedTuple):
    """What may follow a step. The first axis is the units sold in it, short of selling out."""

    crowd: "Crowd"
    chances: Floats
    beliefs: Floats
    """The chances as seen by a buyer who waited."""


@dataclass(frozen=True, eq=False)
class Crowd:
    """Buyers whose valuations are known to be under `ceiling`. Arrays hold many states at once.

    Arguments broadcast against the states, so new axes go in front.
    """

    distribution: Beta
    cases: tuple[Case, ...]
    ceiling: Any = 1.0
    mass: Any = 1.0
    """G(ceiling)"""

    @classmethod
    def opening(cls, market: AnyMarket) -> "Crowd":
        return cls(market.distribution, market.cases)

    def share(self, valuation: ArrayLike) -> Floats:
        """The chance that one of these buyers values a unit at least this much."""
        return np.maximum(1 - self.distribution.cdf(valuation) / self.mass, 0)

    def sales(self, valuation: ArrayLike) -> Floats:
        """Expected units sold once everyone from this valuation up has asked."""
        share = self.share(valuation)
        return np.asarray(sum(case.chance * _sales(case, share) for case in self.cases))

    def marginal_revenue(self, price: Floats) -> Floats:
        """The derivative of price × sales."""
        share = self.share(price)
        growth = sum(case.chance * case.buyers * _unit_left(case, share) for case in self.cases)
        return self.sales(price) - price * growth * self.distribution.density(price) / self.mass

    def served(self, low: ArrayLike, high: ArrayLike | None = None) -> Floats:
        """A buyer's chance of a unit on asking with the rivals from `low` to `high`, after those above."""
        before = 0.0 if high is None else self.share(high)
        after = self.share(low)
        narrow = after - before < _NARROW
        total: Any = 0.0
        for case in self.cases:
            sold = _sales(case, after) - (0 if high is None else _sales(case, before))
            chance = sold / (case.buyers * np.maximum(after - before, _NARROW))
            if narrow.any():
                narrows = np.broadcast_to(narrow, chance.shape)
                middle = (before + np.maximum(after, before)) / 2
                *state, middle = (np.broadcast_to(x, chance.shape)[narrows] for x in (*case, middle))
                chance = np.array(chance)
                chance[narrows] = _unit_left(Case(*state), middle)
            total = total + case.belief * chance
        return total

    def after(self, threshold: Floats) -> Next:
        """The states that follow when everyone from `threshold` up asks. Sales tell of the market's size."""
        share = np.clip(self.share(threshold), 1e-300, 1 - 1e-16)
        axes = np.broadcast(share, *self.cases[0]).ndim
        sold = np.arange(max(np.max(case.units) for case in self.cases)).reshape(-1, *[1] * axes)
        seller, buyer = [], []
        for case in self.cases:
            goes_on = sold < np.minimum(case.buyers, case.units)
            seller.append(_log_chance(case.chance, sold, case.buyers, share, goes_on))
            buyer.append(_log_chance(case.belief, sold, case.buyers - 1, share, goes_on))
        alone = [1.0] if len(self.cases) == 1 else None
        cases = tuple(
            Case(np.maximum(case.buyers - sold, 1), np.maximum(case.units - sold, 1), chance, belief)
            for case, chance, belief in zip(
                self.cases, alone or softmax(seller, axis=0), alone or softmax(buyer, axis=0), strict=True
            )
        )
        mass = np.maximum(self.distribution.cdf(threshold), 1e-300)
        crowd = Crowd(self.distribution, cases, threshold, mass)
        return Next(crowd, np.exp(seller).sum(axis=0), np.exp(buyer).sum(axis=0))


def more_than(count: ArrayLike, buyers: ArrayLike, share: ArrayLike) -> Floats:
    """P(Binomial(buyers, share) > count)"""
    return bdtrc(np.minimum(count, buyers), buyers, share)


def _unit_left(case: Case, share: ArrayLike) -> Floats:
    """The chance that a buyer's rivals, each asking with chance `share`, leave a unit."""
    return 1 - more_than(case.units - 1, case.buyers - 1, share)


def _sales(case: Case, share: Any) -> Floats:
    short = more_than(case.units, case.buyers, share)
    return case.buyers * share * _unit_left(case, share) + case.units * short


def _log_chance(weight: Any, asking: Any, buyers: Any, share: Floats, possible: Any) -> Floats:
    """log(weight × the binomial chance that just so many ask)"""
    others = np.maximum(buyers - asking, 0)
    ways = gammaln(buyers + 1) - gammaln(asking + 1) - gammaln(others + 1)
    log = np.log(np.maximum(weight, 1e-300)) + ways + asking * np.log(share) + others * np.log1p(-share)
    return np.where(possible, log, _IMPOSSIBLE)
