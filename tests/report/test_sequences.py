"""Rows that are not whole seasons or rounds."""

import pandas as pd
import pytest
from pytest import approx

import analysis
from tests.report.files import LEAST, least, paid, save, table, words


def typed(name, *rows):
    return pd.DataFrame(rows, columns=LEAST[name].split())


def test_unconnected_states_are_scored_under_a_caution(revlab, tmp_path):
    """The expected values come from a separate plain recursion."""
    prices = [("a", "CON", 1, 4, 3, 10, 0), ("a", "CON", 1, 5, 14, 10, 0), ("b", "INC", 1, 5, 14, 10, 0)]
    customers = [
        ("c", "unordered", 1, 1, 300, 8, "low", 1),
        ("c", "unordered", 1, 2, 600, 10, "low", 1),
        ("c", "unordered", 2, 1, 50, 1, "low", 1),
        ("d", "ordered", 1, 2, None, 3, "high", 0),
        ("d", "ordered", 1, 5, None, 6, "low", 1),
    ]
    for name, rows in (("pricing_decisions", prices), ("capacity_decisions", customers)):
        save(typed(name, *rows), tmp_path / "in" / f"{name}.csv")
    out = tmp_path / "out"
    assert revlab("report", tmp_path / "in", "--out", out).status == 0

    losses = pd.read_csv(out / "scored" / "pricing_decisions.csv").implied_loss
    assert losses[1:].tolist() == approx([2.501013, 4.080712], abs=1e-6)
    scored = pd.read_csv(out / "scored" / "capacity_decisions.csv")
    assert scored.opportunity_cost.drop(3).tolist() == approx([19.0113, 23.4025, 68.9508, 76.8079], abs=1e-4)
    # Nothing says whether the missing first customer was high too.
    assert scored.loc[3, ["opportunity_cost", "implied_loss"]].isna().all()
    page = words(out)
    assert "pricing_decisions has 1 row that cannot follow" in page and "row 3, column inventory: 14" in page
    assert "capacity_decisions has 4 rows that cannot follow" in page and "before 1 high customer" in page
    assert table(out, "overview").revenue.isna().all() and "no round is complete" in page
    assert "no season is complete" in page


@pytest.mark.parametrize(
    ("game", "name", "row", "column", "value"),
    [
        ("pricing", "pricing_decisions", 0, "inventory", "20"),
        ("pricing", "pricing_decisions", 4, "inventory", "21"),
        ("unordered", "capacity_decisions", 3, "periods_left", "600"),
        ("ordered", "capacity_decisions", 0, "capacity", "9"),
    ],
)
def test_a_broken_round_is_placed_and_counts_toward_no_revenue(
    small, tmp_path, game, name, row, column, value
):
    rows = least(small[game], name)
    rows.loc[row, column] = value
    study = analysis.load(save(rows, tmp_path / "mine.csv"), practice_cut=0)
    assert f"mine.csv, row {row + 2}, column {column}:" in study.warnings[0]

    source, unit = (name, "season") if game == "pricing" else ("capacity_rounds", "round")
    own = paid(small[game], source).query("participant == @rows.participant[0]")
    revenue = analysis.subject_measures(study).set_index("subject").revenue[rows.participant[0]]
    assert revenue == approx(own.groupby(unit).revenue.sum().drop(1).mean())


@pytest.mark.parametrize(
    ("game", "name", "kept"),
    [
        ("pricing", "pricing_decisions", "period == '1'"),
        ("unordered", "capacity_decisions", "arrival in ['1', '2', '3']"),
        ("ordered", "capacity_decisions", "customer == 'low'"),
    ],
)
def test_rounds_that_stop_too_soon_are_not_taken_for_whole(small, tmp_path, game, name, kept):
    study = analysis.load(save(least(small[game], name).query(kept), tmp_path / "a.csv"))
    assert "seems to lack the end" in study.warnings[-1]
    assert study.rounds.empty or (study.rounds.low_served == 10).all()


def test_whole_games_give_no_caution(everything):
    assert everything.warnings == []


def test_a_condition_that_the_cut_removes_is_pointed_out(small, tmp_path):
    rows = least(small["pricing"]).query("condition != 'CON' or season == '1'")
    warning = analysis.load(save(rows, tmp_path / "a.csv")).warnings[-1]
    assert "--practice-cut" in warning
    assert all(code in warning for code in rows.query("condition == 'CON'").participant)
