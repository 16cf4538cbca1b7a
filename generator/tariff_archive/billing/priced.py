"""A quantity and its price, and the line of a bill that they make."""

from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import ONE, cents_text, decimal_text, money, sign_of, to_cents
from tariff_archive.billing.results import Line

_PRICE_PLACES = 20


class Priced(NamedTuple):
    """One term worked out for some days, before rounding."""

    quantity: Fraction
    unit: str
    price: Fraction
    printed: str
    flow: str | None = None
    own: bool = False

    @property
    def amount(self) -> Fraction:
        return self.quantity * self.price


def own_price_text(figure: Fraction, unit: str) -> str:
    sign, digits = sign_of(figure), decimal_text(abs(figure), _PRICE_PLACES)
    if unit[0] != "$":
        return f"{sign}{digits}{unit}"
    return f"{sign}${digits}{'0' if digits[-2:-1] == '.' else ''}{unit[1:]}"


def lump(amount: Fraction, own: bool) -> Priced:
    """An amount that is no single quantity times a price."""
    return Priced(ONE, "", amount, f"{sign_of(to_cents(amount))}${money(abs(amount))}", None, own)


class LineAbout(NamedTuple):
    """The fields of a line that hold no figure."""

    id: str
    name: str
    group: str
    source: str | None = None
    why: str | None = None
    assumed: str | None = None
    document: str | None = None


def make_line(about: LineAbout, span: Span, priced: Priced, amount: int) -> Line:
    """`amount` is in cents."""
    return Line(
        about.id,
        about.name,
        about.group,
        *span.dates,
        quantity=decimal_text(priced.quantity),
        unit=priced.unit,
        price=decimal_text(priced.price, _PRICE_PLACES),
        printed=priced.printed,
        amount=cents_text(amount),
        source=about.source,
        own=priced.own,
        why=about.why,
        assumed=about.assumed,
        document=about.document,
    )
