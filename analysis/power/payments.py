"""What a pilot paid its subjects."""

from collections.abc import Iterable, Iterator
from pathlib import Path, PurePath
from statistics import fmean

import pandas as pd

from analysis.reading import cells
from analysis.reading.sheets import Sheet, sheets_in
from analysis.reading.sources import sources_in
from games.procedure import PAYMENTS

_COLUMNS = ("session", "participant", "total")


def mean_payment(paths: Iterable[Path], people: pd.DataFrame) -> float | None:
    """These people's mean total in the payments files among `paths`. None if anyone's is missing."""
    owed: dict[tuple[str | None, str | None], float | None] = {}
    try:
        for sheet in _sheets(paths):
            texts = sheet.cells()[[sheet.columns.index(name) for name in _COLUMNS]].astype(str)
            mark = cells.decimal_mark(texts.iloc[:, -1], sheet.delimiter)
            for session, participant, total in texts.itertuples(index=False):
                owed[cells.code(session, mark), cells.code(participant, mark)] = cells.number(total, mark)
    except ValueError:
        # The output then says that the payment is assumed, and how to give it.
        return None
    found = [owed.get(who) for who in zip(people.session, people.participant, strict=True)]
    totals = [total for total in found if total is not None]
    return fmean(totals) if len(totals) == len(people) else None


def _sheets(paths: Iterable[Path]) -> Iterator[Sheet]:
    for path in paths:
        if _is_payments(path.name) or path.suffix.lower() == ".zip":
            for source in sources_in(path, False):
                if _is_payments(source.name):
                    yield from (s for s in sheets_in(source, _COLUMNS) if set(_COLUMNS) <= set(s.columns))


def _is_payments(name: str) -> bool:
    return PurePath(name).name.lower().startswith(PAYMENTS.name)
