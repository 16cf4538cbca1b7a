"""A bill by its parts, and where those parts fall on a bar chart."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from tariff_archive.archive import Version
from tariff_archive.billing.results import PARTIAL_BASE, Bill, Missing
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.rider import Rider
from tariff_archive.wording.words import GROUP_NAMES, dollars

_MOST_NAMED = 3
_ZERO = Decimal(0)
_PRICE_LOST = ("unreadable", "blank")


@dataclass(frozen=True)
class Breakdown:
    amounts: dict[str, Decimal]
    """By group. A group with no line has no amount."""
    missing: dict[str, list[Missing]]
    short_base: frozenset[str] = frozenset()
    """Groups with a percentage of charges that are partly missing."""

    @classmethod
    def of(cls, bill: Bill) -> "Breakdown":
        amounts: dict[str, Decimal] = {}
        missing: dict[str, list[Missing]] = {}
        for line in bill.lines:
            amounts[line.group] = amounts.get(line.group, _ZERO) + Decimal(line.amount)
        for charge in bill.missing:
            missing.setdefault(charge.group, []).append(charge)
        short_base = frozenset(line.group for line in bill.lines if line.why == PARTIAL_BASE)
        return cls(amounts, missing, short_base)

    @property
    def in_no_place(self) -> "Breakdown":
        """Without municipal charges, which only some utilities list when no place is named."""
        amounts = {group: amount for group, amount in self.amounts.items() if group != "municipal"}
        missing = {group: charges for group, charges in self.missing.items() if group != "municipal"}
        return Breakdown(amounts, missing, self.short_base)

    def is_incomplete(self, group: str) -> bool:
        return group in self.missing or group in self.short_base

    @classmethod
    def of_rider(cls, bill: Bill, rider: Version[Rider]) -> "Breakdown":
        key, group = rider.code, rider.sheet.group
        lines = [Decimal(line.amount) for line in bill.lines if line.id == key]
        missing = [charge for charge in bill.missing if charge.id == key]
        return cls({group: sum(lines, _ZERO)} if lines else {}, {group: missing} if missing else {})

    @property
    def total(self) -> Decimal:
        return sum(self.amounts.values(), _ZERO)

    @property
    def total_in_words(self) -> str:
        return "Missing" if self.missing and not self.amounts else dollars(self.total)

    @property
    def has_lost_prices(self) -> bool:
        """The rate's own prices cannot all be read, so a sum of the rest would mislead."""
        return any(charge.reason in _PRICE_LOST for charge in self.missing.get("distribution", ()))

    @property
    def lacking_whole(self) -> list[str]:
        """Distribution or transmission, where none of it is priced."""
        return [group for group in GROUPS if group in self.missing and group not in self.amounts]

    @property
    def lacks(self) -> list[str]:
        """In words. A group of which nothing is priced is named as a whole."""
        said = []
        for group in (name for name in GROUP_NAMES if name in self.missing):
            names = list(dict.fromkeys(charge.name for charge in self.missing[group]))
            if group in self.lacking_whole:
                names = [f"all {group} charges"]
            said += names if len(names) <= _MOST_NAMED else [f"{len(names)} {group} charges"]
        return said


@dataclass(frozen=True)
class Bar:
    label: str
    address: str
    about: str
    parts: Breakdown


@dataclass(frozen=True)
class BarPiece:
    style: str
    left: str
    width: str


@dataclass(frozen=True)
class MoneyCell:
    amount: Decimal | None
    is_incomplete: bool


def _charges(parts: Breakdown) -> Decimal:
    return sum((amount for amount in parts.amounts.values() if amount > 0), _ZERO)


class Scale:
    """Charges run right from zero and credits left. Charts that share a scale can be compared by eye."""

    # The rest of the width is for the mark that follows a bar with something missing.
    _SPAN = Decimal(92)

    def __init__(self, bars: Sequence[Bar]) -> None:
        self._credit = max((_charges(bar.parts) - bar.parts.total for bar in bars), default=0)
        charge = max((_charges(bar.parts) for bar in bars), default=0)
        self._step = self._SPAN / (self._credit + charge or 1)

    def at(self, amount: Decimal | int) -> str:
        return f"{(self._credit + amount) * self._step:.1f}"

    def end(self, parts: Breakdown) -> str:
        return self.at(_charges(parts))

    def pieces(self, parts: Breakdown) -> list[BarPiece]:
        found, low, high = [], _ZERO, _ZERO
        for group in GROUP_NAMES:
            if amount := parts.amounts.get(group):
                low += min(amount, _ZERO)
                style, left = (f"{group} credit", low) if amount < 0 else (group, high)
                found.append(BarPiece(style, self.at(left), f"{abs(amount) * self._step:.1f}"))
                high += max(amount, _ZERO)
        return found


@dataclass(frozen=True)
class Chart:
    bars: Sequence[Bar]
    scale: Scale

    @classmethod
    def of(cls, bars: Sequence[Bar]) -> "Chart":
        return cls(bars, Scale(bars))

    @property
    def groups(self) -> list[str]:
        """Those that any bar has, or lacks."""
        used = {group for bar in self.bars for group in (*bar.parts.amounts, *bar.parts.missing)}
        return [group for group in GROUP_NAMES if group in used]

    @property
    def drawn(self) -> list[str]:
        return [group for group in self.groups if any(group in bar.parts.amounts for bar in self.bars)]

    @property
    def legend(self) -> list[tuple[str, str]]:
        """Each key's style and name."""
        keys = [(group, GROUP_NAMES[group]) for group in self.drawn]
        if any(amount < 0 for bar in self.bars for amount in bar.parts.amounts.values()):
            keys.append(("credit", "Credit, left of the line"))
        if any(bar.parts.missing for bar in self.bars):
            keys.append(("unknown", "Missing, size unknown"))
        return keys

    @property
    def columns(self) -> list[str]:
        return [*(GROUP_NAMES[group] for group in self.groups), "Total"]

    def cells(self, bar: Bar) -> list[MoneyCell]:
        parts = bar.parts
        by_group = (MoneyCell(parts.amounts.get(group), parts.is_incomplete(group)) for group in self.groups)
        return [*by_group, MoneyCell(parts.total, bool(parts.missing))]
