"""Nothing carried over from an earlier tariff is published before someone confirms it."""

from collections.abc import Iterator

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.holdings import AnyVersion, Archive
from tariff_archive.errors import Problem
from tariff_archive.model.price import UNCONFIRMED, Price

_ADVICE = f"is {UNCONFIRMED}: compare it with the filing, then remove that word"


def unconfirmed_in(version: AnyVersion) -> Iterator[Problem]:
    sheet, origin = version.sheet, version.origin
    for keys, price in find_all(sheet, Price) if version.kind != "terms" else ():
        if price.unconfirmed:
            yield origin.problem(f"{price} {_ADVICE}", *keys)
    for key, table in version.tables.items():
        for row in table.rows:
            if any(isinstance(cell, Price) and cell.unconfirmed for cell in row.cells):
                yield origin.row_problem(sheet.tables[key].file, row.csv_line, f"{row.label} {_ADVICE}")
    for key, rows in version.place_rows.items():
        for place in rows:
            if any(price and price.unconfirmed for price in (place.percent, place.tax, place.fee, place.cap)):
                yield origin.row_problem(sheet.places[key].file, place.csv_line, f"{place.printed} {_ADVICE}")


def everything_is_confirmed(archive: Archive) -> Iterator[Problem]:
    for version in archive.versions:
        yield from unconfirmed_in(version)


RULES = (everything_is_confirmed,)
