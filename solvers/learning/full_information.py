"""The closed form for a known visit rate (the paper's Proposition 2).

With H[q] = Σ (R/e)^i / i! over i = 0..q, the revenue is ln H[q] and the price 1 + ln(H[q] / H[q−1]).
H overflows at modest sizes, so neither is computed as it is written.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import gammaincc, gammaln, xlogy

from solvers.arrays import Floats, index, plain, poisson_pmf
from solvers.learning.model import MAX_UNITS, within

_TERMS = np.arange(54.0)
"""Enough for a series whose every term is under half of the one before."""


def full_information_revenue(units: int, visits: ArrayLike) -> Any:
    """Optimal expected revenue when `visits` is known to be the expected number still to come."""
    counts = np.arange(int(index("units", units, 0, MAX_UNITS)) + 1)
    buyers = within("visits", visits, 1e300)[..., None] / np.e
    return plain(np.logaddexp.reduce(xlogy(counts, buyers) - gammaln(counts + 1), axis=-1))


def full_information_price(units: ArrayLike, visits: ArrayLike) -> Any:
    """The price that earns it. The arguments broadcast together."""
    stock, known = np.broadcast_arrays(
        index("units", units, 1, MAX_UNITS) + 1, within("visits", visits, 1e300)
    )
    return plain(prices(stock.ravel(), known.ravel()).reshape(stock.shape))


def prices(units: NDArray[np.intp], visits: Floats) -> Floats:
    """`full_information_price` for two lists of one length, unchecked."""
    buyers = visits / np.e
    last_term = np.empty(len(units))  # H[q] / H[q−1] − 1
    # Far above the stock the Poisson chances underflow, but there H's terms fall fast from the last.
    scarce = buyers > 2 * units
    ratios = np.maximum(units[scarce, None] - _TERMS, 0) / buyers[scarce, None]
    last_term[scarce] = 1 / ratios.cumprod(axis=1).sum(axis=1)
    stock, mean = units[~scarce], buyers[~scarce]
    last_term[~scarce] = poisson_pmf(stock, mean) / gammaincc(stock, mean)
    return 1 + np.log1p(last_term)
