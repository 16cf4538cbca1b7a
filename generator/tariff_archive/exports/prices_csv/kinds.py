"""What each kind of price has to say in the columns of prices.csv."""

from collections.abc import Iterator

from tariff_archive.archive import Archive
from tariff_archive.archive.prices import (
    CellItem,
    ChargeItem,
    FactorItem,
    FeeItem,
    PlaceItem,
    PriceItem,
    RiderItem,
    TotalItem,
)
from tariff_archive.exports.files import Json
from tariff_archive.exports.held_days import held_days
from tariff_archive.exports.prices_csv.sources import source_columns
from tariff_archive.exports.v1.prices import price_of, price_of_row, printed_price, times_of
from tariff_archive.exports.v1.sources import own_source
from tariff_archive.model.charge import Figure, Term
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rider import Rider
from tariff_archive.model.supply import SupplyPrice
from tariff_archive.wording.words import sentences, span


def own_columns(archive: Archive, item: PriceItem) -> Iterator[Json]:
    """One set for each of its figures."""
    match item:
        case ChargeItem():
            yield from _charge(archive, item)
        case FactorItem(factor=factor):
            yield (
                vars(price_of(factor))
                | _printed(archive, item, factor)
                | {"type": "factor", "note": factor.note}
            )
        case TotalItem(total=total):
            summed = f"The sum of {', '.join(total.of)}."
            yield vars(printed_price(total.price)) | {
                "type": "printed-total",
                "conditions": summed,
                "waiver": total.waiver,
            }
        case RiderItem(price=price):
            yield term_columns(price) | _printed(archive, item, price) | _rider_price(item)
        case PlaceItem():
            yield from _municipal(item)
        case FeeItem(fee=fee):
            name = f"{fee.section}: {fee.name}" if fee.section else fee.name
            about = {"type": "fee", "name": name, "conditions": fee.per, "note": fee.note}
            yield vars(price_of(fee)) | _printed(archive, item, fee) | about
        case CellItem():
            position = f"Row: {sentences(item.row_heading, item.row_label)}. Column: {item.column}."
            yield vars(printed_price(item.price)) | {"type": "table-cell", "conditions": position}
        case _:
            raise NotImplementedError(f"prices.csv has no row for a {type(item).__name__}")


def term_columns(term: Term) -> Json:
    basis = {"times": times_of(term), "percent_of": " ".join(term.of)}
    return vars(price_of(term)) | basis | {"note": term.note}


def _printed(archive: Archive, item: PriceItem, *figures: Figure) -> Json:
    """Where a figure's source differs from its sheet's."""
    source = own_source(archive, item.version, *figures)
    waiver = next((figure.waiver for figure in figures if figure.waiver), None)
    return (source_columns(source) if source else {}) | {"waiver": waiver}


def _rider_price(item: RiderItem) -> Json:
    sheet = item.version.sheet
    in_gap = not held_days(item) and f"Printed for {span(*item.days)}, which the archive does not hold."
    columns = {
        "type": "rider-price",
        "place": sheet.place,
        "conditions": sentences(rider_conditions(sheet), in_gap),
        "effective": item.price.start or item.version.effective,
    }
    if isinstance(item.price, SupplyPrice):
        conditions = sentences(f"Not delivery. Default supply from {sheet.retailer.rstrip('.')}.", in_gap)
        columns |= {
            "type": "supply-price",
            "group": "supply",
            "conditions": conditions,
            "supply_part": item.price.part,
        }
    return columns


def _charge(archive: Archive, item: ChargeItem) -> Iterator[Json]:
    charge, sheet = item.charge, item.version.sheet
    conditions = sentences(charge.tops_up and f"A minimum over {', '.join(charge.tops_up)}.", _season(item))
    name = f"{sheet.cases[item.case].name}: {item.name}" if item.case else item.name
    for n, part in enumerate(item.parts, start=1):
        columns = term_columns(part) | _printed(archive, item, part, charge)
        columns |= {"type": "charge", "name": name, "conditions": conditions}
        if item.has_parts:
            position = f"Part {n} of {len(item.parts)}. {item.combination.outcome} applies."
            columns |= {
                "type": "charge-part",
                "item": f"{item.id}/{n}",
                "conditions": sentences(position, conditions),
                "note": sentences(charge.note, part.note),
            }
        yield columns


def _season(item: ChargeItem) -> str | None:
    if not (season := item.charge.season):
        return None
    # Each rate that takes an option has its own days for the season.
    if item.case:
        return f"Only in the {season} season."
    first, last = item.version.sheet.seasons[season]
    return f"Only from {first} to {last}."


def rider_conditions(rider: Rider | NotHeld) -> str:
    return sentences(not rider.billed and "Not a line on a bill.", rider.by_agreement and "By agreement.")


def _municipal(item: PlaceItem) -> Iterator[Json]:
    rider, row, method = item.version, item.row, item.method
    whole = vars(price_of_row(row)) | {
        "type": "municipal",
        "place": item.place,
        "percent_of": sentences(*method.of, method.plus) if method else " ".join(item.table.of),
        "conditions": sentences(
            rider_conditions(rider.sheet),
            row.rates and f"Only rates {', '.join(row.rates)}.",
            row.except_rates and f"Not rates {', '.join(row.except_rates)}.",
            method and f"{method.name}.",
        ),
        "note": row.note,
        # Where a row has parts, its date is the fee's alone.
        "effective": rider.effective if row.fee else row.effective or rider.effective,
    }
    yield whole
    differences: dict[str, Json] = {
        "fee": {"effective": row.effective or rider.effective},
        "cap": {"percent_of": None},
    }
    for part, price in item.figures:
        if part:
            named = {"type": f"municipal-{part}", "item": f"{item.id}/{part}"}
            yield whole | vars(printed_price(price)) | named | differences.get(part, {})
