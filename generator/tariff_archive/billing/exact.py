"""Exact numbers: reading them, rounding them once, and writing them."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from math import isqrt, lcm

QUANTITY_PLACES = 10
ZERO, ONE = Fraction(0), Fraction(1)
_ROOT_SCALE = 10**12
_TYPED = re.compile(r"[-+]?(?:(?:[1-9][0-9]{0,2}(?:[, ][0-9]{3})+|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)")
_PLAIN = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,12})?")
_MAX_TYPED_LENGTH = 30


@lru_cache(maxsize=4096)
def exact(digits: str) -> Fraction:
    """A number of a plan. The same few are read for every bill, and reading is slow."""
    return Fraction(digits)


def parse_figure(typed: str) -> Fraction | None:
    """A number as people type it ("1,200", " 7.5 "), or None. A decimal comma is refused, not guessed."""
    text = typed
    if not _PLAIN.fullmatch(text):
        text = " ".join(typed.replace("\u2212", "-").split())
        if len(text) > _MAX_TYPED_LENGTH or not _TYPED.fullmatch(text):
            return None
        text = text.replace(",", "").replace(" ", "")
    whole, _, part = text.partition(".")
    return Fraction(int(whole + part), 10 ** len(part))


def _scaled(value: Fraction, places: int) -> int:
    """The value in units of its last place, halves away from zero."""
    numerator, denominator = value.as_integer_ratio()
    whole: int = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return -whole if numerator < 0 else whole


def _written(scaled: int, places: int) -> str:
    digits = str(abs(scaled)).zfill(places + 1)
    return f"{'-' if scaled < 0 else ''}{digits[:-places]}.{digits[-places:]}"


def sign_of(value: Fraction | Decimal | int) -> str:
    return "-" if value < 0 else ""


def cents(value: Fraction) -> int:
    return _scaled(value, 2)


def to_cents(value: Fraction) -> Fraction:
    return Fraction(cents(value), 100)


def cents_text(count: int) -> str:
    return _written(count, 2)


def fixed(value: Fraction, places: int) -> str:
    return _written(_scaled(value, places), places)


def money(value: Fraction) -> str:
    return fixed(value, 2)


def sum_of_money(amounts: Iterable[str]) -> Fraction:
    """Of amounts that `money` wrote."""
    return Fraction(sum([int(amount.replace(".", "")) for amount in amounts]), 100)


def dollars(amount: str) -> str:
    """A bill's amount for a terminal: -$1,234.50."""
    return f"{sign_of(Decimal(amount))}${Decimal(amount).copy_abs():,}"


def decimal_text(value: Fraction, places: int = QUANTITY_PLACES) -> str:
    if value.denominator == 1:
        return str(value.numerator)
    return fixed(value, places).rstrip("0").rstrip(".")


def grouped(value: Fraction, places: int) -> str:
    """For a sentence: 1,234.5."""
    return f"{Decimal(decimal_text(value, places)):,f}"


def added(values: Iterable[Fraction]) -> Fraction:
    """Their sum, reduced once at the end instead of at every step."""
    ratios = [value.as_integer_ratio() for value in values]
    common = lcm(*(denominator for _, denominator in ratios))
    return Fraction(sum(numerator * (common // denominator) for numerator, denominator in ratios), common)


def square_root(value: Fraction) -> Fraction:
    """Cut off at twelve places, so that every evaluator gets the same rational. Below zero it is zero."""
    return Fraction(isqrt(max(0, value.numerator * _ROOT_SCALE**2 // value.denominator)), _ROOT_SCALE)


def plan_digits(number: Decimal) -> str:
    """A price as a plan holds it. Zero is always "0", however it was printed."""
    return f"{number:f}" if number else "0"
