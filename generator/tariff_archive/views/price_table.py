"""A table of names and figures, ready to print. `price_table` in figures.html.j2 prints every one."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from tariff_archive.archive import Archive
from tariff_archive.archive.prices import ChargeItem, PriceItem, TotalItem
from tariff_archive.model.charge import Figure
from tariff_archive.model.source import Printed
from tariff_archive.views.cross_links import Link, document_link
from tariff_archive.wording.citations import figure_of, price_label, sheet_citation
from tariff_archive.wording.sources import closeness_sentence, printed_place
from tariff_archive.wording.words import sentences

_MISSING_NAMES = {"at-cost": "At cost", "by-contract": "By contract", "not-held": "Not held"}


@dataclass(frozen=True)
class ShownAmount:
    text: str
    per: str = ""
    style: str = ""

    @classmethod
    def of(cls, figure: Figure) -> "ShownAmount":
        """Its price, or the reason that it has none."""
        if figure.price:
            return cls(figure.price.amount, figure.price.unit.per)
        if figure.missing:
            return cls.lacking(_MISSING_NAMES.get(figure.missing, "Missing"))
        return cls.words("No charge")

    @classmethod
    def lacking(cls, text: str) -> "ShownAmount":
        return cls(text, style="tag tag-missing")

    @classmethod
    def words(cls, text: str) -> "ShownAmount":
        return cls(text, style="quiet")


@dataclass(frozen=True)
class RowName:
    label: str
    address: str = ""
    anchor: str = ""


@dataclass(frozen=True)
class RowAnchor:
    """What a dated page adds to a price: its anchor, its citation, and what sets its source apart."""

    id: str
    cited_as: str
    corrected: Sequence[date]
    cited_in: str = ""
    """Replaces the page's citation. Empty where the price has its sheet's source and authority."""
    document: Link | None = None
    """Where it is not the sheet's."""
    provenance: str = ""
    """Follows the document's name."""
    waivers: Sequence[str] = ()

    @classmethod
    def of(cls, archive: Archive, item: PriceItem) -> "RowAnchor":
        version, figure = item.version, figure_of(item)
        source, approval = version.source_of(figure), version.approval_of(figure)
        key, place = source.document or version.document, printed_place(source)
        document, is_elsewhere = archive.documents[key], key != version.document
        has_own_place = is_elsewhere or place != printed_place(version.sheet.source)
        has_own_approval = approval != version.approval_of()
        provenance = sentences(
            has_own_place and (f"{place}." if is_elsewhere else f"Printed in {place}."),
            document.closeness != archive.documents[version.document].closeness
            and closeness_sentence(document),
            has_own_approval and approval and f"Its stated authority is {approval}.",
        )
        return cls(
            item.anchor,
            price_label(item),
            [correction.date for correction in version.sheet.corrections if correction.anchor == item.anchor],
            sheet_citation(archive, version, figure) if has_own_place or has_own_approval else "",
            document_link(archive, key) if is_elsewhere else None,
            provenance,
            _waivers(item),
        )


def _waivers(item: PriceItem) -> list[str]:
    printed: Sequence[Printed | None] = [figure_of(item)]
    if isinstance(item, ChargeItem):
        printed = [item.charge, *item.parts]
    elif isinstance(item, TotalItem):
        printed = [item.total]
    return list(dict.fromkeys(figure.waiver for figure in printed if figure and figure.waiver))


@dataclass(frozen=True)
class PriceRow:
    names: Sequence[RowName]
    amounts: Sequence[ShownAmount]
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
    if figure.missing == "not-held":
        # Its tag has said so.
        return figure.note or ""
    return figure.why_missing if figure.missing else figure.note or ""
