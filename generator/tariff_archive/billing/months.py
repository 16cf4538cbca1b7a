"""Choose the month that shows a rate best: in season, and with the fewest prices unknown."""

import calendar
from collections.abc import Iterator, Sequence
from datetime import date

from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.supply_spans import supply_spans, unknown_days
from tariff_archive.archive.versions import Version
from tariff_archive.model.dates import Days, is_in_season, overlap
from tariff_archive.model.rate import Rate


def calendar_months(first: date, last: date) -> Iterator[Days]:
    for year in range(first.year, last.year + 1):
        for month in range(1, 13):
            start, until = date(year, month, 1), date(year, month, calendar.monthrange(year, month)[1])
            if first <= start and until <= last:
                yield start, until


def _drawbacks(
    rate: Version[Rate], months: Sequence[Days], with_supply: bool
) -> Iterator[tuple[int, int, int]]:
    """For each month, worst first: that the rate is not held, charges out of season, and prices unknown."""
    view = applicable(rate, rate.sheet.default_variant or next(iter(rate.sheet.variants), None))
    unknown = [span.days for span in view.billed_riders if span.price and span.price.missing]
    if with_supply:
        unknown += [span.days for span in supply_spans(view) if span.price.missing]
        unknown += [*unknown_days(view, "energy"), *unknown_days(view, "administration")]
    priced = (item for item in view.charges if any(figure.price.figure for figure in item.figures))
    seasons = [
        rate.sheet.seasons[item.charge.season] for item in priced if item.charge.season in rate.sheet.seasons
    ]
    for month in months:
        yield (
            not (rate.start <= month[0] and month[1] <= rate.until),
            sum(not is_in_season(f"{day:%m-%d}", season) for season in seasons for day in month),
            sum(overlap(month, days) for days in unknown),
        )


def fullest_months(
    rates: Sequence[Version[Rate]],
    days: int | None = None,
    year: int | None = None,
    with_supply: bool = False,
) -> list[Days]:
    """In order, the calendar months for which the most is held, of those of that length and year."""
    held = calendar_months(min(rate.start for rate in rates), max(rate.until for rate in rates))
    months = [
        (start, until) for start, until in held if days in (None, until.day) and year in (None, start.year)
    ]
    by_month = zip(*(_drawbacks(rate, months, with_supply) for rate in rates), strict=True)
    scores = [tuple(map(sum, zip(*found, strict=True))) for found in by_month]
    return [month for month, score in zip(months, scores, strict=True) if score == min(scores)]


def fullest_month(
    rates: Sequence[Version[Rate]], days: int | None = None, year: int | None = None
) -> Days | None:
    """The latest, counting default supply too."""
    return max(fullest_months(rates, days, year, with_supply=True), default=None)
