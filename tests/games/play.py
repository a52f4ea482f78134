"""Play any game with random choices."""

import json
import random
from types import SimpleNamespace

from games.capacity import CapacityGame, UpfrontGame
from games.catalog import CONFIGS
from games.game import GroupGame, State
from games.pricing import PricingGame


def new_game(config, seed=1, **changes):
    settings, _ = CONFIGS[config].parse({"seed": seed, **changes})
    return CONFIGS[config].game.prepare(settings)


def through_json(value):
    return json.loads(json.dumps(value, allow_nan=False))


def stored(state):
    """The state as it comes back from the database."""
    return State.from_dict(through_json(vars(state)))


def random_choice(game, dice):
    if isinstance(game, PricingGame):
        return {"price": dice.choice(game.settings_for(1).problem.prices)}
    if isinstance(game, UpfrontGame):
        return {"protection": dice.randint(0, game.settings.capacity)}
    return {"accept" if isinstance(game, CapacityGame) else "buy_now": dice.random() < 0.5}


def play(game, subject=1, seed=0, choose=None, keep=lambda state: state):
    """One subject's whole game: every state, and the records of each of the game's files."""
    dice, states = random.Random(seed), [game.start(subject)]
    records = {file: [] for file in game.files}
    while not game.finished(states[-1]):
        move = game.decide(states[-1], choose(states[-1]) if choose else random_choice(game, dice))
        if isinstance(game, GroupGame):
            [move] = game.settle(subject, [keep(move.state)])
        states.append(keep(move.state))
        for file, record in move.records.items():
            records[file].append(record)
    first, last = records[game.files[0]], records[game.files[-1]]
    return SimpleNamespace(states=states, end=states[-1], decisions=first, rounds=last)


def within_error(sample, expected):
    """Whether the sample's mean is within four standard errors of the expected value."""
    count = len(sample)
    mean = sum(sample) / count
    variance = sum((value - mean) ** 2 for value in sample) / (count - 1)
    return abs(mean - expected) <= 4 * (variance / count) ** 0.5 + 1e-9
