"""Random regression (Lorch and Myers 1990): least squares within each subject, then tests across them."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from solvers.arrays import Floats


def fit_each(rows: pd.DataFrame, by: Sequence[str], outcome: str, regressors: Sequence[str]) -> pd.DataFrame:
    """A row for each value of `by`, with its `intercept` and a coefficient for each regressor.

    They are NaN where the rows are too few or the regressors collinear.
    """
    design = np.column_stack([np.ones(len(rows)), rows[list(regressors)].to_numpy(float)])
    values = rows[outcome].to_numpy(float)
    number = rows.groupby(list(by), sort=False).ngroup().to_numpy()
    order = np.argsort(number, kind="stable")
    parts = np.split(order, np.flatnonzero(np.diff(number[order])) + 1) if len(rows) else []
    fits = np.reshape([_fit(design[part], values[part]) for part in parts], (len(parts), design.shape[1]))
    who = rows[list(by)].iloc[[part[0] for part in parts]].reset_index(drop=True)
    return who.join(pd.DataFrame(fits, columns=["intercept", *regressors]))


def _fit(design: Floats, values: Floats) -> Floats:
    design, values = design[~np.isnan(values)], values[~np.isnan(values)]
    scale = np.maximum(np.abs(design).max(axis=0, initial=0), 1e-300)
    fit, _, rank, _ = np.linalg.lstsq(design / scale, values, rcond=1e-10)
    if rank < design.shape[1]:
        return np.full(design.shape[1], np.nan)
    # Rounding leaves about 1e-16 where the answer is zero, and a t-test would take that for data.
    return np.where(np.abs(fit) > 1e-11 * np.abs(values).max(), fit, 0.0) / scale
