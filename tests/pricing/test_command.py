"""`revlab solve pricing`."""

import json

import numpy as np
import pytest

from solvers.pricing import CONDITIONS, Problem
from tests.pricing import paper, peer

SMALL = ("--periods", 3, "--inventory", 5, "--alpha", 4, "--beta", 0.25, "--prices", "1:8")


def solved(revlab, *options):
    return json.loads(revlab("solve", "pricing", "--json", *options).out)


@pytest.mark.parametrize("condition", CONDITIONS)
def test_each_condition_defaults_to_the_paper(revlab, condition):
    result = solved(revlab, "--condition", condition)
    assert np.transpose(result["policy"]).tolist() == paper.printed_policy(condition)
    assert result["expected_revenue"] == pytest.approx(paper.REVENUE[condition], abs=5e-7)
    assert result["expected_ending_inventory"] == pytest.approx(paper.ENDING_INVENTORY[condition], abs=5e-7)


def test_the_table_is_laid_out_as_in_the_paper(revlab):
    printed = revlab("solve", "pricing", "--condition", "inc").out
    rows = [list(map(int, line.split())) for line in printed.splitlines() if line[:1].isdigit()]
    assert rows == [[stock, *row] for stock, row in enumerate(paper.printed_policy("INC"), start=1)]
    assert "249.5816" in printed


def test_every_option_reaches_the_solver(revlab):
    result = solved(revlab, *SMALL, "--condition", "DEC", "--prices", "2:9:0.5")
    prices, weights = tuple(np.arange(2, 9.5, 0.5)), (0.75, 0.5, 0.25)
    values, table = peer.solve(
        Problem(periods=3, inventory=5, alpha=4, beta=0.25, prices=prices, weights=weights)
    )
    assert result["policy"] == table.tolist()
    assert result["expected_revenue"] == pytest.approx(values[0, -1], rel=1e-12)


def test_a_hidden_market_size(revlab):
    result = solved(revlab, *SMALL, "--cv", 1)
    assert result["expected_revenue"] == pytest.approx(13.195863, abs=5e-7)
    assert not {"policy", "expected_ending_inventory"} & result.keys()
    assert "13.1959" in revlab("solve", "pricing", *SMALL, "--cv", 1).out


def test_a_problem_too_large_to_play_is_solved_and_its_table_thinned(revlab):
    printed = revlab("solve", "pricing", "--periods", 100, "--inventory", 210, "--prices", "0.2:20:0.2").out
    assert "20 of 100 periods and 60 of 210 stock levels" in printed
    assert printed.splitlines()[-4].startswith("210 ")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--condition FLAT", "condition"),
        ("--periods 0", "periods"),
        ("--inventory 2.5", "inventory"),
        ("--alpha 0", "alpha"),
        ("--beta nan", "beta"),
        ("--prices 20:1", "prices"),
        ("--cv -1", "cv"),
        ("--cv nan", "cv"),
        ("--periods 10000 --inventory 2000", "40,000,000"),
        ("--inventory 500 --cv 1", "4,000,000"),
    ],
)
def test_a_mistake_is_named_in_one_line(revlab, options, cause):
    result = revlab("solve", "pricing", *options.split())
    [line] = result.err.splitlines()
    assert cause in line
    assert (result.status, result.out) == (2, "")


def test_the_page_draws_the_policy_and_the_inventory_path(revlab, open_document, tmp_path):
    solved(revlab, "--condition", "DEC", "--html", tmp_path / "page.html")
    plots = open_document(tmp_path / "page.html").locator(".plot")
    (heat, _), (_, path), (opening,) = plots.evaluate_all("all => all.map(plot => plot.data)")
    assert heat["z"] == paper.printed_policy("DEC")
    assert (path["y"][0], path["y"][10]) == pytest.approx((21, paper.ENDING_INVENTORY["DEC"]))
    assert opening["y"][opening["x"].index(14)] == pytest.approx(paper.REVENUE["DEC"])


def test_the_hidden_page_leaves_out_states_that_cannot_occur(revlab, open_document, tmp_path):
    result = solved(revlab, *SMALL, "--cv", 1, "--html", tmp_path / "page.html")
    prices = open_document(tmp_path / "page.html").locator(".plot").first.evaluate("plot => plot.data[0].z")
    assert [row[0] for row in prices] == [None] * 4 + [result["opening_price"]]
