"""One tidy CSV with a row for every price."""

import csv
import io
from collections.abc import Iterator
from datetime import date
from functools import lru_cache

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.archive.addresses import DATA_FOLDER, row_anchors
from tariff_archive.exports import shapes
from tariff_archive.exports.shapes import Files, Json
from tariff_archive.model.charge import Charge, Term
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.price import Price
from tariff_archive.model.rate import Option, Pricing, Rate
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow

# New columns go at the end, so that spreadsheets that count columns keep working.
COLUMNS = (
    *("utility", "commodity", "kind", "code", "title", "version", "type", "item", "name", "group"),
    *("rate", "variant", "class", "place", "place_name"),
    *("state", "value", "unit", "printed_figure", "printed_unit", "missing_reason"),
    *("times", "percent_of", "conditions", "note"),
    *("effective", "held_from", "held_until", "status", "replaced_by"),
    *("decision", "cited_part", "url", "series", "id"),
)
_NUMBERS = [(COLUMNS.index(name), name) for name in ("value", "printed_figure")]
_FORMULA_STARTS = tuple("=+-@＝＋－＠")
_COMBINED = {"greater": "The greatest amount", "lesser": "The amount nearest to zero", "sum": "Their sum"}


def files(archive: Archive, base_url: str) -> Files:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    for version in archive.versions:
        writer.writerows(map(_cells, _rows(archive, version, base_url)))
    # Without the byte-order mark, Excel misreads the cent sign.
    yield f"{DATA_FOLDER}prices.csv", text.getvalue().encode("utf-8-sig")


def _cells(row: Json) -> list[str | None]:
    cells: list[str | None] = list(map(_as_text, map(row.get, COLUMNS)))
    for position, name in _NUMBERS:
        cells[position] = row.get(name)
    return cells


@lru_cache(maxsize=4096)
def _as_text(value: str | date | None) -> str:
    text = str(value or "")
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def _rows(archive: Archive, version: AnyVersion, base_url: str) -> Iterator[Json]:
    rates = version.tariff.rates
    amendments = version.tariff.amendments(version.code) if version.kind == "riders" else []
    amendments = [] if version.amends else amendments
    shared = shapes.version_entry(version) | {
        "commodity": archive.utilities[version.utility].commodity,
        "rate": version.code if version.kind == "rates" else None,
        # The label, because a spreadsheet can take a bare number such as 2030-001 for a date.
        "decision": archive.decisions[version.decision].label,
        "cited_part": version.sheet.source.part,
    }
    for own in (*_own_rows(version), *_table_cells(version)):
        row = shared | own
        anchor = row.get("anchor", row["item"])
        key = "/".join(filter(None, (row["item"], own.get("rate"))))
        yield row | {
            "class": rates[row["rate"]].sheet.customer_class if row["rate"] else None,
            "place_name": archive.places[slug].name if (slug := row.get("place")) else None,
            "replaced_by": _replacement(version, amendments, row),
            "url": f"{base_url}{version.address}{'#' if anchor else ''}{anchor}",
            "series": version.history_address + key,
            "id": version.address + key,
        }


def _replacement(version: AnyVersion, amendments: list[Version[Rider]], row: Json) -> str:
    if replacement := version.tariff.replaced_by or version.replacement:
        return replacement.address
    return " ".join(each.address for each in amendments if _overrides(each, row))


def _overrides(amendment: Version[Rider], row: Json) -> bool:
    own = amendment.tariff.riders[amendment.code].sheet.prices
    line = next((key for key, price in own.items() if price.separate and row["item"] == f"price-{key}"), "")
    spans = [(amendment.start, amendment.until)] if amendment.sheet.places and not line else []
    spans += [
        amendment.days_of(price)
        for key, price in amendment.sheet.prices.items()
        if price.applies_to(row["rate"]) and key * price.separate == line
    ]
    return any(start <= row["held_until"] and row["held_from"] <= until for start, until in spans)


def _own_rows(version: AnyVersion) -> Iterator[Json]:
    match version.sheet:
        case Rate() as rate:
            yield from _pricing(rate, rate, None)
            for key, variant in rate.variants.items():
                yield from _pricing(rate, variant, key)
        case Option():
            yield from _option(version)
        case Rider():
            yield from _rider_prices(version)
            for (key, n, slug), anchor in row_anchors(version).items():
                yield from _municipal(version, key, version.place_rows[key][n], slug, anchor)
        case FeeSchedule(items=items):
            for key, fee in items.items():
                name = f"{fee.section}: {fee.name}" if fee.section else fee.name
                about = {"type": "fee", "item": f"fee-{key}", "name": name, "conditions": fee.per}
                yield about | shapes.price_of(fee) | {"note": fee.note}


def _sentences(*parts: object) -> str:
    return " ".join(str(part) for part in parts if part)


def _term(term: Term) -> Json:
    basis = {"times": shapes.times(term), "percent_of": " ".join(term.of)}
    return shapes.price_of(term) | basis | {"note": term.note}


def _charge(anchor: str, key: str, charge: Charge, season: str | None) -> Iterator[Json]:
    count = len(charge.terms)
    for n, term in enumerate(charge.terms, start=1):
        part = term is not charge
        yield _term(term) | {
            "type": "charge-part" if part else "charge",
            "item": f"{anchor}/{n}" if part else anchor,
            "anchor": anchor,
            "name": charge.name,
            "group": key.partition("-")[0],
            "conditions": _sentences(
                part and f"Part {n} of {count}. {_COMBINED[charge.pick]} applies.",
                charge.tops_up and f"A minimum over {', '.join(charge.tops_up)}.",
                season and f"Only {season}.",
            ),
            "note": _sentences(part and charge.note, term.note),
        }


def _pricing(rate: Rate, pricing: Pricing, variant: str | None) -> Iterator[Json]:
    prefix, own = f"{variant}-" if variant else "", {"variant": variant}
    for key, charge in pricing.charges.items():
        season = "from {} to {}".format(*rate.seasons[charge.season]) if charge.season else None
        yield from (row | own for row in _charge(prefix + key, key, charge, season))
    for key, factor in pricing.factors.items():
        about = {"type": "factor", "item": f"{prefix}factor-{key}", "anchor": "", "name": factor.name}
        yield about | own | shapes.price_of(factor) | {"note": factor.note}
    for n, total in enumerate(pricing.totals, start=1):
        about = {"type": "printed-total", "item": f"{prefix}total-{n}", "anchor": "", "name": "Printed total"}
        summed = {"conditions": f"The sum of {', '.join(total.of)}."}
        yield about | own | shapes.printed_price(total.price) | summed


def _rates(version: AnyVersion, named: tuple[str, ...]) -> list[str | None]:
    return [*named] or [rate.code for rate in version.tariff.rates_listing(version)] or [None]


def _option(version: Version[Option]) -> Iterator[Json]:
    taken: set[str | None] = set()
    for name, case in version.sheet.cases.items():
        # The first case that covers a rate applies to it, unless the customer picks.
        rates = [rate for rate in _rates(version, case.rates) if case.choice or rate not in taken]
        taken.update([] if case.choice or case.variants else rates)
        for key, charge in case.charges.items():
            season = f"in the {charge.season} season" if charge.season else None
            for row in _charge(f"{name}-{key}", key, charge, season):
                own = {"name": f"{case.name}: {charge.name}", "variant": " ".join(case.variants)}
                yield from (row | own | {"rate": rate} for rate in rates or [None])


def _rider_conditions(rider: Rider) -> str:
    return _sentences(not rider.billed and "Not a line on a bill.", rider.by_agreement and "By agreement.")


def _rider_prices(version: Version[Rider]) -> Iterator[Json]:
    sheet = version.sheet
    for key, price in sheet.prices.items():
        row = _term(price) | {
            "type": "rider-price",
            "item": f"price-{key}",
            "name": price.name or sheet.name,
            "group": sheet.group,
            "variant": " ".join(price.variants),
            "place": sheet.place,
            "conditions": _rider_conditions(sheet),
            "effective": price.start or version.effective,
            **shapes.held(*version.days_of(price)),
        }
        yield from (row | {"rate": rate} for rate in _rates(version, price.rates))


def _municipal(version: Version[Rider], key: str, row: PlaceRow, slug: str, anchor: str) -> Iterator[Json]:
    table = version.sheet.places[key]
    method = table.methods[row.method] if row.method else None
    about = {
        "anchor": anchor,
        "name": table.name,
        "group": version.sheet.group,
        "place": slug,
        "conditions": _sentences(
            _rider_conditions(version.sheet),
            row.rates and f"Only rates {', '.join(row.rates)}.",
            row.except_rates and f"Not rates {', '.join(row.except_rates)}.",
            method and f"{method.name}.",
        ),
        "note": row.note,
        # Where a row has parts, its date is the fee's alone.
        "effective": version.effective if row.fee else row.effective or version.effective,
        "held_from": max(version.start, row.effective or version.start),
    }
    base = {"percent_of": _sentences(*method.of, method.plus) if method else " ".join(table.of)}
    yield about | base | shapes.percent_of(row) | {"type": "municipal", "item": anchor}
    for part, price in (("tax", row.tax), ("fee", row.fee), ("cap", row.cap)):
        if price:
            own: Json = {"type": f"municipal-{part}", "item": f"{anchor}/{part}"}
            if part == "fee" and row.effective:
                own["effective"] = row.effective
            yield about | ({} if part == "cap" else base) | shapes.printed_price(price) | own


def _table_cells(version: AnyVersion) -> Iterator[Json]:
    for key, table in version.tables.items():
        first, *headings = table.headings
        for r, row in enumerate(table.rows, start=1):
            for c, (heading, cell) in enumerate(zip(headings, row.cells, strict=True), start=1):
                if isinstance(cell, Price):
                    yield shapes.printed_price(cell) | {
                        "type": "table-cell",
                        "item": f"table-{key}/{r}/{c}",
                        "anchor": f"table-{key}",
                        "name": version.sheet.tables[key].name,
                        "conditions": f"Row: {_sentences(first, row.label)}. Column: {heading}.",
                    }
