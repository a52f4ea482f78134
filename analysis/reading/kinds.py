"""The kinds of data file, how each is recognised, and how each of its columns is read."""

import dataclasses
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from analysis.reading import cells
from analysis.reading.cells import Reader, between, one_of
from games import capacity, pricing, strategic
from games.game import MAX_ROUNDS
from games.records import DataFile
from games.settings import Settings
from games.strategic.settings import SCALE
from solvers.pricing import CONDITIONS

FLAGS = ("practice", "simulated", "demo", "finished")
FOREIGN = "_foreign "
"""Put before the names of a user's own columns, so that none is mistaken for one that is computed here."""
INCIDENTAL = ("seed", "practice_rounds")
"""Settings whose differing is no reason to keep sessions apart."""

_ROUND, _COUNT, _PLACE = between(-MAX_ROUNDS, MAX_ROUNDS), between(0, 10**6), between(1, 10**6)
_AMOUNT = between(0, 1e9, whole=False)
_SEQUENTIAL = one_of("ordered", "unordered")
_DEMANDS = {"high_demand": between(0, 10**4), "low_demand": between(0, 10**4), "stream": cells.code}
_REPLAYED = ("unused", "revenue", "optimal_revenue", "base_revenue")


@dataclass(frozen=True, eq=False)
class Kind:
    file: DataFile
    game: str
    least: tuple[str, ...]
    """The columns without which the file cannot be used."""
    variant: str
    """The column that says which variant of the game was played."""
    keys: tuple[str, ...]
    """With the subject, these tell one row from another. The first counts the rounds."""
    own: dict[str, Reader]
    scores: tuple[str, ...]
    """Columns that are computed afresh, whatever the file says."""
    usual_variant: str = ""

    @property
    def name(self) -> str:
        return self.file.name

    @property
    def settings(self) -> type[Settings]:
        assert self.file.settings
        return self.file.settings

    @cached_property
    def parameters(self) -> list[str]:
        return [name for name in self.settings.columns() if name not in INCIDENTAL]

    @cached_property
    def readers(self) -> dict[str, Reader]:
        """For every column that bears on the results."""
        by_type: dict[type, Reader] = {bool: cells.flag, str: cells.phrase}
        fields = self.settings.columns()
        return {
            **{name: by_type.get(type(fields[name].default), cells.number) for name in self.parameters},
            **dict.fromkeys(("session", "participant"), cells.code),
            **dict.fromkeys(FLAGS, cells.flag),
            "decided_by": one_of("human", "bot", "timeout"),
            **self.own,
        }

    @cached_property
    def carried_numbers(self) -> set[str]:
        """Our own columns of numbers that the analysis does not use."""
        fields = [field for part in self.file.parts for field in dataclasses.fields(part)]
        numeric = (int, float, int | None, float | None)
        return {field.name for field in fields if field.type in numeric}.union(INCIDENTAL) - set(self.readers)


PRICING = Kind(
    pricing.DECISIONS,
    "pricing",
    ("participant", "condition", "season", "period", "inventory", "price", "demand"),
    "condition",
    ("season", "period"),
    {
        "condition": one_of(*CONDITIONS, constant="CON", decreasing="DEC", increasing="INC"),
        "season": _ROUND,
        "period": _PLACE,
        "inventory": _COUNT,
        "price": _AMOUNT,
        "demand": between(0, 10**9),
    },
    (
        *("sales", "revenue", "optimal_price", "price_error", "implied_loss"),
        *("belief_mean", "belief_cv", "certainty_equivalent_price", "naive_price"),
    ),
)
CAPACITY = Kind(
    capacity.DECISIONS,
    "capacity",
    ("participant", "treatment", "round", "arrival", "capacity", "customer", "accepted"),
    "treatment",
    ("round", "arrival"),
    {
        "treatment": _SEQUENTIAL,
        "round": _ROUND,
        "arrival": _PLACE,
        "periods_left": _COUNT,
        "capacity": _COUNT,
        "customer": one_of("high", "low", h="high", l="low"),
        "accepted": cells.flag,
        **_DEMANDS,
    },
    ("opportunity_cost", "error", "implied_loss"),
)
ROUNDS = Kind(
    capacity.ROUNDS,
    "capacity",
    ("participant", "treatment", "round", "high_served", "low_served"),
    "treatment",
    ("round",),
    {"treatment": _SEQUENTIAL, "round": _ROUND, "high_served": _COUNT, "low_served": _COUNT, **_DEMANDS},
    _REPLAYED,
)
UPFRONT = Kind(
    capacity.UPFRONT_DECISIONS,
    "capacity",
    ("participant", "round", "protection", "high_demand"),
    "treatment",
    ("round",),
    {"treatment": one_of("upfront"), "round": _ROUND, "protection": _COUNT, **_DEMANDS},
    ("high_served", "low_served", *_REPLAYED, "optimal_protection", "implied_loss"),
    "upfront",
)
STRATEGIC = Kind(
    strategic.DECISIONS,
    "strategic",
    ("participant", "round", "valuation", "buy_now"),
    "scheme",
    ("round",),
    {
        "scheme": one_of("posted", "contingent"),
        "round": _ROUND,
        "valuation": between(0, SCALE, whole=False),
        "buy_now": cells.flag,
        "market": cells.code,
        "computer_rivals": _COUNT,
        "seller_revenue": _AMOUNT,
    },
    ("threshold", "surplus_now", "surplus_waiting", "error", "implied_loss"),
    "posted",
)
KINDS = (PRICING, CAPACITY, ROUNDS, UPFRONT, STRATEGIC)
HEADINGS = frozenset(name for kind in KINDS for name in kind.least)


def recognise(columns: Collection[str]) -> Kind | None:
    """The kind that has the greatest share of its least columns here, if that is more than half."""

    def share(kind: Kind) -> float:
        return sum(name in columns for name in kind.least) / len(kind.least)

    # Our up-front file has every column of the rounds file too.
    upfront = "protection" in columns or "optimal_protection" in columns
    best = max((kind for kind in KINDS if not (upfront and kind is ROUNDS)), key=share)
    own = set(best.least) - {"participant", "treatment", "condition", "round", "period"}
    return best if share(best) > 0.5 and own & set(columns) else None
