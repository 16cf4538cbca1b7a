"""Set a rider's prices for one customer against another year's, by the time of year."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from datetime import date

from tariff_archive.archive.changes.change import Change, Side, Subject, compare_sides
from tariff_archive.archive.changes.pairing import paired


def _time_of_year(side: Side) -> Hashable:
    return tuple(f"{day:%m%d}" for day in side.amounts[0].days or ())


def joined(sides: list[Side]) -> Side | None:
    """Prices that follow each other, as one side."""
    if not sides:
        return None
    details = dict.fromkeys(side.detail for side in sides if side.detail)
    return replace(
        sides[0], amounts=tuple(amount for side in sides for amount in side.amounts), detail=" ".join(details)
    )


def _is_held_then(side: Side, other: Side) -> bool:
    """Whether the other side's sheet is held at the time of year when this price starts."""
    first = side.amounts[0].days[0] if side.amounts[0].days else side.version.start
    start, until = other.version.start, other.version.until
    days = (date(year, first.month, min(first.day, 28)) for year in range(start.year, until.year + 1))
    return any(start <= day <= until for day in days)


def period_changes(subject: Subject, section: str, old: list[Side], new: list[Side]) -> Iterator[Change]:
    """Each side has one amount."""
    if not (old and new):
        if old or new:
            yield compare_sides(subject, section, joined(old), joined(new))
        return
    pairs = paired(old, new, _time_of_year)
    old_left = [before for before, after in pairs if before and not after]
    new_left = [after for before, after in pairs if after and not before]
    changes = [compare_sides(subject, section, before, after) for before, after in pairs if before and after]
    if old_left and new_left:
        changes += _unlike_periods(subject, section, old_left, new_left)
    elif old_left or new_left:
        for side in old_left or new_left:
            change = compare_sides(subject, section, *((side, None) if old_left else (None, side)))
            changes.append(
                change
                if _is_held_then(side, (new if old_left else old)[0])
                else change.unless_both("not-held")
            )
    yield from sorted(changes, key=lambda change: str(_time_of_year(change.side)))


def _unlike_periods(subject: Subject, section: str, old: list[Side], new: list[Side]) -> list[Change]:
    old_known, new_known = ([side for side in sides if not side.is_missing] for sides in (old, new))
    # One price stands against each of the other side's.
    if old_known and new_known and 1 in (len(old), len(new)):
        return [compare_sides(subject, section, before, after) for before in old_known for after in new_known]
    change = Change(subject, section, new[0].name, joined(old), joined(new), "unknown")
    if any(side.is_missing for side in (*old, *new)):
        return [change]
    return [replace(change, state="changed", caveat="They cover different days.")]
