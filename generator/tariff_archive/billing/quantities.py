"""Run a plan's formulas on a customer's figures."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import ZERO, decimal_text, exact, square_root
from tariff_archive.billing.plan_types import PlanOption, PlanRate, PlanSchedule
from tariff_archive.billing.results import Determinant
from tariff_archive.model.formula import COMPARISONS, Tree

# None stands for a figure that the customer left out. It passes through everything but max and first.
Value = Fraction | None
_OPERATIONS: dict[str, Callable[..., Fraction | bool]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    **COMPARISONS,
    "min": min,
    "sqrt": square_root,
    "above": lambda value, floor: max(value - floor, ZERO),
    "block": lambda value, floor, ceiling: max(min(value, ceiling) - floor, ZERO),
}


class UnknownFactorError(Exception):
    """A formula needs a figure that the filing lacks. Unlike an input left out, it can never be skipped."""

    def __init__(self, name: str) -> None:
        self.name = name


def evaluate(tree: Tree, look_up: Callable[[str], Value]) -> Value:
    head = tree[0]
    if head == "var":
        return look_up(tree[1])
    if head == "num":
        return exact(tree[1])
    parts = tree[1:]
    if head == "if":
        test = evaluate(parts[0], look_up)
        return None if test is None else evaluate(parts[1] if test else parts[2], look_up)
    if head == "first":
        return next((value for part in parts if (value := evaluate(part, look_up)) is not None), None)
    given = [value for part in parts if (value := evaluate(part, look_up)) is not None]
    if head == "max":
        return max(given, default=None)
    if len(given) < len(parts):
        return None
    result = _OPERATIONS[head](*given)
    return Fraction(result) if isinstance(result, bool) else result


def with_energy_totals(inputs: dict[str, Fraction]) -> dict[str, Fraction]:
    """Any two of total, on-peak and off-peak energy give the third."""
    total, on, off = (inputs.get(name) for name in ("kwh", "kwh_on_peak", "kwh_off_peak"))
    if on is not None and off is not None:
        return {"kwh": on + off} | inputs
    if total is not None and (part := off if on is None else on) is not None:
        return {"kwh_on_peak": total - part, "kwh_off_peak": total - part} | inputs
    return inputs


class Quantities:
    """Every name that a schedule's formulas can use, worked out once for a billing period."""

    def __init__(
        self,
        rate: PlanRate,
        schedule: PlanSchedule,
        options: list[PlanOption],
        period: Span,
        inputs: dict[str, Fraction],
        own_factors: Mapping[str, Fraction],
    ) -> None:
        self._rate, self._schedule, self._period, self.own_factors = rate, schedule, period, own_factors
        self.values: dict[str, Value] = {**inputs, "days": Fraction(period.days)}
        self._rules: dict[str, str | None] = {}
        for option in options:
            self.values |= {name: evaluate(tree, self.values.get) for name, tree in option["sets"].items()}
            self._rules |= {name: option["name"] for name in option["sets"] if name in schedule["quantities"]}

    def of(self, tree: Tree) -> Value:
        return evaluate(tree, self._look_up)

    def _look_up(self, name: str) -> Value:
        if name not in self.values:
            self.values[name] = self._work_out(name)
        return self.values[name]

    def _work_out(self, name: str) -> Value:
        if season := self._rate["seasons"].get(name):
            return Fraction(sum(run.days for run in self._period.in_season(season)), self._period.days)
        if factor := self._schedule["factors"].get(name):
            if name in self.own_factors:
                return self.own_factors[name]
            if factor["value"] is None:
                raise UnknownFactorError(name)
            return exact(factor["value"])
        best: Value = None
        quantity = self._schedule["quantities"].get(name)
        for label, tree in quantity["candidates"] if quantity else ():
            value = self.of(tree)
            if value is not None and (best is None or value > best):
                best, self._rules[name] = value, label
        return best

    def determinants(self, span: Span) -> list[Determinant]:
        """The quantities that the bill used, each with the rule that set it."""
        version = self._rate["id"]
        return [
            Determinant(
                key, about["name"], decimal_text(value), about["unit"], self._rules[key], version, *span.dates
            )
            for key, about in self._schedule["quantities"].items()
            if key in self._rules and (value := self.values.get(key)) is not None
        ]
