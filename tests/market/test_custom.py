import json
import re
from pathlib import Path

import numpy as np
import pytest

from simulation.market import load, simulate

MANUAL = Path(__file__).parents[2] / "docs" / "models" / "market.md"


def write_strategy(folder, body):
    path = folder / "mine.py"
    path.write_text(f"class Mine:\n    def next_price(self, day):\n        {body}\n")
    return f"{path}:Mine"


def test_the_manuals_example_runs_from_another_folder(tmp_path, revlab, monkeypatch):
    folder = tmp_path / "spring, study"
    folder.mkdir()
    for name, text in re.findall(r"```\w+\n# (undercut\.\w+)\n(.*?)```", MANUAL.read_text("utf-8"), re.S):
        (folder / name).write_text(text)
    prices = simulate(load(folder / "undercut.toml", runs=2)).prices
    assert prices[0, :3].tolist() == [[200, 200], [199, 200], [199, 200]]
    monkeypatch.chdir(tmp_path)
    first = revlab("market", "spring, study/undercut.toml", "--runs", 2, "--json", "--out", "out")
    assert first.status == 0
    assert revlab("market", "out/market_settings.toml", "--json").out == first.out


def test_each_run_has_its_own_instance():
    # Named by module, the class is run one instance a run, and must give what it gives on arrays.
    names = ("derivative-following", "simulation.market.strategies:DerivativeFollowing")
    built_in, custom = (simulate(load("table8-gd-df", strategies=["fixed", name], runs=4)) for name in names)
    np.testing.assert_array_equal(custom.prices, built_in.prices)


def test_a_strategys_randomness_follows_the_seed(tmp_path):
    name = write_strategy(tmp_path, "return day.random.uniform(300, 900)")
    first, again = (simulate(load(strategies=name, sellers=2, runs=2, days=9)).prices for _ in range(2))
    np.testing.assert_array_equal(first, again)
    assert len({tuple(first[run, :, seller]) for run in (0, 1) for seller in (0, 1)}) == 4


def test_a_rival_who_has_sold_out_has_no_price(tmp_path):
    name = write_strategy(tmp_path, "return 900 + len(day.rival_prices)")
    changes = {"initial_prices": [900, 1], "goods": 2, "daily_cap": 1, "days": 4, "runs": 1}
    assert simulate(load(strategies=[name, "fixed"], **changes)).prices[0, :, 0].tolist() == [
        900,
        901,
        900,
        900,
    ]


def test_printing_does_not_spoil_json(tmp_path, revlab):
    name = write_strategy(tmp_path, "print('thinking'); return 100")
    result = revlab("market", "--set", f"strategies={name}", "--runs", 1, "--json")
    assert json.loads(result.out)["sellers"][0]["revenue"] == 100 * 1000
    assert "thinking" in result.err


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("return 1 / 0", "after day 1 at line 3 of mine.py: ZeroDivisionError"),
        ("return (", "on import: SyntaxError"),
        ("pass", "must be a number, not None"),
        ("return float('nan')", "must be a number, not nan"),
        ("raise SystemExit(0)", "SystemExit"),
    ],
)
def test_a_faulty_strategy_gives_one_line(tmp_path, revlab, body, message):
    result = revlab("market", "--set", f"strategies={write_strategy(tmp_path, body)}")
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err
