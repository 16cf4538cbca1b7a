"""One tidy CSV with a row for every price."""

import csv
import io
from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from itertools import chain

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.archive.prices import PriceItem, price_items
from tariff_archive.archive.rider_spans import amended_by
from tariff_archive.exports.files import Files, Json
from tariff_archive.exports.held_days import held_days
from tariff_archive.exports.prices_csv import not_held
from tariff_archive.exports.prices_csv.kinds import own_columns
from tariff_archive.exports.prices_csv.sources import source_columns
from tariff_archive.exports.v1.sheets import sheet_listing
from tariff_archive.exports.v1.sources import sheet_source

# New columns go at the end, so that spreadsheets that count columns keep working.
COLUMNS = (
    *("utility", "commodity", "kind", "code", "title", "version", "type", "item", "name", "group"),
    *("rate", "variant", "class", "place", "place_name"),
    *("state", "value", "unit", "printed_figure", "printed_unit", "missing_reason"),
    *("times", "percent_of", "conditions", "note"),
    *("effective", "held_from", "held_until", "status", "replaced_by"),
    *("decision", "cited_part", "url", "series", "id"),
    *("document", "publisher", "cited_pages", "approved_in", "closeness", "original_url", "retrieved"),
    *("waiver", "partial", "billed_with", "supply_part"),
)
_NUMBERS = [(COLUMNS.index(name), name) for name in ("value", "printed_figure")]
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def files(archive: Archive, base_url: str) -> Files:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    for tariff in archive.tariffs:
        writer.writerows(map(_cells, _tariff_rows(archive, tariff, base_url)))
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


def _tariff_rows(archive: Archive, tariff: Tariff, base_url: str) -> Iterator[Json]:
    """Adds the columns that follow from a row's others."""
    held = (row for version in tariff.versions for row in _version_rows(archive, version))
    lacking = (*not_held.sheet_rows(archive, tariff), *not_held.earlier_figure_rows(archive, tariff))
    of_tariff = {
        "utility": tariff.utility,
        "commodity": archive.utilities[tariff.utility].commodity,
        "status": tariff.info.status,
        "replaced_by": tariff.replaced_by.address if tariff.replaced_by else None,
    }
    companions = {code: other.code for code in tariff.rates if (other := tariff.companion(code))}
    for row in chain(held, lacking):
        code, slug = row.get("rate", ""), row.get("place")
        history = f"{tariff.utility}/{row['kind']}/{row['code']}/"
        key = f"{row['item']}/{code}" if code and row["kind"] != "rates" else row["item"]
        yield (
            of_tariff
            | row
            | {
                "class": tariff.rates[code].sheet.customer_class if code in tariff.rates else None,
                "place_name": archive.places[slug].name if slug else None,
                "url": base_url + row["url"],
                "series": history + key,
                "id": f"{history}{row.get('version', tariff.id)}/{key}",
                "billed_with": companions.get(code),
            }
        )


def _version_rows(archive: Archive, version: AnyVersion) -> Iterator[Json]:
    replacement = version.tariff.replaced_by or version.replacement
    of_sheet = vars(sheet_listing(version)) | source_columns(sheet_source(archive, version))
    of_sheet["partial"] = version.sheet.partial
    for item in price_items(version):
        held = held_days(item)
        of_item = of_sheet | {
            "item": item.id,
            "name": item.name,
            "group": item.group,
            "variant": " ".join(item.variants),
            "held_from": held and held[0],
            "held_until": held and held[1],
            "url": version.address + (f"#{item.anchor}" if item.anchor else ""),
        }
        for own in own_columns(archive, item):
            for rate in _rates(item):
                later = [replacement] if replacement else amended_by(item, rate)
                yield (
                    of_item | own | {"rate": rate, "replaced_by": " ".join(sheet.address for sheet in later)}
                )
    yield from (of_sheet | row for row in not_held.tables_not_held(version))


def _rates(item: PriceItem) -> tuple[str | None, ...]:
    """A price that several rates pay has a row for each."""
    return (item.version.code,) if item.version.kind == "rates" else item.rates or (None,)
