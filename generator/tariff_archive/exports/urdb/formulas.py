"""Work a plan's formulas out as curves, for a site of which only the meter's readings are known."""

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce

from tariff_archive.billing.plan_types import Plan, PlanCharge, PlanSchedule
from tariff_archive.exports.urdb.curves import OPERATIONS, Curve, greater, lesser
from tariff_archive.model.formula import COMPARISONS, Tree


class NotExpressibleError(Exception):
    """Why URDB cannot hold a charge or a rate, as a sentence."""


NOT_TIERS = "URDB’s tiers cannot follow its formula."


class Meter:
    """None is a figure that the meter does not give. As in bills, only max and first skip it."""

    def __init__(self, plan: Plan, schedule: PlanSchedule, readings: dict[str, Curve]) -> None:
        self._plan, self._schedule = plan, schedule
        self._known: dict[str, Curve | None] = dict(readings)
        self.skipped_a_threshold = False

    def cost(self, charge: PlanCharge) -> Curve | None:
        """Dollars for each day, month or year of the charge's unit."""
        costs = [
            curve.times(Fraction(term["price"]))
            for term in charge["terms"]
            if term["price"] and (curve := self._curve(term["times"]))
        ]
        if not costs:
            return None
        if charge["pick"] == "lesser" and all(max(cost.signs()) <= 0 for cost in costs):
            return reduce(greater, costs)  # Of credits, the one nearest to zero.
        return reduce({"greater": greater, "lesser": lesser, "sum": Curve.__add__}[charge["pick"]], costs)

    def _curve(self, tree: Tree) -> Curve | None:
        head, *rest = tree
        if head == "num":
            return Curve(Fraction(rest[0]))
        if head == "var":
            if rest[0] not in self._known:
                self._known[rest[0]] = self._named(rest[0])
            return self._known[rest[0]]
        if head == "if":
            return self._branch(*rest)
        if head == "first":
            return next(filter(None, map(self._curve, rest)), None)
        if head == "max":
            return self._greatest(rest)
        given = [curve for operand in rest if (curve := self._curve(operand))]
        if len(given) < len(rest):
            return None
        result = reduce(lesser, given) if head == "min" else OPERATIONS[head](*given)
        if result is None:
            raise NotExpressibleError(NOT_TIERS)
        return result

    def _greatest(self, trees: Iterable[Tree]) -> Curve | None:
        given = [curve for tree in trees if (curve := self._curve(tree))]
        return reduce(greater, given) if given else None

    def _branch(self, test: Tree, when_true: Tree, otherwise: Tree) -> Curve | None:
        """The branch that holds for the smallest use."""
        difference = self._curve(["-", *test[1:]])
        if difference is None:
            return None
        outcomes = [COMPARISONS[test[0]](sign, 0) for sign in difference.signs()]
        self.skipped_a_threshold |= len(set(outcomes)) > 1
        return self._curve(when_true if outcomes[0] else otherwise)

    def _named(self, name: str) -> Curve | None:
        if quantity := self._schedule["quantities"].get(name):
            return self._greatest(tree for _, tree in quantity["candidates"])
        if given := self._plan["inputs"].get(name):
            return Curve(Fraction(given["default"])) if given["default"] else None
        factor = self._schedule["factors"].get(name)
        if factor is None:
            raise NotExpressibleError(NOT_TIERS)
        if factor["value"] is None:
            raise NotExpressibleError(f"The filing lacks a figure that it needs ({factor['name']}).")
        return Curve(Fraction(factor["value"]))
