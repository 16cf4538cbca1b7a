"""Riders' prices: on a rider's own page, and beside a rate that pays them."""

from dataclasses import dataclass
from itertools import groupby

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import PlaceItem, RiderItem, items_of
from tariff_archive.archive.rider_spans import RiderSpan, rider_spans
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Method, Rider
from tariff_archive.views.cross_links import Link
from tariff_archive.views.price_table import (
    Amount,
    PriceRow,
    PriceTable,
    RowAnchor,
    RowGroup,
    RowName,
    figure_note,
)
from tariff_archive.wording.citations import payers
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.words import number, sentences, short_day, span


@dataclass(frozen=True)
class MunicipalTable:
    key: str
    name: str
    methods: list[Method]
    note: str
    rows: PriceTable


def rider_table(rider: Version[Rider], *, anchored: bool = True) -> PriceTable | None:
    rows = [_price_row(item, anchored) for item in items_of(rider, RiderItem)]
    return PriceTable("Applies to", "Price as printed", [RowGroup(rows)]) if rows else None


def _price_row(item: RiderItem, anchored: bool) -> PriceRow:
    tariff, price = item.version.tariff, item.price
    explain = Explainer(tariff, tariff.rates[item.rates[0]].sheet if item.rates else None)
    return PriceRow(
        [RowName(payers(item))],
        [Amount.of(price)],
        sentences(f"{span(*item.days, short=True)}.", explain.basis(price), figure_note(price)),
        RowAnchor.of(item) if anchored else None,
        rates=[Link(tariff.rates[code].label, tariff.rates[code].address) for code in price.rates],
    )


def municipal_tables(archive: Archive, rider: Version[Rider]) -> list[MunicipalTable]:
    items, explain, tables = items_of(rider, PlaceItem), Explainer(rider.tariff), []
    for key, table in rider.sheet.places.items():
        own = (item for item in items if item.key == key)
        rows = [_place_row(archive, list(places)) for _, places in groupby(own, lambda item: item.row)]
        base = f"Each percentage applies to {explain.named(table.of)}." if table.of else ""
        printed = PriceTable(
            "Place",
            "Percent",
            [RowGroup(rows)],
            style="places",
            is_indexed=False,
            filter_label=f"Find a place in {table.name}",
        )
        methods = list(table.methods.values())
        tables.append(MunicipalTable(key, table.name, methods, sentences(base, table.note), printed))
    return tables


def _place_row(archive: Archive, places: list[PlaceItem]) -> PriceRow:
    """The row takes its first place's anchor, and each other place's goes on its name."""
    first, row = places[0], places[0].row
    names = [
        RowName(
            archive.places[item.place].name, f"places/{item.place}/", "" if item is first else item.anchor
        )
        for item in places
    ]

    def labels(codes: tuple[str, ...]) -> str:
        return ", ".join(first.version.tariff.rates[code].label for code in codes)

    detail = sentences(
        row.printed != names[0].label and f"Printed as {row.printed.rstrip('.')}.",
        row.tax and f"Tax {row.tax} + franchise fee {row.fee}.",
        row.effective and f"{'Fee from' if row.fee else 'From'} {short_day(row.effective)}.",
        first.method and f"{first.method.name}.",
        row.cap and f"At most ${number(row.cap.figure)} a year.",
        row.rates and f"Only {labels(row.rates)}.",
        row.except_rates and f"Not {labels(row.except_rates)}.",
        row.order and f"Order {row.order}.",
        row.note,
    )
    return PriceRow(names, [Amount(str(row.percent or "None"))], detail, RowAnchor.of(first))


def riders_of_rate(archive: Archive, rate: Version[Rate]) -> PriceTable | None:
    explain = Explainer(rate.tariff, rate.sheet.pricing(next(iter(rate.sheet.variants), None)))
    rows: list[PriceRow] = []
    for standing in rider_spans(rate):
        # A sheet's municipal tables, or its prices by variant, all make the same row.
        if (row := _standing_row(archive, standing, explain)) not in rows:
            rows.append(row)
    return PriceTable("Rider", "Price for this rate", [RowGroup(rows)], is_indexed=False) if rows else None


def _standing_row(archive: Archive, standing: RiderSpan, explain: Explainer) -> PriceRow:
    rider, sheet, price = standing.rider, standing.rider.sheet, standing.price
    detail = sentences(
        f"{span(*standing.days, short=True)}.",
        rider.amends and "A later filing set it for these days.",
        sheet.place and f"In {archive.places[sheet.place].name}.",
        sheet.by_agreement and "Only by agreement.",
        not sheet.billed and "Not a line on the bill.",
    )
    if price is None or price.variants:
        varies = Amount.words("By variant" if price else "By place")
        return PriceRow([RowName(rider.title, rider.address)], [varies], detail)
    detail = sentences(detail, explain.basis(price), figure_note(price))
    return PriceRow([RowName(rider.title, standing.address)], [Amount.of(price)], detail)
