"""Spans of days, and how prices and use fall over them."""

import calendar
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from tariff_archive.model.dates import ONE_DAY, is_in_season, long_date


@dataclass(frozen=True)
class Span:
    """Both days are included."""

    start: date
    until: date

    @classmethod
    def of(cls, start: str, until: str) -> "Span":
        return cls(date.fromisoformat(start), date.fromisoformat(until))

    @property
    def days(self) -> int:
        return max(0, (self.until - self.start).days + 1)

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
    daily: dict[str, list[Fraction]]

    def share(self, part: Span, whole: Span, flow: str | None) -> Fraction:
        """How much of the use in `whole` falls in `part`: by readings if there are any, else by days."""
        if part == whole:
            return Fraction(1)
        if flow in self.daily and (total := self._used(whole, flow)):
            return self._used(part, flow) / total
        return Fraction(part.days, whole.days)

    def _used(self, span: Span, flow: str) -> Fraction:
        first = (span.start - self.period.start).days
        return sum(self.daily[flow][first : first + span.days], Fraction(0))
