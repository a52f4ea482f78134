"""Power under a stated effect, against the noncentral t distribution and scipy's rank tests."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from statsmodels.stats.power import TTestIndPower, TTestPower

from analysis.power import from_effect, power_curve

TEXTBOOK = {"between": TTestIndPower(), "within": TTestPower()}


def assert_share(row, chance, runs):
    assert stats.binomtest(round(row["power"] * runs), runs, chance).pvalue > 0.001


@pytest.mark.parametrize("design", ["between", "within"])
@pytest.mark.parametrize(("test", "runs"), [("t", 5000), ("rank", 1500)])
def test_no_effect_is_found_one_time_in_twenty(design, test, runs):
    curve = power_curve(from_effect(0, design=design, test=test), sizes=[25], runs=runs)
    assert_share(curve.row(25), 0.05, runs)
    assert curve.needed is None


@pytest.mark.parametrize("design", ["between", "within"])
@pytest.mark.parametrize(("effect", "sd", "alpha"), [(0.5, 1, 0.05), (-32e-12, 40e-12, 0.01)])
def test_agrees_with_the_t_test_formula(design, effect, sd, alpha):
    for row in power_curve(from_effect(effect, sd, design), sizes=[4, 30], runs=2100, alpha=alpha).rows:
        assert_share(row, TEXTBOOK[design].power(effect / sd, row["size"], alpha), 2100)
        assert row["se"] == pytest.approx(stats.bernoulli(row["power"]).std() / 2100**0.5)


@pytest.mark.parametrize("design", ["between", "within"])
def test_rank_tests_agree_with_a_plain_simulation(design):
    first, second = np.random.default_rng(0).normal(size=(2, 20_000, 5 if design == "between" else 7))
    plain = (
        stats.mannwhitneyu(first + 1.2, second, axis=1)
        if design == "between"
        else stats.wilcoxon(first + 1.2, axis=1)
    )
    curve = power_curve(from_effect(1.2, design=design, test="rank"), sizes=[first.shape[1]], runs=1000)
    assert_share(curve.rows[0], np.mean(plain.pvalue < 0.05), 1000)


def test_the_default_is_cohens_medium_effect_which_needs_64_a_treatment(revlab):
    result = json.loads(revlab("power", "--json", "--runs", 1000, "--workers", 1).out)
    least, most = result["needed_range"]
    assert least <= 64 <= most
    assert (result["design"], result["payment_source"]) == ("between", "assumed")
    assert result["needed"]["cost"] == 2 * result["needed"]["size"] * 15


@settings(max_examples=8)
@given(st.floats(0.6, 8), st.floats(0.3, 0.95), st.integers(0, 1000))
def test_the_size_found_is_enough_and_one_fewer_is_not(effect, power, seed):
    comparison, options = from_effect(effect, design="within"), {"power": power, "seed": seed, "runs": 100}
    curve = power_curve(comparison, **options)
    again = power_curve(comparison, sizes=[max(curve.needed - 1, 2), curve.needed], **options)
    assert again.needed == curve.needed == min(row["size"] for row in curve.rows if row["power"] >= power)
    assert curve.needed_range[0] <= curve.needed <= (curve.needed_range[1] or np.inf)


def test_spawned_workers_change_nothing_but_the_seed_does(revlab):
    def output(*words):
        return json.loads(revlab("power", "--json", "--runs", 600, "--sizes", "10,40", *words).out)["curve"]

    assert output("--workers", 2) == output("--workers", 1) != output("--workers", 1, "--seed", 2)


def test_progress_counts_experiments():
    calls = []
    power_curve(from_effect(), sizes=[9], runs=300, progress=lambda *call: calls.append(call))
    assert calls == [("Experiments of size 9", 250, 300), ("Experiments of size 9", 300, 300)]


def test_an_effect_too_small_to_find_is_said_to_be(revlab):
    result = revlab("power", "--effect", 0.001, "--runs", 100, "--workers", 1)
    assert "No size tried, up to 2,000 subjects a treatment, reaches 80% power." in result.out


def test_the_table_and_the_page_give_the_answer_and_its_cost(revlab, tmp_path, open_document):
    words = ["--design", "within", "--effect", 1, "--sizes", "40,4,20", "--payment", 12.5, "--runs", 200]
    result = revlab("power", *words, "--html", tmp_path / "power.html")
    answer = "the smallest with 80% power is 20 subjects, at a cost of $250."
    assert answer in result.out
    page = open_document(tmp_path / "power.html")
    assert answer in page.inner_text("main")
    assert page.locator("td:last-child").all_inner_texts() == ["$50", "$250", "$500"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--sd 0", "above 0"),
        ("--effect nan", "must be a number"),
        ("--effect 500", "at most 100"),
        ("--power 80", "at most 0.999"),
        ("--power 0.04", "more than alpha"),
        ("--runs 1000000", "at most 100,000"),
        ("--sizes 1,5", "at least 2"),
        ("--sizes 20000", "at most 10,000"),
        ("--sizes ten", "10,20,40"),
        ("--payment -1", "at least 0"),
        ("--workers 0", "at least 1"),
        ("--measure revenue", "from a pilot"),
        ("nowhere", "no file or folder"),
        ("nowhere --sd 2", "own spread"),
    ],
)
def test_a_mistake_gives_one_line(revlab, words, cause):
    result = revlab("power", *words.split())
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err
