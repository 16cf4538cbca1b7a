"""Every price that a sheet's page prints, with the anchor that it is printed under."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tariff_archive.archive import AnyVersion
from tariff_archive.archive.addresses import row_anchors
from tariff_archive.model.price import Price, Unit
from tariff_archive.model.rate import Option, Rate
from tariff_archive.model.rider import Rider

_NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?"
_MENTION = re.compile(rf"\$({_NUMBER})|({_NUMBER})%")


class PrintedPrice(NamedTuple):
    price: Price
    anchor: str = ""
    name: str = ""


def sheet_prices(version: AnyVersion) -> Iterator[PrintedPrice]:
    """Fees are left out, since each is an entry of its own."""
    sheet = version.sheet
    if isinstance(sheet, Rate | Option):
        yield from _charges(sheet)
    if isinstance(sheet, Rider):
        rates = version.tariff.rates
        for key, each in sheet.prices.items():
            if each.price:
                name = each.name or ", ".join(rates[code].label for code in each.rates) or sheet.name
                yield PrintedPrice(each.price, f"price-{key}", name)
    anchors = row_anchors(version)
    for key, rows in version.place_rows.items():
        for n, row in enumerate(rows):
            if row.percent:
                yield PrintedPrice(row.percent, anchors[key, n, row.place[0]], row.printed)
    for key, table in version.tables.items():
        cells = (cell for line in table.rows for cell in line.cells if isinstance(cell, Price))
        for cell in dict.fromkeys(cells):
            yield PrintedPrice(cell, f"table-{key}", sheet.tables[key].name)


def _charges(sheet: Rate | Option) -> Iterator[PrintedPrice]:
    for anchor, charge in sheet.anchored_charges.items():
        yield from (PrintedPrice(term.price, anchor, charge.name) for term in charge.terms if term.price)
    if isinstance(sheet, Rate):
        for pricing in (sheet, *sheet.variants.values()):
            yield from (PrintedPrice(total.price, "charges", "Printed total") for total in pricing.totals)
            yield from (PrintedPrice(it.price, "", it.name) for it in pricing.factors.values() if it.price)


def mentioned_prices(text: str) -> list[PrintedPrice]:
    """The dollar amounts and percentages in a summary."""
    return [
        PrintedPrice(Price(dollars or percent, Unit("$" if dollars else "%")))
        for dollars, percent in _MENTION.findall(text)
    ]
