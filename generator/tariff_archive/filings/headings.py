"""Give each figure the currency, unit and sign that its own cell leaves to its row, column or page."""

import re
from collections.abc import Iterable, Sequence
from itertools import takewhile

from tariff_archive.filings.amounts import Amount, sign_of_words
from tariff_archive.filings.document import page_of
from tariff_archive.filings.rows import LONGEST_HEADING, Row
from tariff_archive.filings.units import (
    DEMANDS,
    periods_named,
    unit_chains,
    units_after,
    units_in_heading,
    units_named,
)

# Lower-case words before a label are the end of a cell in the row above.
_SPILL = re.compile(r"^(?:(?:[a-z]\S*|Day) )+(?=[A-Z])")
# "Charge / (Credit)" says how a credit is marked, and not that the row is one.
_LEGEND = re.compile(r"(?:/|\bor) ?\((?:credit|refund)s?\)|= ?(?:credit|refund)", re.IGNORECASE)
_YEAR = re.compile(r"(?:19|20)\d\d")
_DEEPEST_HEADING = 14


def is_year(amount: Amount) -> bool:
    return bool(_YEAR.fullmatch(amount.digits))


def currency_named(headings: Iterable[str]) -> str | None:
    signs = (
        re.search(r"\$(?! ?[-(]?\d)|(?<![\d.])(?<!\d )[¢%]|\bcents(?= ?/| per)", text) for text in headings
    )
    return next((sign[0].replace("cents", "¢") for sign in signs if sign), None)


def read_under_headings(rows: Sequence[Row]) -> None:
    periods = periods_named(" ".join(row.text for row in rows if _is_title(row)))
    for at, row in enumerate(rows):
        if row.table and row.amounts:
            if page_of(row.line):
                _unprice_label(row)
            _give_currency(row, rows[:at])
            _take_unit_cells(row, rows)
            _give_units_and_sign(row, rows[at - 1] if at else None)
        if page_of(row.line) and row.figures:
            _read_page(row, rows[:at], rows[at + 1 : at + 3], periods)


def _is_title(row: Row) -> bool:
    label = row.cells[0]
    return len(label) < LONGEST_HEADING and (label.isupper() or not (row.figures or label.endswith(".")))


def _unprice_label(row: Row) -> None:
    """In "Up to 130% of baseline", the percentage only names the row."""
    if any(amount.alone and amount.column > 1 and "." in amount.digits for amount in row.amounts):
        for figure in row.figures:
            if figure.column == 1 and figure.currency == "%" and not figure.alone:
                figure.currency = None


def _give_currency(row: Row, above: Sequence[Row]) -> None:
    bare = [amount for amount in row.amounts if amount.alone and not amount.currency and amount.column > 1]
    has_decimals = any("." in amount.digits for amount in bare)
    for amount in bare:
        if not (has_decimals and is_year(amount)):
            beside = [row.cell(amount.column - 1), row.cell(1)]
            labels = [cell for cell in beside if len(cell) < LONGEST_HEADING]
            amount.currency = currency_named([*row.column_headings(amount.column), *labels])
    if page_of(row.line) or not row.figures:
        for amount in bare:
            if not amount.currency and amount.digits.count(".") == 1:
                _imply_currency(amount, above)


def _take_unit_cells(row: Row, rows: Sequence[Row]) -> None:
    """In `0.371 | /Day`, the unit has a cell of its own, and the currency is the only one in the source."""
    for amount in row.amounts:
        cell = row.cell(amount.column + 1)
        if amount.alone and not amount.currency and cell.startswith("/") and units_after(cell):
            named = {currency_named([text]) for other in rows for text in other.cells} - {None}
            if len(named) == 1:
                amount.currency, amount.units, amount.implied = named.pop(), units_after(cell), True


def _imply_currency(amount: Amount, above: Sequence[Row]) -> None:
    """A currency may be printed once: in a heading, or on a column's first figure."""
    for row in reversed(above):
        column = [figure for figure in row.figures if figure.column == amount.column]
        figures = column or [figure for figure in row.figures if figure.currency != "%"]
        if row.table and figures:
            amount.currency, amount.implied = figures[-1].currency, True
            return
        heading = row.cells[0]
        if not row.figures and len(heading) < LONGEST_HEADING and (named := currency_named([heading])):
            amount.currency, amount.implied = named, True
            if not page_of(row.line):
                amount.units = units_in_heading(heading)
            return


def _give_units_and_sign(row: Row, above: Row | None) -> None:
    labels = row.labels()
    if page_of(row.line):
        labels = [_LEGEND.sub("", _SPILL.sub("", label) if row.borderless else label) for label in labels]
        if above and _fills_a_gap(above, row):
            labels += above.cells[1 : row.figures[0].column - 1]
    for figure in row.figures:
        if not figure.units and figure.currency != "%":
            columns = row.column_headings(figure.column)
            # On a page, the wrapped line of another row may have been taken for a heading.
            chains = [label for label in labels if unit_chains(label)] if page_of(row.line) else []
            headings = [*chains, *columns, *labels]
            figure.units = next(filter(None, map(units_in_heading, headings)), frozenset())
        if figure.sign == "charge" and labels:
            figure.sign = sign_of_words(labels[0])


def _read_page(row: Row, above: Sequence[Row], below: Sequence[Row], periods: frozenset[str]) -> None:
    """What a page prints around a row: the rest of its label, and the headings over its table."""
    _unwrap(row, above[-2:][::-1], below)
    block = _heading_block(row, above)
    chains = [chain for text in block for chain in unit_chains(text)]
    priced = [text for text in block if currency_named([text]) and unit_chains(text)]
    values = [cell for cell in row.cells[1:] if len(cell) > 1 or cell.isdigit()]
    shared: frozenset[str] = frozenset()
    if priced and len(set(unit_chains(priced[0]))) == 1:
        shared = units_in_heading(priced[0])
    elif len(chains) == len(values) == 1 and unit_chains(block[0]):
        shared = chains[0]
    words = " ".join([*block, row.wrapped])
    nearby = units_named(words) | periods
    if re.search(r"\benergy\b", words, re.IGNORECASE):
        nearby |= {"kWh"}
    spill = _SPILL.match(below[0].text) if below and below[0].borderless else None
    for figure in row.figures:
        figure.nearby = nearby
        if figure.currency != "%" and not figure.units:
            figure.units = shared
        if spill and figure.units and figure.units <= DEMANDS:
            figure.units |= units_in_heading(spill[0])


def _heading_block(row: Row, above: Sequence[Row]) -> list[str]:
    """The short lines over a row's table, nearest first, then the first cells of its heading rows."""
    inside = list(takewhile(lambda other: row.table and other.table == row.table, reversed(above)))
    outside = list(reversed(above[: len(above) - len(inside)]))[:_DEEPEST_HEADING]
    titles = takewhile(lambda other: _is_title(other) and not other.figures, outside)
    fused = [first.cells[0] for first in inside[-1:] if first.borderless and currency_named(first.cells[:1])]
    return [*(title.text for title in titles), *fused, *(heading.cells[0] for heading in row.headings)]


def _unwrap(row: Row, above: Sequence[Row], below: Sequence[Row]) -> None:
    """`above` is nearest first."""
    words = [row.before(row.figures[0]) if row.borderless else row.cells[0]]
    for other in above:
        if other.figures or len(other.text) > LONGEST_HEADING * 2 or re.match(r"[A-Z\d]", words[0]):
            break
        words.insert(0, other.text if other.borderless else other.cells[0])
    if len(words) > 1:
        row.wrapped = " ".join(filter(None, words))
    if len(row.cells) > 2 and below and not (row.borderless or below[0].amounts):
        is_the_next_rows = len(below) > 1 and _fills_a_gap(below[0], below[1]) and any(words)
        if not (is_the_next_rows or below[0].text.endswith(":")) and len(below[0].text) < LONGEST_HEADING:
            row.run_on = below[0].cells[0]


def _fills_a_gap(fragment: Row, row: Row) -> bool:
    """A cell of several lines may be centred on its figure, so that its first line comes before it."""
    if fragment.amounts or row.borderless or not row.figures:
        return False
    return any(fragment.cell(column) and not row.cell(column) for column in range(1, row.figures[0].column))
