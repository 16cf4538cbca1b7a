"""The way back: every figure that the cited source prints is held, or is accounted for with a reason."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from tariff_archive.archive.figures import find_all
from tariff_archive.filings.amounts import Amount, bare_digits, read_amounts
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.document import BadRangeError
from tariff_archive.filings.finder import Finder
from tariff_archive.filings.rows import Row
from tariff_archive.filings.verify.report import Audit
from tariff_archive.filings.verify.rules import REMARKS, as_percentages, own_words
from tariff_archive.model.formula import Formula
from tariff_archive.model.sheet import Cited
from tariff_archive.model.source import OtherFigures

_AGREEING_READINGS = 3


def unclaimed(finder: Finder, rows: Iterable[Row], code: str = "") -> list[Amount]:
    """Money and percentages, and plain numbers in a column from which the data holds others.

    A table with a column for each rate is traced back only in the column that this sheet's `code` heads.
    """
    every = finder.excerpt.rows
    held = {(every[amount.line].table, amount.column) for amount in finder.taken if amount.alone}
    own_columns = {
        table: column
        for table, column in held
        if table and code and column > 1 and squash(every[table].cell(column)) == squash(code)
    }

    def counts(row: Row, amount: Amount) -> bool:
        if row.table in own_columns and amount.column != own_columns[row.table]:
            return False
        if amount.currency and (finder.excerpt.paged or not amount.implied):
            return True
        return amount.alone and bool(row.headings) and (row.table, amount.column) in held

    return [
        amount for row in rows for amount in row.amounts if amount not in finder.taken and counts(row, amount)
    ]


def verify_leftovers(audit: Audit, finder: Finder, record: Cited, left: list[Amount]) -> None:
    audit.count("printed figures traced back", len(left) + len(finder.taken))
    for at, other in enumerate(record.other_figures):
        left = _without_listed(audit, finder, at, other, left)
    for amount in unmentioned(finder, record, left):
        row = finder.excerpt.rows[amount.line]
        beside = row.just_before(amount)
        audit.fail(
            ("source",),
            f"{finder.excerpt.where(amount.line)} prints {amount}{f' after {beside!r}' if beside else ''}, "
            "which is not in the data: enter it, or list it under other_figures",
        )


def unmentioned(finder: Finder, record: Cited, left: list[Amount]) -> list[Amount]:
    """Without those that a sentence prints and the record's own words or formulas give."""
    mentions, rest = _mentions(record, finder), []
    for amount in left:
        key = (amount.value, amount.currency)
        if not mentions[key] or _opens_a_cell(finder.excerpt.rows[amount.line], amount):
            rest.append(amount)
        elif amount.currency != "%":
            # A rule such as a 90% power factor is printed many times. A sum of money is a charge each time.
            mentions[key] -= 1
    return rest


def _without_listed(
    audit: Audit, finder: Finder, at: int, other: OtherFigures, left: list[Amount]
) -> list[Amount]:
    try:
        lines = set(finder.excerpt.filing.cited(other))
    except BadRangeError as error:
        audit.fail(("other_figures", at), str(error))
        return left
    there = [amount for amount in left if amount.line in lines]
    if other.figures:
        # Each printing is listed, or one repeat would excuse the charge that it repeats.
        listed, covered = Counter(map(bare_digits, other.figures)), set()
        for amount in reversed(there):
            if listed[amount.digits]:
                listed[amount.digits] -= 1
                covered.add(amount)
        if stale := ", ".join(listed.elements()):
            audit.fail(("other_figures", at), f"{stale}: not printed there, or already in the data")
    else:
        covered = _noise(there, finder)
        if not covered:
            audit.fail(("other_figures", at), "accounts for no figure: take it out")
    audit.count("figures listed under other_figures", len(covered))
    return [amount for amount in left if amount not in covered]


def _noise(figures: list[Amount], finder: Finder) -> set[Amount]:
    """A figure that a scan reads the same way again and again is legible, so the data must hold it."""
    readings = Counter(amount.digits for amount in figures)
    held = {amount.digits for amount in finder.taken}
    return {
        amount for amount in figures if amount.digits in held or readings[amount.digits] < _AGREEING_READINGS
    }


def _mentions(record: Cited, finder: Finder) -> Counter[tuple[Decimal | None, str | None]]:
    # A note about a held price cannot stand in for another charge of the same amount.
    held = {(amount.value, amount.currency) for amount in finder.taken if amount.currency != "%"}
    written = Counter(
        (amount.value, amount.currency)
        for keys, text in own_words(record)
        for amount in read_amounts(text)
        if REMARKS.isdisjoint(keys) or (amount.value, amount.currency) not in held
    )
    constants = (constant for _, formula in find_all(record, Formula) for constant in formula.numbers)
    written.update((percent, "%") for constant in constants for percent in as_percentages(constant))
    return written


def _opens_a_cell(row: Row, amount: Amount) -> bool:
    """Whether it is a table's own figure rather than part of a sentence."""
    return bool(row.table) and len(row.cell(amount.column)[: amount.start].split()) < 2
