"""Warnings about data that can be analysed, but may not be what its owner thinks."""

import pandas as pd

from analysis.parameters import Parameters
from analysis.reading.kinds import Kind
from analysis.wording import listed, setting_value


def defaults_taken(parameters: Parameters) -> list[str]:
    return [
        f"Some {game} rows do not give these parameters, so they take the paper's values: "
        + "; ".join(
            f"{name} {' or '.join(map(setting_value, sorted(taken)))}" for name, taken in names.items()
        )
        + "."
        for game, names in parameters.defaults.items()
    ]


def loose_ends(frames: dict[Kind, pd.DataFrame], people: pd.DataFrame) -> list[str]:
    """Signs that rows have been lost."""
    warnings = []
    included = people[people.left_out == ""]
    early = included[
        (included.finished != 0)
        & (included.last_round < included.groupby("group").last_round.transform("max"))
    ]
    if len(early):
        warnings.append(
            f"The rows of {listed(early.index.tolist())} stop before the last round of their group. "
            "Nothing marks them as unfinished, so they are analysed. To leave them out, use --exclude."
        )
    for kind, rows in frames.items():
        rows = rows[["_subject", *kind.keys]][~rows._practice & rows._subject.isin(included.index)]
        gaps: set[str] = set()
        for depth, key in enumerate(kind.keys):
            steps = rows.groupby(["_subject", *kind.keys[:depth]])[key].agg(["max", "nunique"])
            gaps.update(steps.index.get_level_values(0)[steps["max"] != steps["nunique"]])
        last = rows.groupby("_subject")[kind.keys[0]].max()
        # An unfinished subject's last round has decisions, but no row in the rounds file yet.
        behind = included.last_round - (included.finished == 0) > last.reindex(included.index)
        gaps.update(included.index[behind])
        if gaps:
            warnings.append(
                f"{kind.name} lacks some rows of {listed(sorted(gaps))}. The rows that are there are scored, "
                "but a round with a gap counts toward no revenue."
            )
    return warnings
