"""Rules that need no filing. Each is a small function that yields problems."""

from tariff_archive.archive.checks import (
    answers,
    coverage,
    partial,
    periods,
    pricing,
    publishing,
    references,
    sources,
)
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.errors import Problem
from tariff_archive.model.rate import Rate


def find_problems(archive: Archive) -> list[Problem]:
    rules = [
        *references.RULES,
        *sources.RULES,
        *partial.RULES,
        *answers.RULES,
        *periods.RULES,
        *pricing.RULES,
        *publishing.RULES,
    ]
    if archive.settings.format > 1:
        rules.append(coverage.riders_cover_their_days)
    return [problem for rule in rules for problem in rule(archive)]


def find_warnings(archive: Archive) -> list[Problem]:
    """What format 1 allowed and later formats refuse."""
    return sorted(set(coverage.riders_cover_their_days(archive))) if archive.settings.format == 1 else []


def find_billing_problems(archive: Archive, rate: Version[Rate]) -> list[Problem]:
    """What would make one rate's bill wrong, for when the rest of the archive is not loaded."""
    used = [version for version in rate.tariff.versions if version.kind != "rates" or version is rate]
    riders = [rider for rider in rate.tariff.riders.values() if archive.settings.format > 1]
    return [
        *(problem for rider in riders for problem in coverage.days_are_covered(rider)),
        *references.riders_and_options_exist(archive, rate),
        *pricing.rate_can_be_billed(rate),
        *periods.rider_periods_are_apart(rate),
        *(problem for version in used for problem in periods.dates_fit(version)),
        *(problem for version in used for problem in publishing.unconfirmed_in(version)),
    ]
