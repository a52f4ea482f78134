"""Add up accept-or-reject decisions into rounds, for those that no rounds file describes."""

import numpy as np
import pandas as pd

from analysis.parameters import Parameters
from analysis.reading.faults import place, refuse
from analysis.scoring.rounds import DEMANDS, score_sequential
from analysis.scoring.sequence import ROUND_KEYS, in_turn

_KEYS = [*ROUND_KEYS, "round"]
_SERVED = ["high_served", "low_served"]


def all_rounds(
    decisions: pd.DataFrame, recorded: pd.DataFrame | None, parameters: Parameters
) -> pd.DataFrame:
    """The recorded rounds, then the other complete ones, each with the `implied_loss` of its decisions.

    `_timeout` and `_bot` mark a round in which any decision was made that way.
    """
    tally = _tally(decisions)
    marks = ["implied_loss", "_timeout", "_bot"]
    parts = []
    if recorded is not None:
        found = recorded[_KEYS].merge(tally, on=_KEYS, how="left").set_axis(recorded.index)
        whole = found._whole.eq(True)
        for name in _SERVED:
            # The decisions may have been downloaded first, and stop in the middle of a subject's last round.
            short = (
                (recorded[name] > found[name]) & whole & (found._last.eq(False) | found._sold_out.eq(True))
            )
            refuse(
                recorded,
                short | (recorded[name] < found[name]),
                name,
                lambda row, name=name: (  # type: ignore[misc]
                    f"disagrees with the {found[name][row.name]:g} accepted in the round that begins at "
                    f"{place(found.loc[row.name])}. Correct one, or use files from the same export."
                ),
            )
        agreed = whole & (recorded[_SERVED] == found[_SERVED]).all(axis=1)
        parts.append(recorded.assign(**found[marks].assign(implied_loss=found.implied_loss.where(agreed))))
        tally = tally[~tally.set_index(_KEYS).index.isin(recorded.set_index(_KEYS).index)]

    tally = tally[tally._whole & (tally._sold_out | ~tally._last | tally._finished)]
    for settings, rows in parameters.parts(tally):
        rows = rows.assign(**score_sequential(rows, settings))
        # With a unit left at the end the subject saw every customer. The benchmarks cannot use this, since
        # knowing only such rounds would bias them, but the correlations with last round's demand can.
        parts.append(rows.assign(high_demand=rows.high_demand.fillna(rows._highs.where(~rows._sold_out))))
    return pd.concat(parts, ignore_index=True) if parts else tally.iloc[:0]


def _tally(decisions: pd.DataFrame) -> pd.DataFrame:
    wanted = [*_KEYS, "arrival", "customer", "accepted", "capacity", "implied_loss", "decided_by", "finished"]
    carried = ["_settings", "_file", "_row", *DEMANDS]
    rows = in_turn(decisions.reindex(columns=[*wanted, *carried]), "round", "arrival")
    high = rows.customer == "high"
    rows = rows.assign(
        high_served=rows.accepted * high,
        low_served=rows.accepted * ~high,
        _highs=high.astype(float),
        _whole=rows.arrival == rows._turn,
        _sold_out=rows.capacity == rows.accepted,
        _timeout=rows.decided_by == "timeout",
        _bot=rows.decided_by == "bot",
        _finished=rows.finished != 0,
    )
    tally = rows.groupby("_round").agg(
        dict.fromkeys([*_KEYS, *carried], "first")
        | dict.fromkeys([*_SERVED, "_highs", "implied_loss"], "sum")
        | dict.fromkeys(["_sold_out", "_timeout", "_bot", "_finished"], "any")
        | {"_whole": "all"}
    )
    order = np.where(tally._practice, -np.inf, tally["round"])
    return tally.assign(_last=order >= pd.Series(order, tally.index).groupby(tally._subject).transform("max"))
