"""Checks on the decisions of a round in turn, which pricing and capacity share."""

import pandas as pd

from analysis.reading.faults import refuse

ROUND_KEYS = ["_subject", "_practice"]


def in_turn(rows: pd.DataFrame, number: str, step: str) -> pd.DataFrame:
    """The rows in order of play. `_round` numbers the rounds, and `_turn` the rows within each, from 1."""
    rounds = rows.groupby([*ROUND_KEYS, number], sort=False).ngroup()
    rows = rows.assign(_round=rounds).sort_values(["_round", step])
    return rows.assign(_turn=rows.groupby("_round").cumcount() + 1)


def check_limit(rows: pd.DataFrame, column: str, most: float, setting: str) -> None:
    why = (
        f"is more than {setting}, which is {most:g}. Correct it, or give the game's value in a column "
        f"{setting}."
    )
    refuse(rows, rows[column] > most, column, why)


def check_stock(rows: pd.DataFrame, step: str, stock: str, sold: pd.Series, opening: int) -> None:
    """The stock must start full and fall by what is sold. Where rows are missing it must not rise."""
    setting = f"starting_{stock}"
    why = "leaves nothing to decide. Give the stock before the decision, and no rows after it has run out."
    refuse(rows, rows[stock] == 0, stock, why)
    check_limit(rows, stock, opening, setting)
    why = (
        f"is not the opening stock of {opening}. Give the stock before the decision, or the game's opening "
        f"stock in a column {setting}."
    )
    refuse(rows, (rows[step] == 1) & (rows[stock] != opening), stock, why)
    left = (rows[stock] - sold).shift().where(rows._turn > 1)
    wrong = (rows[stock] > left) | ((rows[stock] < left) & (rows[step].diff() == 1))
    refuse(
        rows,
        wrong,
        stock,
        lambda row: (
            f"cannot follow the {step} before, which left {left[row.name]:g}. Correct one of the two."
        ),
    )
