"""Cut the days of some readings into billing periods: their own, months, a cycle, or between read dates."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import count, pairwise, takewhile
from typing import NamedTuple

from tariff_archive.billing.days import Span, add_months
from tariff_archive.billing.request import read_day
from tariff_archive.billing.usage.channels import Readings
from tariff_archive.billing.usage.zone import DAY, date_of, day_of
from tariff_archive.errors import RequestError
from tariff_archive.model.dates import ONE_DAY


class PeriodSpan(NamedTuple):
    days: Span
    is_part: bool = False
    """The readings start or stop inside its month."""
    billed: bool = True
    """If not, it comes before the first read date, and only its peaks count."""


def period_spans(readings: Readings, cycle_day: str | None, read_dates: Sequence[str]) -> list[PeriodSpan]:
    """Periods with no readings are left out."""
    channel, zone, field = readings.main, readings.zone, "read-dates" if read_dates else "cycle-day"
    if cycle_day is not None and read_dates:
        raise RequestError(field, "Give a cycle day or read dates, not both.")

    def day_at(instant: int) -> date:
        return date_of(zone.day_at(instant))

    def has_readings(days: Span) -> bool:
        midnights = [zone.instants(day_of(day) * DAY) for day in (days.start, days.until + ONE_DAY)]
        return len(set(channel.index_at(midnights))) > 1

    if channel.grain == "monthly":
        if cycle_day is not None or read_dates:
            raise RequestError(field, "These readings have billing periods of their own.")
        return [
            PeriodSpan(Span(day_at(start), day_at(end - 1)))
            for start, end in zip(channel.starts, channel.ends, strict=True)
        ]
    whole = Span(day_at(channel.starts[0]), day_at(channel.starts[-1]))
    spans = _between_reads(whole.start, read_dates) if read_dates else _months(whole, _cycle_day(cycle_day))
    spans = [span for span in spans if has_readings(span.days)]
    if not any(span.billed for span in spans):
        raise RequestError(field, "No reading falls between the read dates.")
    return spans


def _cycle_day(typed: str | None) -> int:
    if typed is None:
        return 1
    if not re.fullmatch("[0-9]{1,2}", typed.strip()) or not 1 <= int(typed) <= 31:
        raise RequestError("cycle-day", "The cycle day must be a whole number from 1 to 31.")
    return int(typed)


def _months(whole: Span, cycle_day: int) -> list[PeriodSpan]:
    starts = pairwise(add_months(whole.start, n, cycle_day) for n in count(-1))
    months = takewhile(
        lambda month: month.start <= whole.until, (Span(start, after - ONE_DAY) for start, after in starts)
    )
    return [PeriodSpan(month & whole, month & whole != month) for month in months if month & whole]


def _between_reads(first: date, read_dates: Sequence[str]) -> list[PeriodSpan]:
    """Each period starts on a read date, and ends the day before the next."""
    days = sorted({read_day("read-dates", text) for text in read_dates})
    if len(days) < 2:
        raise RequestError("read-dates", "Give at least two read dates: a period runs from one to the next.")
    before = [span._replace(billed=False) for span in _months(Span(first, days[0] - ONE_DAY), 1)]
    return before + [PeriodSpan(Span(start, after - ONE_DAY)) for start, after in pairwise(days)]
