"""Played markets earn the predicted revenue, and no buyer gains by leaving the equilibrium."""

import numpy as np
import pytest
from pytest import approx

from solvers.strategic import Market, Uncertain, auction_bound, best_prices, equilibrium, two_prices
from solvers.strategic.hidden import hidden_sales
from tests.strategic.plain import error, law, play

RUNS = 30_000
NEVER = 2.0
MIXED = Uncertain((Market(3, 4), Market(12, 4)), (0.6, 0.4))
HIDDEN_STOCK = Uncertain((Market(8, 1), Market(8, 4)), (0.5, 0.5))


def draw(market, rng, as_a_buyer=False):
    """Valuations and stocks for many markets, with −1 in the empty seats."""
    markets, chances = (market.markets, market.chances) if isinstance(market, Uncertain) else ([market], [1])
    buyers, units = np.array([(known.buyers, known.units) for known in markets]).T
    weights = np.array(chances) * (buyers if as_a_buyer else 1)
    which = rng.choice(len(markets), RUNS, p=weights / weights.sum())
    values = rng.beta(*law(markets[0].valuations).args, (RUNS, buyers.max()))
    return np.where(np.arange(buyers.max()) < buyers[which, None], values, -1), units[which]


def fixed(price, threshold):
    return lambda history: (price, threshold)


def sale_steps(sale):
    def second(history):
        prices = np.array(sale.second_prices)[history[-1] - 1]
        return prices, prices[:, None]

    return [fixed(sale.first_price, sale.threshold), second]


def posted_steps(found):
    toss = np.random.default_rng(0).random(RUNS)

    def middle(history):
        thresholds = np.full(RUNS, NEVER)
        for units_left, valuation, coins in found.thresholds:
            if len(units_left) == len(history):
                here = (units_left == np.array(history).T).all(axis=1)
                for coin in coins:
                    here &= toss < coin if coin > 0 else toss >= 1 + coin
                thresholds[here] = valuation
        return found.prices[len(history) - 1], thresholds[:, None]

    return [middle] * (len(found.prices) - 1) + [fixed(found.prices[-1], found.prices[-1])]


def deviating(step, asks):
    """The step with buyer 0 made to ask, or not to."""

    def changed(history, seats):
        price, threshold = step(history)
        table = np.broadcast_to(threshold, (RUNS, seats)).copy()
        table[:, 0] = 0 if asks else NEVER
        return price, table

    return changed


def surplus(market, steps, valuation, at=None, asks=None):
    """Buyer 0's surpluses, on the same draws each time, perhaps with a set choice in one step."""
    rng = np.random.default_rng(2)
    values, units = draw(market, rng, as_a_buyer=True)
    values[:, 0] = valuation
    if at is not None:
        change = deviating(steps[at], asks)
        steps = [*steps[:at], lambda history: change(history, values.shape[1]), *steps[at + 1 :]]
    return play(rng, values, units, steps)[1]


def solved(name):
    """A market, its steps, its predicted revenue and its first threshold."""
    market, prices = SALES[name]
    if prices in ("posted", "contingent", "rounded"):
        found = (
            two_prices(market, "contingent", tick=0.05) if prices == "rounded" else two_prices(market, prices)
        )
        return market, sale_steps(found), found.expected_revenue, found.threshold
    if prices == "hidden":
        found = hidden_sales(market, 3)
        return (
            market,
            list(map(fixed, found.prices, found.thresholds)),
            found.expected_revenue,
            found.thresholds[0],
        )
    found = best_prices(market, 3) if prices == "three" else equilibrium(market, prices)
    return market, posted_steps(found), found.expected_revenue, found.threshold


SALES = {
    "two posted": (Market(), "posted"),
    "contingent": (Market(8, 3, "beta:2,8"), "contingent"),
    "contingent, rounded": (Market(), "rounded"),
    "three posted": (Market(), "three"),
    "three posted, Beta": (Market(8, 4, "beta:8,2"), "three"),
    "four posted": (Market(8, 3, "beta:2,2"), (0.55, 0.52, 0.48, 0.4)),
    "a coin toss": (Market(21, 12, "beta:8,2"), (0.76, 0.75, 0.46)),
    "uncertain buyers": (MIXED, "posted"),
    "uncertain buyers, contingent": (MIXED, "contingent"),
    "uncertain buyers, three posted": (MIXED, "three"),
    "hidden stock": (HIDDEN_STOCK, "posted"),
    "hidden sales": (Market(8, 3), "hidden"),
}


@pytest.mark.parametrize("name", SALES)
def test_predicted_revenue_is_earned(name):
    market, steps, predicted, _ = solved(name)
    rng = np.random.default_rng(1)
    revenue, _ = play(rng, *draw(market, rng), steps)
    assert revenue.mean() == approx(predicted, abs=error(revenue))


@pytest.mark.parametrize("name", SALES)
def test_no_buyer_gains_by_deviating(name):
    market, steps, _, threshold = solved(name)
    assert threshold < 1
    indifference = surplus(market, steps, threshold, 0, True) - surplus(market, steps, threshold, 0, False)
    assert indifference.mean() == approx(0, abs=error(indifference))
    for valuation in (threshold + 0.03, threshold - 0.03, threshold - 0.1):
        kept = surplus(market, steps, valuation)
        early = valuation > threshold
        changes = [(0, not early)] + [
            (t, asks) for t in range(1, len(steps) - 1) for asks in (0, 1) if not early
        ]
        for at, asks in changes:
            gain = surplus(market, steps, valuation, at, asks) - kept
            assert gain.mean() <= error(gain)


def test_the_deviation_check_catches_a_wrong_threshold():
    first, second = best_prices(Market()).prices
    myopic = [fixed(first, first), fixed(second, second)]
    gain = surplus(Market(), myopic, first + 0.03, 0, False) - surplus(Market(), myopic, first + 0.03)
    assert gain.mean() > error(gain)


@pytest.mark.parametrize("scheme", ["posted", "contingent"])
@pytest.mark.parametrize("valuation", [0.62, 0.7, 0.95])
def test_scored_surpluses_are_earned(scheme, valuation):
    sale = two_prices(Market(), scheme)
    for asks, predicted in [(True, sale.surplus_now(valuation)), (False, sale.surplus_waiting(valuation))]:
        earned = surplus(Market(), sale_steps(sale), valuation, 0, asks)
        assert earned.mean() == approx(predicted, abs=error(earned))


@pytest.mark.parametrize("scheme", ["posted", "contingent"])
@pytest.mark.parametrize("own_threshold", [0.3, 0.77, NEVER])
def test_implied_loss_is_the_surplus_given_up_under_any_policy(scheme, own_threshold):
    sale = two_prices(Market(), scheme)
    values, units = draw(Market(), np.random.default_rng(3))
    steps = sale_steps(sale)
    own = fixed(sale.first_price, np.array([own_threshold] + [sale.threshold] * 9))
    best, actual = (
        play(np.random.default_rng(4), values, units, [first, steps[1]])[1] for first in (steps[0], own)
    )
    loss = sale.implied_loss(values[:, 0], values[:, 0] >= own_threshold)
    unexplained = best - actual - loss
    assert unexplained.mean() == approx(0, abs=error(unexplained))
    assert loss.mean() > error(unexplained)


@pytest.mark.parametrize("market", [Market(), Market(6, 4), MIXED])
def test_a_played_auction_earns_the_bound(market):
    values, units = draw(market, np.random.default_rng(5))
    best_loser = np.sort(values, axis=1)[np.arange(RUNS), -units - 1]
    revenue = np.maximum(best_loser, 0.5) * np.minimum((values >= 0.5).sum(axis=1), units)
    assert revenue.mean() == approx(auction_bound(market), abs=error(revenue))
