"""A seller who believes that buyers take the first price they can afford (Table 1 and Figure 1)."""

from dataclasses import dataclass

import numpy as np

from solvers.strategic.best_posted import best_prices
from solvers.strategic.crowd import Crowd
from solvers.strategic.market import AnyMarket
from solvers.strategic.posted import Equilibrium, equilibrium
from solvers.strategic.search import best_descent


@dataclass(frozen=True)
class MyopicSeller:
    believed_revenue: float
    """What the seller's prices would earn from myopic buyers."""
    actual: Equilibrium
    """The same prices, answered by strategic buyers."""
    best: Equilibrium
    """As many prices, set for strategic buyers."""

    @property
    def loss(self) -> float:
        """The share of the best revenue that the mistake costs."""
        return max(0.0, 1 - self.actual.expected_revenue / self.best.expected_revenue)


def myopic_seller(market: AnyMarket, steps: int = 2) -> MyopicSeller:
    best = best_prices(market, steps)
    crowd = Crowd.opening(market)
    prices = best_descent(
        lambda price, earlier: price * (crowd.sales(price) - crowd.sales(earlier)),
        market.distribution.grid(0, 1, 257),
        len(best.prices),
    )
    believed = prices @ np.diff(crowd.sales(prices), prepend=0)
    return MyopicSeller(float(believed), equilibrium(market, prices.tolist()), best)
