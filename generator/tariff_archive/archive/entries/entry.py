"""One price or rule of a sheet, and what the entries of every kind of sheet share."""

from collections.abc import Hashable
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from tariff_archive.archive.versions import AnyVersion
from tariff_archive.model.charge import MISSING_REASONS, Charge, Figure, Term
from tariff_archive.model.formula import Formula
from tariff_archive.model.price import Price
from tariff_archive.model.rider import RiderPrice

EntryKind = Literal["charge", "rider-price", "place", "fee", "cell", "rule"]


@dataclass(frozen=True)
class Entry:
    kind: EntryKind
    key: tuple[str, ...]
    """What it has in common with its counterpart in another version. Several entries may share one."""
    section: str
    name: str
    anchor: str
    price: Price | None = None
    words: str = ""
    """What stands in place of a price: a rule, a cell's text, or why there is no figure."""
    missing: bool = False
    detail: str = ""
    """Conditions that go with the price, such as its days or its cap."""
    basis: Hashable = None
    """What a price is charged on, or what a rule works out. Prices compare only where it is equal."""
    conditions: Hashable = None
    """Anything else that makes it a change without making the prices unlike."""
    hints: tuple[Hashable, ...] = ()
    """Ways to tell entries with one key apart, the strictest first."""
    days: tuple[date, date] | None = None
    variant: str | None = None
    term: Term | None = None
    formula: Formula | None = None
    place: str | None = None

    @property
    def value(self) -> str:
        return str(self.price) if self.price else self.words


def figure_fields(figure: Figure) -> dict[str, Any]:
    words = MISSING_REASONS[figure.missing] if figure.missing else "No charge" * figure.no_charge
    return {"price": figure.price, "words": words, "missing": bool(figure.missing)}


def basis_of(term: Term) -> Hashable:
    if term.of:
        return frozenset(term.of)
    if term.priced_in.measure == "MWh":
        # The same energy as a kWh price is charged on, in thousands.
        tree = term.multiplier.tree
        return repr(tree[1] if tree[0] == "/" and tree[2] == ["num", "1000"] else ["*", tree, "1000"])
    return repr(term.multiplier.tree)


def doubt_about(priced: Charge | RiderPrice) -> str:
    """A note that bills repeat bears on a comparison too."""
    return (priced.note or "").removesuffix(".") * priced.note_on_bills


def rate_label(version: AnyVersion, code: str, variant: str) -> str:
    rate = version.tariff.rates.get(code)
    if rate is None:
        return code or "Every rate"
    return (
        f"{rate.label} ({rate.sheet.variants[variant].name})"
        if variant in rate.sheet.variants
        else rate.label
    )
