"""Prices are whole multiples of a step. These keep binary fractions from deciding a sale."""

import numpy as np
from numpy.typing import ArrayLike

from solvers.arrays import Floats


def tidy(amount: ArrayLike) -> Floats:
    """Drop floating-point dust, so that 3 × 0.1 equals 0.3."""
    return np.round(np.asarray(amount, dtype=float), 6)


def round_down(amount: ArrayLike, step: float) -> Floats:
    """The greatest multiple of `step` that is not above `amount`."""
    return tidy(np.floor(tidy(np.divide(amount, step))) * step)
