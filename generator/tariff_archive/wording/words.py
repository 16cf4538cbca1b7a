"""How dates, amounts and lists are written."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import cache

from tariff_archive.model.dates import long_date, short_date

KIND_NAMES = {
    "rates": "Rate",
    "options": "Option",
    "riders": "Rider",
    "supply": "Default supply",
    "fees": "Fee schedule",
    "terms": "Terms",
}
KIND_HEADINGS = {
    "rates": "Rates",
    "options": "Options",
    "riders": "Riders",
    "supply": "Default supply",
    "fees": "Fees and investment",
    "terms": "Terms and conditions",
}
GROUP_NAMES = {
    "distribution": "Distribution",
    "transmission": "Transmission",
    "rider": "Riders",
    "municipal": "Municipal charges",
}
STATUS_NAMES = {"interim": "Interim", "final": "Final", "not-stated": "Not stated"}

_INPUT_NAME = re.compile(r" \((?:[a-z0-9]+_\w+|kwh|kw|kva|gj)\)")


def _day(value: date | str) -> date:
    return date.fromisoformat(value) if isinstance(value, str) else value


@cache
def day(value: date | str) -> str:
    return long_date(_day(value))


@cache
def short_day(value: date | str) -> str:
    return short_date(_day(value))


def month(value: date | str) -> str:
    """Apr 2013."""
    return f"{short_day(value).split()[0]} {_day(value).year}"


@cache
def span(start: date | str, until: date | str, short: bool = False) -> str:
    """April 1 to December 31, 2013."""
    write = short_day if short else day
    if _day(start) == _day(until):
        return write(start)
    first = write(start).rpartition(",")[0] if _day(start).year == _day(until).year else write(start)
    return f"{first} to {write(until)}"


def dollars(amount: Decimal | str) -> str:
    value = Decimal(amount)
    sign = "−" if value < 0 else ""
    return f"{sign}${abs(value):,.2f}"


def number(value: Decimal | str | int, places: int = 4) -> str:
    return f"{Decimal(value):,.{places}f}".rstrip("0").rstrip(".") if places else f"{Decimal(value):,.0f}"


def listed(items: Iterable[object], last: str = "and") -> str:
    *rest, final = [str(item) for item in items] or [""]
    return f"{', '.join(rest)} {last} {final}" if rest else final


def sentences(*said: object) -> str:
    """Run together, leaving out any that is empty, None or False."""
    return " ".join(str(sentence) for sentence in said if sentence)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def without_ids(text: str) -> str:
    """A bill's own words, less the input names that serve the command line."""
    return _INPUT_NAME.sub("", text)


FILTERS = {
    write.__name__: write for write in (day, short_day, span, dollars, number, listed, counted, without_ids)
}
