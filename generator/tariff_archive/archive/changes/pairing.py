"""Find each thing's counterpart in another version."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")


def paired(
    old: Sequence[T], new: Sequence[T], *marks: Callable[[T], Hashable]
) -> list[tuple[T | None, T | None]]:
    """In the later order, then what only the earlier has.

    Each mark is tried in turn on what is left. A mark of None pairs nothing, nor does one that the two sides
    bear in unequal numbers.
    """
    found: dict[int, int] = {}
    for mark in marks:
        taken = set(found.values())
        earlier = _by_mark(mark, ((n, thing) for n, thing in enumerate(old) if n not in taken))
        later = _by_mark(mark, ((n, thing) for n, thing in enumerate(new) if n not in found))
        for value, positions in later.items():
            if value is not None and len(earlier[value]) == len(positions):
                found.update(zip(positions, earlier[value], strict=True))
    taken = set(found.values())
    return [
        *((old[found[n]] if n in found else None, thing) for n, thing in enumerate(new)),
        *((thing, None) for n, thing in enumerate(old) if n not in taken),
    ]


def either(before: T | None, after: T | None) -> T:
    """The later of a pair, unless there is none."""
    found = after or before
    assert found is not None
    return found


def _by_mark(mark: Callable[[T], Hashable], things: Iterable[tuple[int, T]]) -> dict[Hashable, list[int]]:
    positions = defaultdict(list)
    for position, thing in things:
        positions[mark(thing)].append(position)
    return positions
