"""The pricing games in Chromium, against the real server."""

import math
import re

from playwright.sync_api import expect
from scipy import stats

from tests.browser.steps import bar_percents, field, go_on, post_price, press_to_decide, screen, step
from tests.harness.server import NO_STEPS, Server, read_csv


def played(rows):
    return [(row["period"], row["price"], row["demand"]) for row in rows]


def test_a_whole_visit_with_a_reload_and_a_kill(new_page, tmp_path):
    with Server(tmp_path) as server:
        session = server.session("pricing_constant", seasons=2, seed=12, unit_cost=5)
        page = new_page(session["session_wide_url"])
        page.get_by_role("button", name="I agree").click()
        page.get_by_role("button", name="Continue").click()
        for name, answer in {"period_revenue": "30", "season_profit": "25", "unsold_value": "0"}.items():
            page.fill(f"#{name}", answer)
        page.select_option("#demand_path", label="It stays the same")
        page.get_by_role("button", name="Check my answers").click()

        seen = [go_on(page) and post_price(page, 16) for _ in range(3)]
        page.reload()
        assert (screen(page), field(page, "demand")) == ("outcome", seen[-1][2])
        go_on(page)
        page.reload()
        assert (screen(page), field(page, "period")) == ("decide", "4")

        server.kill()
        expect(page.get_by_text("Connection lost")).to_be_visible()
        page.fill("#price", "17")
        page.keyboard.press("Enter")
        page.keyboard.press("Enter")
        expect(page.locator("#game")).to_have_attribute("inert", "")
        server.start()
        screen(page, "outcome", step=4)
        expect(page.get_by_text("Connection lost")).to_be_hidden()
        seen.append(("4", "18", field(page, "demand")))

        while go_on(page):
            seen.append(post_price(page, 15))
        page.press("#age", "Enter")
        server.kill()
        page.wait_for_timeout(300)
        page.get_by_role("button", name="Continue").click()
        expect(page.get_by_text("cannot be reached")).to_be_visible()
        server.start()
        total = page.inner_text("#total")
        out = server.export()

    rows = read_csv(out / "pricing_decisions.csv")
    assert played(rows) == seen
    revenue = sum(int(row["price"]) * min(int(row["demand"]), int(row["inventory"])) for row in rows)
    assert (
        total == f"${5 + 0.2 * (revenue / 2 - 105):.2f}" == "$" + read_csv(out / "payments.csv")[0]["total"]
    )
    assert (rows[0]["optimal_price"], rows[0]["price_error"]) == ("15", "1")  # Table A1
    assert all(float(row["seconds"]) > 0 for row in rows)


def test_a_lost_reply_is_asked_for_again(new_page, server):
    session = server.session("pricing_constant", **NO_STEPS)
    page, dropped = new_page(session["session_wide_url"]), []

    def lose_the_first_outcome(socket):
        def pass_on(text):
            if '"step": 1' in text and not dropped:
                dropped.append(text)
            else:
                socket.send(text)

        socket.connect_to_server().on_message(pass_on)

    page.route_web_socket(re.compile("/live"), lose_the_first_outcome)
    page.reload()
    go_on(page)
    seen = post_price(page, 12)
    assert dropped
    assert played(read_csv(server.export(session) / "pricing_decisions.csv")) == [seen]


def test_double_clicks_held_keys_and_a_second_tab_decide_once(new_page, server):
    session = server.session("pricing_constant", seed=1, **NO_STEPS)
    page = new_page(session["session_wide_url"])
    go_on(page)
    other = page.context.new_page()
    other.goto(page.url)
    screen(other, "decide")
    page.get_by_role("button", name="Post").dblclick(delay=60)
    screen(other, "outcome", step=1)
    assert field(other, "demand") == field(page, "demand")
    for _ in range(8):
        page.keyboard.down("Enter")
    page.keyboard.up("Enter")
    assert (screen(page), step(page)) == ("decide", 1)
    assert len(read_csv(server.export(session) / "pricing_decisions.csv")) == 1


def test_the_chart_follows_price_and_period_and_is_logged(new_page, server):
    session = server.session("pricing_increasing", starting_price="none", **NO_STEPS)
    page = new_page(session["session_wide_url"])
    go_on(page)
    page.keyboard.press("Enter")
    assert not any(bar_percents(page, "#chart"))
    page.fill("#price", "6")
    page.get_by_role("radio", name="9", exact=True).click()
    page.keyboard.press("ArrowRight")
    mean = 12 * 9 / 11 * math.exp(-0.085 * 8)
    assert bar_percents(page, "#chart")[:15] == [round(100 * stats.poisson.pmf(k, mean)) for k in range(15)]

    page.get_by_role("button", name="Instructions").click()
    expect(page.get_by_text("rises as the season goes on")).to_be_visible()
    assert page.locator("#demand-sheet .bars").count() == 30
    page.keyboard.press("Escape")
    # A headless browser never hides a tab, so the page is told that it has.
    for hidden in ("true", "false"):
        page.evaluate(f"Object.defineProperty(document, 'hidden', {{value: {hidden}, configurable: true}})")
        page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
        page.wait_for_timeout(200)
    press_to_decide(page, "Enter")
    [row] = read_csv(server.export(session) / "pricing_decisions.csv")
    assert re.fullmatch(r"1@7/\d+ 9@7/\d+ 9@8/\d+", row["charts_viewed"])
    assert (row["period"], row["price"]) == ("1", "8")
    assert 0.19 <= float(row["away_seconds"]) < float(row["seconds"])


def test_selling_out_ends_the_season(new_page, server):
    page = new_page(server.session("pricing_constant", alpha=200, **NO_STEPS)["session_wide_url"])
    go_on(page)
    post_price(page, 2)
    expect(page.get_by_text("You have sold out")).to_be_visible()
    page.keyboard.press("Enter")
    assert (screen(page), field(page, "revenue"), field(page, "profit")) == ("summary", "$42", "−$168")


def test_a_hidden_market_size_through_to_the_report(new_page, server, open_document):
    session = server.session("pricing_learning", seasons=2, seed=8, demand_chart="belief", **NO_STEPS)
    page, frames = new_page(session["session_wide_url"]), []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda text: frames.append(text)))
    page.reload()
    go_on(page)
    sold = int(post_price(page, 20)[2])
    go_on(page)
    share = math.exp(-0.085 * 20)
    rate = 1 / 6.5 + share
    chances = stats.nbinom.pmf(range(8), 1 + sold, rate / (rate + share))
    assert bar_percents(page, "#chart")[:8] == [round(100 * chance) for chance in chances]

    while screen(page) != "summary":
        before = "".join(frames[:-1]) + page.content()
        post_price(page, 20) if screen(page) == "decide" else page.keyboard.press("Enter")
    revealed = field(page, "marketSize")
    while go_on(page):
        post_price(page, 14)

    out = server.export(session)
    size = float(read_csv(out / "pricing_decisions.csv")[0]["market_size"])
    assert revealed == f"{size:.2f}"
    assert "market_size" not in before
    assert server.run("report", out, "--out", out / "report").returncode == 0
    assert "learner" in open_document(out / "report/report.html").inner_text("main")
