"""A bill. Every figure is decimal text, so nothing is lost on the way to JSON."""

from dataclasses import asdict, dataclass
from typing import Any

PARTIAL_BASE = "Its base leaves out charges that are missing."
_JSON_NAMES = {"start": "from", "until": "to"}


@dataclass(frozen=True)
class Line:
    id: str
    name: str
    group: str
    start: str
    until: str
    quantity: str
    unit: str
    price: str
    """In dollars, or a percentage as a fraction."""
    printed: str
    amount: str
    source: str | None
    own: bool
    """True when it rests on a figure of the user's own."""
    why: str | None


@dataclass(frozen=True)
class Missing:
    id: str
    name: str
    start: str
    until: str
    reason: str
    why: str
    unit: str | None
    """What a figure of the user's own would be in. None when an input is lacking instead."""
    source: str


@dataclass(frozen=True)
class Determinant:
    """A billing demand or other quantity, and the rule that set it."""

    id: str
    name: str
    value: str
    unit: str
    rule: str | None
    version: str


@dataclass(frozen=True)
class VersionUsed:
    id: str
    start: str
    until: str
    status: str
    source: str
    riders_of: str | None
    """The day whose riders were used, when the period lies outside the version."""


@dataclass(frozen=True)
class Bill:
    utility: str
    rate: str
    title: str
    start: str
    until: str
    total: str
    complete: bool
    lines: list[Line]
    missing: list[Missing]
    quantities: list[Determinant]
    versions: list[VersionUsed]
    notes: list[str]
    extras: list[Line]
    """The user's own energy price, retailer fee and GST, which are no part of `total`."""
    whole_total: str | None
    includes_energy: bool
    """Whether one of the lines is the electricity or gas itself."""

    def as_json(self) -> dict[str, Any]:
        return asdict(
            self, dict_factory=lambda pairs: {_JSON_NAMES.get(name, name): value for name, value in pairs}
        )
