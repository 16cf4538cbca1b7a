"""Where held spans fall on the archive's one time axis, and the gaps between them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from tariff_archive.archive import AnyVersion, Archive, Tariff

_MOST_TICKS = 6
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Stretch:
    """Days that one version or tariff is held for or, with no item, a gap between two."""

    start: date
    until: date
    left: str
    width: str
    item: AnyVersion | Tariff | None


class Timeline:
    def __init__(self, archive: Archive) -> None:
        years = [day.year for tariff in archive.tariffs for day in (tariff.effective, tariff.until)] or [2000]
        self.first, self.last = min(years), max(years)
        self._origin = date(self.first, 1, 1)
        self._days = (date(self.last + 1, 1, 1) - self._origin).days

    def _percent(self, days: int) -> str:
        return f"{100 * days / self._days:.2f}"

    @cached_property
    def ticks(self) -> list[tuple[int, str]]:
        """Years to label, each with the position of its middle."""
        step = -(-(self.last - self.first + 1) // _MOST_TICKS)
        years = range(self.first, self.last + 1, step)
        return [(year, self._percent((date(year, 7, 1) - self._origin).days)) for year in years]

    def stretches(self, items: Sequence[AnyVersion | Tariff]) -> list[Stretch]:
        """Oldest first."""
        return list(self._stretches(items))

    def _stretches(self, items: Sequence[AnyVersion | Tariff]) -> Iterator[Stretch]:
        covered: date | None = None
        for item in items:
            start = item.effective if isinstance(item, Tariff) else item.start
            if covered and covered + _DAY < start:
                yield self._stretch(covered + _DAY, start - _DAY, None)
            yield self._stretch(start, item.until, item)
            covered = max(covered or item.until, item.until)

    def _stretch(self, start: date, until: date, item: AnyVersion | Tariff | None) -> Stretch:
        left = (start - self._origin).days
        width = min((until - start).days + 1, self._days - left)
        return Stretch(start, until, self._percent(left), self._percent(width), item)
