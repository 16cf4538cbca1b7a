"""Tell a likely typing mistake from a real change of price."""

from collections.abc import Iterator
from decimal import Decimal

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.changes import Change, SidePrice
from tariff_archive.archive.changes.change import in_unit
from tariff_archive.archive.prices import PlaceItem, RiderItem, items_of
from tariff_archive.model.price import Price
from tariff_archive.review.pairs import SheetPair

# Halfway to a tenfold change, so that a mistake still shows when the price also moved.
SLIPPED_DECIMAL = 5
_HUNDREDFOLD = range(50, 201)


def suspicion(before: Price, after: Price, may_change_sign: bool) -> str:
    """Why the later price looks mistyped, or nothing."""
    earlier = in_unit(before, after.unit)
    if earlier is None:
        return f"The unit was {before.unit}."
    old, new = abs(earlier.figure), abs(after.figure)
    if not (old and new):
        return ""
    times = max(old, new) / min(old, new)
    if times >= SLIPPED_DECIMAL:
        in_money = after.unit.currency != "%"
        cause = "¢ and $ mixed up" if in_money and round(times) in _HUNDREDFOLD else "a slipped decimal"
        return f"{times:,.0f} times {'larger' if new > old else 'smaller'}: {cause}?"
    if earlier.figure * after.figure < 0 and not may_change_sign:
        return "The sign changed: a lost or stray minus?"
    return ""


class Suspects:
    """For one sheet. A price that swings from one filing to the next is measured against its whole range."""

    def __init__(self, archive: Archive, pair: SheetPair) -> None:
        self._pair = pair
        history = archive.history(pair.after) if pair.after.kind == "riders" else [pair.after]
        earlier: list[AnyVersion] = [*history[: history.index(pair.after)], *filter(None, [pair.before])]
        self._earlier = [item for version in earlier for item in items_of(version, RiderItem)]
        self._rows = [item.row.percent for version in earlier for item in items_of(version, PlaceItem)]
        self._items = items_of(pair.after, RiderItem)

    @property
    def _swings(self) -> bool:
        """It has been a credit, or is set for part of a year at a time, so it settles a balance."""
        return self._pair.after.kind == "riders" and any(
            item.days != (item.version.tariff.effective, item.version.tariff.until)
            or (item.price.price and item.price.price.figure < 0)
            for item in (*self._earlier, *self._items)
        )

    def among(self, change: Change) -> Iterator[tuple[Price, Price, str]]:
        """Each price that looks mistyped: what it was, what it is, and why."""
        for amount in change.after.amounts if change.after else ():
            counterpart = _counterpart(change, amount)
            before, after = counterpart or self._last_price(amount), amount.price
            if not (before and after):
                continue
            why = suspicion(before, after, may_change_sign=self._pair.after.kind == "riders")
            if why and ((counterpart and self._pair.edited) or self._is_unusual(change, before, after)):
                yield before, after, why

    def _last_price(self, amount: SidePrice) -> Price | None:
        """A quarter that had no figure is measured against the rider's last one for the same rates."""
        own = next((item for item in self._items if item.price is amount.term), None)
        alike = [
            item
            for item in self._earlier
            if own
            and item.price.price
            and set(item.rates) & set(own.rates)
            and item.price.separate == own.price.separate
        ]
        return max(reversed(alike), key=lambda item: item.days).price.price if alike else None

    def _is_unusual(self, change: Change, before: Price, after: Price) -> bool:
        if not (change.place or self._swings):
            return True
        has_same_digits = _significant(before) == _significant(after)
        if has_same_digits and (change.place or before.unit.currency != after.unit.currency):
            return True
        earlier = self._rows if change.place else [item.price.price for item in self._earlier]
        alike = [in_unit(price, after.unit) for price in earlier if price]
        largest = max((abs(price.figure) for price in alike if price), default=Decimal(0))
        return bool(largest) and abs(after.figure) >= SLIPPED_DECIMAL * largest


def _counterpart(change: Change, amount: SidePrice) -> Price | None:
    old, new = (side.amounts if side else () for side in (change.before, change.after))
    if len(old) != len(new):
        return None
    alike = [earlier for earlier in old if earlier.outline == amount.outline]
    return (alike[0] if len(alike) == 1 else old[new.index(amount)]).price


def _significant(price: Price) -> str:
    return price.digits.replace(".", "").strip("-0")
