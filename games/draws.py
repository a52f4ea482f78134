"""Every random number of a game, as a function of its seed.

Only uniform numbers are taken from numpy, whose other distributions may change between releases.
"""

from enum import IntEnum
from functools import lru_cache

import numpy as np


class Purpose(IntEnum):
    """Each use has a stream of its own. These numbers decide what a recorded seed means: keep them."""

    CONDITION = 1
    DEMAND = 2
    MARKET_SIZE = 3
    ARRIVALS = 4
    VALUATION = 5
    LOT = 6
    COMPUTER_VALUATION = 7


@lru_cache(maxsize=2048)
def uniforms(seed: int, purpose: Purpose, owner: int, round_number: int, count: int) -> tuple[float, ...]:
    """`count` numbers in [0, 1) for one subject or market (0 for everyone) in one round."""
    key = [seed, purpose, owner, int(round_number < 0), abs(round_number)]
    return tuple(np.random.Generator(np.random.PCG64(key)).random(count).tolist())


def shuffled(seed: int, purpose: Purpose, owner: int, round_number: int, count: int) -> list[int]:
    """0 to count − 1 in random order."""
    return sorted(range(count), key=uniforms(seed, purpose, owner, round_number, count).__getitem__)
