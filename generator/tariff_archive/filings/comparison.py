"""Whether a figure in the data is the one that the filing prints."""

from tariff_archive.filings.amounts import Amount, bare_digits
from tariff_archive.filings.document import page_of
from tariff_archive.filings.rows import Row
from tariff_archive.filings.units import DEMANDS, units_named
from tariff_archive.model.price import MEASURES, TIMES, Price


def as_written(value: Price | str) -> str:
    return f"{value.digits} {value.unit}" if isinstance(value, Price) else value


def same_digits(value: Price | str, printed: Amount) -> bool:
    return bare_digits(as_written(value)) == printed.digits


def difference(
    value: Price | str, printed: Amount, row: Row, per: str = "", *, noted: bool = False
) -> str | None:
    """What differs, if anything. `per` is the words that follow a fee's price.

    A demand price that prints no period may be read as monthly, if that is `noted`.
    """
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
        is_contradicted = not named.isdisjoint(TIMES if unit in TIMES else MEASURES)
        if is_contradicted or not _may_go_unsaid(unit, printed, noted=noted):
            return "the unit differs"
    return None


def _may_go_unsaid(unit: str, printed: Amount, *, noted: bool) -> bool:
    """Whether a figure can have a unit that neither its row nor its column names."""
    if printed.units:
        is_demand = unit in TIMES and printed.units <= DEMANDS
        return is_demand and (unit in printed.nearby or (noted and unit == "month"))
    if not page_of(printed.line):
        return True
    return unit in printed.nearby or (unit in TIMES and printed.nearby.isdisjoint(TIMES))
