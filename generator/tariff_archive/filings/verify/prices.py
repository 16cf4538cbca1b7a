"""Each price, total, factor and fee is printed on its own row, in its own cell.

A figure's place is worked out from its label and locators, and only then compared. Searching for its
digits instead would let two swapped prices find each other.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import itemgetter

from pydantic import BaseModel

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.filings.amounts import Amount, read_amounts
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.excerpt import LONGEST_HEADING, Excerpt, Row, words_pattern
from tariff_archive.filings.verify.comparison import as_written, difference, same_digits
from tariff_archive.filings.verify.report import Audit, Claims, NotFoundError
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.price import Price
from tariff_archive.model.source import Printed

# How many characters may part a figure from a label that follows it, as in "a 1% penalty".
_ADJACENT = 6


@dataclass(frozen=True)
class HeldFigure:
    keys: Keys
    value: Price | str
    label: str
    printed: Printed
    group: str | None
    repeats: bool
    """It is part of a minimum, and so cannot stand in for the charge whose price it repeats."""

    @property
    def lender(self) -> str | None:
        return getattr(self.printed, "borrowed_from", None)


def held_figures(record: BaseModel) -> Iterator[HeldFigure]:
    found = dict(find_all(record, Printed))
    for keys, printed in found.items():
        # One of several alternatives goes by its charge. A minimum may be made of either group's prices.
        charge = found.get(keys[:-2], printed)
        is_minimum = bool(getattr(charge, "tops_up", ()))
        groups = [] if is_minimum else [str(key) for key in keys[:3:2] if key in GROUPS]
        value = getattr(printed, "price", None) or getattr(printed, "value", None)
        if value and keys[0] != "new_decision":
            label = printed.row or getattr(charge, "name", None) or ""
            yield HeldFigure(
                keys,
                value,
                label,
                printed,
                groups[0] if groups else None,
                is_minimum and charge is not printed,
            )


class PriceFinder:
    def __init__(self, audit: Audit, claims: Claims) -> None:
        self._audit, self._claims, self._excerpt = audit, claims, claims.excerpt
        self._last: dict[tuple[int, int, str], Amount] = {}
        """The figure last matched in each cell under each label. The next one may not come before it."""

    def verify(self, held: HeldFigure) -> None:
        self._audit.count("prices and other figures")
        try:
            row = self._row(held)
            printed = self._in_order(held, row, self._cell(held, row))
        except NotFoundError as error:
            self._audit.fail(held.keys, f"{as_written(held.value)}: {error}")
            return
        if not held.repeats:
            self._claims.taken.add(printed)
        if fault := self._fault(held, row, printed):
            where = self._audit.where(row.line)
            self._audit.fail(held.keys, f"is {as_written(held.value)}, but {where} prints {printed}: {fault}")

    def _fault(self, held: HeldFigure, row: Row, printed: Amount) -> str | None:
        group = _group_of(self._excerpt, printed)
        if held.group and group and group != held.group:
            return f"that is a {group} charge"
        scale = getattr(held.printed, "scale", None)
        following = row.cell(printed.column)[printed.end :].split()[:1]
        printed_scale = squash("".join(following))
        if printed_scale in ("thousand", "million", "billion") and scale != printed_scale:
            return f"it is in {printed_scale}s"
        if scale and scale not in " ".join([printed_scale, *row.column_headings(printed.column)]):
            return f"it is not in {scale}s"
        return difference(held.value, printed, row, getattr(held.printed, "per", None) or "")

    def _row(self, held: HeldFigure) -> Row:
        if not held.label:
            raise NotFoundError("it has no name: give the words printed on its row, as row")
        if held.printed.line:
            row = cited_row(self._excerpt, held.printed.line)
            if not row.find(held.label):
                raise NotFoundError(
                    f"{self._audit.where(row.line)} does not print {held.label!r}: mend line or row"
                )
            return row
        rows = [row for row in self._excerpt.rows.values() if _numbers(held, row) and row.find(held.label)]
        whole = [row for row in rows if squash(held.label) in map(squash, row.cells)]
        rows = self._under(held.printed.under, whole or rows) if held.printed.under else whole or rows
        rows = [row for row in rows if self._in_group(held, _numbers(held, row))] or rows
        if not rows:
            raise NotFoundError(f"no cited row prints {held.label!r} with a figure: give its words as row")
        if len({tuple(map(str, _numbers(held, row))) for row in rows}) > 1:
            places = ", ".join(self._excerpt.document.where(row.line) for row in rows[:6])
            field = "under" if self._excerpt.document.pages else "line or under"
            raise NotFoundError(f"{held.label!r} is on {len(rows)} rows ({places}): add {field}")
        return next((row for row in rows if not self._claims.taken >= set(_numbers(held, row))), rows[0])

    def _under(self, heading: str, rows: list[Row]) -> list[Row]:
        """The first of these rows below each printing of the heading."""
        lines = [row.line for row in self._excerpt.rows.values() if row.find(heading)]
        if not lines:
            raise NotFoundError(f"the heading {heading!r} is not in the cited source")
        firsts = (next((row for row in rows if row.line >= line), None) for line in lines)
        return list(dict.fromkeys(filter(None, firsts)))

    def _in_group(self, held: HeldFigure, numbers: list[Amount]) -> list[Amount]:
        return [number for number in numbers if held.group and _group_of(self._excerpt, number) == held.group]

    def _cell(self, held: HeldFigure, row: Row) -> list[Amount]:
        numbers, where = _numbers(held, row), self._audit.where(row.line)
        if column := held.printed.column:
            numbers = [number for number in numbers if number.column == column]
        if not numbers:
            raise NotFoundError(f"{where} prints no such figure" + (f" in cell {column}" if column else ""))
        numbers = self._in_group(held, numbers) or numbers
        columns = sorted({number.column for number in numbers})
        if len(columns) > 1:
            raise NotFoundError(f"{where} has figures in cells {', '.join(map(str, columns))}: add column")
        return numbers

    def _in_order(self, held: HeldFigure, row: Row, numbers: list[Amount]) -> Amount:
        """Of several figures in one cell or sentence, the one beside its label, or else the next in order."""
        key = (row.line, numbers[0].column, held.label)
        labels = list(words_pattern(held.label).finditer(row.cell(numbers[0].column)))
        if last := self._last.get(key):
            numbers = [*numbers[numbers.index(last) + 1 :], last]
        elif labels:
            numbers = [min((_beside(numbers, *label.span()) for label in labels), key=itemgetter(0))[1]]
        self._last[key] = next((each for each in numbers if same_digits(held.value, each)), numbers[0])
        return self._last[key]


def cited_row(excerpt: Excerpt, line: int) -> Row:
    if excerpt.document.pages:
        raise NotFoundError("a PDF has no line numbers: take out line")
    if line not in excerpt.rows:
        raise NotFoundError(f"line {line} is blank, or outside the lines that source cites")
    return excerpt.rows[line]


def _numbers(held: HeldFigure, row: Row) -> list[Amount]:
    if isinstance(held.value, Price):
        return row.figures
    return row.amounts if read_amounts(held.value) else []


def _beside(numbers: list[Amount], start: int, end: int) -> tuple[int, Amount]:
    """The number that a label at these offsets belongs to, and how far away it is."""
    before = [number for number in numbers if number.end <= start]
    after = [number for number in numbers if number.start >= end]
    if before and (not after or start - before[-1].end < min(_ADJACENT, after[0].start - end)):
        return start - before[-1].end, before[-1]
    return (after[0].start - end, after[0]) if after else (0, numbers[0])


def _group_of(excerpt: Excerpt, number: Amount) -> str | None:
    """Distribution or transmission, where its row, its column or a heading in its table says which."""
    row = excerpt.rows[number.line]
    if not row.table:
        return None
    above = excerpt.above(row.line)
    # A PDF shows no empty cells, so a heading inside a table comes out as the line before one.
    reach = sum(each.table == row.table for each in above) + bool(excerpt.document.pages)
    sections = [each.cells[0] for each in above[:reach] if not any(each.cells[1:])]
    for text in [*row.column_headings(number.column), *sections[:1]]:
        words = text.lower().split()
        if (
            words
            and words[0] in GROUPS
            and len(text) < LONGEST_HEADING
            and len(set(GROUPS) & set(words)) == 1
        ):
            return words[0]
    return row.cells[0].lower() if row.cells[0].lower() in GROUPS else None
