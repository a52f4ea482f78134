"""The buyers' side of Dasu and Tong's two-price sale."""

from games.strategic.records import DECISIONS
from games.strategic.rules import StrategicGame
from games.strategic.scoring import score
from games.strategic.settings import StrategicSettings

__all__ = ["DECISIONS", "StrategicGame", "StrategicSettings", "score"]
