"""Peak demand from readings."""

from fractions import Fraction
from math import lcm
from typing import NamedTuple

import numpy as np

from tariff_archive.billing.usage.channels import Channel, Readings
from tariff_archive.billing.usage.energy import settled
from tariff_archive.billing.usage.zone import HOUR


class Peak(NamedTuple):
    amount: Fraction
    seconds: int
    """The time that it was averaged over."""


def _averaged_over(length: int, window: int) -> int:
    """Ten-minute readings cannot fill a 15-minute window, but they can fill two."""
    if length >= window:
        return length
    return lcm(length, window) if lcm(length, window) <= max(HOUR, window) else window


def highest_demand(channel: Channel, start: int, end: int, window: int) -> Peak | None:
    """Short readings are averaged over windows that follow the clock. Daily and monthly ones are peaks."""
    within = slice(*channel.index_at([start, end]))
    starts, counts = channel.starts[within], channel.counts[within]
    if not len(starts):
        return None
    if channel.grain != "interval":
        return Peak(settled(int(counts.max()) * channel.unit), 0)
    lengths = channel.ends[within] - starts
    seconds = lengths
    if lengths.min() < window:
        known, which = np.unique(lengths, return_inverse=True)
        seconds = np.array([_averaged_over(int(length), window) for length in known])[which]
        windows = np.where(seconds > lengths, starts - starts % seconds, -starts)
        [firsts] = np.nonzero(np.append(True, windows[1:] != windows[:-1]))
        counts, seconds = np.add.reduceat(counts, firsts), seconds[firsts]
    best = (counts / seconds).argmax()
    return Peak(
        settled(int(counts[best]) * channel.unit * Fraction(HOUR, int(seconds[best]))), int(seconds[best])
    )


def kilowatt_channel(readings: Readings, window: int) -> Channel | None:
    """The channel that says most about kW, if any does."""
    energy, kw = readings.channels.get("kwh"), readings.channels.get("kw")
    if energy is None or energy.grain != "interval":
        return kw
    energy_is_better = kw is None or kw.grain == "monthly" or energy.seconds <= window < kw.seconds
    return energy if energy_is_better else kw
