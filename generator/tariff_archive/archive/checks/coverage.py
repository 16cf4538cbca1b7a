"""No rider is silently free: each day of each rate that lists it has a price, a gap or no charge."""

from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.errors import Problem
from tariff_archive.model.dates import Days, days_without
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Rider

_RATES_NAMED = 3
_REMEDY = (
    "Add a price with `from`, `until` and `missing: not-held`, "
    "or `free_on_other_days: true` if the source shows that nothing was charged"
)


def _uncovered_days(rider: Version[Rider], rate: Version[Rate]) -> set[Days]:
    sheets = rate.tariff.rider_sheets(rider.code)
    tables = [
        (sheet.start, sheet.until) for sheet in sheets if sheet.sheet.places or sheet.sheet.tables_not_held
    ]
    uncovered: set[Days] = set()
    for variant in rate.sheet.variants or (None,):
        priced = [
            sheet.days_of(price)
            for sheet in sheets
            for price in sheet.sheet.prices.values()
            if price.covers(rate.code, variant) and not price.separate
        ]
        # A rider with no price at all for the rate is another check's to report.
        if priced or tables:
            uncovered.update(days_without((rate.start, rate.until), priced + tables))
    return uncovered


def days_are_covered(rider: Version[Rider]) -> Iterator[Problem]:
    rates_by_gap = defaultdict(list)
    for rate in () if rider.sheet.free_on_other_days else rider.tariff.rates_listing(rider):
        for gap in _uncovered_days(rider, rate):
            rates_by_gap[gap].append(rate.code)
    for (first, last), codes in rates_by_gap.items():
        rates = ", ".join(codes[:_RATES_NAMED])
        if len(codes) > _RATES_NAMED:
            rates += f" and {len(codes) - _RATES_NAMED} more"
        yield rider.origin.problem(f"says nothing of {first} to {last} for rate {rates}. {_REMEDY}", "prices")


def riders_cover_their_days(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        # A file that could not be read may be the one that covers them.
        if not any(path.is_relative_to(tariff.origin.path.parent) for path in archive.unread):
            for rider in tariff.riders.values():
                yield from days_are_covered(rider)
