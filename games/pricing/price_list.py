"""Price lists as text: `1:20`, `1:20:0.5`, `1 to 20 by 0.5` or `5, 10, 15`."""

import re
from decimal import Decimal
from functools import lru_cache

from games.game import tidy
from solvers.checks import InputError
from solvers.pricing import MAX_PRICES

_NUMBER = r"(?:\d{1,9}(?:\.\d{0,6})?|\.\d{1,6})"
_RANGE = re.compile(rf"({_NUMBER})\s*(?::|to)\s*({_NUMBER})(?:\s*(?::|by)\s*({_NUMBER}))?", re.IGNORECASE)


@lru_cache(maxsize=64)
def parse_prices(text: str) -> tuple[float, ...]:
    """The prices in rising order."""
    if match := _RANGE.fullmatch(text.strip()):
        first, last, step = (Decimal(part or 1) for part in match.groups())
        if step == 0 or last < first:
            raise InputError(f"prices {text!r} must run upward in steps above 0, as in 1:20 or 1:20:0.5.")
        count = int((last - first) / step) + 1
        if count > MAX_PRICES:
            raise InputError(f"prices {text!r} has {count:,} prices, past the limit of {MAX_PRICES:,}.")
        return tuple(tidy(float(first + step * number)) for number in range(count))
    parts = re.split(r"[\s,;]+", text.strip())
    if not all(re.fullmatch(_NUMBER, part) for part in parts):
        raise InputError(f"prices must look like 1:20, 1:20:0.5 or 5,10,15, not {text!r:.60}.")
    return tuple(sorted(tidy(float(part)) for part in parts))


def format_prices(prices: tuple[float, ...]) -> str:
    """The list without a colon, which a spreadsheet would take for a time of day."""
    if len(prices) > 2:
        step = tidy(prices[1] - prices[0])
        text = f"{prices[0]} to {prices[-1]}" + ("" if step == 1 else f" by {step}")
        if all(price == tidy(prices[0] + step * number) for number, price in enumerate(prices)):
            return text
    return " ".join(map(str, prices))
