"""A price as printed: its digits, its currency and what it is charged on."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Annotated

from pydantic import WithJsonSchema

from tariff_archive.errors import suggest
from tariff_archive.model.base import from_text, undescribed

UNCONFIRMED = "unconfirmed"
CURRENCIES = ("$", "¢", "%")
TIMES = ("day", "month", "year")
MEASURES = ("kWh", "MWh", "GJ", "kW", "kVA", "kVAr", "W", "fixture", "mantle", "km", "unit")
NUMBER_PATTERN = r"-?(?:[0-9]{1,3}(?:,[0-9]{3}){1,4}|[0-9]{1,13})(?:\.[0-9]{1,12})?"
_PRICE = re.compile(rf"(?:({UNCONFIRMED})\s+)?({NUMBER_PATTERN})\s*([$¢%].*)")


@undescribed
@dataclass(frozen=True)
class Unit:
    currency: str
    measure: str | None = None
    time: str | None = None

    @property
    def per(self) -> str:
        return "".join(f"/{part}" for part in (self.measure, self.time) if part)

    @property
    def scale(self) -> Decimal:
        """What turns a figure in this unit into dollars, or a percentage into a fraction."""
        return Decimal(1) if self.currency == "$" else Decimal("0.01")

    def __str__(self) -> str:
        return self.currency + self.per


@undescribed
@dataclass(frozen=True)
class Price:
    digits: str
    unit: Unit
    unconfirmed: bool = False

    @property
    def figure(self) -> Decimal:
        return Decimal(self.digits.replace(",", ""))

    @property
    def value(self) -> Decimal:
        """In dollars; a percentage as a fraction."""
        return self.figure * self.unit.scale

    @property
    def amount(self) -> str:
        """The figure with its currency sign and no unit: -$0.43, 2.78¢, 4.20%."""
        sign, digits = ("-", self.digits[1:]) if self.digits.startswith("-") else ("", self.digits)
        return f"{sign}${digits}" if self.unit.currency == "$" else f"{sign}{digits}{self.unit.currency}"

    def __str__(self) -> str:
        return self.amount + self.unit.per


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    currency, *parts = (part.strip() for part in text.split("/"))
    if currency not in CURRENCIES:
        raise ValueError(f"unknown unit {text!r}: it must start with $, ¢ or %")
    time = parts.pop() if parts and parts[-1] in TIMES else None
    if len(parts) > 1 or (parts and parts[0] not in MEASURES):
        near = [name for name in MEASURES + TIMES if name.lower() == parts[0].lower().replace(".", "")]
        hint = f" Did you mean {near[0]}?" if near and len(parts) == 1 else suggest("", MEASURES + TIMES)
        raise ValueError(f"unknown unit {text!r}: write currency/measure/time, as in $/kW/day.{hint}")
    return Unit(currency, parts[0] if parts else None, time)


def parse_price(text: str) -> Price:
    found = _PRICE.fullmatch(text.strip())
    # A leading "0," can only be a decimal comma, which would otherwise be read as thousands.
    if not found or re.match(r"-?0[0-9]*,", found[2]):
        raise ValueError(
            f"{text[:100]!r} is not a price: write the figure with a decimal point, then its unit, "
            "as in 0.0655 $/kW/day"
        )
    return Price(found[2], parse_unit(found[3]), bool(found[1]))


def looks_like_price(text: str) -> bool:
    """Whether a table cell is meant as a price rather than as words or a plain number."""
    return bool(re.fullmatch(rf"(?:{UNCONFIRMED}\s+)?-?[0-9][0-9.,]*\s*[$¢%](?:\s*/\S+)*", text.strip()))


_UNIT_PATTERN = rf"[$¢%]( */ *({'|'.join(MEASURES)}))?( */ *({'|'.join(TIMES)}))?"
PriceField = Annotated[
    Price,
    from_text(parse_price, "0.0655 $/kW/day"),
    WithJsonSchema({"type": "string", "pattern": rf"^({UNCONFIRMED} +)?{NUMBER_PATTERN} *{_UNIT_PATTERN}$"}),
]
UnitField = Annotated[
    Unit, from_text(parse_unit, "$/kWh"), WithJsonSchema({"type": "string", "pattern": f"^{_UNIT_PATTERN}$"})
]
