"""What `new --fill` tells the maintainer when it has finished, worst first."""

from collections import defaultdict
from dataclasses import dataclass, field
from enum import Enum

from tariff_archive.drafting.fill.prices import Filled

_MOST_LISTED, _MOST_MOVES, _LONGEST = 8, 5, 200


class Concern(Enum):
    """In order of how much they matter."""

    TOTAL = "Prices that do not add up to the printed total"
    PRICE = "Prices that could not be settled"
    PLACE = "Sheets found by their rows, with no title"
    RULE = "Rules or wording that changed"
    EXTRA_FIGURE = "Printed figures that the data lacks"
    NEW_SHEET = "Printed sheets that the data lacks"
    GONE = "Sheets that were not found: withdrawn, or printed elsewhere"
    ROW = "Table rows that could not be settled"
    CLAUSE = "Clauses that are changed, new or gone"
    DATE = "Dates to confirm"


@dataclass
class Review:
    filled: list[tuple[str, Filled]] = field(default_factory=list)
    """Each with the name of its sheet's file."""
    prices_left: int = 0
    rows: int = 0
    clauses: int = 0
    sheets: int = 0
    uncompared: int = 0
    """Sheets whose earlier edition was not at hand."""
    concerns: dict[Concern, list[str]] = field(default_factory=lambda: defaultdict(list))

    def add(self, concern: Concern, sheet: str, text: str = "") -> None:
        item = f"{sheet}: {text}" if text else sheet
        if item not in self.concerns[concern]:
            self.concerns[concern].append(item)

    def lines(self) -> list[str]:
        lines = ["", "Needs a person:" if self.concerns or self.uncompared else "Nothing was left unsettled."]
        for concern in Concern:
            if items := self.concerns.get(concern):
                lines.append(f"  {concern.value} ({len(items)})")
                lines += _listed(items, in_a_line=concern is Concern.GONE)
        if self.uncompared:
            lines.append(
                f"  Wording to read ({self.uncompared} sheets): --earlier DIR would compare it for you"
            )
        return [*lines, *self._moves(), "", self._tally()]

    def _moves(self) -> list[str]:
        # Riders swing by nature, and a minimum repeats its charges.
        moves = {
            filled.amount: (sheet, filled)
            for sheet, filled in reversed(self.filled)
            if not filled.wanted.swings
        }
        changes = [
            (filled.ratio - 1, sheet, filled)
            for sheet, filled in moves.values()
            if filled.ratio not in (None, 1) and filled.ratio
        ]
        changes.sort(key=lambda change: abs(change[0]), reverse=True)
        lines = [
            f"  {change:+7.1%}  {sheet}: {filled.wanted.name}, {filled.wanted.old} to {filled.price}"
            for change, sheet, filled in changes[:_MOST_MOVES]
        ]
        return ["", "Moved most:", *lines] if lines else []

    def _tally(self) -> str:
        parts = [f"{len(self.filled)} of {len(self.filled) + self.prices_left} prices"]
        if self.rows:
            parts.append(f"{self.rows} table rows")
        if self.clauses:
            parts.append(f"{self.clauses} unchanged clauses")
        return f"Filled {', '.join(parts)}, on {self.sheets} {'sheet' if self.sheets == 1 else 'sheets'}."


def _listed(items: list[str], *, in_a_line: bool) -> list[str]:
    if in_a_line:
        return [f"    {', '.join(items)}"]
    lines = [
        f"    {item if len(item) <= _LONGEST else item[:_LONGEST] + '…'}" for item in items[:_MOST_LISTED]
    ]
    if len(items) > _MOST_LISTED:
        lines.append(f"    and {len(items) - _MOST_LISTED} more, each marked in its file")
    return lines
