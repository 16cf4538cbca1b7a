"""The lines that a sheet cites, as rows of cells, with each figure read under its headings."""

from collections.abc import Iterable, Mapping

from tariff_archive.filings.clauses import squash
from tariff_archive.filings.document import BadRangeError, FilingText, page_of, where
from tariff_archive.filings.headings import currency_named, is_year, read_under_headings
from tariff_archive.filings.rows import Row, read_row
from tariff_archive.model.source import Source


class Excerpt:
    def __init__(self, filing: FilingText, lines: Mapping[int, str] | Iterable[int]) -> None:
        """`lines` may give the text of each line, where only part of one is wanted."""
        texts = lines if isinstance(lines, Mapping) else {line: filing.text(line) for line in lines}
        self.filing = filing
        self.rows = {line: read_row(line, text) for line, text in texts.items() if text.strip()}
        self.paged = any(map(page_of, texts))
        self._find_tables()
        read_under_headings(list(self.rows.values()))

    @property
    def text(self) -> str:
        return "\n".join("\t".join(row.cells) for row in self.rows.values())

    def where(self, line: int) -> str:
        return f"{where(line)} of {self.filing.path.name}"

    def above(self, line: int) -> list[Row]:
        """Nearest first."""
        return [row for row in reversed(self.rows.values()) if row.line < line]

    def _find_tables(self) -> None:
        last: Row | None = None
        previous: Row | None = None
        headings: list[Row] = []
        heading = False
        for row in self.rows.values():
            if len(row.cells) > 1:
                adjoins = last is not None and (last is previous if self.paged else row.line == last.line + 1)
                row.table = last.table if last and adjoins else row.line
                if self.paged and not any(map(squash, row.cells[1:])) and not _names_a_currency(row):
                    row.headings = headings
                elif _is_heading(row, opens_a_table=self.paged and not adjoins) and (
                    heading or not adjoins or _names_a_currency(row)
                ):
                    headings = [row, *headings] if heading and adjoins else [row]
                    heading = True
                else:
                    # A table that runs over a page keeps its headings, if it keeps its shape.
                    if last and not adjoins and len(last.cells) != len(row.cells):
                        headings = []
                    row.headings, heading = headings, False
                last = row
            previous = row


def excerpt_of(filing: FilingText, source: Source) -> Excerpt:
    lines = filing.cited(source)
    if source.starts_at:
        lines = lines[_first_with(filing, lines, source.starts_at, "starts_at") :]
    if source.stops_at:
        lines = lines[: 1 + _first_with(filing, lines[1:], source.stops_at, "stops_at")]
    return Excerpt(filing, lines)


def _first_with(filing: FilingText, lines: list[int], words: str, field: str) -> int:
    for at, line in enumerate(lines):
        if read_row(line, filing.text(line).replace("\t", " ")).find(words):
            return at
    raise BadRangeError(f"{field}: no cited row of {filing.path.name} prints {words!r} there")


def _is_heading(row: Row, *, opens_a_table: bool) -> bool:
    """The first row of a table on a page may head its columns with the numbers of rates."""
    numbers = [amount.digits for amount in row.amounts if amount.alone and not is_year(amount)]
    are_codes = opens_a_table and len(numbers) == len(row.cells) - 1 > 1 and all(map(str.isdigit, numbers))
    return not row.figures and (are_codes or not numbers)


def _names_a_currency(row: Row) -> bool:
    return any(currency_named([cell]) for cell in row.cells if cell != "$")
