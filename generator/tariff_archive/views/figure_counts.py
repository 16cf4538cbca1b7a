"""How many figures the archive takes from each document, how many it lacks, and which have waivers."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.prices import (
    ChargeItem,
    FactorItem,
    FeeItem,
    PlaceItem,
    PriceItem,
    RiderItem,
    TotalItem,
    price_items,
)
from tariff_archive.model.charge import Figure
from tariff_archive.model.price import Price
from tariff_archive.views.cross_links import Link


@dataclass(frozen=True)
class Waiver:
    """A figure that `verify` is excused from finding."""

    owner: str
    """The sheet or the decision that holds it."""
    figure: Link
    reason: str


@dataclass
class FigureCount:
    held: int = 0
    missing: Counter[str] = field(default_factory=Counter)
    """By reason."""
    waivers: list[Waiver] = field(default_factory=list)


def total(counts: Iterable[FigureCount]) -> FigureCount:
    whole = FigureCount()
    for count in counts:
        whole.held += count.held
        whole.missing += count.missing
        whole.waivers += count.waivers
    return whole


def count_figures(archive: Archive, version: AnyVersion) -> dict[str, FigureCount]:
    """By the id of the document that prints them."""
    counts: dict[str, FigureCount] = defaultdict(FigureCount)
    for item in price_items(version):
        figures = _own_figures(item)
        for figure in figures:
            count = counts[version.source_of(figure).document or version.document]
            if figure.price:
                count.held += 1
            if figure.missing:
                count.missing[figure.missing] += 1
            if figure.price and figure.waiver:
                count.waivers.append(_waiver(archive, item, figure.waiver))
        # A municipal row that names several places is printed once.
        is_repeat = isinstance(item, PlaceItem) and item.place != item.row.place[0]
        if not figures and not is_repeat:
            counts[version.document].held += len(item.figures)
        if isinstance(item, TotalItem) and item.total.waiver:
            counts[version.document].waivers.append(_waiver(archive, item, item.total.waiver))
    return dict(counts)


def count_earlier_figures(archive: Archive, tariff: Tariff) -> dict[str, FigureCount]:
    counts: dict[str, FigureCount] = defaultdict(FigureCount)
    for earlier in tariff.info.earlier_figures:
        count = counts[earlier.source.document or tariff.document]
        count.held += 1
        if earlier.waiver:
            link = Link(f"Earlier price of {earlier.price}", f"{tariff.utility}/riders/{earlier.rider}/")
            count.waivers.append(Waiver(archive.utilities[tariff.utility].name, link, earlier.waiver))
    return dict(counts)


def count_reset_figures(archive: Archive, key: str) -> FigureCount:
    """Those of a decision's own text."""
    decision, tables = archive.decisions[key], archive.decision_tables.get(key, {})
    figures = decision.reset.figures if decision.reset else {}
    cells = [cell for table in tables.values() for row in table.rows for cell in row.cells]
    waivers = [
        Waiver(
            decision.label, Link(figure.name, f"{archive.document_address(key)}#figure-{name}"), figure.waiver
        )
        for name, figure in figures.items()
        if figure.waiver
    ]
    return FigureCount(len(figures) + sum(isinstance(cell, Price) for cell in cells), waivers=waivers)


def _own_figures(item: PriceItem) -> Sequence[Figure]:
    """Those that can be missing, or come from another document than their sheet."""
    match item:
        case ChargeItem():
            return item.parts
        case FactorItem():
            return [item.factor]
        case RiderItem():
            return [item.price]
        case FeeItem():
            return [item.fee]
    return []


def _waiver(archive: Archive, item: PriceItem, reason: str) -> Waiver:
    address = f"{item.version.address}#{item.anchor}" if item.anchor else item.version.address
    owner = f"{archive.utilities[item.version.utility].name} {item.version.label}, {item.version.start.year}"
    return Waiver(owner, Link(item.name, address), reason)
