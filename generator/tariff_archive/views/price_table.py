"""A table of names and figures, ready to print. `price_table` in figures.html.j2 prints every one."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from tariff_archive.archive.prices import PriceItem
from tariff_archive.model.charge import Figure
from tariff_archive.views.cross_links import Link
from tariff_archive.wording.citations import price_label

_NO_FIGURE_EXISTS = {"at-cost": "At cost", "by-contract": "By contract"}


@dataclass(frozen=True)
class Amount:
    text: str
    per: str = ""
    style: str = ""

    @classmethod
    def of(cls, figure: Figure) -> "Amount":
        """Its price, or the reason that it has none."""
        if figure.price:
            return cls(figure.price.amount, figure.price.unit.per)
        if figure.missing:
            return cls.lacking(_NO_FIGURE_EXISTS.get(figure.missing, "Missing"))
        return cls.words("No charge")

    @classmethod
    def lacking(cls, text: str) -> "Amount":
        return cls(text, style="tag tag-missing")

    @classmethod
    def words(cls, text: str) -> "Amount":
        return cls(text, style="quiet")


@dataclass(frozen=True)
class RowName:
    label: str
    address: str = ""
    anchor: str = ""


@dataclass(frozen=True)
class RowAnchor:
    id: str
    cited_as: str
    corrected: Sequence[date]

    @classmethod
    def of(cls, item: PriceItem) -> "RowAnchor":
        corrections = item.version.sheet.corrections
        dates = [correction.date for correction in corrections if correction.anchor == item.anchor]
        return cls(item.anchor, price_label(item), dates)


@dataclass(frozen=True)
class PriceRow:
    names: Sequence[RowName]
    amounts: Sequence[Amount]
    detail: str = ""
    anchor: RowAnchor | None = None
    """Only a dated page gives its rows anchors."""
    rates: Sequence[Link] = ()
    see: Sequence[Link] = ()
    joiner: str = ""
    """The word between the amounts."""
    per: str | None = None
    """Words that follow the amounts."""


@dataclass(frozen=True)
class RowGroup:
    rows: Sequence[PriceRow]
    heading: str | None = None
    summary: str | None = None
    anchor: str = ""


@dataclass(frozen=True)
class PriceTable:
    name_heading: str
    amount_heading: str
    groups: Sequence[RowGroup]
    total: PriceRow | None = None
    style: str = "charges"
    is_indexed: bool = True
    filter_label: str = ""
    """For a long table, the label of the box that filters it."""


def figure_note(figure: Figure) -> str:
    return figure.why_missing if figure.missing else figure.note or ""
