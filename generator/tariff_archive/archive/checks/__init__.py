"""Rules that need no filing. Each is a small function that yields problems."""

from tariff_archive.archive.checks import periods, pricing, publishing, references
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.errors import Problem
from tariff_archive.model.rate import Rate


def find_problems(archive: Archive) -> list[Problem]:
    rules = (*references.RULES, *periods.RULES, *pricing.RULES, *publishing.RULES)
    return [problem for rule in rules for problem in rule(archive)]


def find_billing_problems(archive: Archive, rate: Version[Rate]) -> list[Problem]:
    """What would make one rate's bill wrong, for when the rest of the archive is not loaded."""
    used = [version for version in rate.tariff.versions if version.kind != "rates" or version is rate]
    return [
        *references.riders_and_options_exist(archive, rate),
        *pricing.rate_can_be_billed(rate),
        *periods.rider_periods_are_apart(rate),
        *(problem for version in used for problem in periods.dates_fit(version)),
        *(problem for version in used for problem in publishing.unconfirmed_in(version)),
    ]
