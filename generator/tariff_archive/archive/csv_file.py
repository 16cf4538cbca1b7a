"""Read the rows of a CSV file as records, or as a printed table."""

import re
from pathlib import Path
from typing import TypeVar

from pydantic import TypeAdapter, ValidationError

from tariff_archive.archive.csv_rows import field_name, read_rows
from tariff_archive.archive.records import adapter, describe
from tariff_archive.archive.text_file import refuse
from tariff_archive.errors import DataError, Problem, suggest
from tariff_archive.model.base import Record, Text
from tariff_archive.model.price import Price, looks_like_price, parse_price
from tariff_archive.model.tables import Table, TableRow

R = TypeVar("R", bound=Record)
_TEXT: TypeAdapter[str] = TypeAdapter(Text)


def read_records(path: Path, model: type[R]) -> list[R]:
    """One record for each row. Headers match field names whatever their case or spacing."""
    known = set(model.model_fields) - {"csv_line"}
    (header_line, header), *rows = read_rows(path, known)
    names = [field_name(cell) for cell in header]
    for written, name in zip(header, names, strict=True):
        if name not in known:
            raise refuse(path, header_line, f"unknown column {written!r}.{suggest(name, known)}")
        if names.count(name) > 1:
            raise refuse(path, header_line, f"the column {written!r} is given twice")
    records: list[R] = []
    problems: list[Problem] = []
    for line, cells in rows:
        given = {name: cell for name, cell in zip(names, cells, strict=True) if cell}
        try:
            records.append(adapter(model).validate_python({**given, "csv_line": line}))
        except ValidationError as error:
            for detail in error.errors():
                problems += refuse(path, line, describe(detail, model)).problems
    if problems:
        raise DataError(problems)
    return records


def read_table(path: Path) -> Table:
    """A printed table: an optional `line` column, the row labels, then the cells in printed order."""
    (header_line, header), *rows = read_rows(path)
    numbered = header[0].lower() == "line"
    if "line" in map(str.lower, header[1:]):
        raise refuse(path, header_line, "line must be the first column, with the row labels next")
    if len(header) < 2 + numbered:
        raise refuse(path, 1, "needs a column of row labels and a column of figures")
    parsed: list[TableRow] = []
    problems: list[Problem] = []
    for csv_line, cells in [(header_line, header), *rows]:
        try:
            for cell in filter(None, cells):
                _TEXT.validate_python(cell)
            if cells is not header:
                parsed.append(_table_row(cells, numbered, csv_line))
        except ValidationError as error:
            problems += refuse(path, csv_line, f"a cell {describe(error.errors()[0], str)}").problems
        except ValueError as error:
            problems += refuse(path, csv_line, str(error)).problems
    if problems:
        raise DataError(problems)
    return Table(tuple(header[numbered:]), tuple(parsed))


def _table_row(cells: list[str], numbered: bool, csv_line: int) -> TableRow:
    line = cells[0] if numbered else ""
    if not re.fullmatch(r"[0-9]{0,7}", line):
        raise ValueError(f"line: {line!r} is not a line number")
    label, *rest = cells[numbered:]
    if signed := next((cell for cell in rest if re.fullmatch(r"[-(]?\$\s*[0-9.,]+\)?", cell)), None):
        raise ValueError(f"{signed!r} is not a price: write the figure, then its unit, as in 12.50 $")
    values: list[Price | str] = [parse_price(cell) if looks_like_price(cell) else cell for cell in rest]
    return TableRow(label, tuple(values), int(line) if line else None, csv_line)
