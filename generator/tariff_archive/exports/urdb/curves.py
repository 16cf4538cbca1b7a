"""Unbroken straight-line functions of one quantity from zero up, which is what price tiers can express."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

ZERO, ONE = Fraction(0), Fraction(1)


@dataclass(frozen=True)
class Curve:
    start: Fraction = ZERO
    """Its value at zero."""
    slopes: tuple[Fraction, ...] = (ZERO,)
    bends: tuple[Fraction, ...] = ()
    """Where each slope but the last ends."""

    @property
    def is_constant(self) -> bool:
        return self.slopes == (ZERO,)

    def slope_from(self, x: Fraction) -> Fraction:
        return self.slopes[sum(bend <= x for bend in self.bends)]

    def times(self, factor: Fraction) -> "Curve":
        if not factor:
            return Curve()
        return Curve(self.start * factor, tuple(slope * factor for slope in self.slopes), self.bends)

    def of_share(self, share: Fraction) -> "Curve":
        """The same function of `share` times the quantity."""
        slopes = tuple(slope * share for slope in self.slopes)
        return Curve(self.start, slopes, tuple(bend / share for bend in self.bends))

    def __add__(self, other: "Curve") -> "Curve":
        if other.is_constant:
            return Curve(self.start + other.start, self.slopes, self.bends)
        froms = [ZERO, *sorted({*self.bends, *other.bends})]
        return _joined(
            self.start + other.start, [(x, self.slope_from(x) + other.slope_from(x)) for x in froms]
        )

    def __sub__(self, other: "Curve") -> "Curve":
        return self + other.times(-ONE)

    def positive_part(self) -> "Curve":
        pieces = [(x, slope if sign > 0 else ZERO) for x, slope, sign in self._signed_pieces()]
        return _joined(max(self.start, ZERO), pieces)

    def signs(self) -> list[int]:
        """Whether it is below, at or above zero on each stretch, in order."""
        return [sign for _, _, sign in self._signed_pieces()]

    def _signed_pieces(self) -> Iterator[tuple[Fraction, Fraction, int]]:
        x, y = ZERO, self.start
        for slope, end in zip(self.slopes, (*self.bends, None), strict=True):
            yield x, slope, _sign(y or slope)
            if y * slope < 0 and (end is None or x - y / slope < end):
                yield x - y / slope, slope, _sign(slope)
            if end is not None:
                x, y = end, y + slope * (end - x)


def _sign(number: Fraction) -> int:
    return (number > 0) - (number < 0)


def _joined(start: Fraction, pieces: list[tuple[Fraction, Fraction]]) -> Curve:
    turns = [piece for before, piece in pairwise(pieces) if piece[1] != before[1]]
    return Curve(start, (pieces[0][1], *(slope for _, slope in turns)), tuple(x for x, _ in turns))


def greater(first: Curve, second: Curve) -> Curve:
    return (first - second).positive_part() + second


def lesser(first: Curve, second: Curve) -> Curve:
    return first - (first - second).positive_part()


def _product(first: Curve, second: Curve) -> Curve | None:
    if first.is_constant:
        return second.times(first.start)
    return first.times(second.start) if second.is_constant else None


QUANTITY = Curve(ZERO, (ONE,))
# Each gives None where its result is no curve.
OPERATIONS: dict[str, Callable[..., Curve | None]] = {
    "+": Curve.__add__,
    "-": Curve.__sub__,
    "*": _product,
    "/": lambda curve, divisor: curve.times(1 / divisor.start),
    "above": lambda curve, floor: (curve - floor).positive_part(),
    "block": lambda curve, floor, ceiling: (lesser(curve, ceiling) - floor).positive_part(),
    "sqrt": lambda curve: None,
}
