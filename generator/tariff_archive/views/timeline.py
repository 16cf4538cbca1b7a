"""Where held spans fall on the archive's one time axis, and the gaps between them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.model.dates import ONE_DAY
from tariff_archive.views.absences import editions_in, tariffs_lacking, where_published
from tariff_archive.views.cross_links import Link
from tariff_archive.wording.sources import CLOSENESS_NAMES
from tariff_archive.wording.words import STATUS_NAMES, span

Held = AnyVersion | Tariff
# A page lists this many versions or tariffs and links to the rest, so that it does not grow with the years.
LISTED = 5
_MOST_TICKS = 6


@dataclass(frozen=True)
class Stretch:
    """Days that one version or tariff is held for or, with no item, a gap between two."""

    start: date
    until: date
    item: Held | None


@dataclass(frozen=True)
class TimelineRow:
    days: str
    about: str
    address: str | None = None
    """None for a gap."""
    is_current: bool = False
    changes: str | None = None
    """The address of its comparison with the one before."""


def list_address(item: Held) -> str:
    """The page that lists all of its kind. There is one only where they number more than LISTED."""
    return f"{item.utility}/tariffs/" if isinstance(item, Tariff) else f"{item.history_address}versions/"


def full_list_link(items: Sequence[Held]) -> Link | None:
    if len(items) <= LISTED:
        return None
    noun = "tariffs" if isinstance(items[-1], Tariff) else "versions"
    return Link(f"All {len(items)} {noun}", list_address(items[-1]))


def _start(item: Held) -> date:
    return item.effective if isinstance(item, Tariff) else item.start


class Timeline:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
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

    def stretches(self, items: Sequence[Held]) -> Iterator[Stretch]:
        """Oldest first."""
        covered: date | None = None
        for item in items:
            start = _start(item)
            if covered and covered + ONE_DAY < start:
                yield Stretch(covered + ONE_DAY, start - ONE_DAY, None)
            yield Stretch(start, item.until, item)
            covered = max(covered or item.until, item.until)
        if covered and (lacking := self._lacking(items[-1])) and covered < lacking[-1].until:
            yield Stretch(covered + ONE_DAY, lacking[-1].until, None)

    def _lacking(self, item: Held) -> list[Tariff]:
        return [] if isinstance(item, Tariff) else tariffs_lacking(self._archive, item)

    def near(self, items: Sequence[Held], current: Held | None = None) -> list[Stretch]:
        """The LISTED items around the current one, or else the latest, with the gaps between them."""
        stretches = list(self.stretches(items))
        if len(items) <= LISTED:
            return stretches
        middle = items.index(current) if current else len(items)
        first = min(max(middle - LISTED // 2, 0), len(items) - LISTED)
        held = [at for at, stretch in enumerate(stretches) if stretch.item]
        is_latest = first + LISTED == len(items)
        return stretches[held[first] : None if is_latest else held[first + LISTED - 1] + 1]

    def rows(
        self, items: Sequence[Held], current: Held | None = None, whole: bool = False
    ) -> list[TimelineRow]:
        """Newest first."""
        stretches = list(self.stretches(items)) if whole else self.near(items, current)
        return [self._row(stretch, current) for stretch in reversed(stretches)]

    def _row(self, stretch: Stretch, current: Held | None) -> TimelineRow:
        archive, item, days = self._archive, stretch.item, span(stretch.start, stretch.until)
        if item is None:
            return TimelineRow(days, "Not held")
        if isinstance(item, Tariff):
            status = item.info.status
            changes = f"{item.address}changes/" if archive.previous_tariff(item) else None
        else:
            status = item.status
            changes = item.changes_address if archive.earlier(item) else None
        source = archive.documents[item.document]
        # A dated page has already said how close its source is.
        closeness = None if current else CLOSENESS_NAMES[source.closeness]
        about = (None if status == "not-stated" else STATUS_NAMES[status], source.label, closeness)
        return TimelineRow(days, " · ".join(filter(None, about)), item.address, item is current, changes)

    def published_in_gaps(
        self, items: Sequence[Held], current: Held | None = None, whole: bool = False
    ) -> list[Link]:
        """The utility's own documents for the gaps that `rows` lists."""
        stretches = list(self.stretches(items)) if whole else self.near(items, current)
        gaps = [(stretch.start, stretch.until) for stretch in stretches if stretch.item is None]
        last = items[-1]
        if isinstance(last, Tariff):
            return editions_in(self._archive, last.utility, gaps)
        links = editions_in(self._archive, last.utility, gaps, (last.kind, last.code))
        if stretches[-1].item is None:
            links = where_published(self._archive, self._lacking(last)[-1], last.kind, last.code) + links
        return list(dict.fromkeys(links))

    def bar(self, item: Held) -> tuple[str, str]:
        """Its left edge and its width, in percent of the axis."""
        return self._bar(_start(item), item.until)

    def bars(self, items: Sequence[Held]) -> list[tuple[str, str]]:
        """One for each unbroken run of days."""
        runs: list[tuple[date, date]] = []
        for start, until in sorted((_start(item), item.until) for item in items):
            if runs and start <= runs[-1][1] + ONE_DAY:
                runs[-1] = runs[-1][0], max(runs[-1][1], until)
            else:
                runs.append((start, until))
        return [self._bar(*run) for run in runs]

    def _bar(self, start: date, until: date) -> tuple[str, str]:
        left = (start - self._origin).days
        return self._percent(left), self._percent(min((until - start).days + 1, self._days - left))
