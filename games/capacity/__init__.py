"""The three capacity-allocation treatments of Cesaret and Katok (2014)."""

from games.capacity.records import DECISIONS, ROUNDS, UPFRONT_DECISIONS
from games.capacity.rules import CapacityGame, UpfrontGame
from games.capacity.settings import CapacitySettings
from games.capacity.streams import Stream

__all__ = [
    "DECISIONS",
    "ROUNDS",
    "UPFRONT_DECISIONS",
    "CapacityGame",
    "CapacitySettings",
    "Stream",
    "UpfrontGame",
]
