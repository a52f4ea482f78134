"""The analyses of buyers."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

import analysis
from analysis.findings import strategic
from tests.report.files import least, paid, save, table, words

THRESHOLD, FIRST_PRICE = 83.14, 76.43


@given(st.lists(st.tuples(st.integers(1, 12), st.booleans()), min_size=1, max_size=15))
def test_the_threshold_is_that_of_a_search_over_every_cut_off(choices):
    misses = {cut: sum((value > cut) != buys for value, buys in choices) for cut in np.arange(0.5, 13)}
    best = [cut for cut in misses if misses[cut] == min(misses.values())]
    expected = (np.nan, np.nan) if {0.5, 12.5} & set(best) else (best[0] - 0.5, best[-1] + 0.5)
    assert strategic.estimate_threshold(*np.array(choices, dtype=float).T) == approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("behavior", "truth", "rejected"),
    [
        ("strategic", THRESHOLD, "first_price"),
        ("myopic", FIRST_PRICE, "equilibrium"),
        ("noisy", THRESHOLD, "first_price"),
    ],
)
def test_planted_thresholds_are_recovered(export, behavior, truth, rejected):
    decisions = analysis.load(export("strategic_posted", 20, behavior, rounds=80)).strategic
    ours = strategic.thresholds(decisions).set_index("against")
    assert ours.value.tolist() == approx([THRESHOLD, FIRST_PRICE], abs=0.01)
    assert abs(ours.estimate.iloc[0] - truth) < 3 * ours.se.iloc[0]
    assert ours.p[rejected] < 0.001 and ours.p.drop(rejected).item() > 0.05
    if behavior != "noisy":
        assert strategic.shares(decisions).set_index("type").subjects[behavior] == 20


def test_thresholds_are_unbiased_when_high_valuations_are_rare(tmp_path):
    truth, luck = 33.7, np.random.default_rng(1)
    rows = pd.DataFrame({"participant": np.repeat(range(600), 30), "round": list(range(1, 31)) * 600})
    rows = rows.assign(valuations="beta:2,8", valuation=(100 * luck.beta(2, 8, len(rows))).round(2))
    study = analysis.load(save(rows.assign(buy_now=rows.valuation >= truth), tmp_path / "a.csv"))
    ours = strategic.thresholds(study.strategic).iloc[0]
    assert abs(ours.estimate - truth) < 2 * ours.se


def test_errors_and_the_sellers_revenue(small, full_report):
    rows = paid(small["strategic"], "strategic_decisions")
    markets = rows.groupby(["market", "round"]).seller_revenue.first().groupby("market").mean()
    ours = table(full_report, "strategic_revenue").iloc[0]
    assert (ours.n, ours.estimate, ours.p) == approx(
        (2, markets.mean(), stats.ttest_1samp(markets, ours.theory).pvalue)
    )
    between = rows.query("first_price <= valuation < threshold")
    cell = table(full_report, "strategic_errors").query("measure == 'too_early'").iloc[1]
    assert (cell.decisions, cell.estimate) == approx(
        (len(between), between.groupby("participant").buy_now.mean().mean())
    )


def test_theory_is_the_papers_revenue(export):
    decisions = analysis.load(export("strategic_posted", 20, "strategic", rounds=80)).strategic
    assert strategic.seller_revenue(decisions).theory.item() == approx(139.26, abs=0.01)


def test_buyers_who_always_wait_have_no_threshold_and_are_not_strategic(export, revlab, tmp_path):
    rows = least(export("strategic_posted", 20, "strategic", rounds=80), "strategic_decisions").assign(
        buy_now="no"
    )
    assert revlab("report", save(rows, tmp_path / "a.csv"), "--out", tmp_path).status == 0
    people = table(tmp_path, "strategic_subjects")
    assert people.threshold.isna().all() and set(people["type"]) == {"neither"}
    assert "The seller's revenue is left out" in words(tmp_path)
