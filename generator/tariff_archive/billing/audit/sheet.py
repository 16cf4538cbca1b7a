"""Find the headings of a sheet of bills, and read each row into a request."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar

from tariff_archive.billing.audit.cells import Dates, Figures, bare_figure, cell_text, is_blank
from tariff_archive.billing.audit.vocabulary import SheetNames
from tariff_archive.billing.exact import money, parse_figure
from tariff_archive.billing.names import find_id, plain
from tariff_archive.billing.request import quoted
from tariff_archive.errors import RequestError

T = TypeVar("T")
REQUIRED = ("utility", "rate", "from", "to")
_HEADING_ROWS = 30
_OWN_PRICE = re.compile(r"price\.[a-z0-9.-]+")


@dataclass
class SheetRow:
    """What could not be read stays as it was written, and the first fault is kept."""

    number: int
    cells: dict[str, str]
    """By field or input, without the blanks."""
    inputs: dict[str, str] = field(default_factory=dict)
    has_dates: bool = False
    billed: str | None = None
    fault: RequestError | None = None

    def attempt(self, read: Callable[[], T]) -> T | None:
        try:
            return read()
        except RequestError as error:
            self.fault = self.fault or error
            return None


@dataclass(frozen=True)
class BillSheet:
    rows: list[SheetRow]
    unread: list[str]
    """The headings that mean nothing to a bill."""


def _role(heading: str, names: SheetNames) -> str | None:
    return (
        heading.lower()
        if _OWN_PRICE.fullmatch(heading.lower())
        else names["columns"].get(plain(heading[:200]))
    )


def _roles(headings: list[str], names: SheetNames) -> list[str | None]:
    """Of two headings for one field, the field's own name wins."""
    roles = [_role(heading, names) for heading in headings]
    for role in dict.fromkeys(filter(None, roles)):
        rivals = [n for n, other in enumerate(roles) if other == role]
        own = [n for n in rivals if plain(headings[n]) == plain(role)] or rivals
        if len(own) > 1:
            twice = " and ".join(quoted(headings[n]) for n in own[:2])
            raise RequestError("file", f"The columns {twice} both mean {role}. Rename one of them.")
        roles = [None if other == role and n != own[0] else other for n, other in enumerate(roles)]
    return roles


def _heading_row(texts: list[list[str]], names: SheetNames) -> int:
    found = [{_role(cell, names) for cell in row} for row in texts[:_HEADING_ROWS]] or [set()]
    best = max(range(len(found)), key=lambda n: len(found[n].intersection(REQUIRED)))
    if lacking := [role for role in REQUIRED if role not in found[best]]:
        needed = "A sheet of bills needs the headings site, utility, rate, from and to"
        raise RequestError("file", f"{needed}. This one has no {' or '.join(lacking)}.")
    return best


def has_headings(cells: Sequence[Sequence[object]], names: SheetNames) -> bool:
    top = ({_role(cell_text(cell), names) for cell in row} for row in cells[:_HEADING_ROWS])
    return any(roles.issuperset(REQUIRED) for roles in top)


def read_sheet(cells: Sequence[Sequence[object]], names: SheetNames) -> BillSheet:
    texts = [[cell_text(cell) for cell in row] for row in cells]
    top = _heading_row(texts, names)
    headings, roles = texts[top], _roles(texts[top], names)
    rows = []
    for number, row in enumerate(texts[top + 1 :], top + 2):
        given = {role: text for role, text in zip(roles, row, strict=False) if role and not is_blank(text)}
        # Blank rows, totals and repeated headings are no bills.
        if row != headings and any(role in given for role in REQUIRED):
            rows.append(SheetRow(number, given))
            if any(row[len(headings) :]):
                rows[-1].fault = RequestError("file", "The row has more cells than there are headings.")
    if not rows:
        raise RequestError("file", "The sheet has headings, and no bills.")
    _read_cells(rows, names)
    return BillSheet(
        rows, [heading for heading, role in zip(headings, roles, strict=True) if heading and not role]
    )


def _read_cells(rows: list[SheetRow], names: SheetNames) -> None:
    units = names["units"] | {"billed": ""}
    bare = [
        {name: bare_figure(text, units[name]) for name, text in row.cells.items() if name in units}
        for row in rows
    ]
    figures = Figures(text for own in bare for text in own.values())
    dates = Dates(row.cells.get(name, "") for row in rows for name in ("from", "to"))
    for row, own in zip(rows, bare, strict=True):
        _read_row(row, own, dates, figures, names)


def _read_row(row: SheetRow, bare: dict[str, str], dates: Dates, figures: Figures, names: SheetNames) -> None:
    cells = row.cells

    def settle(name: str, read: Callable[[str, str], str]) -> bool:
        found = row.attempt(lambda: read(name, cells.get(name, "")))
        if found is not None:
            cells[name] = found
        return found is not None

    settle("utility", lambda name, text: find_id(name, text, names["utilities"]))
    row.has_dates = all([settle("from", dates.read), settle("to", dates.read)])
    if "place" in cells:
        settle("place", lambda name, text: find_id(name, text, names["places"]))
    for name, text in bare.items():
        if (figure := row.attempt(partial(figures.read, name, text))) is not None:
            row.inputs[name] = figure
    if "billed" in row.inputs:
        row.billed = row.attempt(lambda: _amount(row.inputs.pop("billed")))


def _amount(text: str) -> str:
    amount = parse_figure(text)
    if amount is None:
        raise RequestError("billed", f"billed must be an amount such as 57.60, not {quoted(text)}.")
    return money(amount)
