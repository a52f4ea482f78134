"""Accept-or-reject decisions."""

import numpy as np
import pandas as pd

from analysis.reading.faults import refuse
from analysis.scoring.sequence import check_limit, check_stock, in_turn
from games.capacity import CapacitySettings
from solvers.checks import InputError


def score(rows: pd.DataFrame, settings: CapacitySettings) -> pd.DataFrame:
    rows, policy = in_turn(rows, "round", "arrival"), settings.policy
    high = rows.customer == "high"
    check_stock(rows, "arrival", "capacity", rows.accepted, settings.capacity)
    position = _place_in_class(rows, high) if policy.ordered else _periods_left(rows, settings)
    if policy.ordered:
        why = "is far more customers than the means allow. Give the game's high_mean and low_mean as columns."
        refuse(rows, position > policy.costs.shape[1], "arrival", why)
    scores = policy.score(position, rows.capacity, high, rows.accepted == 1)._asdict()
    best = policy.should_accept(position, rows.capacity, high)
    return pd.DataFrame({**scores, "should_accept": np.asarray(best, dtype=float)}, index=rows.index)


def _place_in_class(rows: pd.DataFrame, high: pd.Series) -> pd.Series:
    highs = high.groupby(rows._round).cumsum()
    why = (
        "comes after a high customer, but in the ordered treatment the low ones come first. Check the "
        "treatment."
    )
    refuse(rows, ~high & (highs > 0), "customer", why)
    return highs.where(high, rows.arrival)


def _periods_left(rows: pd.DataFrame, settings: CapacitySettings) -> pd.Series:
    if "periods_left" not in rows:
        raise InputError(f"{rows._file.iloc[0]} has no column periods_left, which unordered arrivals need.")
    left = rows.periods_left
    refuse(rows, ~(left >= 1), "periods_left", "must be 1 or more: it counts the customer's own period.")
    check_limit(rows, "periods_left", settings.periods, "periods")
    why = "is not less than at the arrival before. It counts down, with one customer a period at most."
    refuse(rows, (rows._turn > 1) & (left.diff() >= 0), "periods_left", why)
    return left
