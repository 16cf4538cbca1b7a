"""Add up a channel's energy by day and by time of use."""

from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tariff_archive.billing.clock import holidays_of
from tariff_archive.billing.days import Span, minutes_of
from tariff_archive.billing.plan_types import PlanOnPeak
from tariff_archive.billing.usage.channels import Channel
from tariff_archive.billing.usage.zone import DAY, MINUTE, Times, Zone, day_of

_EXACT, _ROUNDED = 10**21, 10**9


def settled(value: Fraction) -> Fraction:
    """A quotient with no last digit, such as a twelfth, is rounded to nine places."""
    if _EXACT % value.denominator == 0:
        return value
    return Fraction((2 * value.numerator * _ROUNDED + value.denominator) // (2 * value.denominator), _ROUNDED)


class Sums(NamedTuple):
    """By day, as counts of the channel's unit."""

    all: NDArray[Any]
    on_peak: NDArray[Any]
    longest_across_edge: int
    """The length of the longest reading that is only partly on peak."""


def _peak_edges(hours: PlanOnPeak, span: Span, days: Times) -> tuple[Times, Times]:
    """The days that have peak hours, and for each the wall times between which they run, in pairs."""
    opens, closes = (minutes_of(time) * MINUTE for time in (hours["start"], hours["end"]))
    has_peak = np.array([weekday in hours["weekdays"] for weekday in range(1, 8)])[(days + 3) % 7]
    for year in range(span.start.year, span.until.year + 1) if hours["except_holidays"] else ():
        for holiday in filter(span.has, holidays_of(year)):
            has_peak[day_of(holiday) - days[0]] = False
    [peak_days] = np.nonzero(has_peak)
    edges = [opens, closes] if opens < closes else [0, closes, opens, DAY]
    return peak_days, days[peak_days, None] * DAY + edges


def energy_by_day(
    channel: Channel, span: Span, zone: Zone, hours: PlanOnPeak | None, day_starts: int = 0
) -> Sums:
    """A reading counts where it starts. `day_starts` is in seconds after midnight."""
    days = np.arange(day_of(span.start), day_of(span.until) + 2)
    bounds = channel.index_at(zone.instants(days * DAY + day_starts))
    first = bounds[0]
    running = np.concatenate([[0], np.cumsum(channel.counts[first : bounds[-1]])])
    by_day = np.diff(running[bounds - first])
    on_peak = np.zeros_like(by_day)
    if hours is None:
        return Sums(by_day, on_peak, 0)
    peak_days, walls = _peak_edges(hours, span, days[:-1])
    edges = zone.instants(walls)
    after = channel.index_at(edges)
    on_peak[peak_days] = np.diff(running[after - first])[:, ::2].sum(axis=1)
    across = (after - 1)[(after > 0) & (channel.ends[after - 1] > edges)]
    return Sums(by_day, on_peak, int((channel.ends[across] - channel.starts[across]).max(initial=0)))
