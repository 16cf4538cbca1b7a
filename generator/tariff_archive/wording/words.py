"""How values are written on pages, and how text is kept from becoming markup."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache

from markupsafe import Markup

from tariff_archive.model.dates import long_date, short_date

KIND_NAMES = {
    "rates": "Rate",
    "options": "Option",
    "riders": "Rider",
    "fees": "Fee schedule",
    "terms": "Terms",
}
KIND_HEADINGS = {
    "rates": "Rates",
    "options": "Options",
    "riders": "Riders",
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

# Character references mean the same in Markdown and in HTML, so one escape serves both.
_MARKUP = re.compile(r"""[&<>"'\\`*_{}\[\]|#!\n]""")
# These are markup only at the start of a line: a list, a rule or a fence.
_OPENING = re.compile(r"[-+=~:](?=[-+=~ ]|$)|\d\d?\.(?= )")
_INPUT_NAME = re.compile(r" \((?:[a-z0-9]+_\w+|kwh|kw|kva|gj)\)")


@lru_cache(maxsize=8192)
def _escaped(text: str) -> Markup:
    text = _MARKUP.sub(lambda found: f"&#{ord(found[0])};", text)
    if opening := _OPENING.match(text):
        text = f"{opening[0][:-1]}&#{ord(opening[0][-1])};{text[opening.end() :]}"
    return Markup(text)


def as_text(value: object) -> Markup:
    """Applied to everything that a template prints, apart from the output of other templates."""
    if isinstance(value, Markup):
        return value
    return _escaped("" if value is None else str(value))


def _day(value: date | str) -> date:
    return date.fromisoformat(value) if isinstance(value, str) else value


@cache
def day(value: date | str) -> str:
    return long_date(_day(value))


@cache
def short_day(value: date | str) -> str:
    return short_date(_day(value))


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
    return f"{'−' * (value < 0)}${abs(value):,.2f}"


def number(value: Decimal | str | int, places: int = 4) -> str:
    return f"{Decimal(value):,.{places}f}".rstrip("0").rstrip(".") if places else f"{Decimal(value):,.0f}"


def listed(items: Iterable[object], last: str = "and") -> str:
    *rest, final = [str(item) for item in items] or [""]
    return f"{', '.join(rest)} {last} {final}" if rest else final


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def measured(quantity: Decimal | str, unit: str) -> str:
    """1 month, 30 days, 10 fixtures."""
    figure = number(quantity, 2)
    if figure == "1":
        return f"1 {unit.removesuffix('s')}"
    return f"{figure} {unit}{'s' * unit.endswith(('fixture', 'mantle', 'unit'))}"


def without_ids(text: str) -> str:
    """A bill's own words, less the input names that serve the command line."""
    return _INPUT_NAME.sub("", text)


FILTERS = {
    each.__name__: each
    for each in (day, short_day, span, dollars, number, listed, counted, measured, without_ids)
}
