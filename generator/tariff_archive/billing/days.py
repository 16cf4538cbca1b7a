"""Spans of days, and how prices and use fall over them."""

import calendar
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import pairwise

from tariff_archive.billing.exact import ONE
from tariff_archive.model.dates import ONE_DAY, is_in_season, long_date

DAYS_IN_MONTH = 365.2425 / 12
MINUTES_IN_DAY = 1440


def minutes_of(clock_time: str) -> int:
    """Since midnight, from HH:MM."""
    return int(clock_time[:2]) * 60 + int(clock_time[3:])


def add_months(day: date, months: int, day_of_month: int | None = None) -> date:
    """The same day of another month, or that month's last."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day_of_month or day.day, calendar.monthrange(year, month + 1)[1]))


@dataclass(frozen=True)
class Span:
    """Both days are included."""

    start: date
    until: date

    @staticmethod
    @lru_cache(maxsize=4096)
    def of(start: str, until: str) -> "Span":
        return Span(date.fromisoformat(start), date.fromisoformat(until))

    @cached_property
    def days(self) -> int:
        return max(0, (self.until - self.start).days + 1)

    @cached_property
    def dates(self) -> tuple[str, str]:
        return str(self.start), str(self.until)

    def has(self, day: date) -> bool:
        return self.start <= day <= self.until

    def months(self) -> list["Span"]:
        """Cut into whole months from its first day. The last takes up to half a month more or less."""
        count = int(self.days / DAYS_IN_MONTH + 0.5)
        if count < 2:
            return [self]
        starts = [*(add_months(self.start, n) for n in range(count)), self.until + ONE_DAY]
        return [Span(start, after - ONE_DAY) for start, after in pairwise(starts)]

    def __bool__(self) -> bool:
        return self.start <= self.until

    def __and__(self, other: "Span") -> "Span":
        if other.start <= self.start and self.until <= other.until:
            return self
        return Span(max(self.start, other.start), min(self.until, other.until))

    def __str__(self) -> str:
        return long_date(self.start) + (f" to {long_date(self.until)}" if self.days > 1 else "")

    def years(self) -> Iterator["Span"]:
        for year in range(self.start.year, self.until.year + 1):
            yield self & Span(date(year, 1, 1), date(year, 12, 31))

    def in_season(self, season: tuple[str, str]) -> list["Span"]:
        """Its unbroken runs of days in the season."""
        runs: list[Span] = []
        for day in (self.start + ONE_DAY * n for n in range(self.days)):
            if is_in_season(day.isoformat()[5:], season):
                joined = runs and runs[-1].until + ONE_DAY == day
                runs.append(Span(runs.pop().start if joined else day, day))
        return runs

    def count(self, time: str) -> Fraction:
        """In days, months or years, each calendar month or year prorated by its own days."""
        if time not in self._counts:
            self._counts[time] = self._count(time)
        return self._counts[time]

    @cached_property
    def _counts(self) -> dict[str, Fraction]:
        return {}

    def _count(self, time: str) -> Fraction:
        if time == "day":
            return Fraction(self.days)
        total = Fraction(0)
        for part in self.years():
            year = part.start.year
            if time == "year":
                total += Fraction(part.days, 365 + calendar.isleap(year))
                continue
            for month in range(part.start.month, part.until.month + 1):
                length = calendar.monthrange(year, month)[1]
                total += Fraction((part & Span(date(year, month, 1), date(year, month, length))).days, length)
        return total


@dataclass(frozen=True)
class Usage:
    """The billed period, with daily readings for the energy inputs that have them."""

    period: Span
    daily: Mapping[str, Sequence[Fraction | int]]

    def share(self, part: Span, whole: Span, flow: str | None) -> Fraction:
        """How much of the use in `whole` falls in `part`: by readings if there are any, else by days."""
        if part == whole:
            return ONE
        if flow and flow in self.daily and (total := self._used(whole, flow)):
            return Fraction(self._used(part, flow), total)
        return Fraction(part.days, whole.days)

    def _used(self, span: Span, flow: str) -> Fraction | int:
        first = (span.start - self.period.start).days
        return sum(self.daily[flow][first : first + span.days])
