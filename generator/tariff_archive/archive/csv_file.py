"""Read CSV as spreadsheets save it."""

import csv
import io
import re
from pathlib import Path
from typing import TypeVar

from pydantic import TypeAdapter, ValidationError

from tariff_archive.archive.records import adapter, describe
from tariff_archive.archive.text_file import read_text, refuse
from tariff_archive.errors import DataError, Problem, suggest
from tariff_archive.model.base import Record, Text
from tariff_archive.model.price import Price, looks_like_price, parse_price
from tariff_archive.model.tables import Table, TableRow

R = TypeVar("R", bound=Record)
Rows = list[tuple[int, list[str]]]
_DECIMAL_COMMA = re.compile(r"((?:unconfirmed )?-?[0-9]+),([0-9]+)(\s*[$¢%].*)?")
_TEXT: TypeAdapter[str] = TypeAdapter(Text)


def read_rows(path: Path) -> Rows:
    """The non-blank rows with their lines, all as wide as the header."""
    text = read_text(path)
    declared = re.match(r"sep=(.)\n", text)
    if declared:
        text = text[declared.end() - 1 :]
    header = next((line for line in text.split("\n") if line.strip(" ,;\t")), "")
    delimiter = declared[1] if declared else max(",;\t", key=header.count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows: Rows = []
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append((reader.line_num, [" ".join(cell.split()) for cell in cells]))
    except csv.Error as error:
        raise refuse(path, reader.line_num, f"broken CSV: {error}") from None
    if len(rows) < 2:
        raise refuse(path, 1, "needs a header and at least one row")
    width = max(n for n, cell in enumerate(rows[0][1], 1) if cell)
    for line, cells in rows:
        if any(cells[width:]) or len(cells) < width:
            message = f"has {len(cells)} cells where the header on line {rows[0][0]} has {width}"
            raise refuse(path, line, f"{message}: quote any cell that holds a {delimiter!r}")
        del cells[width:]
    _settle_commas(path, rows[1:], delimiter)
    return rows


def _settle_commas(path: Path, rows: Rows, delimiter: str) -> None:
    """Turn decimal commas into points. 1,234 alone could be either, so it needs other rows to decide."""
    found = [
        (line, cells, n, match)
        for line, cells in rows
        for n, cell in enumerate(cells)
        if "," in cell and (match := _DECIMAL_COMMA.fullmatch(cell))
    ]
    has_points = any(
        re.fullmatch(r"-?[0-9,]+\.[0-9]+(\s*[$¢%].*)?", cell) for _, cells in rows for cell in cells
    )
    decimal = any(len(match[2]) != 3 or match[1].lstrip("-") == "0" for *_, match in found)
    if decimal and not has_points:
        for _, cells, n, match in found:
            cells[n] = f"{match[1]}.{match[2]}{match[3] or ''}"
    elif found and delimiter == ";" and not has_points:
        message = f"{found[0][3][0]!r} could have a decimal comma or a thousands comma"
        raise refuse(path, found[0][0], f"{message}: use a decimal point, or drop the comma")


def read_records(path: Path, model: type[R]) -> list[R]:
    """One record for each row. Headers match field names whatever their case or spacing."""
    (header_line, header), *rows = read_rows(path)
    names = [re.sub(r"[ -]+", "_", cell.lower()) for cell in header]
    known = set(model.model_fields) - {"csv_line"}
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
