"""The scores of a buyer's choice, the same in play and in a report."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from games.strategic.settings import SCALE, StrategicSettings
from solvers.arrays import plain


def score(settings: StrategicSettings, valuation: ArrayLike, buy_now: ArrayLike) -> dict[str, Any]:
    """The score columns of `strategic_decisions.csv`, for numbers or arrays in ECU."""
    sale, share = settings.sale, np.divide(valuation, SCALE)
    loss = SCALE * sale.implied_loss(share, buy_now)
    error = np.where(loss > 0, np.where(buy_now, "too_early", "waited_too_long"), "none")
    return {
        "threshold": SCALE * sale.threshold,
        "surplus_now": SCALE * sale.surplus_now(share),
        "surplus_waiting": SCALE * sale.surplus_waiting(share),
        "error": plain(error),
        "implied_loss": loss,
    }
