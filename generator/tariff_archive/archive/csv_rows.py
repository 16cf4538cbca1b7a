"""Split a CSV file into rows, as spreadsheets save it and people type it."""

import csv
import re
from collections.abc import Collection
from pathlib import Path

from tariff_archive.archive.text_file import read_text, refuse

Rows = list[tuple[int, list[str]]]
_DELIMITERS = ",;\t"
_MOST_TITLE_LINES = 10
_DECIMAL_COMMA = re.compile(r"((?:unconfirmed )?-?[0-9]+),([0-9]+)(\s*[$¢%].*)?")


def field_name(heading: str) -> str:
    return re.sub(r"[ -]+", "_", heading.strip(' "').lower())


def read_rows(path: Path, fields: Collection[str] = ()) -> Rows:
    """The header, which `fields` helps to find, and the rows below it, with their lines and its width."""
    lines = read_text(path).split("\n")
    declared = re.fullmatch(r"sep=(.)", lines[0])
    if declared:
        lines[0] = ""
    delimiters = declared[1] if declared else _DELIMITERS
    start = _header_position(lines, delimiters, fields)
    delimiter = max(delimiters, key=lines[start].count)
    rows = _split(path, lines, start, delimiter)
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


def _header_position(lines: list[str], delimiters: str, fields: Collection[str]) -> int:
    """Lines above it are titles: each has fewer cells filled than the header."""
    filled = [n for n, line in enumerate(lines) if line.strip(f" {_DELIMITERS}")][: _MOST_TITLE_LINES + 1]
    widest_title = 1
    for n in filled:
        delimiter = max(delimiters, key=lines[n].count)
        cells = [cell for cell in next(csv.reader([lines[n][:10_000]], delimiter=delimiter)) if cell.strip()]
        if len(cells) > widest_title and (not fields or any(field_name(cell) in fields for cell in cells)):
            return n
        widest_title = max(widest_title, len(cells))
    return filled[0] if filled else 0


def _split(path: Path, lines: list[str], start: int, delimiter: str) -> Rows:
    # A quote that is never closed swallows the blank line that is added here.
    reader = csv.reader(
        (f"{line}\n" for line in [*lines[start:], ""]), delimiter=delimiter, skipinitialspace=True
    )
    rows: Rows = []
    first = start + 1
    try:
        for cells in reader:
            last = start + reader.line_num
            if cells and (last > len(lines) or _swallows_a_row(lines[first:last], lines[start], delimiter)):
                message = "has a quotation mark that runs on into the rows below"
                raise refuse(path, first, f"{message}: close it, or write out what a ditto mark stands for")
            if any(cell.strip() for cell in cells):
                rows.append((last, [" ".join(cell.split()) for cell in cells]))
            first = last + 1
    except csv.Error as error:
        raise refuse(path, first, f"broken CSV: {error}") from None
    return rows


def _swallows_a_row(later_lines: list[str], header: str, delimiter: str) -> bool:
    """A cell may run over several lines, but not over one that is split as the header is."""
    spaced = f"{delimiter} " in header
    separator = re.compile(re.escape(delimiter) + ("" if spaced else "(?! )"))
    return any(len(separator.findall(line)) >= max(1, header.count(delimiter)) for line in later_lines)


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
    elif found and delimiter != "," and not has_points:
        message = f"{found[0][3][0]!r} could have a decimal comma or a thousands comma"
        raise refuse(path, found[0][0], f"{message}: use a decimal point, or drop the comma")
