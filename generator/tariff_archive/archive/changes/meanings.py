"""What a formula comes to, so that two ways of writing one rule are equal. No quantity is below zero."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import Any, NamedTuple

from tariff_archive.archive.changes.change import SidePrice
from tariff_archive.archive.versions import Tariff
from tariff_archive.model.charge import Term
from tariff_archive.model.formula import Tree
from tariff_archive.model.rate import Pricing


class Scaled(NamedTuple):
    """A number, times the rest. A plain number has no rest."""

    number: Fraction
    rest: Any = None


def _named(*rest: Hashable) -> Scaled:
    return Scaled(Fraction(1), rest)


def _opened(operation: str, parts: Iterable[Scaled]) -> list[Scaled]:
    """With the parts of any inner sum, greatest or least brought up beside the others."""
    found = []
    for part in parts:
        if part.rest and part.rest[0] == operation and part.number > 0:
            found += [Scaled(part.number * inner.number, inner.rest) for inner in part.rest[1]]
        else:
            found.append(part)
    return found


def _gathered(operation: str, parts: Iterable[Scaled]) -> Scaled:
    """A sum, greatest or least, in no order, with its like parts made one."""
    numbers = defaultdict(list)
    for part in _opened(operation, parts):
        numbers[part.rest].append(part.number)
    gather: Any = {"+": sum, "max": max, "min": min}[operation]
    members = [Scaled(gather(like), rest) for rest, like in numbers.items()]
    if len(members) == 1:
        return members[0]
    scale = max(abs(member.number) for member in members) or Fraction(1)
    return Scaled(scale, (operation, frozenset(Scaled(number / scale, rest) for number, rest in members)))


def _product(parts: Iterable[Scaled]) -> Scaled:
    parts = list(parts)
    number, powers = math.prod(part.number for part in parts), Counter[Any]()
    for rest in (part.rest for part in parts if part.rest):
        powers.update(dict(rest[1]) if rest[0] == "*" else [rest])
    if not number or powers.total() <= 1:
        return Scaled(Fraction(number), next(iter(powers), None) if number else None)
    return Scaled(Fraction(number), ("*", frozenset(powers.items())))


class Meanings:
    """For the formulas of one rate or variant. An input that has a default stands at it."""

    def __init__(self, tariff: Tariff, pricing: Pricing | None) -> None:
        self.pricing = pricing or Pricing.model_construct()
        self._inputs = tariff.inputs
        self._quantities: dict[str, Scaled] = {}

    def amount(self, term: Term, address: str) -> SidePrice:
        basis, outline = (self._basis(term, in_outline) for in_outline in (False, True))
        return SidePrice(term.price, address, term.missing, basis, outline, term)

    def _basis(self, term: Term, in_outline: bool) -> Hashable:
        if term.of:
            return frozenset(term.of)
        in_kwh = Scaled(Fraction(1000 if term.priced_in.measure == "MWh" else 1))
        return _product([self.of(term.multiplier.tree, in_outline), in_kwh])

    def quantity(self, key: str) -> Scaled:
        if key not in self._quantities:
            # `diff` reads data that has not been checked, where a quantity may refer to itself.
            self._quantities[key] = _named("input", key)
            formulas = self.pricing.quantities[key].formulas
            self._quantities[key] = _gathered("max", [self.of(formula.tree) for formula in formulas])
        return self._quantities[key]

    def of(self, tree: Tree, in_outline: bool = False) -> Scaled:
        head, *rest = tree
        if head == "num":
            return Scaled(Fraction(rest[0]))
        if head == "var":
            return self._name(rest[0], in_outline)
        parts = [self.of(argument, in_outline) for argument in rest]
        match head:
            case "+" | "max" | "min":
                return _gathered(head, parts)
            case "-":
                return _gathered("+", [parts[0], Scaled(-parts[1].number, parts[1].rest)])
            case "*":
                return _product(parts)
            case "/" if parts[1].rest is None:
                return _product([parts[0], Scaled(1 / parts[1].number)])
            case "block" if not parts[1].number:
                return _gathered("min", [parts[0], parts[2]])
        return _named(head, *parts)

    def _name(self, name: str, in_outline: bool) -> Scaled:
        if quantity := self.pricing.quantities.get(name):
            return _named("quantity", quantity.unit) if in_outline else self.quantity(name)
        if factor := self.pricing.factors.get(name):
            return _named("factor", factor.name.casefold())
        known = self._inputs.get(name)
        return Scaled(Fraction(known.default)) if known and known.default else _named("input", name)
