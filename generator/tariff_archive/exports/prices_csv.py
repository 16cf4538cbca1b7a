"""One tidy CSV with a row for every price."""

import csv
import io
from collections.abc import Iterator
from datetime import date
from functools import lru_cache

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.archive.prices import PriceItem, price_items
from tariff_archive.archive.rider_spans import amended_by
from tariff_archive.exports.files import Files, Json
from tariff_archive.exports.price_rows import own_columns
from tariff_archive.exports.v1.sheets import sheet_listing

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
    of_sheet = vars(sheet_listing(version)) | {
        "commodity": archive.utilities[version.utility].commodity,
        # The label, because a spreadsheet can take a bare number such as 2030-001 for a date.
        "decision": archive.decisions[version.decision].label,
        "cited_part": version.sheet.source.part,
    }
    for item in price_items(version):
        of_item = {
            "item": item.id,
            "name": item.name,
            "group": item.group,
            "variant": " ".join(item.variants),
            "held_from": item.days[0],
            "held_until": item.days[1],
            "url": base_url + version.address + (f"#{item.anchor}" if item.anchor else ""),
        }
        for own in own_columns(item):
            row = of_sheet | of_item | own
            row["place_name"] = archive.places[slug].name if (slug := row.get("place")) else None
            yield from (row | _of_rate(item, row["item"], rate) for rate in _rates(item))


def _rates(item: PriceItem) -> tuple[str | None, ...]:
    """A price that several rates pay has a row for each."""
    return (item.version.code,) if item.version.kind == "rates" else item.rates or (None,)


def _of_rate(item: PriceItem, part: str, code: str | None) -> Json:
    version = item.version
    key = f"{part}/{code}" if code and version.kind != "rates" else part
    whole = version.tariff.replaced_by or version.replacement
    return {
        "rate": code,
        "class": version.tariff.rates[code].sheet.customer_class if code else None,
        "replaced_by": " ".join(later.address for later in ([whole] if whole else amended_by(item, code))),
        "series": version.history_address + key,
        "id": version.address + key,
    }
