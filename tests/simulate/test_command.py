import json

import pandas as pd
import pytest

from games.catalog import CONFIGS
from simulation.subjects import behaviors, simulate, strengths


def short(config):
    return "seasons=2" if config.startswith("pricing") else "rounds=2"


def session(folder):
    [one] = json.loads((folder / "sessions.json").read_text())["sessions"]
    return one


def decisions(folder, config):
    return pd.read_csv(folder / f"{CONFIGS[config].game.files[0].name}.csv")


@pytest.fixture
def run(revlab, tmp_path):
    def into_new_folder(config, *words):
        out = tmp_path / str(len(list(tmp_path.iterdir())))
        assert revlab("simulate", config, "--set", short(config), *words, "--out", out).status == 0
        return out

    return into_new_folder


@pytest.mark.parametrize(("config", "behavior"), [(c, b) for c in CONFIGS for b in behaviors(c)])
def test_every_behavior_leaves_a_marked_export(run, config, behavior):
    out = run(config, "--behavior", behavior, "--subjects", 3, "--set", "practice_rounds=1")
    rows, people = decisions(out, config), pd.read_csv(out / "participants.csv")
    assert {"optimal", "biased", "random"} <= set(behaviors(config))
    assert list(rows) == list(CONFIGS[config].game.files[0].columns)
    assert set(zip(rows.simulated, rows.finished, rows.decided_by, strict=True)) == {(1, 1, "bot")}
    assert rows[["decided_at", "seconds", "away_seconds"]].isna().all(axis=None)
    assert people[["started_at", "last_decision_at", "away_seconds"]].isna().all(axis=None)
    assert list(people.decisions) == list(rows.groupby("participant").size())
    assert list(people.rounds_finished) == [2, 2, 2]
    assert (session(out)["simulated"], session(out)["behavior"]) == (True, behavior)
    assert session(out)["strengths"] == strengths(config, behavior).as_dict()


@pytest.mark.parametrize("config", ["pricing", "capacity_unordered", "strategic_contingent"])
def test_the_same_command_gives_the_same_bytes(run, config):
    first, second = ({p.name: p.read_bytes() for p in run(config).iterdir()} for _ in range(2))
    assert first == second


def test_default_sizes_are_the_papers(run):
    sizes = {"pricing": 69, "capacity_ordered": 24, "capacity_unordered": 26, "capacity_upfront": 25}
    people = {config: pd.read_csv(run(config) / "participants.csv") for config in sizes}
    assert {config: len(rows) for config, rows in people.items()} == sizes
    assert dict(people["pricing"].condition.value_counts()) == {"CON": 23, "DEC": 23, "INC": 23}


def test_capacity_treatments_with_one_seed_face_the_same_rounds(run):
    def rounds(treatment, *words):
        return next(run(f"capacity_{treatment}", "--subjects", 1, *words).glob("rounds_*.csv")).read_text()

    assert (
        rounds("ordered", "--seed", 7) == rounds("unordered", "--seed", 7) == rounds("upfront", "--seed", 7)
    )
    assert rounds("ordered", "--seed", 7) != rounds("ordered") == rounds("upfront", "--seed", 2014)


def test_set_seed_changes_the_game_alone(run):
    words = ("capacity_upfront", "--behavior", "random", "--seed", 3)
    one, other = (decisions(run(*words, *more), words[0]) for more in ([], ["--set", "seed=4"]))
    assert list(one.protection) == list(other.protection)
    assert (set(one.seed), set(other.seed)) == ({3}, {4})
    assert set(one.stream).isdisjoint(other.stream)


def test_codes_differ_between_runs_that_differ(run):
    changes = [["--seed", 2], ["--behavior", "random"], ["--set", "noise=1"], ["--set", "unit_cost=9"]]
    folders = [run("pricing_constant", "--subjects", 2, *words) for words in ([], *changes)]
    folders.append(run("pricing_increasing", "--subjects", 2))
    people = pd.concat(pd.read_csv(folder / "participants.csv") for folder in folders)
    assert (people.session.nunique(), people.participant.nunique()) == (6, 12)


def test_a_larger_run_holds_the_smaller_one(run):
    small, large = (run("pricing", "--subjects", n) / "pricing_decisions.csv" for n in (2, 4))
    assert large.read_text().startswith(small.read_text())


def test_markets_are_seated_in_order(run):
    rows = decisions(run("strategic_posted", "--subjects", 13), "strategic_posted")
    first = rows[rows["round"] == 1]
    assert list(zip(first.market, first.computer_rivals, strict=True)) == [(1, 0)] * 10 + [(2, 7)] * 3
    full = rows[rows.market == 1].groupby("round")
    assert list(full.price_paid.sum()) == pytest.approx(list(full.seller_revenue.first()))


def test_pay_is_the_fee_plus_revenue_at_the_papers_rate(run):
    out = run("capacity_upfront", "--set", "participation_fee=7.5")
    revenue = decisions(out, "capacity_upfront").groupby("participant").revenue.sum()
    assert list(pd.read_csv(out / "payments.csv").total) == pytest.approx(
        list(7.5 + revenue / 3000), abs=0.005
    )


def test_progress_counts_subjects(tmp_path):
    calls = []
    simulate("capacity_upfront", tmp_path, subjects=2, progress=lambda *call: calls.append(call))
    assert calls[:2] == [("Simulating subjects", 1, 2), ("Simulating subjects", 2, 2)]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("pricng", "Choose one of"),
        ("pricing --behavior myopic", "biased, optimal, random"),
        ("pricing --subjects 0", "at least 1"),
        ("pricing --subjects 10001", "at most 10,000"),
        ("pricing --subjects 5001", "2,000,000"),
        ("pricing --seed -1", "at least 0"),
        ("pricing --set overeaction=1", "Did you mean overreaction"),
        ("pricing --set noise=-1", "at least 0"),
        ("pricing --set participation_fee=lots", "must be a number"),
        ("pricing --behavior optimal --set noise=1", "optimal subjects have no noise"),
        ("pricing_constant --set condition=DEC", "cannot be set"),
        ("pricing_learning --behavior naive --set cv=0", "cv above 0"),
    ],
)
def test_a_mistake_gives_one_line_and_no_folder(revlab, tmp_path, words, cause):
    result = revlab("simulate", *words.split(), "--out", tmp_path / "out")
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("config", CONFIGS)
def test_no_strength_hides_a_setting(config):
    assert set(strengths(config).names()).isdisjoint(CONFIGS[config].editable)
