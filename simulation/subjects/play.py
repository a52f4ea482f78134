"""Play a plan's subjects through the game's own rules."""

from collections.abc import Iterator
from typing import Any

from games.game import GroupGame, Move
from simulation.subjects.plan import Plan


def play(plan: Plan) -> Iterator[list[Move]]:
    """Each subject's moves in turn. Markets seat subjects in order, and computers fill the last one."""
    numbers = range(1, plan.subjects + 1)
    if isinstance(plan.game, GroupGame):
        for market, first in enumerate(range(0, plan.subjects, plan.game.places), 1):
            yield from _together(plan, plan.game, market, numbers[first : first + plan.game.places])
    else:
        for subject in numbers:
            yield list(_alone(plan, subject))


def _alone(plan: Plan, subject: int) -> Iterator[Move]:
    choose, state = plan.chooser(subject), plan.game.start(subject)
    while not plan.game.finished(state):
        move = plan.game.decide(state, choose(state))
        state = move.state
        yield move


def _together(plan: Plan, game: GroupGame[Any], market: int, subjects: range) -> list[list[Move]]:
    choosers = [plan.chooser(subject) for subject in subjects]
    states, rounds = [game.start(subject) for subject in subjects], []
    while not game.finished(states[0]):
        chosen = [game.decide(state, choose(state)) for state, choose in zip(states, choosers, strict=True)]
        rounds.append(game.settle(market, [move.state for move in chosen]))
        states = [move.state for move in rounds[-1]]
    return [list(moves) for moves in zip(*rounds, strict=True)]
