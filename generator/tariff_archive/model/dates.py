"""Reading and writing days."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, timedelta

ONE_DAY = timedelta(days=1)
Days = tuple[date, date]
"""A first and a last day, both included."""


def parse_day(text: str) -> date:
    """An ISO date. Other orders are refused because 01/02/2024 has two readings."""
    text = text.strip()
    if not re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
        raise ValueError(f"{text!r} is not a date: write it as YYYY-MM-DD")
    try:
        day = date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"{text!r} is not a day in the calendar") from None
    if not 1900 <= day.year <= 2199:
        raise ValueError(f"{text!r} is not between the years 1900 and 2199")
    return day


def long_date(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def short_date(day: date) -> str:
    return f"{day:%b} {day.day}, {day.year}"


def overlap(first: Days, second: Days) -> bool:
    return max(first[0], second[0]) <= min(first[1], second[1])


def days_without(span: Days, holes: Iterable[Days]) -> Iterator[Days]:
    """The parts of a span that no hole covers."""
    start, until = span
    for first, last in sorted(holes):
        if start < first and start <= until:
            yield start, min(until, first - ONE_DAY)
        start = max(start, last + ONE_DAY)
    if start <= until:
        yield start, until


def is_in_season(month_day: str, season: tuple[str, str]) -> bool:
    """All are MM-DD. A season may wrap past the new year."""
    first, last = season
    return first <= month_day <= last if first <= last else not last < month_day < first
