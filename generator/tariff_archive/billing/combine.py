"""Make one amount of the parts of a charge, in each of the ways that model/combinations.py lists."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.exact import added, money
from tariff_archive.billing.priced import Priced, lump
from tariff_archive.model.combinations import Pick


class _Way(NamedTuple):
    combine: Callable[[list[Priced]], Priced]
    needs_every_part: bool


def _size(part: Priced) -> Fraction:
    """The greater of two credits is the larger credit."""
    return abs(part.amount)


def _sum(parts: list[Priced]) -> Priced:
    return lump(added(part.amount for part in parts), any(part.own for part in parts))


_WAYS: dict[Pick, _Way] = {
    "greater": _Way(lambda parts: max(parts, key=_size), needs_every_part=False),
    "lesser": _Way(lambda parts: min(parts, key=_size), needs_every_part=False),
    "sum": _Way(_sum, needs_every_part=True),
}


def combine(pick: Pick, parts: list[Priced], count: int) -> tuple[Priced, str | None] | None:
    """The amount and its working, from those of `count` parts that could be priced. None if too few could."""
    way = _WAYS[pick]
    if not parts or (way.needs_every_part and len(parts) < count):
        return None
    if count == 1:
        return parts[0], None
    if len(parts) == 1:
        return parts[0], f"Only the {parts[0].printed} price could be used with the figures given."
    worked = " and ".join(f"${money(_size(part))} at {part.printed}" for part in parts)
    return way.combine(parts), f"The {pick} of {worked}."
