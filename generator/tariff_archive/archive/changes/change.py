"""One price or rule, before and after, and what can be said of the difference."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from tariff_archive.archive.changes.pairing import either, paired
from tariff_archive.archive.versions import AnyVersion
from tariff_archive.model.charge import MISSING_REASONS, Figure, Term
from tariff_archive.model.combinations import Combination
from tariff_archive.model.dates import Days
from tariff_archive.model.formula import Formula
from tariff_archive.model.price import Price, Unit
from tariff_archive.model.rate import Pricing

State = Literal["added", "removed", "changed", "unchanged", "unknown", "not-held", "not-compared"]
Subject = Literal["charge", "rider-price", "rate-rider", "place", "fee", "cell", "rule"]
_ENERGY_POWERS = {"kWh": 0, "MWh": 3}


def in_unit(price: Price, unit: Unit) -> Price | None:
    """The same price in ¢ or $, per kWh or MWh. Days, months and years have no exact ratio, so None."""
    own = price.unit
    if own.time != unit.time or (own.currency == "%") != (unit.currency == "%"):
        return None
    if own.measure != unit.measure and not {own.measure, unit.measure} <= set(_ENERGY_POWERS):
        return None
    shift = (unit.scale / own.scale).adjusted()
    shift -= _ENERGY_POWERS.get(unit.measure or "", 0) - _ENERGY_POWERS.get(own.measure or "", 0)
    return Price(f"{price.figure.scaleb(-shift):,f}", unit)


@dataclass(frozen=True)
class SidePrice:
    """A printed price, or the reason that there is none."""

    price: Price | None
    address: str
    missing: str | None = None
    basis: Hashable = None
    """What it is charged on, worked back to the customer's own figures."""
    outline: Hashable = None
    """The same, with only the unit of any billing demand or other quantity."""
    term: Term | None = None
    days: Days | None = None
    """Where it stands for only some of its sheet's days."""

    @classmethod
    def of(cls, figure: Figure, address: str, basis: Hashable = None) -> "SidePrice":
        return cls(figure.price, address, figure.missing, basis, basis)

    def __str__(self) -> str:
        return str(self.price or (MISSING_REASONS[self.missing] if self.missing else "No charge"))


@dataclass(frozen=True)
class Side:
    """What one of the two versions says."""

    version: AnyVersion
    name: str
    anchor: str
    amounts: tuple[SidePrice, ...] = ()
    combination: Combination | None = None
    """How several amounts make one. Without it, they follow each other in time."""
    words: str = ""
    """A rule, or a cell's text."""
    meaning: Hashable = None
    """What the words come to, and anything about a price other than its figure and basis."""
    detail: str = ""
    is_minimum: bool = False
    pricing: Pricing | None = field(default=None, compare=False)
    """What gives names to the quantities in its formulas."""
    quantity: str | None = None
    """The key of the quantity whose rule it is."""
    sets: Mapping[str, Formula] = field(default_factory=dict)

    @property
    def wholes(self) -> list[SidePrice]:
        """Its amounts, with those that are added on one basis made into one."""
        if not (self.combination and self.combination.pick == "sum"):
            return list(self.amounts)
        found: list[SidePrice] = []
        for amount in self.amounts:
            for n, total in enumerate(found):
                part = amount.price and total.price and in_unit(amount.price, total.price.unit)
                if part and total.price and total.basis == amount.basis:
                    found[n] = replace(
                        total, price=Price(f"{total.price.figure + part.figure:,f}", part.unit)
                    )
                    break
            else:
                found.append(amount)
        return found

    @property
    def is_missing(self) -> bool:
        return any(amount.missing for amount in self.amounts)

    def __str__(self) -> str:
        between = f" {self.combination.joiner} " if self.combination else ", then "
        return between.join(map(str, self.amounts)) or self.words


@dataclass(frozen=True)
class Step:
    """Two like prices, both in the later one's unit."""

    before: Price
    after: Price
    has_same_basis: bool = True

    @property
    def difference(self) -> Price:
        """Points, for a percentage."""
        return Price(f"{self.after.figure - self.before.figure:,f}", self.after.unit)

    @property
    def percent(self) -> Decimal | None:
        """Not for percentages, nor from zero, nor between a charge and a credit."""
        old, new = self.before.figure, self.after.figure
        if self.after.unit.currency == "%" or not old or old * new < 0 or not self.has_same_basis:
            return None
        return 100 * (new - old) / old


@dataclass(frozen=True)
class Change:
    subject: Subject
    section: str
    name: str
    before: Side | None
    after: Side | None
    state: State
    steps: tuple[Step, ...] = ()
    """One for each amount, where the two sides are worked out alike."""
    caveat: str = ""
    """Why there is no difference to give, or what else changed."""
    place: str | None = None

    @property
    def side(self) -> Side:
        """The later, unless there is none."""
        return either(self.before, self.after)

    def unless_both(self, state: State, caveat: str = "") -> "Change":
        """For when being on one side only does not show that it was added or removed."""
        return self if self.before and self.after else replace(self, state=state, caveat=caveat)


def compare_sides(subject: Subject, section: str, before: Side | None, after: Side | None) -> Change:
    if not (before and after):
        return Change(
            subject, section, either(before, after).name, before, after, "added" if after else "removed"
        )
    change = Change(subject, section, after.name, before, after, "changed")
    if before.is_missing or after.is_missing:
        return replace(change, state="unknown")
    old, new = before.wholes, after.wholes
    has_same_meaning = before.meaning == after.meaning
    if not (old and new and all(amount.price for amount in (*old, *new))):
        is_same = has_same_meaning and [amount.price for amount in old] == [amount.price for amount in new]
        return replace(change, state="unchanged") if is_same else change
    if len(old) != len(new) or (len(new) > 1 and before.combination != after.combination):
        return replace(change, caveat="It is worked out differently.")
    return _with_steps(change, old, new, has_same_meaning)


def _with_steps(change: Change, old: list[SidePrice], new: list[SidePrice], has_same_meaning: bool) -> Change:
    steps = []
    for earlier, later in paired(old, new, lambda one: one.basis, lambda one: one.outline, lambda _: True):
        converted = (
            earlier and later and earlier.price and later.price and in_unit(earlier.price, later.price.unit)
        )
        if not (earlier and later and later.price and converted):
            return replace(change, caveat="The units differ.")
        if earlier.basis != later.basis and earlier.outline != later.outline:
            return replace(change, caveat="It is charged on a different basis.")
        steps.append(Step(converted, later.price, earlier.basis == later.basis))
    caveats = [] if has_same_meaning else ["Its conditions changed."]
    if not all(step.has_same_basis for step in steps):
        caveats.append("The rule for its quantity changed.")
    is_same = has_same_meaning and not any(step.difference.figure for step in steps)
    state: State = "unchanged" if is_same else "changed"
    return replace(change, state=state, steps=tuple(steps), caveat=" ".join(caveats))
