"""Turn readings into the inputs of one bill for each billing period. scripts/usage/periods.js is its twin."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_archive.billing.days import minutes_of
from tariff_archive.billing.exact import decimal_text, parse_figure
from tariff_archive.billing.plan_types import PlanMetering
from tariff_archive.billing.results import Remark, RemarkKind
from tariff_archive.billing.usage.channels import Channel, Readings
from tariff_archive.billing.usage.demand import highest_demand, kilowatt_channel
from tariff_archive.billing.usage.energy import Sums, energy_by_day, settled
from tariff_archive.billing.usage.period_spans import PeriodSpan
from tariff_archive.billing.usage.zone import DAY, HOUR, MINUTE, day_of
from tariff_archive.errors import RequestError

_PLACES = 21


@dataclass
class Period:
    """An input that the readings cannot support is left out."""

    inputs: dict[str, str] = field(default_factory=dict)
    daily: dict[str, list[int]] = field(default_factory=dict)
    notes: list[Remark] = field(default_factory=list)

    def note(self, message: str, kind: RemarkKind = "readings") -> None:
        if Remark(kind, message) not in self.notes:
            self.notes.append(Remark(kind, message))

    def record(self, name: str, channel: Channel, by_day: NDArray[Any]) -> None:
        counts = by_day.tolist()
        self.inputs[name] = decimal_text(settled(sum(counts) * channel.unit), _PLACES)
        if channel.grain != "monthly":
            self.daily[name] = counts


def read_power_factor(typed: str | None) -> Fraction | None:
    if not (typed and typed.strip()):
        return None
    factor = parse_figure(typed)
    if factor is None or not Fraction(1, 10) <= factor <= 1:
        raise RequestError("power-factor", "The power factor must be from 0.1 to 1. For 90%, give 0.9.")
    return Fraction(decimal_text(factor, 9))


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


class _Meter:
    """One period's readings, read by one rate's rules."""

    def __init__(self, readings: Readings, span: PeriodSpan, metering: PlanMetering) -> None:
        self.readings, self.span, self.metering, self.period = readings, span, metering, Period()
        days = np.array([day_of(span.days.start), day_of(span.days.until) + 1])
        self.start, self.end = readings.zone.instants(days * DAY).tolist()
        self.unread = self._unread(readings.main)

    def _unread(self, channel: Channel) -> int:
        """The seconds that have no reading."""
        first, last = channel.index_at([self.start, self.end])
        within = slice(max(0, first - 1), last)
        read = np.minimum(channel.ends[within], self.end) - np.maximum(channel.starts[within], self.start)
        return int(self.end - self.start - np.maximum(read, 0).sum())

    def placeable(self, channel: Channel | None) -> Channel | None:
        """A billing period's figure cannot be placed in a month of shorter readings."""
        return None if channel and channel.grain == "monthly" != self.readings.main.grain else channel

    def _sums(self, channel: Channel) -> Sums:
        hours = self.metering["on_peak"] if channel.grain == "interval" else None
        return energy_by_day(channel, self.span.days, self.readings.zone, hours)

    def add_coverage(self) -> None:
        if self.span.is_part:
            self.period.note(f"Part of a month: {_counted(self.span.days.days, 'day')}.")
        if self.unread > 0:
            size, noun = (HOUR, "hour") if self.unread >= HOUR else (MINUTE, "minute")
            if self.readings.main.grain == "daily" or self.unread > 2 * DAY:
                size, noun = DAY, "day"
            length = _counted((2 * self.unread + size) // (2 * size), noun)
            self.period.note(f"No readings for {length}. Nothing was filled in, so the bill may be low.")

    def add_gas(self, gas: Channel) -> None:
        days, zone = self.span.days, self.readings.zone
        self.period.record("gj", gas, energy_by_day(gas, days, zone, None).all)
        if gas.grain != "monthly":
            starts = minutes_of(self.metering["day_starts"]) * MINUTE if gas.grain == "interval" else 0
            highest = int(energy_by_day(gas, days, zone, None, starts).all.max())
            self.period.inputs["gj_day"] = decimal_text(highest * gas.unit, _PLACES)

    def add_electricity(self, energy: Channel) -> None:
        period, sums, given = self.period, self._sums(energy), self.readings.channels.get("kwh_on_peak")
        period.record("kwh", energy, sums.all)
        if self.metering["on_peak"] is None:
            return
        if given is None and (energy.grain != "interval" or sums.longest_across_edge > HOUR):
            period.note("The readings are too far apart to tell on-peak use from off-peak.")
            return
        if given:
            period.note("On-peak use is the file's own figure.")
            self._split_by_own_figure(energy, sums.all, given)
            return
        if sums.longest_across_edge:
            period.note("A reading that is partly on peak counts where it starts.")
        period.record("kwh_on_peak", energy, sums.on_peak)
        period.daily["kwh_off_peak"] = (sums.all - sums.on_peak).tolist()

    def _split_by_own_figure(self, energy: Channel, total: NDArray[Any], given: Channel) -> None:
        on_peak = energy_by_day(given, self.span.days, self.readings.zone, None).all
        self.period.record("kwh_on_peak", given, on_peak)
        if energy.grain != "monthly":
            # Only proportions count, so each side is scaled to the other's unit.
            ratio = energy.unit / given.unit
            off_peak = total.astype(object) * ratio.numerator - on_peak.astype(object) * ratio.denominator
            self.period.daily["kwh_off_peak"] = off_peak.tolist()

    def add_exports(self, exported: Channel) -> None:
        sums = self._sums(exported)
        self.period.record("kwh_exported", exported, sums.all)
        if self.metering["on_peak"] and exported.grain == "interval" and sums.longest_across_edge <= HOUR:
            self.period.record("kwh_exported_on_peak", exported, sums.on_peak)

    def _peak(self, channel: Channel | None, unit: str) -> Fraction | None:
        if channel is None:
            return None
        minutes = self.metering["demand_minutes"]
        peak = highest_demand(channel, self.start, self.end, minutes * MINUTE)
        if peak and peak.seconds > minutes * MINUTE:
            average = f"Demand is a {peak.seconds / MINUTE:g}-minute average."
            self.period.note(f"{average} The meter's {minutes}-minute peak may be higher.", "demand")
        if channel is not self.readings.main and self._unread(channel) > self.unread:
            self.period.note(f"{unit} was not read for all of this period.", "demand")
        return peak.amount if peak else None

    def add_demand(self, power_factor: Fraction | None) -> None:
        period, window = self.period, self.metering["demand_minutes"] * MINUTE
        kw = self._peak(self.placeable(kilowatt_channel(self.readings, window)), "kW")
        kva = self._peak(self.placeable(self.readings.channels.get("kva")), "kVA")
        if kw is not None and kva is not None and kva < kw:
            kva = kw
            period.note("kVA cannot be below kW, so it is taken to be the same.", "demand")
        if power_factor and (kw is None) != (kva is None):
            derived = "kW" if kw is None else "kVA"
            period.note(f"{derived} comes from your power factor of {decimal_text(power_factor)}.", "demand")
            kva = settled((kw or Fraction(0)) / power_factor) if kva is None else kva
            kw = settled(kva * power_factor) if kw is None else kw
        period.inputs |= {
            name: decimal_text(peak, _PLACES) for name, peak in (("kw", kw), ("kva", kva)) if peak is not None
        }


def read_period_of(
    readings: Readings, span: PeriodSpan, metering: PlanMetering, power_factor: Fraction | None
) -> Period:
    meter, channels = _Meter(readings, span, metering), readings.channels
    meter.add_coverage()
    if "gj" in channels:
        meter.add_gas(channels["gj"])
    elif "kwh" in channels:
        meter.add_electricity(channels["kwh"])
    else:
        meter.period.note("The file gives demand but no energy.")
    if exported := meter.placeable(channels.get("kwh_exported")):
        meter.add_exports(exported)
    meter.add_demand(power_factor)
    return meter.period
