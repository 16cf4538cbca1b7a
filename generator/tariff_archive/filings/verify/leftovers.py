"""The way back: every figure that the cited source prints is held, or is accounted for with a reason."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from tariff_archive.archive.figures import find_all
from tariff_archive.filings.amounts import Amount, bare_digits, read_amounts
from tariff_archive.filings.document import BadRangeError
from tariff_archive.filings.excerpt import Row
from tariff_archive.filings.verify.report import Audit, Claims
from tariff_archive.filings.verify.rules import REMARKS, as_percentages, own_words
from tariff_archive.model.formula import Formula
from tariff_archive.model.sheet import Cited
from tariff_archive.model.source import OtherFigures

_CONTEXT = 50
_AGREEING_READINGS = 3


def unclaimed(claims: Claims, rows: Iterable[Row]) -> list[Amount]:
    """Money and percentages, and plain numbers in a column from which the data holds others."""
    every = claims.excerpt.rows
    held = {(every[each.line].table, each.column) for each in claims.taken if each.alone}
    return [
        amount
        for row in rows
        for amount in row.amounts
        if amount not in claims.taken
        and (amount.currency or (amount.alone and row.headings and (row.table, amount.column) in held))
    ]


def verify_leftovers(audit: Audit, claims: Claims, record: Cited, left: list[Amount]) -> None:
    audit.count("printed figures traced back", len(left) + len(claims.taken))
    for at, other in enumerate(record.other_figures):
        left = _without_listed(audit, claims, at, other, left)
    mentions = _mentions(record, claims)
    for amount in left:
        row = claims.excerpt.rows[amount.line]
        key = (amount.value, amount.currency)
        if mentions[key] and not _opens_a_cell(row, amount):
            # A rule such as a 90% power factor is printed many times. A sum of money is a charge each time.
            mentions[key] -= amount.currency != "%"
            continue
        before = " ".join([*row.cells[: amount.column - 1], row.cell(amount.column)[: amount.start]])
        beside = " ".join(before.split())[-_CONTEXT:]
        audit.fail(
            ("source",),
            f"{audit.where(amount.line)} prints {amount}{f' after {beside!r}' if beside else ''}, "
            "which is not in the data: enter it, or list it under other_figures",
        )


def _without_listed(
    audit: Audit, claims: Claims, at: int, other: OtherFigures, left: list[Amount]
) -> list[Amount]:
    try:
        lines = set(audit.document.cited(other))
    except BadRangeError as error:
        audit.fail(("other_figures", at), str(error))
        return left
    there = [each for each in left if each.line in lines]
    if other.figures:
        # Each printing is listed, or one repeat would excuse the charge that it repeats.
        listed, covered = Counter(map(bare_digits, other.figures)), set()
        for each in reversed(there):
            if listed[each.digits]:
                listed[each.digits] -= 1
                covered.add(each)
        if stale := ", ".join(listed.elements()):
            audit.fail(("other_figures", at), f"{stale}: not printed there, or already in the data")
    else:
        covered = _noise(there, claims)
        if not covered:
            audit.fail(("other_figures", at), "accounts for no figure: take it out")
    audit.count("figures listed under other_figures", len(covered))
    return [each for each in left if each not in covered]


def _noise(figures: list[Amount], claims: Claims) -> set[Amount]:
    """A figure that a scan reads the same way again and again is legible, so the data must hold it."""
    readings = Counter(each.digits for each in figures)
    held = {each.digits for each in claims.taken}
    return {each for each in figures if each.digits in held or readings[each.digits] < _AGREEING_READINGS}


def _mentions(record: Cited, claims: Claims) -> Counter[tuple[Decimal | None, str | None]]:
    # A note about a held price cannot stand in for another charge of the same amount.
    held = {(each.value, each.currency) for each in claims.taken if each.currency != "%"}
    written = Counter(
        (each.value, each.currency)
        for keys, text in own_words(record)
        for each in read_amounts(text)
        if REMARKS.isdisjoint(keys) or (each.value, each.currency) not in held
    )
    constants = (constant for _, formula in find_all(record, Formula) for constant in formula.numbers)
    written.update((percent, "%") for constant in constants for percent in as_percentages(constant))
    return written


def _opens_a_cell(row: Row, amount: Amount) -> bool:
    """Whether it is a table's own figure rather than part of a sentence."""
    return bool(row.table) and len(row.cell(amount.column)[: amount.start].split()) < 2
