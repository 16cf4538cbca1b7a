"""One printed line as a row of cells, with its cell borders put back where a page has lost them."""

import re
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import lru_cache

from tariff_archive.filings.amounts import Amount, mend_scan, read_amounts
from tariff_archive.filings.cleaning import plain
from tariff_archive.filings.document import page_of
from tariff_archive.filings.units import UNIT_CHAIN

# A longer cell describes its row. It does not head it.
LONGEST_HEADING = 90

_BLANK = r"(?:[-–—]|N/A|n/a)"
_NUMBER = r"(?:\d{1,3}(?:,\d{3})+|\d+)"
_MONEY = rf"[-−–(]?\$ ?[-−–(]?{_NUMBER}?\.?\d*(?<=\d)\)?"
_MARKED = rf"[-−–(]?{_NUMBER}(?:\.\d+)?\)? ?(?:[%¢]|\$(?=/| per\b))\)?"
_BARE = rf"[-−–(]?{_NUMBER}\.\d+\)?"
_VALUE = rf"(?:{_MONEY}|{_MARKED}|{_BARE})(?:{UNIT_CHAIN}| k[WV]\w*/\w+)?\)?[*⁰¹²³⁴-⁹]*"
_LAST_CELL = re.compile(rf"(?:^| )(?P<cell>{_VALUE}|{_BLANK})$")
# A letter in the margin marks a figure that has changed.
_MARGIN_MARK = re.compile(r" (\(?[A-Z]\)?)$")
_LONGEST_CELL = 60
_QUOTED_WORDS = 8
# A figure after one of these words ends a line of a sentence, and not a row of a table.
_MID_SENTENCE = re.compile(r"\b(?:a|an|and|as|at|be|by|for|from|in|is|of|or|plus|than|the|to|x)$|[,=*+]$")


@dataclass(eq=False)
class Row:
    """A line of prose is a row with one cell."""

    line: int
    cells: list[str]
    amounts: list[Amount]
    borderless: bool = False
    """Its cells were told from its figures, so its first may have other cells' words fused to it."""
    table: int | None = None
    """The first line of its table."""
    headings: list["Row"] = field(default_factory=list)
    """The rows that head its columns, nearest first."""
    wrapped: str = ""
    """Its label with the words that start on the lines above it, if any do."""
    run_on: str = ""
    """The words on the next line that may end its label."""

    @property
    def figures(self) -> list[Amount]:
        """Its money and percentages."""
        return [amount for amount in self.amounts if amount.currency]

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))

    def cell(self, column: int) -> str:
        return self.cells[column - 1] if 0 < column <= len(self.cells) else ""

    def before(self, amount: Amount) -> str:
        """Everything that it prints to the left of a number."""
        words = " ".join([*self.cells[: amount.column - 1], self.cell(amount.column)[: amount.start]])
        return " ".join(words.split())

    def just_before(self, amount: Amount) -> str:
        """Enough whole words for a message to show where a number is."""
        return " ".join(self.before(amount).split()[-_QUOTED_WORDS:])

    def column_headings(self, column: int) -> list[str]:
        """An empty heading cell is taken to be covered by the one to its left."""
        return [next(filter(None, map(row.cell, range(column, 1, -1))), "") for row in self.headings]

    def labels(self) -> list[str]:
        """The short cells that hold no figure."""
        priced = {figure.column for figure in self.figures}
        return [
            cell for at, cell in enumerate(self.cells, 1) if at not in priced and len(cell) < LONGEST_HEADING
        ]

    def wraps(self, words: str) -> bool:
        """Whether its label prints these words only with the help of the lines around it."""
        label, pattern = self.wrapped or self.cells[0], words_pattern(words)
        found = pattern.search(f"{label} {self.run_on}")
        return bool(found and (found.start() < len(label) or not label))

    @property
    def whole_label(self) -> str:
        return f"{self.wrapped or self.cells[0]} {self.run_on}".strip()

    def likeness(self, label: str) -> float:
        """From 0 to 1: how nearly the start or the end of its first cell is these words."""
        words, length = self.cells[0].lower(), len(label) + 4
        return max(
            SequenceMatcher(None, label.lower(), end).ratio() for end in (words[:length], words[-length:])
        )

    def find(self, words: str) -> tuple[int, int, int] | None:
        """The column, start and end of the first place where these words are printed."""
        for column, cell in enumerate(self.cells, 1):
            if found := words_pattern(words).search(cell):
                return column, found.start(), found.end()
        return None


@lru_cache(maxsize=4096)
def words_pattern(words: str) -> re.Pattern[str]:
    """Whole words, whatever their case, the punctuation between them or a footnote's number after them."""
    parts = re.findall(r"[^\W_]+", words) or [words]
    joined = r"[\W_]*".join(map(re.escape, parts))
    footnote = r"(?:(?-i:(?<=[a-z]{3}))\d)?"
    return re.compile(rf"(?<![a-z0-9])(?<!\d\.){joined}{footnote}(?![a-z0-9]|\.\d)", re.IGNORECASE)


def read_row(line: int, raw: str) -> Row:
    text = plain(raw)
    if text.startswith("|") and text.endswith("|"):
        text = text[1:-1].replace("|", "\t")
    printed = [mend_scan(cell.strip()) for cell in text.split("\t")]
    cells = printed
    if page_of(line):
        cells = [*printed[:-1], *_split_figures(printed[-1], has_label=len(printed) > 1)]
    row = Row(line, cells, [], borderless=len(printed) == 1)
    for column, cell in enumerate(cells, 1):
        for amount in read_amounts(cell):
            amount.line, amount.column = line, column
            row.amounts.append(amount)
    return row


def _split_figures(text: str, *, has_label: bool) -> list[str]:
    """A label, then a cell for each figure or dash of the run that ends the text."""
    mark = _MARGIN_MARK.search(text)
    label, cells = text[: mark.start()] if mark else text, list[str]()
    while found := _LAST_CELL.search(label, max(0, len(label) - _LONGEST_CELL)):
        cells.insert(0, found["cell"])
        label = label[: found.start()]
    if not any(map(read_amounts, cells)) or (_MID_SENTENCE.search(label) and not label.endswith("*")):
        return [text]
    return [*([label] if label or not has_label else []), *cells, *(mark.groups() if mark else ())]
