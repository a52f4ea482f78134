"""Simulated sellers in the pricing game."""

from dataclasses import dataclass
from statistics import fmean
from typing import Any

from games.game import State, Values
from games.pricing import PricingGame
from games.settings import Settings, setting
from simulation.subjects.behavior import Behavior, Chooser, Luck, Strengths

LEARNING_SEASONS = 15
"""Becker, Bearden and Rapoport's subjects had settled by then."""
_PAPER_RANGE = 19
"""Strengths are dollars on the paper's list of 1 to 20, and stretch with the range of another."""


@dataclass(frozen=True, kw_only=True)
class SellerStrengths(Strengths):
    overreaction: float = setting(
        3.0, "Dollars added when a period's demand is twice the season's mean; pro rata otherwise.", -20, 20
    )
    underpricing: float = setting(0.7, "Dollars taken off every price.", -20, 20)
    learning: float = setting(
        2.5, f"Dollars more taken off at first, fading evenly over {LEARNING_SEASONS} seasons.", -20, 20
    )
    noise: float = setting(4.0, "Standard deviation of a price around the intended one, in dollars.", 0, 20)


def _policy_price(game: PricingGame, state: State, rule: str = "price") -> float:
    period, inventory, exposure = game.position(state)
    position = (period, inventory, exposure) if game.settings.cv else (period, inventory)
    return getattr(game.scorer(state.subject).policy, rule)(*position)


def _follower(rule: str) -> Behavior:
    def subject(game: PricingGame, strengths: Any, luck: Luck) -> Chooser:
        return lambda state: {"price": _policy_price(game, state, rule)}

    return Behavior(subject)


def _random(game: PricingGame, strengths: Settings, luck: Luck) -> Chooser:
    return lambda state: {"price": luck.pick(game.scorer(state.subject).problem.prices)}


def _biased(game: PricingGame, strengths: SellerStrengths, luck: Luck) -> Chooser:
    traits = strengths.traits(luck)

    def choose(state: State) -> Values:
        problem = game.scorer(state.subject).problem
        relative_demand = problem.weights[game.position(state)[0] - 1] / fmean(problem.weights) - 1
        inexperience = max(0.0, 1 - len(state.results) / LEARNING_SEASONS)
        bias = traits["overreaction"] * relative_demand - traits["underpricing"]
        bias -= traits["learning"] * inexperience
        dollar = (problem.prices[-1] - problem.prices[0]) / _PAPER_RANGE
        target = _policy_price(game, state) + dollar * bias
        return {"price": luck.near(target, dollar * traits["noise"], problem.prices)}

    return choose


SELLERS = {
    "biased": Behavior(_biased, SellerStrengths()),
    "optimal": _follower("price"),
    "random": Behavior(_random),
}
LEARNERS = SELLERS | {
    "active": _follower("price"),
    "passive": _follower("certainty_equivalent_price"),
    "naive": _follower("naive_price"),
}
