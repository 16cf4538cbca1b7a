"""The home page."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import Archive, Tariff
from tariff_archive.archive.service import household_rates
from tariff_archive.views.cross_links import Link
from tariff_archive.views.same_home import same_home
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.words import short_day

_TARIFFS_LINKED = 4


@dataclass(frozen=True)
class UtilityHolding:
    link: Link
    commodity: str
    tariffs: list[Tariff]
    latest: list[Link]


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    yield Page(
        address="",
        template="home.md.j2",
        title="Alberta Tariff Archive",
        description="What Albertans pay to have electricity and gas delivered: every rate, rider, fee "
        "and term that the archive holds, by date, each traced to its source.",
        kind="Guide",
        values={
            "home": same_home(archive),
            "place_names": sorted(place.name for place in archive.places.values()),
            "has_gas": any(utility.commodity == "gas" for utility in archive.utilities.values()),
            "examples": _search_examples(archive),
            "utilities": [_holding(archive, key) for key in archive.utilities],
            "rates": sum(len(tariff.rates) for tariff in archive.tariffs),
        },
        data="data/v1/index.json",
        styles=["charts.css"],
        searchable=False,
    )


def _search_examples(archive: Archive) -> list[str]:
    cities = {key: utility.home[0] for key, utility in archive.utilities.items() if utility.home}
    rates = (rate for key in cities or archive.utilities for rate in household_rates(archive, key))
    rate = max(rates, key=lambda rate: rate.start.year, default=None)
    city = [archive.places[cities[rate.utility]].name] if rate and cities else []
    return [*([rate.label] if rate else []), *city, "franchise fee", "security deposit"]


def _holding(archive: Archive, key: str) -> UtilityHolding:
    utility, tariffs = archive.utilities[key], archive.tariffs_of(key)
    in_year = Counter(tariff.effective.year for tariff in tariffs)
    latest = [
        Link(
            short_day(tariff.effective) if in_year[tariff.effective.year] > 1 else str(tariff.effective.year),
            tariff.address,
        )
        for tariff in tariffs[-_TARIFFS_LINKED:]
    ]
    return UtilityHolding(Link(utility.name, f"{key}/"), utility.commodity.capitalize(), tariffs, latest)
