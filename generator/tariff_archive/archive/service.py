"""Who delivers power and gas to homes in each place, and on which rate."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.model.catalogue import Commodity
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Rider

Evidence = Literal["home", "franchise", "property"]
_SUREST_FIRST: tuple[Evidence, ...] = ("home", "franchise", "property")


@dataclass(frozen=True)
class Service:
    rate: Version[Rate]
    """The latest version held of the rate that most homes there are on."""
    commodity: Commodity
    place: str
    """The place to bill: for one that has merged, what it became."""
    evidence: Evidence
    """It is the place's own distributor, or pays it a franchise fee, or may only own property there."""


def household_rates(archive: Archive, utility: str) -> list[Version[Rate]]:
    """Open to any home, with those that need no time-of-use meter first."""
    rates = [
        rate
        for rate in archive.latest_sheets(utility, "rates").values()
        if archive.classes[rate.sheet.customer_class].household
        and not (rate.sheet.closed or rate.sheet.restricted)
    ]
    return sorted(rates, key=lambda rate: (-rate.tariff.effective.toordinal(), bool(rate.sheet.on_peak)))


def _municipal_sheets(archive: Archive, rate: Version[Rate], code: str) -> list[Version[Rider]]:
    """A rider's sheets in the rate's tariff or, where its table is not held, in the last that holds one."""
    tariff = rate.tariff
    if code in tariff.riders and not tariff.riders[code].sheet.tables_not_held:
        return tariff.rider_sheets(code)
    history = archive.histories.get(f"{rate.utility}/riders/{code}/", [])
    held = [
        rider for rider in history if rider.start <= rate.until and (rider.place_rows or rider.sheet.place)
    ]
    return [rider for rider in held if rider.tariff is held[-1].tariff]


def _places_named(archive: Archive, rate: Version[Rate]) -> Iterator[tuple[str, str, Evidence]]:
    """Each place that a rate's riders name, with the rider's code."""
    riders = [rider for code in rate.sheet.riders for rider in _municipal_sheets(archive, rate, code)]
    has_franchises = any(rider.sheet.franchise_fee and rider.place_rows for rider in riders)
    for rider in riders:
        evidence: Evidence = "property" if has_franchises and not rider.sheet.franchise_fee else "franchise"
        for row in (row for rows in rider.place_rows.values() for row in rows):
            yield from ((slug, rider.code, evidence) for slug in row.place)
        if rider.sheet.place:
            yield rider.sheet.place, rider.code, "franchise"
    for code, rider_not_held in rate.tariff.not_held("riders").items():
        if code in rate.sheet.riders and rider_not_held.place:
            yield rider_not_held.place, code, "franchise"


def _candidates(archive: Archive, utility: str) -> Iterator[Service]:
    """For each place, the first household rate of each set of riders that names it."""
    commodity, home = archive.utilities[utility].commodity, archive.utilities[utility].home
    rates, taken = household_rates(archive, utility), set()
    for rate in rates:
        for slug, code, evidence in _places_named(archive, rate):
            place = archive.places[slug].became or slug
            if (place, code) not in taken:
                taken.add((place, code))
                yield Service(rate, commodity, place, "home" if place in home else evidence)
    named = {place for place, _ in taken}
    yield from (
        Service(rate, commodity, slug, "home") for rate in rates[:1] for slug in home if slug not in named
    )


def services_by_place(archive: Archive) -> dict[str, list[Service]]:
    """For every place, electricity first and the surest first. A place's own distributor has no rival."""
    found: dict[str, dict[Version[Rate], Service]] = defaultdict(dict)
    candidates = (service for utility in archive.utilities for service in _candidates(archive, utility))
    for service in sorted(candidates, key=lambda one: (one.commodity, _SUREST_FIRST.index(one.evidence))):
        owners = [archive.utilities[utility].commodity for utility in archive.distributors_of(service.place)]
        has_own = service.commodity in (*owners, archive.places[service.place].own_system)
        if service.evidence == "home" or not has_own:
            found[service.place].setdefault(service.rate, service)
    return {slug: list(found[place.became or slug].values()) for slug, place in archive.places.items()}
