"""Small array helpers that let one call score a decision or a whole file of them."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import gammaln

from solvers.checks import InputError

Floats = NDArray[np.float64]


def index(name: str, value: ArrayLike, low: int, high: int) -> NDArray[np.intp]:
    """Whole numbers from `low` to `high` as offsets from `low`. Anything else is refused.

    Unchecked, numpy would wrap a negative index around and score the wrong state.
    """
    asked = np.asarray(value, dtype=float)
    wrong = ~((asked >= low) & (asked <= high) & (asked == np.floor(asked)))
    if wrong.any():
        raise InputError(f"{name} must be a whole number from {low} to {high}, not {asked[wrong].flat[0]:g}.")
    return asked.astype(np.intp) - low


def plain(result: Any) -> Any:
    """A Python scalar for a single result, and the array itself for many."""
    array = np.asarray(result)
    return array.item() if array.ndim == 0 else array


def poisson_pmf(count: ArrayLike, mean: ArrayLike) -> Floats:
    """Poisson probabilities, without the import time and call overhead of `scipy.stats`."""
    counts, means = np.asarray(count), np.asarray(mean, dtype=float)
    return np.exp(counts * np.log(np.maximum(means, 1e-300)) - means - gammaln(counts + 1))
