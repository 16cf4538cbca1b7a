"""An instant is Unix time. A wall time is what the clock shows, counted as though it were UTC."""

from datetime import date, datetime, timedelta
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_archive.billing.clock import clock_offsets

Times = NDArray[np.int64]
MINUTE, HOUR, DAY = 60, 3600, 86_400
EPOCH = datetime(1970, 1, 1)


def date_of(day: int) -> date:
    return date.fromordinal(EPOCH.toordinal() + day)


def day_of(when: date) -> int:
    """Counted from January 1, 1970."""
    return when.toordinal() - EPOCH.toordinal()


def wall_text(wall: int) -> str:
    return f"{EPOCH + timedelta(seconds=wall):%Y-%m-%d %H:%M}"


class Zone:
    def __init__(self, offsets: list[tuple[int, int]]) -> None:
        self._changes, self._offsets = np.array(offsets, np.int64).T
        before = np.concatenate([self._offsets[:1], self._offsets[:-1]])
        # Between these two wall times, the clock skips or repeats.
        self._unclear_from = self._changes + np.minimum(before, self._offsets)
        self._clear_from = self._changes + np.maximum(before, self._offsets)
        self._steps = self._offsets - before

    def _offsets_from(self, thresholds: Times, times: Any) -> Any:
        return self._offsets[np.maximum(np.searchsorted(thresholds, times, "right") - 1, 0)]

    def walls(self, instants: Any) -> Any:
        return instants + self._offsets_from(self._changes, instants)

    def day_at(self, instant: int) -> int:
        return int(self.walls(instant)) // DAY

    def instants(self, walls: Any) -> Any:
        """The first of a repeated time. A skipped time counts as the hour after."""
        return walls - self._offsets_from(self._clear_from, walls)

    def unclear(self, walls: Times) -> tuple[Times, Times]:
        """The positions of the times that are skipped or repeated, and how far the clock steps at each."""
        change = np.maximum(np.searchsorted(self._unclear_from, walls, "right") - 1, 0)
        [positions] = np.nonzero((walls < self._clear_from[change]) & (change > 0))
        return positions, self._steps[change[positions]]


@cache
def alberta() -> Zone:
    return Zone(clock_offsets())


@cache
def unchanging() -> Zone:
    """For times that ignore daylight time, which are taken as they are written."""
    return Zone(clock_offsets()[:1])
