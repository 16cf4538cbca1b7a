"""Tell whether a schedule's rules work by billing period, so that a long span must be billed as months.

They do not if twice the days and twice the energy always give twice the bill.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from tariff_archive.billing.plan_types import PlanCharge, PlanInput, PlanQuantity
from tariff_archive.model.formula import Tree


class _UnevenError(Exception):
    """A formula sets energy against a fixed size, or asks what season the period is in."""


class _Growth:
    """The power of the period's length by which a formula grows. Zero, which fits any, is None."""

    def __init__(
        self, inputs: Mapping[str, PlanInput], quantities: Mapping[str, PlanQuantity], seasons: Sequence[str]
    ) -> None:
        self._quantities, self._seasons = quantities, seasons
        growing = ["days", *(name for name, about in inputs.items() if about["kind"] == "energy")]
        self._known: dict[str, Fraction | None] = dict.fromkeys(growing, Fraction(1))

    def of(self, tree: Tree) -> Fraction | None:
        head, *rest = tree
        if head == "num":
            return Fraction(0) if Fraction(rest[0]) else None
        if head == "var":
            return self._named(rest[0])
        if head == "if":
            self.of(rest[0])
            return self._common(rest[1:])
        if head in ("*", "/"):
            left, right = map(self.of, rest)
            if left is None or right is None:
                return None
            return left + right if head == "*" else left - right
        power = self._common(rest)
        return power / 2 if power and head == "sqrt" else power

    def _common(self, trees: Sequence[Tree]) -> Fraction | None:
        powers = {self.of(tree) for tree in trees} - {None}
        if len(powers) > 1:
            raise _UnevenError
        return next(iter(powers), None)

    def _named(self, name: str) -> Fraction | None:
        if name in self._seasons:
            raise _UnevenError
        if name not in self._known:
            quantity = self._quantities.get(name)
            self._known[name] = (
                self._common([tree for _, tree in quantity["candidates"]]) if quantity else Fraction(0)
            )
        return self._known[name]


def works_by_period(
    charges: Sequence[PlanCharge],
    inputs: Mapping[str, PlanInput],
    quantities: Mapping[str, PlanQuantity],
    seasons: Sequence[str],
) -> bool:
    terms = [term for charge in charges for term in charge["terms"]]
    # A count that no day or month multiplies, such as days of use, is given for the whole span.
    if any(inputs[name]["kind"] == "count" for term in terms if not term["time"] for name in term["inputs"]):
        return False
    growth = _Growth(inputs, quantities, seasons)
    try:
        grows_twice = [term for term in terms if growth.of(term["times"]) and term["time"]]
    except _UnevenError:
        return True
    return bool(grows_twice) or any(charge["tops_up"] for charge in charges)
