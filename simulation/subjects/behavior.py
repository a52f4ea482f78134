"""What all behaviours share: a subject's luck, their traits, and noise that is not a bias."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np
from scipy.special import gammaincinv, ndtri

from games.game import State, Values
from games.settings import Settings, setting

T = TypeVar("T")

Chooser = Callable[[State], Values]
"""One subject: from their state to the choice that a browser would send."""


class Luck:
    """One subject's random numbers. As in `games.draws`, numpy supplies only uniform ones."""

    def __init__(self, key: Sequence[int]) -> None:
        self._generator = np.random.Generator(np.random.PCG64(key))

    def uniform(self) -> float:
        return self._generator.random()

    def normal(self) -> float:
        return float(ndtri(max(self.uniform(), 2.0**-53)))

    def coin(self) -> bool:
        return self.uniform() < 0.5

    def pick(self, options: Sequence[T]) -> T:
        return options[int(self.uniform() * len(options))]

    def near(self, target: float, noise: float, options: Sequence[float]) -> float:
        """One of the rising `options`, whose expectation is `target` if that lies among them.

        Noise is cut off equally on both sides and rounded by lot. Otherwise the end of the list, where the
        optimum often is, would turn noise into a bias that nobody planted.
        """
        target = min(max(target, options[0]), options[-1])
        room = min(target - options[0], options[-1] - target)
        aim = target + min(max(noise * self.normal(), -room), room)
        place, lot = max(bisect_right(options, aim), 1), self.uniform()
        if place == len(options):
            return options[-1]
        below, above = options[place - 1], options[place]
        return above if lot * (above - below) < aim - below else below


@dataclass(frozen=True, kw_only=True)
class Strengths(Settings):
    """Each field but `heterogeneity` is the mean over subjects of one trait."""

    heterogeneity: float = setting(
        0.7, "How much subjects differ: each trait's standard deviation over its mean.", 0, 3
    )

    def traits(self, luck: Luck) -> dict[str, float]:
        """One subject's own strengths: each mean times a Gamma draw of mean 1, so that 0 stays 0."""
        shape = max(self.heterogeneity, 1e-6) ** -2
        factors = {name: gammaincinv(shape, luck.uniform()) / shape for name in self.names()}
        return {
            name: mean * (float(factors[name]) if self.heterogeneity else 1)
            for name, mean in self.as_dict().items()
            if name != "heterogeneity"
        }


@dataclass(frozen=True)
class Behavior:
    subject: Callable[[Any, Any, Luck], Chooser]
    """Makes one subject from the game, the strengths and that subject's luck."""
    strengths: Settings = field(default_factory=Settings)
    """The defaults."""
