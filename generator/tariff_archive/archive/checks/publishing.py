"""Nothing carried over from an earlier tariff is published before someone confirms it."""

import re
from collections.abc import Iterator
from pathlib import Path

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.text_file import read_text, refuse
from tariff_archive.archive.versions import AnyVersion
from tariff_archive.errors import Problem
from tariff_archive.model.price import UNCONFIRMED, Price

_ADVICE = f"is {UNCONFIRMED}: compare it with the filing, then remove that word"
_QUESTION = re.compile(rf"(?:^|\s)#\s*{UNCONFIRMED}\b:?(.*)")


def open_questions(path: Path) -> Iterator[Problem]:
    """The `# unconfirmed:` comments that `new` leaves on everything that is not a figure."""
    text = read_text(path)
    for number, line in enumerate(text.split("\n"), 1) if UNCONFIRMED in text else ():
        if found := _QUESTION.search(line):
            yield from refuse(path, number, f"{UNCONFIRMED}:{found[1]} Then delete this comment.").problems


def _is_marked(cell: Price | str | None) -> bool:
    return cell.unconfirmed if isinstance(cell, Price) else (cell or "").startswith(f"{UNCONFIRMED} ")


def unconfirmed_in(version: AnyVersion) -> Iterator[Problem]:
    sheet, origin = version.sheet, version.origin
    yield from open_questions(origin.path)
    for keys, price in find_all(sheet, Price) if version.kind != "terms" else ():
        if price.unconfirmed:
            yield origin.problem(f"{price} {_ADVICE}", *keys)
    for key, table in version.tables.items():
        for row in table.rows:
            if any(map(_is_marked, row.cells)):
                yield origin.row_problem(sheet.tables[key].file, row.csv_line, f"{row.label} {_ADVICE}")
    for key, rows in version.place_rows.items():
        for place in rows:
            if any(map(_is_marked, (place.percent, place.tax, place.fee, place.cap, place.note))):
                yield origin.row_problem(sheet.places[key].file, place.csv_line, f"{place.printed} {_ADVICE}")


def everything_is_confirmed(archive: Archive) -> Iterator[Problem]:
    for version in archive.versions:
        yield from unconfirmed_in(version)
    for origin in (*archive.origins.values(), *(tariff.origin for tariff in archive.tariffs)):
        if origin.path.exists() and origin.path not in archive.unread:
            yield from open_questions(origin.path)


RULES = (everything_is_confirmed,)
