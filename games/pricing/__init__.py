"""The pricing game of Becker, Bearden and Rapoport (2007), with known or hidden market size."""

from games.pricing.price_list import parse_prices
from games.pricing.records import DECISIONS
from games.pricing.rules import PricingGame
from games.pricing.scoring import Scorer
from games.pricing.settings import PricingSettings

__all__ = ["DECISIONS", "PricingGame", "PricingSettings", "Scorer", "parse_prices"]
