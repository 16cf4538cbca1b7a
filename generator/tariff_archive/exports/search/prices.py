"""Every price that a sheet's page prints, with the anchor that it is printed under."""

import re
from typing import NamedTuple

from tariff_archive.archive import AnyVersion
from tariff_archive.archive.prices import FeeItem, PlaceItem, PriceItem, RiderItem, price_items
from tariff_archive.model.price import Price, Unit

_NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?"
_MENTION = re.compile(rf"\$({_NUMBER})|({_NUMBER})%")


class FindablePrice(NamedTuple):
    price: Price
    anchor: str = ""
    name: str = ""


def sheet_prices(version: AnyVersion) -> list[FindablePrice]:
    """Fees are left out, since each is an entry of its own."""
    items = (item for item in price_items(version) if not isinstance(item, FeeItem))
    found = (
        FindablePrice(price, item.anchor, _name(item, part)) for item in items for part, price in item.figures
    )
    return list(dict.fromkeys(found))


def _name(item: PriceItem, part: str) -> str:
    if isinstance(item, PlaceItem):
        return f"{item.row.printed}, {part}" if part else item.row.printed
    if isinstance(item, RiderItem) and item.price.rates and not item.price.name:
        tariff = item.version.tariff
        return ", ".join(
            (tariff.rates.get(code) or tariff.not_held("rates")[code]).label for code in item.rates
        )
    return item.name


def mentioned_prices(text: str) -> list[FindablePrice]:
    """The dollar amounts and percentages in a summary."""
    return [
        FindablePrice(Price(dollars or percent, Unit("$" if dollars else "%")))
        for dollars, percent in _MENTION.findall(text)
    ]
