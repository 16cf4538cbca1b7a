"""The lines that a sheet cites, as rows of cells, with each figure read under its headings."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from tariff_archive.filings.amounts import Amount, mend_scan, read_amounts, sign_of_words
from tariff_archive.filings.cleaning import plain
from tariff_archive.filings.document import Document
from tariff_archive.filings.units import units_in_heading

# A longer cell describes its row. It does not head it.
LONGEST_HEADING = 90


@dataclass(eq=False)
class Row:
    """A line of prose is a row with one cell."""

    line: int
    cells: list[str]
    amounts: list[Amount]
    table: int | None = None
    """The first line of its table."""
    headings: list["Row"] = field(default_factory=list)
    """The rows that head its columns, nearest first."""

    @property
    def figures(self) -> list[Amount]:
        """Its money and percentages."""
        return [amount for amount in self.amounts if amount.currency]

    def cell(self, column: int) -> str:
        return self.cells[column - 1] if 0 < column <= len(self.cells) else ""

    def column_headings(self, column: int) -> list[str]:
        """An empty heading cell is taken to be covered by the one to its left."""
        return [next(filter(None, map(row.cell, range(column, 1, -1))), "") for row in self.headings]

    def labels(self) -> list[str]:
        """The short cells that hold no figure."""
        priced = {figure.column for figure in self.figures}
        return [
            cell for at, cell in enumerate(self.cells, 1) if at not in priced and len(cell) < LONGEST_HEADING
        ]

    def find(self, words: str) -> tuple[int, int, int] | None:
        """The column, start and end of the first place where these words are printed."""
        for column, cell in enumerate(self.cells, 1):
            if found := words_pattern(words).search(cell):
                return column, found.start(), found.end()
        return None


@lru_cache(maxsize=4096)
def words_pattern(words: str) -> re.Pattern[str]:
    """Whole words, whatever their case and the punctuation between them."""
    parts = re.findall(r"[^\W_]+", words) or [words]
    joined = r"[\W_]*".join(map(re.escape, parts))
    return re.compile(rf"(?<![a-z0-9])(?<!\d\.){joined}(?![a-z0-9]|\.\d)", re.IGNORECASE)


class Excerpt:
    def __init__(self, document: Document, lines: Mapping[int, str]) -> None:
        self.document = document
        self.rows = {line: _read_row(line, text) for line, text in lines.items() if text.strip()}
        self._find_tables()
        for row in self.rows.values():
            if row.table:
                _read_under_headings(row)

    @property
    def text(self) -> str:
        return "\n".join("\t".join(row.cells) for row in self.rows.values())

    def above(self, line: int) -> list[Row]:
        """Nearest first."""
        return [row for row in reversed(self.rows.values()) if row.line < line]

    def _find_tables(self) -> None:
        last: Row | None = None
        headings: list[Row] = []
        heading = False
        for row in self.rows.values():
            if len(row.cells) == 1:
                continue
            adjoins = last is not None and self._adjoin(last, row)
            row.table = last.table if last and adjoins else row.line
            if _is_heading(row) and (heading or not adjoins or _names_a_currency(row)):
                headings = [row, *headings] if heading and adjoins else [row]
                heading = True
            else:
                # A table that runs over a page keeps its headings, if it keeps its shape.
                if last and not adjoins and len(last.cells) != len(row.cells):
                    headings = []
                row.headings, heading = headings, False
            last = row

    def _adjoin(self, above: Row, row: Row) -> bool:
        if self.document.pages:
            return not any(line in self.rows for line in range(above.line + 1, row.line))
        return row.line == above.line + 1


def _read_row(line: int, raw: str) -> Row:
    text = plain(raw)
    if text.startswith("|") and text.endswith("|"):
        text = text[1:-1].replace("|", "\t")
    cells = [mend_scan(cell.strip()) for cell in text.split("\t")]
    row = Row(line, cells, [])
    for column, cell in enumerate(cells, 1):
        for amount in read_amounts(cell):
            amount.line, amount.column = line, column
            row.amounts.append(amount)
    return row


def _is_heading(row: Row) -> bool:
    numbers = [
        amount for amount in row.amounts if amount.alone and not re.fullmatch(r"(19|20)\d\d", amount.digits)
    ]
    return not (row.figures or numbers)


def _names_a_currency(row: Row) -> bool:
    return any(_currency_named([cell]) for cell in row.cells if cell != "$")


def _currency_named(headings: Iterable[str]) -> str | None:
    signs = (re.search(r"\$(?! ?\(?\d)|(?<![\d.])(?<!\d )[¢%]", heading) for heading in headings)
    return next((sign[0] for sign in signs if sign), None)


def _read_under_headings(row: Row) -> None:
    """Give each figure the currency, unit and sign that its own cell leaves to its column or row."""
    for amount in row.amounts:
        if amount.alone and not amount.currency and amount.column > 1:
            beside = [row.cell(amount.column - 1), row.cell(1)]
            labels = [cell for cell in beside if len(cell) < LONGEST_HEADING]
            amount.currency = _currency_named([*row.column_headings(amount.column), *labels])
    labels = row.labels()
    for figure in row.figures:
        if not figure.units and figure.currency != "%":
            headings = [*row.column_headings(figure.column), *labels]
            figure.units = next(filter(None, map(units_in_heading, headings)), frozenset())
        if figure.sign == "charge" and labels:
            figure.sign = sign_of_words(labels[0])
