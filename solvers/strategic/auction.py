"""The most that any way of selling can earn: an auction with the best reserve price (Proposition 6).

Winners pay the larger of the reserve r and the best losing bid, so with D(v) valuations above v,

    revenue = r · E[min(K, D(r))] + K · ∫ from r to 1 of P(D(v) > K) dv,

which equals the expected virtual valuations of the paper's equation 5.
"""

from functools import lru_cache

import numpy as np

from solvers.strategic.crowd import Crowd, more_than
from solvers.strategic.market import AnyMarket
from solvers.strategic.search import first_root
from solvers.strategic.valuations import Beta

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)


@lru_cache
def reserve_price(distribution: Beta) -> float:
    """The valuation v* whose virtual valuation v − (1 − G(v)) / g(v) is zero."""
    grid = distribution.grid(0, 1, 33)
    return float(first_root(lambda v: v * distribution.density(v) - 1 + distribution.cdf(v), grid)[1])


def auction_bound(market: AnyMarket) -> float:
    crowd, reserve = Crowd.opening(market), reserve_price(market.distribution)
    edges = np.union1d(market.distribution.grid(reserve, 1, 65), np.linspace(reserve, 1, 65))
    half = np.diff(edges)[:, None] / 2
    shares = crowd.share(edges[:-1, None] + half * (_NODES + 1))
    outbid = sum(
        case.chance * case.units * more_than(case.units, case.buyers, shares) for case in market.cases
    )
    return float(reserve * crowd.sales(reserve) + np.sum(outbid * half * _WEIGHTS))
