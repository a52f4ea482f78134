"""The three capacity treatments in Chromium, through to the export."""

import pytest

from tests.browser.steps import field, go_on, press_to_decide, screen, step
from tests.harness.server import NO_STEPS, read_csv

# Eleven low customers in each round, among five high ones and then two.
ROUNDS = "round,period,customer\n" + "".join(
    f"{number},{10 * place},{'high' if kind == 'H' else 'low'}\n"
    for number, kinds in ((1, "LLHLLHLLHLLHLHLL"), (2, "LLLHLLLLLHLLL"))
    for place, kind in enumerate(kinds, 1)
)


def start(new_page, server, config):
    (server.folder / "worked.csv").write_text(ROUNDS)
    session = server.session(config, rounds_file="worked.csv", **NO_STEPS)
    page = new_page(session["session_wide_url"])
    screen(page, "decide")
    return session, page


@pytest.mark.parametrize("treatment", ["ordered", "unordered"])
def test_six_low_customers_earn_the_papers_920_and_520(new_page, server, treatment):
    session, page = start(new_page, server, f"capacity_{treatment}")
    assert page.get_by_text("Periods left", exact=True).is_visible() == (treatment == "unordered")
    seen, feedback = [], []
    while go_on(page):
        high = page.get_by_text("High fare: 200").is_visible()
        accept = high or int(field(page, "low_served")) < 6
        left = field(page, "periods_left") if treatment == "unordered" else ""
        seen.append(
            (field(page, "arrival"), "high" if high else "low", field(page, "unused"), left, str(int(accept)))
        )
        press_to_decide(page, "a" if accept else "r")
        if screen(page) == "outcome":
            feedback.append((field(page, "revenue"), field(page, "high_demand"), field(page, "unused")))

    assert feedback == [("920", "5", "0"), ("520", "2", "2")]
    assert page.inner_text("#total") == "$5.48"
    out = server.export(session)
    columns = ("arrival", "customer", "capacity", "periods_left", "accepted")
    assert [tuple(row[name] for name in columns) for row in read_csv(out / "capacity_decisions.csv")] == seen
    assert [row["revenue"] for row in read_csv(out / "capacity_rounds.csv")] == ["920", "520"]
    assert seen[0][3] == ("591" if treatment == "unordered" else "")


def test_a_held_key_or_a_double_click_decides_one_customer(new_page, server):
    session, page = start(new_page, server, "capacity_ordered")
    for _ in range(6):
        page.keyboard.down("r")
        page.wait_for_timeout(50)
    page.keyboard.up("r")
    screen(page, step=1)
    page.get_by_role("button", name="Accept").dblclick(delay=80)
    screen(page, step=2)
    assert " ".join(page.inner_text(".result").split()) == "You accepted customer 2."
    assert [row["accepted"] for row in read_csv(server.export(session) / "capacity_decisions.csv")] == [
        "0",
        "1",
    ]
    assert (field(page, "arrival"), step(page)) == ("3", 2)


def test_protecting_four_earns_the_same(new_page, server):
    session, page = start(new_page, server, "capacity_upfront")
    assert page.locator("[data-chances=low_chart]").count() == 0
    revenues = []
    while go_on(page):
        page.keyboard.press("Enter")  # Nothing is chosen yet, so this does nothing.
        page.keyboard.press("ArrowLeft")
        press_to_decide(page, "Enter")
        revenues.append(field(page, "revenue"))
    rows = read_csv(server.export(session) / "upfront_decisions.csv")
    assert revenues == [row["revenue"] for row in rows] == ["920", "520"]
    assert {(row["protection"], row["optimal_protection"]) for row in rows} == {("4", "8")}
