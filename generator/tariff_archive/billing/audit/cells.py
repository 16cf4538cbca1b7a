"""Read the dates and figures of a sheet. Where a cell has two readings, the rest of the sheet must decide."""

import calendar
import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal
from numbers import Real

from tariff_archive.billing.request import quoted
from tariff_archive.errors import RequestError

_TIME = r"(?:[ T][0-9]{1,2}:[0-9]{2}.*)?"
_YEAR_FIRST = re.compile(rf"([0-9]{{4}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{1,2}}){_TIME}")
_YEAR_LAST = re.compile(rf"([0-9]{{1,2}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{4}}|[0-9]{{2}}){_TIME}")
_DAY_MONTH = re.compile(r"([0-9]{1,2})[- ]([a-z]{3,9})[-., ]+([0-9]{4}|[0-9]{2})")
_MONTH_DAY = re.compile(r"([a-z]{3,9})[-. ]+([0-9]{1,2})[-, ]+([0-9]{4}|[0-9]{2})")
_MONTHS = [name.lower() for name in calendar.month_name[1:]]
_SERIAL_ZERO, _SERIALS = date(1899, 12, 30), range(30_000, 60_000)
_BLANKS = ("", "-", "–", "—", "n/a", "na")
# How Python and pandas print an empty cell.
_NO_VALUE = ("None", "nan", "NaN", "NaT", "<NA>")
_DECIMAL_COMMA = re.compile(r"(?:^0,[0-9]|[0-9],(?:[0-9]{1,2}|[0-9]{4,})$|\.[0-9]{3},|[0-9]{4},[0-9]+$)")
_DECIMAL_POINT = re.compile(r"(?:^0\.[0-9]|[0-9]\.(?:[0-9]{1,2}|[0-9]{4,})$|,[0-9]{3}\.|[0-9]{4}\.[0-9]+$)")
_MOST_DIGITS = 30


class StoredNumber(str):
    """A cell that a spreadsheet stored as a number, so that its point is surely a decimal point."""


def cell_text(cell: object) -> str:
    if isinstance(cell, str):
        return " ".join(cell.split())
    if type(cell) is not int and str(cell) in _NO_VALUE:
        return ""
    if isinstance(cell, date):
        return str(cell.date() if isinstance(cell, datetime) else cell)
    if isinstance(cell, bool) or not isinstance(cell, Real | Decimal):
        return str(cell)
    number = Decimal(cell) if isinstance(cell, int | Decimal) else Decimal(f"{float(cell):.15g}")
    return StoredNumber(f"{number:f}" if abs(number.adjusted()) <= _MOST_DIGITS else f"{number:.2e}")


def is_blank(text: str) -> bool:
    return text.lower() in _BLANKS


class Dates:
    def __init__(self, texts: Iterable[str]) -> None:
        pairs = [(int(found[1]), int(found[2])) for text in texts if (found := _YEAR_LAST.fullmatch(text))]
        self._day_first = any(first > 12 >= second for first, second in pairs)
        self._month_first = any(second > 12 >= first for first, second in pairs)

    def read(self, field: str, text: str) -> str:
        if not text:
            raise RequestError(field, f"The {field} date is blank.")
        if re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", text) and int(text[:5]) in _SERIALS:
            return str(_SERIAL_ZERO + timedelta(int(text[:5])))
        year, month, day = self._parts(field, text)
        year += 0 if year >= 100 else 1900 if year >= 70 else 2000
        if not (1900 <= year < 2200 and 1 <= month <= 12 and 1 <= day <= calendar.monthrange(year, month)[1]):
            raise RequestError(
                field, f"The {field} date {quoted(text)} is not a date. Write it as YYYY-MM-DD."
            )
        return str(date(year, month, day))

    def _parts(self, field: str, text: str) -> tuple[int, int, int]:
        if found := _YEAR_FIRST.fullmatch(text):
            return int(found[1]), int(found[2]), int(found[3])
        if found := _DAY_MONTH.fullmatch(text.lower()):
            return int(found[3]), _month(found[2]), int(found[1])
        if found := _MONTH_DAY.fullmatch(text.lower()):
            return int(found[3]), _month(found[1]), int(found[2])
        if not (found := _YEAR_LAST.fullmatch(text)):
            return 0, 0, 0
        first, second, year = map(int, found.groups())
        if first > 12 or second > 12 or first == second:
            return year, min(first, second), max(first, second)
        if self._day_first == self._month_first:
            raise RequestError(
                field, f"The {field} date {quoted(text)} could be day or month first. Write it as YYYY-MM-DD."
            )
        return (year, second, first) if self._day_first else (year, first, second)


def _month(name: str) -> int:
    return next((n for n, month in enumerate(_MONTHS, 1) if month.startswith(name)), 0)


def bare_figure(text: str, unit: str) -> str:
    """Without its unit or dollar sign. Brackets mark a credit."""
    if isinstance(text, StoredNumber):
        return text
    if unit and text.lower().endswith(unit.lower()):
        text = text[: -len(unit)]
    text = text.replace("$", "").strip()
    return (
        f"-{text[1:-1].strip()}" if text.startswith("(") and text.endswith(")") else text.replace("- ", "-")
    )


class Figures:
    """One figure with a decimal comma may be a typing mistake. Two, with no decimal point, are a habit."""

    def __init__(self, bare: Iterable[str]) -> None:
        typed = [text for text in bare if not isinstance(text, StoredNumber)]
        self._commas = sum(bool(_DECIMAL_COMMA.search(text)) for text in typed)
        self._has_points = any(_DECIMAL_POINT.search(text) for text in typed)

    def read(self, field: str, text: str) -> str:
        """As a request takes it. What is no number is passed on, for the request's checks to refuse."""
        if isinstance(text, StoredNumber) or self._has_points or not self._commas:
            return text
        if self._commas == 1 and not _DECIMAL_COMMA.search(text) and re.search("[,.]", text):
            raise RequestError(
                field, f"{quoted(text)} has two readings, as another figure has a decimal comma."
            )
        return text.translate(str.maketrans(",.", ".,"))
