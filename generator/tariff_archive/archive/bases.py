"""Which lines each percentage or minimum rests on, and so the order in which lines are worked out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter

BASE_GROUPS = ("distribution", "transmission", "riders")
_TIERS = {"distribution": 0, "transmission": 0, "rider": 1, "municipal": 2}


@dataclass(frozen=True)
class BillLine:
    id: str
    group: str
    rests_on: tuple[str, ...] = ()
    """Groups, charges and riders, as the sheet names them."""
    rider: str | None = None
    is_minimum: bool = False
    is_held: bool = True

    @property
    def base_name(self) -> str:
        return "riders" if self.group == "rider" else self.group

    @property
    def usual_place(self) -> tuple[int, bool, bool, bool]:
        """Plain charges, then minimums, then percentages, then what is not held and may be any of them."""
        is_percentage = bool(self.rests_on) and not self.is_minimum
        return _TIERS[self.group], not self.is_held, is_percentage, self.is_minimum


class Bases:
    """The lines that one variant of a rate can bill, with all its riders and options."""

    def __init__(self, lines: Iterable[BillLine]) -> None:
        self._lines = list(dict.fromkeys(lines))

    def ids(self, line_id: str, names: Sequence[str]) -> list[str]:
        """The lines that these names mean, when this line uses them."""
        line = next((line for line in self._lines if line.id == line_id), None) if names else None
        if line is None:
            return []
        found = (other.id for other in self._lines if self._counts(line, other, names))
        return list(dict.fromkeys(found))

    def _counts(self, line: BillLine, other: BillLine, names: Sequence[str]) -> bool:
        # A rider may have the code of a group, and the name then means the group.
        lines = [name for name in names if name not in BASE_GROUPS]
        if other.id in lines:
            return True
        if other.id == line.id:
            return False
        return other.rider in lines or (other.base_name in names and not self._yields(line, other))

    def _yields(self, line: BillLine, other: BillLine) -> bool:
        """Where two lines name each other's group, a minimum comes first, and percentages stay apart."""
        if _TIERS[other.group] != _TIERS[line.group] or line.base_name not in other.rests_on:
            return False
        if line.is_minimum and other.is_minimum:
            return self._lines.index(line) < self._lines.index(other)
        return not other.is_minimum

    def order(self) -> dict[str, int]:
        """Each line's turn. Raises graphlib's CycleError if some lines rest on each other."""
        usual = list(
            dict.fromkeys(line.id for line in sorted(self._lines, key=lambda line: line.usual_place))
        )
        sorter = TopologicalSorter[str]()
        for line in self._lines:
            sorter.add(line.id, *self.ids(line.id, line.rests_on))
        sorter.prepare()
        turns: dict[str, int] = {}
        ready: set[str] = set()
        while sorter.is_active():
            ready.update(sorter.get_ready())
            first = next(line_id for line_id in usual if line_id in ready)
            turns[first] = len(turns)
            ready.remove(first)
            sorter.done(first)
        return turns
