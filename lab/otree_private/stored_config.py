"""Read a session's stored config without starting oTree."""

import base64
import io
import pickle
from decimal import Decimal
from typing import Any


class _Other(dict[Any, Any]):
    """Stands in for oTree's `SessionConfig`, and for any object in an experimenter's own settings."""

    def __init__(self, *arguments: Any) -> None: ...

    def __setstate__(self, state: Any) -> None: ...


class _Reader(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        return Decimal if module in ("otree.currency", "decimal") else _Other


def participation_fee(stored: str) -> Decimal:
    """The fee as it is now: it can be changed on the session's Edit page."""
    return Decimal(_Reader(io.BytesIO(base64.b64decode(stored))).load()["participation_fee"])
