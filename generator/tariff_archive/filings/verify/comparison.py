"""Whether a figure in the data is the one that the filing prints."""

from tariff_archive.filings.amounts import Amount, bare_digits
from tariff_archive.filings.excerpt import Row
from tariff_archive.filings.units import units_named
from tariff_archive.model.price import MEASURES, TIMES, Price


def as_written(value: Price | str) -> str:
    return f"{value.digits} {value.unit}" if isinstance(value, Price) else value


def same_digits(value: Price | str, printed: Amount) -> bool:
    return bare_digits(as_written(value)) == printed.digits


def difference(value: Price | str, printed: Amount, row: Row, per: str = "") -> str | None:
    """What differs, if anything. `per` is the words that follow a fee's price."""
    if not same_digits(value, printed):
        return "the digits differ"
    if printed.sign not in ("either", "credit" if as_written(value).startswith("-") else "charge"):
        return "the sign differs"
    if not isinstance(value, Price):
        return None
    if value.unit.currency != printed.currency:
        return "the currency differs"
    units = {unit for unit in (value.unit.measure, value.unit.time) if unit}
    if not printed.units <= units | units_named(per):
        return "the unit differs"
    # A unit may be left to the row's words, as in "monthly charge of $1 per kW", but never made up.
    named = printed.units | units_named(" ".join([*row.cells, *row.column_headings(printed.column)]))
    for unit in units - named:
        if printed.units or not named.isdisjoint(TIMES if unit in TIMES else MEASURES):
            return "the unit differs"
    return None
