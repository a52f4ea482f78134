"""Simulated buyers in the two-price sale."""

from dataclasses import dataclass

from games.game import State, Values
from games.settings import Settings, setting
from games.strategic import StrategicGame
from games.strategic.settings import SCALE
from simulation.subjects.behavior import Behavior, Chooser, Luck, Strengths


@dataclass(frozen=True, kw_only=True)
class NoisyStrengths(Strengths):
    noise: float = setting(5.0, "Standard deviation of the threshold from round to round, in ECU.", 0, SCALE)


@dataclass(frozen=True, kw_only=True)
class BuyerStrengths(NoisyStrengths):
    myopia: float = setting(
        0.5, "How far the threshold lies from the equilibrium (0) toward the first price (1).", -5, 5
    )


def _strategic(game: StrategicGame, strengths: Settings, luck: Luck) -> Chooser:
    return lambda state: {"buy_now": game.equilibrium_choice(game.valuation(state))}


def _myopic(game: StrategicGame, strengths: Settings, luck: Luck) -> Chooser:
    return lambda state: {"buy_now": game.valuation(state) >= game.settings.first_price}


def _random(game: StrategicGame, strengths: Settings, luck: Luck) -> Chooser:
    return lambda state: {"buy_now": luck.coin()}


def _biased(game: StrategicGame, strengths: NoisyStrengths, luck: Luck) -> Chooser:
    traits, equilibrium = strengths.traits(luck), SCALE * game.settings.sale.threshold
    own = equilibrium - min(traits.get("myopia", 0), 1) * (equilibrium - game.settings.first_price)

    def choose(state: State) -> Values:
        threshold = own + traits["noise"] * luck.normal()
        return {"buy_now": threshold < SCALE and game.valuation(state) >= threshold}

    return choose


BUYERS = {
    "biased": Behavior(_biased, BuyerStrengths(noise=2.5)),
    "optimal": Behavior(_strategic),
    "random": Behavior(_random),
    "strategic": Behavior(_strategic),
    "myopic": Behavior(_myopic),
    "noisy": Behavior(_biased, NoisyStrengths()),
}
