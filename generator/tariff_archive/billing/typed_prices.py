"""Read a price as people type it: 0.0879, $0.0879, 8.79c, 1.55¢/kWh, $9.50/bill, 5%."""

import re
from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.exact import exact, parse_figure
from tariff_archive.billing.request import quoted
from tariff_archive.errors import RequestError
from tariff_archive.model.price import MEASURES, TIMES, Unit

AMOUNT = Unit("$")
_TYPED = re.compile(
    r"([-+\u2212]?) ?(\$?) ?([-+\u2212]?[0-9.][0-9., ]*)(\$|¢|%|cents?|c)? ?((?:/|per ).*)?", re.IGNORECASE
)
_PER = {name.lower(): name for name in (*MEASURES, *TIMES)}
_LONGEST = 60
# Dollars, above which no price on this measure has been seen.
_CEILINGS = {"kWh": "0.6", "MWh": "600", "GJ": "30"}


class TypedPrice(NamedTuple):
    figure: Fraction
    unit: Unit

    @property
    def value(self) -> Fraction:
        """In dollars, or a percentage as a fraction."""
        return self.figure if self.unit.currency == "$" else self.figure / 100

    @property
    def is_whole_cents(self) -> bool:
        return self.unit.currency == "$" and (self.figure * 100).denominator == 1

    @property
    def is_beyond_belief(self) -> bool:
        ceiling = None if self.unit.time else _CEILINGS.get(self.unit.measure or "")
        return ceiling is not None and abs(self.value) > exact(ceiling)


def read_price(line_id: str, typed: str, usual: Unit | None, is_energy: bool = False) -> TypedPrice:
    """`usual` is the unit of a bare figure. Dollars or cents alone are read as is plausible, or refused."""
    field, text = f"price.{line_id}", " ".join(typed.split())
    found = _TYPED.fullmatch(text) if len(text) <= _LONGEST else None
    figure = parse_figure(found[1] + found[3]) if found else None
    if found is None or figure is None or (found[2] and found[4]):
        raise RequestError(
            field, f"{field} must be a figure such as 7.5, 1.55¢/kWh or $9.50/bill, not {quoted(typed)}."
        )
    sign, per = found[2] or found[4], found[5]
    if not sign:
        if per or usual is None:
            raise RequestError(field, f"Give {field} its whole unit, as in 1.55¢/kWh or $9.50/bill.")
        return TypedPrice(figure, usual)
    currency = sign if sign in "$%" else "¢"
    if per:
        return TypedPrice(figure, _unit(field, currency, per))
    if currency == "%":
        return TypedPrice(figure, Unit("%"))
    return _with_currency_only(field, text, TypedPrice(figure, Unit(currency)), usual, is_energy)


def _unit(field: str, currency: str, per: str) -> Unit:
    names = [name.strip() for name in re.split("/|per ", per.lower())[1:]]
    if names == ["bill"] and currency == "$":
        return AMOUNT
    parts = [_PER.get(name) for name in names]
    time = parts.pop() if parts[-1] in TIMES else None
    if len(parts) > 1 or (parts and parts[0] not in MEASURES):
        raise RequestError(
            field, f"{field} has an unknown unit. Write it as in 1.55¢/kWh, $0.50/day or $9.50/bill."
        )
    return Unit(currency, parts[0] if parts else None, time)


def _with_currency_only(
    field: str, text: str, amount: TypedPrice, usual: Unit | None, is_energy: bool
) -> TypedPrice:
    if not (usual and usual.per and usual.currency != "%"):
        if amount.is_whole_cents:
            return amount
        raise RequestError(field, f"Say what {text} is charged on, as in {text}/kWh.")
    price = TypedPrice(amount.figure, Unit(amount.unit.currency, usual.measure, usual.time))
    if not amount.is_whole_cents:
        return price
    if price.is_beyond_belief or not amount.figure:
        return amount
    if is_energy:
        return price
    raise RequestError(
        field, f"{text} could be a price or an amount. Write {text}{usual.per} or {text}/bill."
    )
