"""The two integrals that the model needs: along the expected visits, and over the prior."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from solvers.arrays import Floats

CERTAIN = 1e-6
"""Below this cv, averaging over the prior changes a revenue by less than the integration's own error."""

Slope = Callable[[float, Floats], Floats]
"""dy/dR at (R, y). Each entry may depend on itself and on the next one only."""


def path(slope: Slope, size: int, top: float) -> Callable[[Floats], Floats]:
    """Solve from y(0) = 0 up to R = `top`. The result maps a list of R to y as [entry, R]."""
    solution = _integrate(slope, size, top, 1e-11, dense_output=True).sol
    return lambda visits: solution(_clock(visits, top))


def points(slope: Slope, size: int, visits: Floats, tolerance: float = 1e-11) -> Floats:
    """`path` at given points, without the memory that the whole path takes."""
    top = float(visits.max())
    times, order = np.unique(_clock(visits, top), return_inverse=True)
    return _integrate(slope, size, top, tolerance, t_eval=times).y[:, order]


def _clock(visits: Floats, top: float) -> Floats:
    return np.minimum(np.log1p(visits) / (math.log1p(top) or 1), 1)


def _integrate(slope: Slope, size: int, top: float, tolerance: float, **output: Any) -> Any:
    # Prices and revenues grow like ln R, so the clock runs in ln(1 + R), scaled to end at 1.
    # With many units the equations are stiff, and a banded solver keeps each step linear in their number.
    span = math.log1p(top)
    result = solve_ivp(
        lambda time, y: span * math.exp(span * time) * slope(math.expm1(span * time), y),
        (0, 1),
        np.zeros(size),
        method="LSODA",
        lband=0,
        uband=min(1, size - 1),
        rtol=tolerance,
        atol=tolerance * min(max(top, 1e-30), 1),
        **output,
    )
    if not result.success:
        raise ArithmeticError(f"The equations could not be integrated: {result.message}")
    return result


def market_sizes(units: int, cv: float, smooth_below: float) -> tuple[Floats, Floats]:
    """Nodes w and weights such that Σ weight · f(w) = E f(W), for a revenue f, which is 0 at 0.

    W is the true visit rate over the expected one. The rule is the trapezoid in ln w, with a step that
    resolves both the prior and the bend where demand meets the stock, whose width is 1/√units.
    Gauss-Laguerre nodes miss that bend. Below `smooth_below` the nodes thin out double-exponentially.
    """
    if cv < CERTAIN:
        return np.ones(1), np.ones(1)
    step = (16 + 2 / cv**2 + 0.7 * units) ** -0.5
    knee = math.log(smooth_below)
    even = np.arange(max(knee - 4, -20 * cv), min(7, 20 * cv), step)
    thinning = np.exp(knee - even) if cv > 0.2 else np.zeros(1)
    logs = even - thinning
    # Weighting f(w)/w by w times the density removes the density's pole at 0.
    log_mass = logs + (logs - np.expm1(logs)) / cv**2 + np.log1p(thinning)
    mass = np.exp(log_mass - log_mass.max())
    kept = mass > 1e-12
    sizes = np.exp(logs[kept])
    return sizes, mass[kept] / mass[kept].sum() / sizes
