"""What each kind of price has to say in the columns of prices.csv."""

from collections.abc import Iterator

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
from tariff_archive.exports.v1.prices import price_of, price_of_row, printed_price, times_of
from tariff_archive.model.charge import Term
from tariff_archive.model.rider import Rider


def own_columns(item: PriceItem) -> Iterator[Json]:
    """One set for each of its figures."""
    match item:
        case ChargeItem():
            yield from _charge(item)
        case FactorItem(factor=factor):
            yield vars(price_of(factor)) | {"type": "factor", "note": factor.note}
        case TotalItem(total=total):
            summed = f"The sum of {', '.join(total.of)}."
            yield vars(printed_price(total.price)) | {"type": "printed-total", "conditions": summed}
        case RiderItem(price=price, version=rider):
            yield _term(price) | {
                "type": "rider-price",
                "place": rider.sheet.place,
                "conditions": _rider_conditions(rider.sheet),
                "effective": price.start or rider.effective,
            }
        case PlaceItem():
            yield from _municipal(item)
        case FeeItem(fee=fee):
            name = f"{fee.section}: {fee.name}" if fee.section else fee.name
            yield vars(price_of(fee)) | {"type": "fee", "name": name, "conditions": fee.per, "note": fee.note}
        case CellItem():
            position = f"Row: {_sentences(item.row_heading, item.row_label)}. Column: {item.column}."
            yield vars(printed_price(item.price)) | {"type": "table-cell", "conditions": position}
        case _:
            raise NotImplementedError(f"prices.csv has no row for a {type(item).__name__}")


def _sentences(*parts: object) -> str:
    return " ".join(str(part) for part in parts if part)


def _term(term: Term) -> Json:
    basis = {"times": times_of(term), "percent_of": " ".join(term.of)}
    return vars(price_of(term)) | basis | {"note": term.note}


def _charge(item: ChargeItem) -> Iterator[Json]:
    charge, sheet = item.charge, item.version.sheet
    conditions = _sentences(charge.tops_up and f"A minimum over {', '.join(charge.tops_up)}.", _season(item))
    name = f"{sheet.cases[item.case].name}: {item.name}" if item.case else item.name
    if not item.has_parts:
        yield _term(charge) | {"type": "charge", "name": name, "conditions": conditions}
        return
    for n, part in enumerate(item.parts, start=1):
        position = f"Part {n} of {len(item.parts)}. {item.combination.outcome} applies."
        yield _term(part) | {
            "type": "charge-part",
            "item": f"{item.id}/{n}",
            "name": name,
            "conditions": _sentences(position, conditions),
            "note": _sentences(charge.note, part.note),
        }


def _season(item: ChargeItem) -> str | None:
    if not (season := item.charge.season):
        return None
    # Each rate that takes an option has its own days for the season.
    if item.case:
        return f"Only in the {season} season."
    first, last = item.version.sheet.seasons[season]
    return f"Only from {first} to {last}."


def _rider_conditions(rider: Rider) -> str:
    return _sentences(not rider.billed and "Not a line on a bill.", rider.by_agreement and "By agreement.")


def _municipal(item: PlaceItem) -> Iterator[Json]:
    rider, row, method = item.version, item.row, item.method
    whole = vars(price_of_row(row)) | {
        "type": "municipal",
        "place": item.place,
        "percent_of": _sentences(*method.of, method.plus) if method else " ".join(item.table.of),
        "conditions": _sentences(
            _rider_conditions(rider.sheet),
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
