"""A bill line's quantity, written so that a reader who multiplies it by the price gets the amount."""

from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from tariff_archive.billing.results import Line
from tariff_archive.wording.words import dollars, number

_DAYS_IN = {"years": (365, 366), "months": (28, 29, 30, 31)}
_COUNTED = ("fixture", "mantle", "unit")
_CENT = Decimal("0.01")
_PLACES = range(2, 11)


def billed_quantity(line: Line) -> str:
    """1 month, 30/366 of a year, 12.345 GJ."""
    if line.unit == "$":
        return dollars(line.quantity)
    quantity = Decimal(line.quantity)
    days = (date.fromisoformat(line.until) - date.fromisoformat(line.start)).days + 1
    for whole in _DAYS_IN.get(line.unit, ()):
        if days < whole and round(quantity * whole, 6) == days:
            return f"{days}/{whole} of a {line.unit.removesuffix('s')}"
    figures = [number(quantity, places) for places in _PLACES]
    figure = next((figure for figure in figures if _recomputes(figure, line)), figures[-1])
    if figure == "1":
        return f"1 {line.unit.removesuffix('s')}"
    return f"{figure} {line.unit}s" if line.unit.endswith(_COUNTED) else f"{figure} {line.unit}"


def _recomputes(figure: str, line: Line) -> bool:
    product = Decimal(figure.replace(",", "")) * Decimal(line.price)
    return product.quantize(_CENT, ROUND_HALF_UP) == Decimal(line.amount)
