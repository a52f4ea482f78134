import json
from pathlib import Path

import pandas as pd
import pytest

from simulation.market import Scenario, load

TOML = 'curve = "mid-peaking"  # é\nstrategies = ["fixed", "goal-directed"]\ninitial_prices =\xa0[150, 250]\n'


def test_the_defaults_are_table_2(revlab):
    result = json.loads(revlab("market", "--json").out)
    (seller,) = result["sellers"]
    assert (seller["strategy"], seller["sales"], seller["sales_sd"]) == ("goal-directed", 1000, 0)
    assert seller["revenue"] == pytest.approx(168_320, rel=0.01)
    assert seller["loss"] == pytest.approx(result["upper_bound"] - seller["revenue"])
    assert (result["simulated"], result["runs"], Scenario().cap) == (True, 100, 30)


def test_the_table_of_a_single_run(revlab):
    out = revlab("market", "--set", "curve=flat", "--set", "strategies=fixed", "--runs", 1).out
    assert out.splitlines()[2].split() == [
        "1:",
        "fixed",
        "200,000.00",
        "1,000.0",
        "200,000.00",
        "0.00",
        "(0.0%)",
    ]


def test_the_data_adds_up_to_the_summary(revlab, tmp_path):
    result = json.loads(
        revlab("market", "table7-df-fixed", "--runs=4", "--seed=9", "--json", "--out", tmp_path).out
    )
    daily, runs = (pd.read_csv(tmp_path / f"market_{name}.csv") for name in ("daily", "runs"))
    assert len(daily) == 4 * 100 * 2
    assert {(row.source, row.seed) for frame in (daily, runs) for row in frame.itertuples()} == {
        ("simulated", 9)
    }
    assert daily.price.isna().any()
    assert daily.price.isna().equals(daily.stock + daily.sales == 0)
    assert ((daily.price * daily.sales).fillna(0) == daily.revenue).all()
    totals = daily.groupby(["run", "seller"])[["revenue", "sales"]].sum()
    assert totals.to_numpy().tolist() == runs[["revenue", "sales"]].to_numpy().tolist()
    expected = totals.groupby("seller").agg(["mean", "std"]).to_numpy()
    for seller, row in zip(result["sellers"], expected, strict=True):
        assert [seller[key] for key in ("revenue", "revenue_sd", "sales", "sales_sd")] == pytest.approx(row)
    assert "upper_bound" not in result


def test_the_page_draws_and_keeps_a_users_text_as_text(revlab, tmp_path, open_document, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("=a&amp;b.py").write_text("class Own:\n    def next_price(self, day):\n        return 150\n")
    assert (
        revlab("market", "table4-gd", "--set=strategies==a&amp;b.py:Own", "--runs=3", "--out=.").status == 0
    )
    page = open_document(tmp_path / "market.html")
    assert "Simulated data: seed 1" in page.locator(".banner").inner_text()
    assert page.locator(".legendtext").all_text_contents()[:2] == ["valuation curve", "1: =a&amp;b.py:Own"]
    assert not pd.read_csv("market_runs.csv").strategy[0].startswith("=")


def test_ours_beside_the_papers(revlab, tmp_path):
    out = revlab("market", "--paper", 3, 9, "--runs", 2, "--out", tmp_path).out
    assert all(text in out for text in ("Table 3", "168,320 ± 0", "Table 9", "212,647 ± 4,422"))
    cells = pd.read_csv(tmp_path / "market_paper.csv")
    assert len(cells) == 12
    assert cells.difference.tolist() == pytest.approx((cells.revenue / cells.paper_revenue - 1).tolist())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_scenario_file_as_editors_save_it(tmp_path, encoding, newline):
    path = tmp_path / "scenario.toml"
    path.write_text(TOML, encoding=encoding, newline=newline)
    expected = Scenario(
        curve="mid-peaking", strategies="fixed,goal-directed", initial_prices="150,250", days=7
    )
    assert load(path, days="7") == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no settings"),
        ("curve = flat", "is not valid TOML"),
        ("[market]\ndays = 5", "has a section [market]"),
        ("[[sellers]]\ngoods = 5", "has a section [sellers]"),
        ("varience = 5", "Did you mean variance?"),
        ("goods = [5, 6]", "goods must be a number"),
        ("daily_cap = true", "daily_cap must be"),
    ],
)
def test_a_faulty_file(revlab, tmp_path, text, message):
    (tmp_path / "bad.toml").write_text(text)
    result = revlab("market", tmp_path / "bad.toml")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--set byers=5", "Did you mean buyers?"),
        ("--set strategies=goal_directed", "Did you mean goal-directed?"),
        ("--set strategies=fixed,", "empty entry"),
        ("--set strategies=absent.py:Own", "no strategy file"),
        ("--set strategies=math:pi", "no class 'pi'"),
        ("--set comparison_shoppers=50", "at most 1,"),
        ("--set preferences=20", "at most 4,"),
        ("--set initial_prices=1,200", "2 entries but the number of sellers is 1"),
        ("--set initial_prices=199.99", "not a multiple of price_step"),
        ("--set min_valuation=400", "above max_valuation"),
        ("--set sellers=1001", "at most 1,000"),
        ("--set daily_cap=0", "at least 1"),
        ("--set variance=nan", "must be a number"),
        ("--set buyers=1e7", "buyers × lifetime is 50,000,000"),
        ("--runs 100000", "runs × days × sellers"),
        ("--runs 20000 --set buyers=1e6", "runs × buyers × lifetime × sellers"),
        ("--seed -1", "at least 0"),
        ("table3gd", "Did you mean table3-gd?"),
        ("--paper 2", "Tables 3 to 9"),
        ("--paper --set curve=flat", "its own curve"),
        ("table3-gd --paper", "Leave out"),
    ],
)
def test_a_mistake_is_refused_in_one_line(revlab, words, message):
    result = revlab("market", *words.split())
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err
