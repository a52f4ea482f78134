"""The capacity analyses, against plain recomputation from the exported rows and against planted biases."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

import analysis
from analysis.findings import capacity, capacity_errors
from analysis.stats.logit import fit_logit
from tests.report.files import LEAST, least, paid, save, table, texts, words

OUTCOMES = ["high_served", "low_served", "unused", "revenue"]
FILES = {"ordered": "capacity_rounds", "unordered": "capacity_rounds", "upfront": "upfront_decisions"}
UNBIASED = {"low_acceptance": 0, "demand_chasing": 0, "unused_aversion": 0, "noise": 0.7, "heterogeneity": 0}


def up_front_unordered(stream, protection):
    high = low = 0
    for word in stream.split():
        if high + low < 10:
            high, low = high + (word[0] == "H"), low + (word[0] == "L" and low < 10 - protection)
    return 200 * high + 20 * low


def test_opportunity_costs_are_the_checked_ones(tmp_path):
    unordered = [
        ("a", "unordered", n, 5, left, units, "low", 1)
        for n, (left, units) in enumerate([(300, 8), (50, 1)], 1)
    ]
    ordered = [
        ("b", "ordered", n, k, None, units, "low", 0) for n, (k, units) in enumerate([(3, 8), (12, 9)], 1)
    ]
    rows = pd.DataFrame(unordered + ordered, columns=LEAST["capacity_decisions"].split())
    out = analysis.write_report(analysis.load(save(rows, tmp_path / "a.csv")), tmp_path / "out").parent
    scored = pd.read_csv(out / "scored" / "capacity_decisions.csv")
    assert scored.opportunity_cost.tolist() == approx([19.0113, 68.9508, 26.6743, 19.3514], abs=1e-4)
    assert scored.error.tolist() == ["none", "reject", "none", "accept"]


@pytest.mark.parametrize("treatment", FILES)
def test_tables_1_to_3(small, full_report, treatment):
    people = paid(small[treatment], FILES[treatment]).groupby("participant").mean(numeric_only=True)
    ours = table(full_report, "capacity_summary").query("group == @treatment").set_index("measure")
    assert ours.estimate.tolist() == approx(people[OUTCOMES].mean().tolist())
    assert ours.se.tolist() == approx(people[OUTCOMES].sem().tolist())
    assert ours.optimal.revenue == approx(people.optimal_revenue.mean())
    assert ours.p.revenue == approx(stats.wilcoxon((people.revenue - people.optimal_revenue).round(9)).pvalue)
    means = people.mean()
    missed = (means.optimal_revenue - means.revenue) / (means.optimal_revenue - means.base_revenue)
    assert table(full_report, "capacity_gains").set_index("group").percent_missed[treatment] == approx(
        100 * missed
    )


def test_up_front_u_and_the_hypotheses(small, full_report):
    rounds = {name: paid(small[name], file) for name, file in FILES.items()}
    rounds["U"] = rounds["upfront"].assign(
        revenue=lambda r: list(map(up_front_unordered, r.stream, r.protection))
    )
    revenue = {name: rows.groupby("participant").revenue.mean() for name, rows in rounds.items()}
    ours = (
        table(full_report, "capacity_upfront_u")
        .query("group == 'upfront(U)' and measure == 'revenue'")
        .iloc[0]
    )
    assert (ours.estimate, ours.optimal) == approx(
        (revenue["U"].mean(), rounds["unordered"].optimal_revenue.mean())
    )
    compared = (
        table(full_report, "capacity_comparisons").query("measure == 'revenue'").set_index("hypothesis")
    )
    for hypothesis, a, b in (("H2", "ordered", "upfront"), ("H3", "unordered", "U")):
        assert compared.p[hypothesis] == approx(stats.mannwhitneyu(revenue[a], revenue[b]).pvalue)
        assert compared.estimate[hypothesis] == approx(revenue[a].mean() - revenue[b].mean())


def test_each_subjects_correlations(small, everything):
    ours = capacity.subject_heuristics(everything.rounds).set_index(["subject", "heuristic"])
    for treatment, decision in (("unordered", "low_served"), ("upfront", "protection")):
        for who, own in paid(small[treatment], FILES[treatment]).groupby("participant"):
            for heuristic, anchor in (("demand_chasing", "high_demand"), ("unused_aversion", "unused")):
                expected = stats.pearsonr(own[decision][1:], own[anchor][:-1])
                assert ours.loc[(who, heuristic), ["r", "p"]].tolist() == approx(list(expected))


def test_errors_and_table_5(small, full_report):
    low = paid(small["unordered"], "capacity_decisions").query("customer == 'low'")
    costs = low.pivot_table("implied_loss", "participant", "error", "mean").dropna()
    ours = table(full_report, "capacity_errors").query("group == 'unordered'").set_index("measure")
    assert ours.accept.errors == approx((low.error == "accept").sum() / 6)
    assert (ours.reject.cost, ours.p.cost) == approx(
        (costs.reject.mean(), stats.wilcoxon(costs.reject, costs.accept).pvalue)
    )

    logit = table(full_report, "error_logit")
    assert list(logit) == ["error", "term", "estimate", "se", "p"]
    terms = ["intercept", "periods_left", "capacity", "periods_left_x_capacity"]
    for error, rows in (
        ("accept", low.query("opportunity_cost <= 20")),
        ("reject", low.query("opportunity_cost > 20")),
    ):
        design = np.column_stack(
            [np.ones(len(rows)), rows.periods_left, rows.capacity, rows.periods_left * rows.capacity]
        )
        expected = fit_logit(rows.accepted == (error == "reject"), design, rows.participant, terms).table
        cells = logit[logit.error == error]
        assert cells.term.tolist() == [*terms, "subject_sd", "log_likelihood"]
        assert cells.estimate.notna().all() and cells.estimate.tolist() == approx(expected.estimate.tolist())


@pytest.mark.parametrize("config", ["capacity_ordered", "capacity_upfront"])
def test_planted_heuristics_are_recovered_and_no_others_found(export, config):
    def found(**planted):
        rounds = analysis.load(export(config, 10, **UNBIASED | planted)).rounds
        lows = capacity.summary(rounds).set_index("measure").loc["low_served"]
        return capacity.heuristics(rounds).set_index("heuristic").shown, lows

    shown, lows = found(demand_chasing=0.5, low_acceptance=2)
    assert shown.demand_chasing == 10 and lows.difference == approx(2, abs=0.15) and lows.p < 0.01
    shown, lows = found()
    assert shown.max() <= 1 and lows.p > 0.05


def test_optimal_play_gives_notes(export, revlab, tmp_path):
    folders = [export(f"capacity_{treatment}", 2, "optimal", rounds=5) for treatment in FILES]
    assert revlab("report", *folders, "--out", tmp_path).status == 0
    summary = table(tmp_path, "capacity_summary")
    assert (summary.difference == 0).all() and summary.p.isna().all()
    assert table(tmp_path, "error_logit").estimate.isna().all() and "nothing to explain" in words(tmp_path)
    assert table(tmp_path, "capacity_heuristics").never_varied.tolist() == [2, 2, 0, 0, 2, 2]


@pytest.mark.parametrize("treatment", ["ordered", "unordered"])
def test_decisions_alone_give_the_benchmarks_when_all_met_the_same_customers(export, tmp_path, treatment):
    folder = export(f"capacity_{treatment}", 12, rounds=8)
    alone = analysis.load(
        save(least(folder, "capacity_decisions").sample(frac=1, random_state=1), tmp_path / "a.csv")
    )
    assert alone.rounds.shared_customers.any()
    columns = [*OUTCOMES, "optimal_revenue", "base_revenue"]
    assert (
        alone.rounds[columns].to_numpy().tolist()
        == paid(folder, "capacity_rounds")[columns].to_numpy().tolist()
    )
    assert alone.capacity.opportunity_cost.tolist() == approx(
        paid(folder, "capacity_decisions").opportunity_cost.tolist()
    )


def test_decisions_alone_give_no_benchmark_when_customers_differ(export, revlab, tmp_path):
    folders = [export("capacity_unordered", 3, seed=seed, rounds=8) for seed in (1, 2)]
    save(pd.concat([least(folder, "capacity_decisions") for folder in folders]), tmp_path / "in" / "a.csv")
    save(least(export("capacity_upfront", 3, rounds=8), "upfront_decisions"), tmp_path / "in" / "b.csv")
    assert revlab("report", tmp_path / "in", "--out", tmp_path).status == 0
    revenue = table(tmp_path, "capacity_summary").query("measure == 'revenue'").set_index("group")
    assert revenue.estimate.unordered == approx(
        pd.concat([paid(f, "capacity_rounds") for f in folders]).revenue.mean()
    )
    assert revenue.optimal.isna().tolist() == [True, False]
    assert "capacity_rounds.csv" in words(tmp_path) and "Up-Front(U) and Hypothesis 3 are left out" in words(
        tmp_path
    )


def test_a_round_that_was_cut_off_has_no_revenue(small, tmp_path):
    rows = texts(small["ordered"], "capacity_decisions").assign(finished="0")
    rows = rows[(rows["round"] == "1") | ((rows["round"] == "2") & (rows.arrival == "1"))]
    study = analysis.load(save(rows, tmp_path / "a.csv"))
    assert set(study.rounds["round"]) == {1} and set(study.capacity["round"]) == {1, 2}


def test_the_loss_map_adds_up_to_the_mean_loss(small, everything):
    cells = capacity_errors.loss_map(everything.capacity).groupby("group").loss.sum()
    for treatment in ("ordered", "unordered"):
        assert cells[treatment] == approx(
            paid(small[treatment], "capacity_decisions").implied_loss.sum() / 72
        )
