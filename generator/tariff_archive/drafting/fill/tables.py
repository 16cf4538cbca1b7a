"""Fill a sheet's CSV tables: municipal rows by code and name, and other rows by label."""

import csv
import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.filings.amounts import Amount, read_amounts
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.comparison import difference
from tariff_archive.filings.document import page_of, where
from tariff_archive.filings.finder import Finder
from tariff_archive.filings.municipal import PrintedPlace, printed_places, read_date
from tariff_archive.filings.rows import Row
from tariff_archive.filings.verify.grids import after_fused_label
from tariff_archive.model.price import NUMBER_PATTERN, UNCONFIRMED, Price
from tariff_archive.model.tables import PlaceRow, TableRow

_KINDS_OF_PLACE = re.compile(
    r"\b(?:city|town|village|summer|county|of|no|s\.?v|m\.?d|v)\b|\d+", re.IGNORECASE
)
_ALIKE = 0.8


@dataclass
class Tables:
    texts: dict[str, str] = field(default_factory=dict)
    """By file name."""
    filled: int = 0
    left: list[str] = field(default_factory=list)
    """A sentence for each row."""


def _as_csv(rows: Iterable[Sequence[object]]) -> str:
    written = io.StringIO()
    csv.writer(written, lineterminator="\n").writerows(rows)
    return written.getvalue()


def fill_tables(archive: Archive, version: AnyVersion, finder: Finder, carried: dict[str, str]) -> Tables:
    """`carried` is the text of each table with every figure unconfirmed."""
    tables = Tables(dict(carried))
    if version.place_rows:
        _MunicipalTables(archive, version, finder, tables).fill()
    labels = Counter(squash(row.label) for table in version.tables.values() for row in table.rows)
    for key, table in version.tables.items():
        file = version.sheet.tables[key].file
        header, *rows = csv.reader(io.StringIO(carried[file]))
        for held, cells in zip(table.rows, rows, strict=True):
            if new := _read_row(finder, held, labels[squash(held.label)]):
                cells[1:] = new
                tables.filled += 1
            else:
                tables.left.append(f"{file}: no row of the same shape is labelled {held.label!r}.")
        tables.texts[file] = _as_csv([header, *rows])
    return tables


def _read_row(finder: Finder, held: TableRow, times_printed: int) -> list[str] | None:
    """A label that several tables share must be printed as often as before, and is taken in order."""
    rows = {row: numbers for row in finder.excerpt.rows.values() if (numbers := _after_label(row, held))}
    row = next((row for row in rows if finder.taken.isdisjoint(row.amounts)), None)
    if row is None or len(rows) != times_printed:
        return None
    printed = rows[row]
    finder.taken.update(printed)
    if len(printed) != sum(1 if isinstance(cell, Price) else len(read_amounts(cell)) for cell in held.cells):
        return None
    cells = []
    for cell in held.cells:
        own = [printed.pop(0) for _ in ([cell] if isinstance(cell, Price) else read_amounts(cell))]
        if isinstance(cell, Price):
            if own[0].sign == "either" or difference(
                Price(own[0].signed, cell.unit), own[0], row, held.label
            ):
                return None
            cells.append(f"{own[0].signed} {cell.unit}")
        elif re.fullmatch(NUMBER_PATTERN, cell):
            cells.append(own[0].signed)
        elif [amount.digits for amount in own] == [amount.digits for amount in read_amounts(cell)]:
            cells.append(cell)
        else:
            return None
    return cells


def _after_label(row: Row, held: TableRow) -> list[Amount]:
    if row.table and squash(row.cells[0]) == squash(held.label):
        return [amount for amount in row.amounts if amount.column > 1]
    return after_fused_label(row, held) if row.borderless and page_of(row.line) else []


def _bare(name: str) -> str:
    return squash(_KINDS_OF_PLACE.sub("", name))


def _number(code: str | None) -> str:
    """A code's first part is the kind of municipality, which changes when a town becomes a city."""
    return (code or "").rpartition("-")[2]


def _alike(one: str, other: str) -> bool:
    first, second = _bare(one), _bare(other)
    return first in second or second in first or SequenceMatcher(None, first, second).ratio() >= _ALIKE


class _MunicipalTables:
    def __init__(self, archive: Archive, version: AnyVersion, finder: Finder, tables: Tables) -> None:
        self._archive, self._version, self._finder, self._tables = archive, version, finder, tables
        self._free = [place for row in finder.excerpt.rows.values() for place in printed_places(row)]
        self._by_code = {
            row.code: row
            for sheet in version.tariff.versions
            for rows in sheet.place_rows.values()
            for row in rows
            if row.code
        }

    def fill(self) -> None:
        version = self._version
        held = [row for rows in version.place_rows.values() for row in rows]
        pairs = self._pair(held)
        for key, table in version.sheet.places.items():
            rows = list(csv.DictReader(io.StringIO(self._tables.texts[table.file])))
            rows = [{name.lower(): cell for name, cell in row.items()} for row in rows]
            for old, cells in zip(version.place_rows[key], rows, strict=True):
                printed = pairs.get(id(old))
                if not (printed and self._update(cells, old, printed)):
                    why = (
                        f"is not as it was on {where(printed.row.line)}"
                        if printed
                        else "is no longer printed"
                    )
                    self._tables.left.append(f"{table.file}: {old.printed} {why}.")
            if len(version.sheet.places) == 1 and not table.methods:
                rows += [self._added(table.file, printed, held) for printed in self._free]
                self._free = []
            header = list(dict.fromkeys(name for row in rows for name in row))
            lines = ([row.get(name, "") for name in header] for row in rows)
            self._tables.texts[table.file] = _as_csv([header, *lines])
        self._tables.left += [
            f"{place.name}, on {where(place.row.line)}, is in no table." for place in self._free
        ]

    def _pair(self, held: list[PlaceRow]) -> dict[int, PrintedPlace]:
        """By code, if the names are alike. Else by name, if both print it equally often."""
        pairs: dict[int, PrintedPlace] = {}
        for row in held:
            coded = [place for place in self._free if row.code and _number(place.code) == _number(row.code)]
            named = [place for place in coded if _alike(place.name, row.printed)]
            if len(named) == 1 and sum(other.code == row.code for other in held) == 1:
                pairs[id(row)] = named[0]
                self._free.remove(named[0])
        by_name: dict[str, list[PlaceRow]] = defaultdict(list)
        for row in held:
            if id(row) not in pairs:
                by_name[squash(row.printed)].append(row)
        for name, rows in by_name.items():
            named = [place for place in self._free if squash(place.name) == name]
            if len(named) == len(rows):
                for row, place in zip(rows, named, strict=True):
                    known = self._by_code.get(place.code or "")
                    if not (
                        known and set(known.place).isdisjoint(row.place) and _alike(known.printed, place.name)
                    ):
                        pairs[id(row)] = place
                        self._free.remove(place)
        return pairs

    def _update(self, cells: dict[str, str], old: PlaceRow, printed: PrintedPlace) -> bool:
        names = [name for name in ("tax", "fee", "percent") if getattr(old, name)]
        self._finder.taken.update(printed.percentages)
        method = printed.method(self._finder.excerpt)
        if len(names) != len(printed.percentages) or (old.method and method and method != old.method):
            return False
        cells |= {name: figure.signed for name, figure in zip(names, printed.percentages, strict=True)}
        cells |= self._details(printed, cells)
        if old.note:
            cells["note"] = f"{UNCONFIRMED} {old.note}"
        self._tables.filled += 1
        return True

    def _details(self, printed: PrintedPlace, cells: dict[str, str]) -> dict[str, str]:
        details = {
            "printed": printed.name.rstrip("* "),
            "code": printed.code,
            "printed_date": printed.date,
            "effective": read_date(printed.date or ""),
            "line": None if self._finder.excerpt.paged else printed.row.line,
        }
        return {name: str(value or "") for name, value in details.items() if value or name in cells}

    def _added(self, file: str, printed: PrintedPlace, held: list[PlaceRow]) -> dict[str, str]:
        """A row for a municipality that the earlier table lacked."""
        self._finder.taken.update(printed.percentages)
        place = self._place_of(printed)
        percent = printed.percentages[0].signed if len(printed.percentages) == 1 else ""
        is_new = place and not any(set(place.split()) & set(row.place) for row in held)
        if is_new and percent:
            self._tables.filled += 1
        else:
            self._tables.left.append(f"{file}: which place is {printed.name}, on {where(printed.row.line)}?")
            place = f"{UNCONFIRMED} {place}".strip()
        return {"place": place, **self._details(printed, {}), "percent": percent}

    def _place_of(self, printed: PrintedPlace) -> str:
        known = self._by_code.get(printed.code or "")
        if known and _alike(known.printed, printed.name):
            return " ".join(known.place)
        # A town and a county may share a name.
        namesakes = [
            place for place in self._archive.places.values() if _bare(place.name) == _bare(printed.name)
        ]
        is_plain = len(namesakes) == 1 and squash(namesakes[0].name) == squash(printed.name)
        return namesakes[0].slug if is_plain else ""
