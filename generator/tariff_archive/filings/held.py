"""The figures of a record, each with what says where it is printed.

This walk is apart from the one that bills and pages use, so that `verify` stays a check on it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.filings.finder import Locator
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.price import Price
from tariff_archive.model.source import Printed, Source


@dataclass(frozen=True)
class HeldFigure:
    keys: Keys
    name: str
    value: Price | str
    printed: Printed
    locator: Locator
    repeats: bool
    """It is part of a minimum, and so cannot stand in for the charge whose price it repeats."""
    source: Source | None
    """Where it is printed, if outside its sheet's source."""

    @property
    def lender(self) -> str | None:
        return getattr(self.printed, "borrowed_from", None)


def held_figures(record: BaseModel) -> Iterator[HeldFigure]:
    found = dict(find_all(record, Printed))
    for keys, printed in found.items():
        value = getattr(printed, "price", None) or getattr(printed, "value", None)
        if value and keys[0] != "new_decision":
            # One of several alternatives goes by its charge.
            charge = found.get(keys[:-2], printed)
            repeats = bool(getattr(charge, "tops_up", ())) and charge is not printed
            source = getattr(printed, "source", None) or getattr(charge, "source", None)
            name = getattr(charge, "name", None) or printed.row or str(keys[-1])
            yield HeldFigure(keys, name, value, printed, locator_of(keys, printed, charge), repeats, source)


def locator_of(keys: Keys, printed: Printed, charge: Printed) -> Locator:
    # A minimum may be made of either group's prices.
    groups = [] if getattr(charge, "tops_up", ()) else [str(key) for key in keys[:3:2] if key in GROUPS]
    return Locator(
        label=printed.row or getattr(charge, "name", None) or "",
        line=printed.line,
        under=printed.under,
        column=printed.column,
        nth=printed.nth,
        group=groups[0] if groups else None,
        is_price=not isinstance(getattr(printed, "value", None), str),
    )
