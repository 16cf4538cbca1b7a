"""Quantities that are built on each other stay small enough to work out."""

from collections.abc import Iterator, Mapping
from graphlib import TopologicalSorter
from typing import NamedTuple

from tariff_archive.model.charge import Quantity
from tariff_archive.model.formula import Tree

MAX_LEVELS = 100
MAX_FACTORS = 40
_DIGITS_IN_A_FACTOR = 30


class Reach(NamedTuple):
    """Of a formula with every quantity in it written out."""

    levels: int
    factors: int
    """The most figures that it multiplies together, which is what makes exact numbers long."""

    @property
    def excess(self) -> str | None:
        if self.levels > MAX_LEVELS:
            return f"with its quantities written out, it is nested deeper than the limit of {MAX_LEVELS}"
        if self.factors > MAX_FACTORS:
            return (
                f"with its quantities written out, it multiplies more than the limit of {MAX_FACTORS} figures"
            )
        return None


def reach_of(tree: Tree, named: Mapping[str, Reach]) -> Reach:
    head, *rest = tree
    if head == "num":
        return Reach(1, 1 + len(rest[0]) // _DIGITS_IN_A_FACTOR)
    if head == "var":
        return named.get(rest[0], Reach(1, 1))
    parts = [reach_of(part, named) for part in rest]
    combine = sum if head in ("*", "/") else max
    return Reach(1 + max(part.levels for part in parts), combine([part.factors for part in parts]))


def reaches(quantities: Mapping[str, Quantity], named: dict[str, Reach]) -> Iterator[tuple[str, Reach]]:
    """Each quantity after those that it uses, added to `named`. Raises graphlib's CycleError."""
    uses = {name: quantity.names for name, quantity in quantities.items()}
    for name in TopologicalSorter(uses).static_order():
        if name in quantities and name not in named:
            parts = [reach_of(formula.tree, named) for formula in quantities[name].formulas]
            named[name] = Reach(1 + max(part.levels for part in parts), max(part.factors for part in parts))
            yield name, named[name]
