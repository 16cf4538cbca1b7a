"""The municipalities that a table prints, which may be two or three to a row."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.rows import Row

_CODE = re.compile(r"\d\d-\d{4}|[A-Z]\d{3}")
_DATE = re.compile(r"\d{2,4}([/-])\d\d\1\d\d|[A-Z][a-z]+ \d\d?[,.] \d{4}")
_DATE_FORMATS = ("%Y %m %d", "%y %m %d", "%B %d %Y", "%b %d %Y")
_NO_PERCENTAGE = "na"


@dataclass(eq=False)
class PrintedPlace:
    """One municipality of a printed row, which may hold two or three."""

    row: Row
    column: int
    percentages: list[Amount]
    cells: list[str]
    """Those after its name."""

    @property
    def name(self) -> str:
        return self.row.cell(self.column)

    @property
    def code(self) -> str | None:
        return next(filter(_CODE.fullmatch, [self.row.cell(self.column - 1), *self.cells[:1]]), None)

    @property
    def date(self) -> str | None:
        return next(filter(_DATE.fullmatch, self.cells), None)

    def method(self, excerpt: Excerpt) -> str | None:
        """From the nearest heading in its column that names one."""
        above = (row.cell(self.column) for row in excerpt.above(self.row.line))
        return next((found[1] for cell in above if (found := re.search(r"\bMethod (\w+)$", cell))), None)


def printed_places(row: Row) -> Iterator[PrintedPlace]:
    percentages = [figure for figure in row.figures if figure.currency == "%" and figure.alone]
    priced = {figure.column for figure in percentages}
    names: list[int] = []
    name, in_words = 0, False
    for column, cell in enumerate(row.cells, 1):
        if column in priced or squash(cell) == _NO_PERCENTAGE:
            names += [name] if name and name not in names else []
            in_words = False
        elif cell:
            # A name may be followed by its kind and its district, which are words too.
            is_words = bool(re.search(r"[^\W\d]{2}", cell))
            name, in_words = column if is_words and not in_words else name, is_words
    for start, end in zip(names, [*names[1:], len(row.cells) + 1], strict=False):
        own = [figure for figure in percentages if start < figure.column < end]
        yield PrintedPlace(row, start, own, row.cells[start : end - 1])


def read_date(text: str) -> date | None:
    for layout in _DATE_FORMATS:
        try:
            return datetime.strptime(" ".join(re.findall(r"\w+", text)), layout).date()
        except ValueError:
            continue
    return None
