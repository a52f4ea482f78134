"""From paths to the decisions that are analysed: read, merged, checked, scored and included."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from analysis.inclusion import INCLUDABLE, roster, row_reasons
from analysis.parameters import POOLABLE, Parameters
from analysis.reading.files import Inputs, read_files
from analysis.reading.identity import identify
from analysis.reading.kinds import CAPACITY, PRICING, ROUNDS, STRATEGIC, UPFRONT, Kind
from analysis.reading.overlap import merge
from analysis.scoring import capacity, pricing, rounds, strategic
from analysis.scoring.tally import all_rounds
from analysis.wording import counted, listed, setting_value
from games.game import MAX_ROUNDS
from solvers.checks import InputError, check_number
from solvers.progress import Progress, silent

PAPER_SEASONS, PAPER_CUT = 40, 15
_SCORERS: dict[Kind, Callable[[pd.DataFrame, Any], pd.DataFrame]] = {
    PRICING: pricing.score,
    CAPACITY: capacity.score,
    ROUNDS: rounds.score_sequential,
    UPFRONT: rounds.score_upfront,
    STRATEGIC: strategic.score,
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Study:
    """The first five frames hold what is analysed, and are empty for a game that nobody played.

    Their rows have a `subject`, unique in the study, a `group`, which is a condition under one set of
    parameters, and a column for every parameter.
    """

    pricing: pd.DataFrame
    """A row a decision. `after_cut` marks the seasons after the practice cut."""
    learning: pd.DataFrame
    """The same for pricing with a hidden market size."""
    capacity: pd.DataFrame
    """A row for each accept-or-reject decision."""
    rounds: pd.DataFrame
    """A row for each complete round of the three capacity treatments, with its benchmarks."""
    strategic: pd.DataFrame
    subjects: pd.DataFrame
    """Everyone in the files. `left_out` is the reason, or empty."""
    scored: dict[str, pd.DataFrame] = field(repr=False)
    """By file name: every row, analysed or not, in the order of the input."""
    files: pd.DataFrame
    warnings: list[str]
    notes: list[str]
    options: dict[str, Any]
    paths: list[Path] = field(repr=False)


def load(
    paths: str | Path | Iterable[str | Path],
    *,
    include: Collection[str] = (),
    exclude: Collection[str] = (),
    pool: Collection[str] = (),
    practice_cut: int | None = None,
    progress: Progress = silent,
) -> Study:
    """Read files, folders and ZIPs. The options are those of `revlab report`."""
    include, exclude, pool = (
        [one] if isinstance(one, str) else list(one) for one in (include, exclude, pool)
    )
    _check_options(include, pool, practice_cut)
    inputs = read_files(map(Path, [paths] if isinstance(paths, str | Path) else paths), progress)
    warnings = inputs.warnings + identify(inputs.rows)

    parameters, frames, origins, notes = Parameters(), {}, {}, []
    for done, (kind, rows) in enumerate(list(inputs.rows.items())):
        progress("Scoring", done, len(inputs.rows))
        merged, standing = merge(rows, kind)
        origins[kind] = standing.set_axis(rows._file)
        if repeats := len(rows) - len(merged):
            notes.append(f"{kind.name}: {counted(repeats, 'repeated row')} counted only once.")
        parameters.assign(merged, kind)
        frames[kind] = inputs.rows[kind] = _scored(merged, kind, parameters)
    people = roster(frames, include, exclude)
    for rows in frames.values():
        rows["left_out"] = row_reasons(rows, people, include)

    whole = [frames[kind] for kind in (ROUNDS, UPFRONT) if kind in frames]
    if CAPACITY in frames:
        played = all_rounds(frames[CAPACITY], frames.get(ROUNDS), parameters)
        whole = [played.assign(left_out=row_reasons(played, people, include)), *whole[ROUNDS in frames :]]
    people["group"] = _groups(people, parameters, pool)
    prices, decisions, buyers = (
        _analysed([frames[kind]] if kind in frames else [], kind, people, parameters)
        for kind in (PRICING, CAPACITY, STRATEGIC)
    )
    prices = _with_cut(prices, practice_cut)
    return Study(
        pricing=prices[prices.cv == 0].reset_index(drop=True),
        learning=prices[prices.cv > 0].reset_index(drop=True),
        capacity=decisions,
        rounds=_analysed(whole, ROUNDS, people, parameters),
        strategic=buyers,
        subjects=people.drop(columns="_settings").reset_index(),
        scored=_by_name(frames, origins, inputs),
        files=pd.DataFrame(inputs.files, columns=["file", "read_as", "rows"]),
        warnings=warnings + _defaults_taken(parameters) + _loose_ends(frames, people),
        notes=notes,
        options={"include": include, "exclude": exclude, "pool": pool, "practice_cut": practice_cut},
        paths=inputs.paths,
    )


def _check_options(include: list[str], pool: list[str], practice_cut: int | None) -> None:
    for option, words, allowed in (("--include", include, INCLUDABLE), ("--pool", pool, POOLABLE)):
        for word in words:
            if word not in allowed:
                raise InputError(f"{option} takes {', '.join(allowed)}, not {word!r:.40}.")
    if practice_cut is not None:
        check_number("--practice-cut", practice_cut, 0, MAX_ROUNDS, whole=True)


def _scored(rows: pd.DataFrame, kind: Kind, parameters: Parameters) -> pd.DataFrame:
    needed = [name for name in rows if name in kind.own or name.startswith("_") or name == "session"]
    scores = pd.concat([_SCORERS[kind](part, settings) for settings, part in parameters.parts(rows[needed])])
    return rows.assign(**scores.reindex(rows.index))


def _groups(people: pd.DataFrame, parameters: Parameters, pool: list[str]) -> pd.Series:
    """Each included subject's group, as categories in the order of the report."""
    numbers = people._settings[people.left_out == ""]
    labels: dict[int, str] = {}
    for kind in (PRICING, CAPACITY, STRATEGIC):
        own = [int(n) for n in numbers.unique() if isinstance(parameters.sets[n], kind.settings)]
        for hidden in (False, True):
            alike = [n for n in own if bool(getattr(parameters.sets[n], "cv", 0)) == hidden]
            labels |= parameters.groups(alike, kind.variant, pool)
    order = pd.CategoricalDtype(list(dict.fromkeys(labels.values())), ordered=True)
    return numbers.map(labels).reindex(people.index).astype(order)


def _analysed(
    frames: list[pd.DataFrame], kind: Kind, people: pd.DataFrame, parameters: Parameters
) -> pd.DataFrame:
    """The included rows, in an order that does not depend on the input's."""
    parts = [rows[rows.left_out == ""] for rows in frames]
    if not sum(map(len, parts)):
        return pd.DataFrame(columns=["group", "subject", *dict.fromkeys([*kind.least, *kind.parameters])])
    rows = pd.concat([part for part in parts if len(part)], ignore_index=True)
    who = people.index.get_indexer(rows._subject)
    steps = [rows[key] for key in reversed(kind.keys)]
    order = np.lexsort([*steps, who, people.group.cat.codes.to_numpy()[who]])
    number, who = rows._settings.to_numpy(int)[order], who[order]
    dropped = {*kind.parameters, "group", "subject", "session", "participant", "left_out"}
    rows = rows[[name for name in rows if name not in dropped and not name.startswith("_")]].take(order)

    names = people.reset_index().astype({"group": "str"})[["group", "subject", "session", "participant"]]
    used = np.unique(number)
    values = pd.DataFrame([parameters.sets[n].as_columns() for n in used])[kind.parameters]
    columns = (names.take(who), rows, values.take(np.searchsorted(used, number)))
    rows = pd.concat([part.reset_index(drop=True) for part in columns], axis=1)
    return rows.astype(dict.fromkeys(kind.keys, int))


def _with_cut(prices: pd.DataFrame, practice_cut: int | None) -> pd.DataFrame:
    """The paper drops 15 of its 40 seasons. A shorter game loses the same share, rounded down."""
    if prices.empty:
        return prices
    length = prices.season.groupby([prices.seasons, prices.cv > 0]).transform("max")
    length = length.groupby(prices.group).transform("min")
    if practice_cut is not None and practice_cut >= length.min():
        raise InputError(
            f"--practice-cut {practice_cut} leaves none of the {length.min()} seasons. Lower it."
        )
    cut = (
        length.clip(upper=PAPER_SEASONS) * PAPER_CUT // PAPER_SEASONS
        if practice_cut is None
        else practice_cut
    )
    return prices.assign(practice_cut=cut, after_cut=prices.season > cut)


def _by_name(
    frames: dict[Kind, pd.DataFrame], origins: dict[Kind, pd.Series], inputs: Inputs
) -> dict[str, pd.DataFrame]:
    """Each kind under its usual name, and the rows of a file of another name under that too."""
    scored, others = {}, {}
    for kind, rows in frames.items():
        ours = ("_", "unordered_", "should_accept", *rounds.BENCHMARKS[:3])
        scored[kind.name] = rows[[name for name in rows if not name.startswith(ours)]]
        for stem, standing in origins[kind].groupby(origins[kind].index.map(inputs.stems)):
            others.setdefault(stem.casefold(), []).append((stem, kind, standing))
    for key, [(stem, kind, standing), *rest] in others.items():
        if not rest and key not in (each.name for each in _SCORERS):
            scored[stem] = scored[kind.name].loc[standing.unique()]
    return scored


def _defaults_taken(parameters: Parameters) -> list[str]:
    return [
        f"Some {game} rows do not give these parameters, so they take the paper's values: "
        + "; ".join(
            f"{name} {' or '.join(map(setting_value, sorted(taken)))}" for name, taken in names.items()
        )
        + "."
        for game, names in parameters.defaults.items()
    ]


def _loose_ends(frames: dict[Kind, pd.DataFrame], people: pd.DataFrame) -> list[str]:
    """Signs that rows have been lost."""
    warnings = []
    included = people[people.left_out == ""]
    early = included[
        (included.finished != 0)
        & (included.last_round < included.groupby("group").last_round.transform("max"))
    ]
    if len(early):
        warnings.append(
            f"The rows of {listed(early.index.tolist())} stop before the last round of their group. Nothing marks "
            "them as unfinished, so they are analysed. To leave them out, use --exclude."
        )
    for kind, rows in frames.items():
        rows = rows[["_subject", *kind.keys]][~rows._practice & rows._subject.isin(included.index)]
        gaps: set[str] = set()
        for depth, key in enumerate(kind.keys):
            steps = rows.groupby(["_subject", *kind.keys[:depth]])[key].agg(["max", "nunique"])
            gaps.update(steps.index.get_level_values(0)[steps["max"] != steps["nunique"]])
        if gaps:
            warnings.append(
                f"{kind.name} lacks some rows of {listed(sorted(gaps))}. The rows that are there are scored, "
                "but a round with a gap counts toward no revenue."
            )
    return warnings
