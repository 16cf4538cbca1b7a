"""Riders' prices: on a rider's own page, and beside a rate that pays them."""

from dataclasses import dataclass
from itertools import groupby

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.prices import PlaceItem, RiderItem, items_of
from tariff_archive.archive.rider_spans import RiderGap, RiderSpan, rider_spans
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Method, Rider
from tariff_archive.model.supply import SupplyPrice
from tariff_archive.views.absences import absent_sheet, sheet_link
from tariff_archive.views.cross_links import document_link
from tariff_archive.views.price_table import (
    PriceRow,
    PriceTable,
    RowAnchor,
    RowGroup,
    RowName,
    ShownAmount,
    figure_note,
)
from tariff_archive.wording.citations import payers, rate_labels
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.sources import CLOSENESS_NAMES, closeness_sentence
from tariff_archive.wording.words import day, number, sentences, short_day, span

_SUPPLY_PARTS = {
    "energy": "Energy price",
    "surcharge": "Surcharge on energy",
    "administration": "Administration charge",
}


@dataclass(frozen=True)
class MunicipalTable:
    key: str
    name: str
    methods: list[Method]
    note: str
    rows: PriceTable


def rider_table(archive: Archive, rider: Version[Rider], *, anchored: bool = True) -> PriceTable | None:
    """A supply sheet's prices are grouped by what they are for."""
    parts: dict[str | None, list[PriceRow]] = {heading: [] for heading in (None, *_SUPPLY_PARTS.values())}
    for item in items_of(rider, RiderItem):
        heading = _SUPPLY_PARTS[item.price.part] if isinstance(item.price, SupplyPrice) else None
        parts[heading].append(_price_row(item, RowAnchor.of(archive, item) if anchored else None))
    groups = [RowGroup(rows, heading) for heading, rows in parts.items() if rows]
    return PriceTable("Applies to", "Price as printed", groups) if groups else None


def _price_row(item: RiderItem, anchor: RowAnchor | None) -> PriceRow:
    tariff, price = item.version.tariff, item.price
    explain = Explainer(
        tariff, next((tariff.rates[code].sheet for code in item.rates if code in tariff.rates), None)
    )
    rates = [sheet_link(tariff, "rates", code) for code in price.rates]
    names = [RowName(payers(item))]
    if rates and not (price.name or price.variants):
        names, rates = [RowName(rate.label, rate.address) for rate in rates], []
    elif item.version.kind == "supply" and len(rates) == len(tariff.rates_listing(item.version)):
        rates = []
    return PriceRow(
        names,
        [ShownAmount.of(price)],
        sentences(f"{span(*item.days, short=True)}.", explain.basis(price), figure_note(price)),
        anchor,
        rates=rates,
    )


def earlier_figures(archive: Archive, tariff: Tariff, code: str) -> PriceTable | None:
    """A rider's prices from before its tariff, which other sources give."""
    rows = []
    for figure in (figure for figure in tariff.info.earlier_figures if figure.rider == code):
        key, place = figure.source.document or tariff.document, archive.places.get(figure.place or "")
        name = f"{place.name}, {day(figure.as_of)}" if place else day(figure.as_of)
        detail = sentences(
            Explainer(tariff).basis(figure), figure.note, closeness_sentence(archive.documents[key])
        )
        rows.append(
            PriceRow([RowName(name)], [ShownAmount.of(figure)], detail, see=[document_link(archive, key)])
        )
    return PriceTable("As of", "Last known price", [RowGroup(rows)]) if rows else None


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
    first, row, tariff = places[0], places[0].row, places[0].version.tariff
    names = [
        RowName(
            archive.places[item.place].name, f"places/{item.place}/", "" if item is first else item.anchor
        )
        for item in places
    ]

    detail = sentences(
        row.printed != names[0].label and f"Printed as {row.printed.rstrip('.')}.",
        row.tax and f"Tax {row.tax} + franchise fee {row.fee}.",
        row.effective and f"{'Fee from' if row.fee else 'From'} {short_day(row.effective)}.",
        first.method and f"{first.method.name}.",
        row.cap and f"At most ${number(row.cap.figure)} a year.",
        row.rates and f"Only {rate_labels(tariff, row.rates)}.",
        row.except_rates and f"Not {rate_labels(tariff, row.except_rates)}.",
        row.order and f"Order {row.order}.",
        row.note,
    )
    return PriceRow(names, [ShownAmount(str(row.percent or "None"))], detail, RowAnchor.of(archive, first))


def riders_of_rate(archive: Archive, rate: Version[Rate]) -> PriceTable | None:
    """With those of any rate that is billed together with it."""
    applying = applicable(rate, next(iter(rate.sheet.variants), None))
    explain = Explainer(rate.tariff, applying.pricing)
    spans = [standing for billed in applying.rates for standing in rider_spans(billed)]
    rows: list[PriceRow] = []
    for code in applying.rider_codes:
        held = [
            _standing_row(archive, rate, standing, explain)
            for standing in spans
            if standing.rider.code == code
        ]
        lacking = [_gap_row(archive, rate.tariff, gap) for gap in applying.gaps if gap.code == code]
        for row in (*held, *lacking):
            # A sheet's municipal tables, or its prices by variant, all make the same row.
            if row not in rows:
                rows.append(row)
    return PriceTable("Rider", "Price for this rate", [RowGroup(rows)], is_indexed=False) if rows else None


def _conditions(archive: Archive, rider: Rider | NotHeld) -> str:
    return sentences(
        rider.place and f"In {archive.places[rider.place].name}.",
        rider.by_agreement and "Only by agreement.",
        not rider.billed and "Not a line on the bill.",
    )


def _gap_row(archive: Archive, tariff: Tariff, gap: RiderGap) -> PriceRow:
    rider = gap.about
    detail = sentences(
        _conditions(archive, rider),
        rider.is_place_table and "It depends on the place.",
        rider.may_apply and "It may apply. Nothing held shows whether it was charged.",
    )
    address, fallback = gap.address, None
    if gap.code in tariff.not_held("riders"):
        absent = absent_sheet(archive, tariff, "riders", gap.code)
        address, fallback = absent.address, absent.fallback
    see = [fallback] if fallback else []
    return PriceRow([RowName(rider.title, address)], [ShownAmount.lacking("Not held")], detail, see=see)


def _standing_row(archive: Archive, rate: Version[Rate], standing: RiderSpan, explain: Explainer) -> PriceRow:
    rider, price = standing.rider, standing.price
    closeness = archive.documents[rider.source_of(price).document or rider.document].closeness
    detail = sentences(
        f"{span(*standing.days, short=True)}.",
        _conditions(archive, rider.sheet),
        closeness != archive.documents[rate.document].closeness and f"{CLOSENESS_NAMES[closeness]}.",
    )
    if price is None or price.variants:
        varies = ShownAmount.words("By variant" if price else "By place")
        return PriceRow([RowName(rider.title, rider.address)], [varies], detail)
    detail = sentences(detail, explain.basis(price), figure_note(price))
    return PriceRow([RowName(rider.title, standing.address)], [ShownAmount.of(price)], detail)
