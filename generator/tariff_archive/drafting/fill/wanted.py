"""What is looked for in a new document: each figure of the earlier sheet, and all that is known of it."""

import re
from calendar import month_abbr
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from tariff_archive.archive import AnyVersion
from tariff_archive.drafting.fill.prices import Wanted
from tariff_archive.filings.amounts import bare_digits
from tariff_archive.filings.finder import Finder, NotFoundError
from tariff_archive.filings.held import HeldFigure, held_figures, locator_of
from tariff_archive.model.charge import Total
from tariff_archive.model.price import Price
from tariff_archive.model.rider import Rider, RiderPrice

# The reasons for a missing price that a later edition may well have put right.
_AWAITED = ("blank", "to-be-determined")
_MONTH = re.compile(rf"\b(?:{'|'.join(month_abbr[1:])})")


def wanted_figures(
    version: AnyVersion, years: int, earlier: Finder | None
) -> Iterator[tuple[HeldFigure | None, Wanted]]:
    """`earlier` reads the sheet in its own edition. `years` is how far its dates move."""
    figures = list(held_figures(version.sheet))
    for held in map(partial(_in_its_charges_group, figures), figures):
        if isinstance(held.value, Price):
            yield (
                held,
                _wanted(version, held, held.value, years, None if held.source or held.lender else earlier),
            )
    if isinstance(version.sheet, Rider):
        for key, price in version.sheet.prices.items():
            if price.missing in _AWAITED and price.rates and not (price.start or price.until):
                yield None, rider_class(version, key, price)


def _in_its_charges_group(figures: list[HeldFigure], held: HeldFigure) -> HeldFigure:
    """A minimum has no group, but the charge whose price it repeats has."""
    twins = (other for other in figures if not other.repeats and other.value == held.value)
    groups = {other.locator.group for other in twins if other.locator.label == held.locator.label}
    if held.repeats and len(groups) == 1:
        return replace(held, locator=replace(held.locator, group=groups.pop()))
    return held


def rider_class(version: AnyVersion, key: str, price: RiderPrice) -> Wanted:
    keys = ("prices", key)
    locator = replace(locator_of(keys, price, price), line=None)
    unit = price.price.unit if price.price else price.unit
    codes = _printed_codes(version, price)
    return Wanted(
        keys,
        price.name or key,
        price.price,
        unit,
        locator,
        price.line,
        codes,
        has_row=bool(price.row),
        swings=True,
    )


def _wanted(version: AnyVersion, held: HeldFigure, old: Price, years: int, earlier: Finder | None) -> Wanted:
    printed, locator = held.printed, replace(held.locator, line=None)
    found = None
    if earlier:
        with suppress(NotFoundError):
            amount = earlier.find(held.locator, bare_digits(old.digits))
            found = earlier.excerpt.rows[amount.line], amount
    codes: tuple[str, ...] = ()
    if isinstance(printed, RiderPrice):
        if (printed.start or printed.until) and _MONTH.search(locator.label):
            # A page may go on listing last year's months.
            locator = replace(locator, label=_moved(locator.label, version.tariff.effective.year, years))
        elif not printed.variants and not printed.separate:
            codes = _printed_codes(version, printed)
    return Wanted(
        keys=held.keys,
        name=held.name,
        old=replace(old, unconfirmed=False),
        unit=old.unit,
        locator=locator,
        old_line=held.locator.line,
        rate_codes=codes,
        code=version.code if version.kind == "rates" else "",
        has_row=bool(printed.row),
        sum_of=printed.of if isinstance(printed, Total) else (),
        per=getattr(printed, "per", None) or "",
        noted=bool(getattr(printed, "note", None)),
        swings=isinstance(version.sheet, Rider),
        earlier=found,
        year=version.tariff.effective.year + years if isinstance(printed, RiderPrice) else 0,
    )


def _moved(label: str, year: int, years: int) -> str:
    moved = re.sub(r"\b20\d\d\b", lambda found: str(int(found[0]) + years), label)
    return re.sub(
        rf"\b{year % 100:02}(?=-[A-Z])|(?<=[a-z]-){year % 100:02}\b", f"{(year + years) % 100:02}", moved
    )


def _printed_codes(version: AnyVersion, price: RiderPrice) -> tuple[str, ...]:
    """Empty unless every rate has a code, and the rider has one price for them at a time."""
    tariff = version.tariff
    known = {code: rate.sheet.code for code, rate in tariff.rates.items()}
    known |= {code: rate.code for code, rate in tariff.not_held("rates").items()}
    codes = [(known.get(rate) or "").split()[-1:] for rate in price.rates]
    is_coded = all(code and re.search(r"\d|[A-Z]-[A-Z]", code[0]) for code in codes)
    return tuple(code[0] for code in codes) if is_coded and version.kind == "riders" else ()
