"""A quantity and its price, and the line of a bill that they make."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import decimal_text, money, to_cents
from tariff_archive.billing.results import Line

_PRICE_PLACES = 20


@dataclass(frozen=True)
class Priced:
    """One term worked out for some days, before rounding."""

    quantity: Fraction
    unit: str
    price: Fraction
    printed: str
    flow: str | None = None
    own: bool = False

    @cached_property
    def amount(self) -> Fraction:
        return self.quantity * self.price


def own_price_text(figure: Fraction, unit: str) -> str:
    sign, digits = "-" * (figure < 0), decimal_text(abs(figure), _PRICE_PLACES)
    if unit[0] != "$":
        return f"{sign}{digits}{unit}"
    return f"{sign}${digits}{'0' * (digits[-2:-1] == '.')}{unit[1:]}"


def lump(amount: Fraction, own: bool) -> Priced:
    """An amount that is no single quantity times a price."""
    printed = f"{'-' * (to_cents(amount) < 0)}${money(abs(amount))}"
    return Priced(Fraction(1), "", amount, printed, None, own)


def make_line(
    key: str,
    name: str,
    group: str,
    span: Span,
    priced: Priced,
    *,
    amount: Fraction | None = None,
    source: str | None = None,
    why: str | None = None,
) -> Line:
    """`amount` is for a line that is held below its quantity times its price."""
    return Line(
        id=key,
        name=name,
        group=group,
        start=str(span.start),
        until=str(span.until),
        quantity=decimal_text(priced.quantity),
        unit=priced.unit,
        price=decimal_text(priced.price, _PRICE_PLACES),
        printed=priced.printed,
        amount=money(priced.amount if amount is None else amount),
        source=source,
        own=priced.own,
        why=why,
    )
