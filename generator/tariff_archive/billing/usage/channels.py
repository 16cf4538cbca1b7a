"""A meter's readings as arrays: when each starts and ends, and its exact value."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from tariff_archive.billing.clock import FIRST_YEAR, LAST_YEAR
from tariff_archive.billing.usage.zone import DAY, HOUR, Times, Zone, alberta, unchanging, wall_text
from tariff_archive.errors import RequestError

Grain = Literal["interval", "daily", "monthly"]
Locate = Callable[[int], str]
"""Says where the reading at a position came from."""
DEMANDS = ("kw", "kva")
_YEARS = np.array([f"{FIRST_YEAR}-01-01", f"{LAST_YEAR + 1}-01-01"], "datetime64[s]").astype(np.int64)


@dataclass(frozen=True)
class Amounts:
    """Whole numbers of `unit`, so that sums are exact. Each is for the reading at one of `positions`."""

    counts: NDArray[Any]
    unit: Fraction
    positions: Times


@dataclass(frozen=True)
class Channel:
    """In time order. An interval channel of kW or kVA holds kWh or kVAh; a daily or monthly one, peaks."""

    grain: Grain
    seconds: int
    """The usual length of a reading."""
    starts: Times
    ends: Times
    counts: NDArray[Any]
    unit: Fraction

    def index_at(self, instants: Any) -> Any:
        """Of the first reading that starts at or after each."""
        return np.searchsorted(self.starts, instants)


@dataclass(frozen=True)
class Readings:
    zone: Zone
    channels: dict[str, Channel]
    """By the input that each measures."""
    notes: list[str] = field(default_factory=list)

    @property
    def main(self) -> Channel:
        """The channel that sets the span."""
        return next(self.channels[name] for name in ("kwh", "gj", *DEMANDS) if name in self.channels)


def refuse(where: str, problem: str) -> RequestError:
    return RequestError("usage", f"{where}: {problem}.")


def check_years(times: Times, locate: Locate) -> None:
    if len(outside := np.nonzero((times < _YEARS[0]) | (times >= _YEARS[1]))[0]):
        raise refuse(locate(outside[0]), f"readings must be dated {FIRST_YEAR} to {LAST_YEAR}")


def zone_of(walls: Times) -> tuple[Zone, list[str]]:
    """A reading in the hour that Alberta skips shows a clock with no daylight time."""
    positions, steps = alberta().unclear(walls)
    if not len(skipped := positions[steps > 0]):
        return alberta(), []
    shown = wall_text(int(walls[skipped[0]]))
    return unchanging(), [f"Alberta's clock skipped {shown}, so all times are taken as they are written."]


def instants_of(walls: Times, zone: Zone) -> Times:
    """A time of the repeated autumn hour is in its second run when it comes a second time."""
    instants: Times = zone.instants(walls)
    seen: set[int] = set()
    for position, step in zip(*zone.unclear(walls), strict=True):
        if walls[position] in seen:
            instants[position] -= step
        seen.add(walls[position])
    return instants


def _commonest(lengths: Times) -> int:
    if lengths.min() == lengths.max():
        return int(lengths[0])
    values, counts = np.unique(lengths, return_counts=True)
    return int(values[counts.argmax()])


def ends_by_spacing(starts: Times, zone: Zone, locate: Locate) -> Times:
    """A longer step than the usual one is a gap, unless its neighbour is as long."""
    steps = np.diff(starts)
    if len(steps) and 0 < steps.min() == steps.max() <= HOUR:
        return starts + int(steps[0])
    order = np.argsort(starts, kind="stable")
    ordered, walls = starts[order], zone.walls(starts[order])
    steps = np.diff(ordered)
    if not (walls % DAY).any():
        days = np.diff(walls)
        if len(days) and days.min() > 7 * DAY:
            ordered_ends = np.append(ordered[1:], zone.instants(_month_after(walls[-1], locate(order[-1]))))
        else:
            ordered_ends = zone.instants(walls + DAY)
    elif not steps.any():
        raise refuse(locate(0), "one time alone does not say how long a reading is. Give its end too")
    else:
        usual = _commonest(steps[steps > 0])
        repeats = np.append(steps[1:] == steps[:-1], False) | np.append(False, steps[1:] == steps[:-1])
        lengths = np.where(repeats & (steps <= HOUR), steps, np.minimum(steps, usual))
        ordered_ends = ordered + np.append(lengths, lengths[-1])
    ends = np.empty_like(starts)
    ends[order] = ordered_ends
    return ends


def _month_after(wall: int, where: str) -> int:
    month = np.datetime64(int(wall), "s").astype("datetime64[M]")
    if month.astype("datetime64[s]").astype(np.int64) != wall:
        raise refuse(where, "a billing period that does not start on the 1st needs its end too")
    return int((month + 1).astype("datetime64[s]").astype(np.int64))


def make_channel(name: str, starts: Times, ends: Times, amounts: Amounts, locate: Locate) -> Channel:
    """`starts` and `ends` are those of the readings that have an amount."""
    counts, unit, positions = amounts.counts, amounts.unit, amounts.positions
    if (starts[1:] < starts[:-1]).any():
        order = np.argsort(starts, kind="stable")
        starts, ends, counts, positions = starts[order], ends[order], counts[order], positions[order]
    lengths = ends - starts
    clashes = np.append(False, (starts[1:] < ends[:-1]) | (starts[1:] == starts[:-1]))
    for faulty, problem in (
        (clashes, "it repeats or overlaps another reading"),
        (lengths <= 0, "it must end after it starts"),
        (counts < 0, "a reading cannot be negative. Give exports apart from use"),
    ):
        if faulty.any():
            raise refuse(locate(positions[faulty.argmax()]), problem)
    seconds = _commonest(lengths)
    grain: Grain = "interval" if seconds < DAY - HOUR else "daily" if seconds <= DAY + HOUR else "monthly"
    weights = None
    if grain == "interval" and name in DEMANDS:
        tick = int(np.gcd.reduce(lengths))
        weights, unit = lengths // tick, unit * Fraction(tick, HOUR)
    if int(counts.max()) * (len(counts) if weights is None else int(weights.sum())) >= 2**63:
        counts = counts.astype(object)
    return Channel(grain, seconds, starts, ends, counts if weights is None else counts * weights, unit)
