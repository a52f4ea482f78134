"""The scores of a pricing decision, the same in play and in a report."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from games.pricing.settings import PricingSettings
from solvers import bayesian, pricing
from solvers.arrays import plain


class Scorer:
    """One condition, solved. Methods take numbers or arrays.

    `exposure` is the sum of `problem.exposures` over the season's earlier periods. It matters only
    when the market size is hidden.
    """

    def __init__(self, settings: PricingSettings) -> None:
        self.settings = settings
        self.problem = settings.problem
        self.policy: pricing.Policy | bayesian.Policy = (
            bayesian.solve(self.problem, settings.cv) if settings.cv else pricing.solve(self.problem)
        )

    def belief(self, inventory: ArrayLike, exposure: ArrayLike) -> tuple[Any, Any]:
        """Mean and coefficient of variation of the market size, given the season's sales so far."""
        shape, rate = bayesian.belief(self.problem, self.settings.cv, inventory, exposure)
        return plain(np.divide(shape, rate)), plain(np.power(shape, -0.5))

    def score(
        self, period: ArrayLike, inventory: ArrayLike, price: ArrayLike, exposure: ArrayLike = 0.0
    ) -> dict[str, Any]:
        """The score columns of `pricing_decisions.csv`."""
        policy = self.policy
        if isinstance(policy, pricing.Policy):
            best = policy.price(period, inventory)
            scores = {"implied_loss": policy.implied_loss(period, inventory, price)}
        else:
            state = (period, inventory, exposure)
            best = policy.price(*state)
            mean, cv = self.belief(inventory, exposure)
            scores = {
                "implied_loss": policy.implied_loss(*state, price),
                "belief_mean": mean,
                "belief_cv": cv,
                "certainty_equivalent_price": policy.certainty_equivalent_price(*state),
                "naive_price": policy.naive_price(*state),
            }
        error = plain(np.round(np.subtract(price, best), 8))
        return {"optimal_price": best, "price_error": error, **scores}
