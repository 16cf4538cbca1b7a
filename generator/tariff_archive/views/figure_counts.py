"""How many figures each sheet takes from each document, and how many it lacks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tariff_archive.archive import AnyVersion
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
from tariff_archive.views.cross_links import Link


@dataclass(frozen=True)
class Waiver:
    """A figure that `verify` is excused from finding."""

    sheet: AnyVersion
    figure: Link
    reason: str


@dataclass
class FigureCount:
    held: int = 0
    missing: Counter[str] = field(default_factory=Counter)
    """By reason."""
    waivers: list[Waiver] = field(default_factory=list)

    @property
    def waived(self) -> int:
        return len(self.waivers)


def total(counts: Iterable[FigureCount]) -> FigureCount:
    whole = FigureCount()
    for count in counts:
        whole.held += count.held
        whole.missing += count.missing
        whole.waivers += count.waivers
    return whole


def count_figures(version: AnyVersion) -> dict[str, FigureCount]:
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
                count.waivers.append(_waiver(item, figure.waiver))
        # A municipal row that names several places is printed once.
        is_repeat = isinstance(item, PlaceItem) and item.place != item.row.place[0]
        if not figures and not is_repeat:
            counts[version.document].held += len(item.figures)
        if isinstance(item, TotalItem) and item.total.waiver:
            counts[version.document].waivers.append(_waiver(item, item.total.waiver))
    return dict(counts)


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


def _waiver(item: PriceItem, reason: str) -> Waiver:
    address = f"{item.version.address}#{item.anchor}" if item.anchor else item.version.address
    return Waiver(item.version, Link(item.name, address), reason)
