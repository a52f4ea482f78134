"""The posted prices that earn most from strategic buyers.

The search runs over the first threshold, from which the first price follows without a root search. Revenue
falls as that threshold rises, so the best one is the smallest solution for its prices, as it must be.
"""

import numpy as np

from solvers.arrays import Floats
from solvers.strategic.crowd import Crowd
from solvers.strategic.market import AnyMarket
from solvers.strategic.posted import equilibrium, opening_price
from solvers.strategic.search import maximise

NO_GAIN = 1e-9
"""A further price that adds less revenue than this is not used."""


def best_single(market: AnyMarket) -> float:
    crowd = Crowd.opening(market)
    return float(maximise(lambda price: price * crowd.sales(price), crowd.distribution.grid(0, 1, 257))[0])


def best_pair(market: AnyMarket) -> tuple[float, float]:
    crowd = Crowd.opening(market)
    grid = crowd.distribution.grid

    def best_second(threshold: Floats) -> tuple[Floats, Floats]:
        return maximise(lambda second: opening_price(crowd, threshold, [second])[1], grid(0, threshold, 33))

    threshold, revenue = maximise(lambda threshold: best_second(threshold)[1], grid(0, 1, 97))
    single = best_single(market)
    if revenue < single * crowd.sales(single) + NO_GAIN:
        return single, single
    second = best_second(threshold)[0]
    return float(max(opening_price(crowd, threshold, [second])[0], second)), float(second)


def best_first(market: AnyMarket, second: float) -> float:
    crowd = Crowd.opening(market)
    grid = crowd.distribution.grid(second, 1, 257)
    threshold, revenue = maximise(lambda threshold: opening_price(crowd, threshold, [second])[1], grid)
    if revenue < second * crowd.sales(second) + NO_GAIN:
        return second
    return max(float(opening_price(crowd, threshold, [second])[0]), second)


def best_second(market: AnyMarket, first: float) -> float:
    def revenues(seconds: Floats) -> Floats:
        return np.array([equilibrium(market, (first, second)).expected_revenue for second in seconds])

    second, revenue = maximise(revenues, market.distribution.grid(0, first, 129))
    return first if revenue < revenues(np.array([first]))[0] + NO_GAIN else float(second)
