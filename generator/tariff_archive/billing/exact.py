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
_MAX_TYPED_LENGTH = 30


@lru_cache(maxsize=4096)
def exact(digits: str) -> Fraction:
    """A number of a plan or a line. The same few are read for every bill, and reading is slow."""
    return Fraction(digits)


def parse_figure(typed: str) -> Fraction | None:
    """A number as people type it ("1,200", " 7.5 "), or None. A decimal comma is refused, not guessed."""
    if typed.isascii() and typed.isdigit() and len(typed) <= _MAX_TYPED_LENGTH:
        return Fraction(int(typed))
    text = " ".join(typed.replace("\u2212", "-").split())
    if len(text) > _MAX_TYPED_LENGTH or not _TYPED.fullmatch(text):
        return None
    whole, _, part = text.replace(",", "").replace(" ", "").partition(".")
    return Fraction(int(whole + part), 10 ** len(part))


def _scaled(numerator: int, denominator: int, places: int) -> int:
    """The value in units of its last place, halves away from zero."""
    whole: int = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return -whole if numerator < 0 else whole


def sign_of(value: Fraction | Decimal | int) -> str:
    return "-" if value < 0 else ""


def to_cents(value: Fraction) -> Fraction:
    return Fraction(_scaled(*value.as_integer_ratio(), 2), 100)


def fixed(value: Fraction, places: int) -> str:
    return _written(*value.as_integer_ratio(), places)


@lru_cache(maxsize=4096)
def _written(numerator: int, denominator: int, places: int) -> str:
    scaled = _scaled(numerator, denominator, places)
    whole, part = divmod(abs(scaled), 10**places)
    return f"{sign_of(scaled)}{whole}.{part:0{places}d}"


def money(value: Fraction) -> str:
    return fixed(value, 2)


def dollars(amount: str) -> str:
    """A bill's amount for a terminal: -$1,234.50."""
    return f"{sign_of(Decimal(amount))}${Decimal(amount).copy_abs():,}"


def decimal_text(value: Fraction, places: int = QUANTITY_PLACES) -> str:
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
