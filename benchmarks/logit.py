"""The error logit on 10,000 decisions against gpboost's Laplace fit, both with standard errors."""

import timeit
from typing import Any

import gpboost
import numpy as np

from analysis.stats.logit import fit_logit
from benchmarks.measure import Row
from tests.logit.plain import draw_errors

LAPLACE_ERROR = 0.05
"""In standard errors. With 400 decisions a subject, Laplace's approximation is well within it."""


def run() -> list[Row]:
    outcome, design, group = draw_errors(seed=1, groups=25, size=400)

    def ours() -> Any:
        return fit_logit(outcome, design, group, ["intercept", "t", "s", "t_x_s"]).table

    def theirs(**options: float) -> Any:
        model = gpboost.GPModel(group_data=group, likelihood="bernoulli_logit")
        model.fit(y=outcome, X=design, params=options)
        coefficients = np.asarray(model.get_coef(std_err=True))[0]
        return np.append(coefficients, np.sqrt(np.asarray(model.get_cov_pars()).flat[0]))

    table = ours()[:-1]
    # gpboost is timed as it comes, but compared at its maximum: by default it stops a little short of it.
    gap = float(np.max(np.abs(theirs(delta_rel_conv=1e-12) - table.estimate) / table.se))
    fast, slow = (min(timeit.repeat(fit, number=1, repeat=7)) for fit in (ours, theirs))
    peer = f"gpboost {gpboost.__version__}"
    speed = f"{slow / fast:.1f}× ({fast:.3f} s, gpboost {slow:.3f} s)"
    return [
        (f"logit: 10,000 decisions against {peer}", speed, "at least 1×", fast <= slow),
        (
            "logit: largest gap between the estimates",
            f"{gap:.4f} se",
            f"{LAPLACE_ERROR} se",
            gap <= LAPLACE_ERROR,
        ),
    ]
