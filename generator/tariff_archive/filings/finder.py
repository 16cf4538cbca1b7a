"""Find the number that a label and its locators point to. `verify` compares it, and `new --fill` copies it.

A figure's place is worked out without its digits. Searching for them would let two swapped prices find
each other.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from operator import itemgetter

from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.document import page_of, where
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.rows import LONGEST_HEADING, Row, words_pattern
from tariff_archive.model.charge import GROUPS

# How many characters may part a figure from a label that follows it, as in "a 1% penalty".
_ADJACENT = 6
_LONGEST_LABEL = 6
_GROUP_HEADING = re.compile(rf"({'|'.join(GROUPS)}) (?:\w+ )?(?:charges?|rates?)\b(?! .*\.$)", re.IGNORECASE)


@dataclass(frozen=True)
class Locator:
    label: str
    line: int | None = None
    under: str | None = None
    column: int | None = None
    nth: int | None = None
    group: str | None = None
    is_price: bool = True

    @property
    def fields(self) -> dict[str, str | int]:
        """As the data writes them."""
        fields = {
            "row": self.label,
            "line": self.line,
            "under": self.under,
            "column": self.column,
            "nth": self.nth,
        }
        return {name: value for name, value in fields.items() if value}


class NotFoundError(ValueError):
    """A record's row or cell cannot be told from its locators."""

    def __init__(self, message: str, candidates: Iterable[Amount] = ()) -> None:
        super().__init__(message)
        self.candidates = list(candidates)


class Finder:
    def __init__(self, excerpt: Excerpt) -> None:
        self.excerpt = excerpt
        self.taken: set[Amount] = set()
        """The printed numbers that the data has been matched to."""
        self._last: dict[tuple[int, int, str], Amount] = {}
        """The figure last matched in each cell under each label. The next one may not come before it."""

    def find(self, locator: Locator, digits: str | None = None) -> Amount:
        """`digits` lets figures that share a label in one sentence skip those that are not held."""
        row = self.row(locator)
        if locator.nth:
            return _nth(locator, row)
        return self._in_order(locator, row, self._cell(locator, row), digits)

    def rows_labelled(self, locator: Locator) -> list[Row]:
        rows = [row for row in self.excerpt.rows.values() if _numbers(locator, row)]
        return [row for row in rows if row.find(locator.label) or row.wraps(locator.label)]

    def row(self, locator: Locator) -> Row:
        label = locator.label
        if not label:
            raise NotFoundError("it has no name: give the words printed on its row, as row")
        if locator.line:
            row = cited_row(self.excerpt, locator.line)
            if not row.find(label):
                raise NotFoundError(
                    f"{self.excerpt.where(row.line)} does not print {label!r}: mend line or row"
                )
            return row
        rows = self.rows_labelled(locator)
        whole = [
            row for row in rows if squash(label) in map(squash, [*row.cells, row.wrapped, row.whole_label])
        ]
        if self.excerpt.paged:
            # A heading fused to one row's label must not make another row the better match.
            rows = self._under(locator.under, rows, whole) if locator.under else rows
            rows = self._of_group(locator, rows)
            opening = [row for row in rows if any(map(words_pattern(label).match, row.cells))]
            rows = [row for row in rows if row in whole] or opening or rows
        else:
            rows = self._under(locator.under, whole or rows, []) if locator.under else whole or rows
            rows = self._of_group(locator, rows)
        if not rows:
            raise NotFoundError(f"no cited row prints {label!r} with a figure: give its words as row")
        if len({tuple(map(str, _numbers(locator, row))) for row in rows}) > 1:
            places = ", ".join(where(row.line) for row in rows[:6])
            field = "under" if self.excerpt.paged else "line or under"
            candidates = (number for row in rows for number in _numbers(locator, row))
            raise NotFoundError(f"{label!r} is on {len(rows)} rows ({places}): add {field}", candidates)
        return next((row for row in rows if not self.taken >= set(_numbers(locator, row))), rows[0])

    def _under(self, heading: str, rows: list[Row], whole: list[Row]) -> list[Row]:
        """The first of these rows below each printing of the heading."""
        headings = [row for row in self.excerpt.rows.values() if row.find(heading)]
        if not headings:
            raise NotFoundError(f"the heading {heading!r} is not in the cited source")
        if self.excerpt.paged:
            headings = [row for row in headings if squash(row.text) == squash(heading)] or headings
        firsts = (next((row for row in whole or rows if row.line >= above.line), None) for above in headings)
        return list(dict.fromkeys(filter(None, firsts)))

    def _of_group(self, locator: Locator, rows: list[Row]) -> list[Row]:
        return [row for row in rows if self._in_group(locator, _numbers(locator, row))] or rows

    def _in_group(self, locator: Locator, numbers: list[Amount]) -> list[Amount]:
        return [number for number in numbers if locator.group and self.group_of(number) == locator.group]

    def _cell(self, locator: Locator, row: Row) -> list[Amount]:
        numbers, place = _numbers(locator, row), self.excerpt.where(row.line)
        if column := locator.column:
            numbers = [number for number in numbers if number.column == column]
        if not numbers:
            cell = f" in cell {column}" if column else ""
            raise NotFoundError(f"{place} prints no such figure{cell}", _numbers(locator, row))
        numbers = self._in_group(locator, numbers) or numbers
        columns = sorted({number.column for number in numbers})
        if len(columns) > 1:
            cells = ", ".join(map(str, columns))
            raise NotFoundError(f"{place} has figures in cells {cells}: add column or nth", numbers)
        return numbers

    def _in_order(self, locator: Locator, row: Row, numbers: list[Amount], digits: str | None) -> Amount:
        """Of several figures in one cell or sentence, the one beside its label, or else the next in order."""
        key = (row.line, numbers[0].column, locator.label)
        labels = list(words_pattern(locator.label).finditer(row.cell(numbers[0].column)))
        if last := self._last.get(key):
            numbers = [*numbers[numbers.index(last) + 1 :], last]
        elif labels:
            numbers = [min((_beside(numbers, *label.span()) for label in labels), key=itemgetter(0))[1]]
        self._last[key] = next((number for number in numbers if number.digits == digits), numbers[0])
        return self._last[key]

    def group_of(self, number: Amount) -> str | None:
        """Distribution or transmission, where its row, its column or a heading above says which."""
        row = self.excerpt.rows[number.line]
        above = self.excerpt.above(row.line)
        if not row.table:
            return None
        if self.excerpt.paged and row.borderless:
            return _group_on_page([row, *above])
        # A PDF shows no empty cells, so a heading inside a table comes out as the line before one.
        reach = sum(other.table == row.table for other in above) + self.excerpt.paged
        sections = [other.cells[0] for other in above[:reach] if not any(other.cells[1:])]
        for text in [*row.column_headings(number.column), *sections[:1]]:
            if group := _group_headed(text):
                return group
        if row.cells[0].lower() in GROUPS:
            return row.cells[0].lower()
        return _group_on_page([row, *above]) if self.excerpt.paged and not _groups_head_columns(row) else None

    def locators_for(self, number: Amount, like: Locator, codes: Iterable[str] = ()) -> Iterator[Locator]:
        """Locators that lead to this number, plainest first. Its row may also go by `codes`."""
        row = self.excerpt.rows[number.line]
        bare = Locator("", group=like.group, is_price=like.is_price)
        headings = [
            None,
            like.under,
            *(_words(other.cells[0]) for other in self.excerpt.above(row.line)[:12]),
        ]
        for label in dict.fromkeys(filter(None, [like.label, *codes, *_labels(row, number)])):
            locator = replace(bare, label=label)
            following = _after_label(locator, row)
            nth = following.index(number) + 1 if number in following else None
            rows = [replace(locator, under=heading) for heading in dict.fromkeys(headings)]
            if not self.excerpt.paged:
                rows = [replace(locator, line=row.line)]
            for on_row in rows:
                for tried in (on_row, replace(on_row, nth=nth), replace(on_row, column=number.column)):
                    if self._leads_to(tried, number):
                        yield tried

    def _leads_to(self, locator: Locator, number: Amount) -> bool:
        fresh = Finder(self.excerpt)
        try:
            return fresh.find(locator) is number
        except NotFoundError:
            return False


def cited_row(excerpt: Excerpt, line: int) -> Row:
    if excerpt.paged:
        raise NotFoundError("a source cited by page has no line numbers: take out line")
    if line not in excerpt.rows:
        raise NotFoundError(f"line {line} is blank, or outside the lines that source cites")
    return excerpt.rows[line]


def _numbers(locator: Locator, row: Row) -> list[Amount]:
    return row.figures if locator.is_price else row.amounts


def _after_label(locator: Locator, row: Row) -> list[Amount]:
    column, start, _ = row.find(locator.label) or (0, 0, 0)
    return [number for number in _numbers(locator, row) if (number.column, number.start) >= (column, start)]


def _nth(locator: Locator, row: Row) -> Amount:
    numbers = _after_label(locator, row)
    if not locator.nth or locator.nth > len(numbers):
        count = f"only {len(numbers)} after {locator.label!r}"
        raise NotFoundError(f"nth is {locator.nth}, but {where(row.line)} prints {count}", numbers)
    return numbers[locator.nth - 1]


def _beside(numbers: list[Amount], start: int, end: int) -> tuple[int, Amount]:
    """The number that a label at these offsets belongs to, and how far away it is."""
    before = [number for number in numbers if number.end <= start]
    after = [number for number in numbers if number.start >= end]
    if before and (not after or start - before[-1].end < min(_ADJACENT, after[0].start - end)):
        return start - before[-1].end, before[-1]
    return (after[0].start - end, after[0]) if after else (0, numbers[0])


def _group_headed(text: str) -> str | None:
    """The group that a heading opens with, which a narrow column may cut short."""
    words = text.lower().split()
    if not words or len(text) >= LONGEST_HEADING or len(set(GROUPS) & set(words)) > 1:
        return None
    return next(
        (
            group
            for group in GROUPS
            if words[0] == group or (len(text) > 4 and group.startswith(text.lower()))
        ),
        None,
    )


def _groups_head_columns(row: Row) -> bool:
    return any(_group_headed(cell) for heading in row.headings for cell in heading.cells[1:])


def _group_on_page(rows: list[Row]) -> str | None:
    """From a row upwards: a label that ends with a group, or a heading such as "Distribution Charges"."""
    for row in rows:
        if page_of(row.line) != page_of(rows[0].line):
            break
        last_word = row.cells[0].lower().split()[-1:]
        if row.table and row.figures and last_word and last_word[0] in GROUPS:
            return last_word[0]
        if heading := _GROUP_HEADING.match(row.text):
            return heading[1].lower()
    return None


def _words(text: str) -> str:
    return " ".join(text.split()[:_LONGEST_LABEL]).strip(" :,.")


def _labels(row: Row, number: Amount) -> list[str]:
    """Words by which a row might be known."""
    first = row.figures[0] if number.currency else number
    cells = [*row.cells[: first.column - 1], row.cell(first.column)[: first.start], row.whole_label]
    tails = [" ".join(cell.split()[-_LONGEST_LABEL:]).strip(" :,.") for cell in cells]
    after = _words(row.cell(number.column)[number.end :])
    return [label for label in [*tails, *map(_words, cells), after] if re.search(r"\w", label)]
