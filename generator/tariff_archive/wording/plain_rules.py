"""A rate's formulas, bases, limits and hours in plain words."""

import calendar
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal

from tariff_archive.archive import Tariff
from tariff_archive.model.charge import Charge, Term
from tariff_archive.model.formula import Tree
from tariff_archive.model.rate import LIMIT_UNITS, OnPeak, Pricing, Rate
from tariff_archive.wording.words import listed, number

_SIGNS = {"+": "+", "-": "−", "*": "×", "/": "÷"}
_TESTS = {"<": "is under", "<=": "is at most", ">": "is over", ">=": "is at least", "==": "is"}
_LIMITS = ("above", "block", "min", "max")
_BASES = {"distribution": "distribution charges", "transmission": "transmission charges", "riders": "riders"}


def in_sentence(name: str) -> str:
    """Lower-cased at its start, unless that would spoil a unit or an abbreviation."""
    return name[0].lower() + name[1:] if name[1:2].islower() else name


def use_in_words(tariff: Tariff, use: Mapping[str, str]) -> str:
    """600 kWh of electricity, 10 light fixtures and a highest demand of 12 kW."""
    said = []
    for name, figure in use.items():
        if known := tariff.inputs.get(name):
            label, amount = in_sentence(known.label), number(figure)
            if not known.unit:
                said.append(f"{amount} {label.removesuffix('s') if amount == '1' else label}")
            elif known.kind == "energy":
                said.append(f"{amount} {known.unit} of {label.removesuffix(' used')}")
            else:
                size = f"${amount}{known.unit[1:]}" if known.unit[0] == "$" else f"{amount} {known.unit}"
                said.append(f"{'an' if label[0] in 'aeiou' else 'a'} {label} of {size}")
    return listed(said)


def _summed(tree: Tree) -> Tree:
    """A block's end is written as the sum of the blocks up to it, which is how the sheet prints them."""
    if tree[0] in ("num", "var"):
        return tree
    head, *rest = tree
    rest = [_summed(operand) for operand in rest]
    if head == "+" and all(operand[0] == "num" for operand in rest):
        return ["num", str(sum(Decimal(operand[1]) for operand in rest))]
    return [head, *rest]


class Explainer:
    """Words for the rules of one rate or variant. With no pricing, only the tariff's inputs have names."""

    def __init__(self, tariff: Tariff, pricing: Pricing | None = None) -> None:
        self._tariff, self._pricing = tariff, pricing

    def _name(self, name: str) -> str:
        if self._pricing and name in self._pricing.quantities:
            return in_sentence(self._pricing.quantities[name].title(name))
        if self._pricing and name in self._pricing.factors:
            return in_sentence(self._pricing.factors[name].name)
        if known := self._tariff.inputs.get(name):
            if known.unit is None and known.label.endswith("s"):
                return f"the number of {in_sentence(known.label)}"
            return in_sentence(known.label) + (
                f" ({known.unit})" if known.unit and known.kind != "energy" else ""
            )
        return name.replace("_", " ")

    def formula(self, tree: Tree, nested: bool = False) -> str:
        head, *rest = tree
        if head in ("num", "var"):
            return number(Decimal(rest[0]), 12) if head == "num" else self._name(rest[0])
        parts = [
            self.formula(operand, nested=not (head == operand[0] == "*") and head != "if") for operand in rest
        ]
        match head:
            case "min" if len(parts) == 2:
                text = f"{parts[0]} up to {parts[1]}"
            case "max" | "min":
                text = f"the {'greater' if head == 'max' else 'lesser'} of {listed(parts)}"
            case "first":
                text = ", or else ".join(parts)
            case "above":
                text = f"{parts[0]} above {parts[1]}"
            case "block" if rest[1] == ["num", "0"]:
                text = f"{parts[0]} up to {parts[2]}"
            case "block":
                text = f"{parts[0]} between {parts[1]} and {parts[2]}"
            case "sqrt":
                text = f"the square root of {parts[0]}"
            case "if":
                text = f"{parts[1]} if {parts[0]}, otherwise {parts[2]}"
            case _:
                text = f"{parts[0]} {(_SIGNS | _TESTS)[head]} {parts[1]}"
        return f"({text})" if nested else text

    def named(self, keys: Iterable[str]) -> str:
        """Groups, charges and riders, by their names."""
        keys = list(keys)
        if {"distribution", "transmission"} == set(keys):
            return "distribution and transmission charges"
        return listed(_BASES.get(key) or self._line_name(key) for key in keys)

    def _line_name(self, key: str) -> str:
        if self._pricing and (charge := self._pricing.charges.get(key)):
            return charge.name
        if rider := self._tariff.riders.get(key):
            return rider.label
        return key.replace("-", " ")

    def basis(self, term: Term) -> str:
        """What a price is charged on, where its unit does not already say."""
        if term.of:
            return f"A percentage of {self.named(term.of)}."
        if not term.times or term.times.text in ("0", "1"):
            return ""
        quantity = self._quantity(term)
        return f"{'Multiplied by' if quantity.startswith('the number of') else 'Applies to'} {quantity}."

    def _quantity(self, term: Term) -> str:
        """A number that ends the phrase is in the price's own measure: "above 500 kW"."""
        tree, measure = _summed(term.multiplier.tree), term.priced_in.measure
        ends_in_limit = tree[0] == "num" or (tree[0] in _LIMITS and tree[-1][0] == "num")
        return self.formula(tree) + (f" {measure}" if measure and ends_in_limit else "")

    def charge(self, charge: Charge, seasons: Mapping[str, tuple[str, str]]) -> list[str]:
        said = [self.basis(charge.terms[0])]
        if len(charge.terms) > 1:
            bases = [self._quantity(term) if term.times else None for term in charge.terms]
            amounts = [
                f"{'amounts' if count > 1 else 'an amount'} on {base}" if base else "a fixed amount"
                for base, count in Counter(bases).items()
            ]
            said = [f"The {charge.pick} of {listed(amounts)}."]
        if charge.tops_up:
            said.append(f"A minimum for {self.named(charge.tops_up)}. Only a shortfall is billed.")
        if charge.season and charge.season in seasons:
            said.append(f"Billed only from {season_words(seasons[charge.season])}.")
        return [sentence for sentence in said if sentence]


def season_words(season: tuple[str, str]) -> str:
    return " to ".join(f"{calendar.month_name[int(day[:2])]} {int(day[3:])}" for day in season)


def limit_words(rate: Rate) -> list[str]:
    said = []
    for key, limit in rate.limits.items():
        what, unit = "Demand" if key in ("kw", "kva") else "Use", LIMIT_UNITS[key]
        bounds = [f"{name.replace('_', ' ')} {number(value)}" for name, value in vars(limit).items() if value]
        said.append(f"{what}: {listed(bounds)} {unit}.")
    return said


def on_peak_words(peak: OnPeak) -> str:
    days = [calendar.day_name[weekday - 1] for weekday in peak.weekdays]
    when = "Monday to Friday" if peak.weekdays == (1, 2, 3, 4, 5) else listed(days)
    holidays = ", except on statutory holidays" if peak.except_holidays else ""
    return f"On-peak hours are {peak.start} to {peak.end}, {when}{holidays}. All other hours are off-peak."
