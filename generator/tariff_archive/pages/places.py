"""A page for each place: the tariffs that name it, its fees through time, and a household's month."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.archive.addresses import data_address, row_anchor
from tariff_archive.model.catalogue import Place
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow
from tariff_archive.views.charts import Bar, Chart
from tariff_archive.views.cross_links import Link
from tariff_archive.views.household import HouseholdRate, household_rates
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.words import listed, number, short_day, span

_KIND_BEFORE = re.compile(r"^(?:m\.d\.|county|municipal district|town|city|village) of ")
_KIND_AFTER = re.compile(r" (?:county|district)$")


@dataclass(frozen=True)
class Levy:
    """A row that names the place or, with no row, a rider that applies only there."""

    rider: Version[Rider]
    address: str
    name: str
    about: str = ""
    row: PlaceRow | None = None


def plain_name(place: Place) -> str:
    """Lower case, with no accents and no leading "County of", as an index would file it."""
    letters = unicodedata.normalize("NFD", place.name.lower())
    return _KIND_BEFORE.sub("", "".join(each for each in letters if not unicodedata.combining(each)))


def similar_names(places: dict[str, Place]) -> dict[str, list[Place]]:
    """Names that differ only in their kind, or where one starts with the other."""
    stems = {slug: tuple(_KIND_AFTER.sub("", plain_name(place)).split()) for slug, place in places.items()}
    by_stem = defaultdict(list)
    for slug, stem in stems.items():
        by_stem[stem].append(slug)
    found: dict[str, set[str]] = defaultdict(set)
    for slug, stem in stems.items():
        for other in (each for length in range(len(stem)) for each in by_stem.get(stem[: length + 1], ())):
            found[slug].add(other)
            found[other].add(slug)
    return {slug: [places[each] for each in sorted(found[slug] - {slug})] for slug in places}


def _row_in_words(rider: Version[Rider], table: str, row: PlaceRow) -> str:
    rates = rider.tariff.rates
    only, but = (listed(rates[code].label for code in codes) for codes in (row.rates, row.except_rates))
    method = rider.sheet.places[table].methods.get(row.method or "")
    base = Explainer(rider.tariff).named(rider.sheet.places[table].of) if row.percent else ""
    if set(row.rates + row.except_rates) <= set(re.findall(r"\w+", (row.note or "").lower())):
        # The row's own note already names the rates.
        only = but = ""
    said = (
        base and f"A percentage of {base}",
        row.district and f"District: {row.district}",
        row.tax and f"Tax {row.tax} + franchise fee {row.fee}",
        row.effective and f"{'Fee from' if row.fee else 'From'} {short_day(row.effective)}",
        method and f"{method.name}: {method.summary[:1].lower()}{method.summary[1:]}",
        row.cap and f"At most {row.cap.amount} a year",
        only and f"Only {only}",
        but and f"Not {but}",
        row.note,
    )
    return " ".join(f"{each.rstrip('.')}." for each in said if each)


def _levies(archive: Archive) -> dict[str, list[Levy]]:
    found = defaultdict(list)
    for version in archive.versions:
        if version.kind == "riders" and version.sheet.place:
            found[version.sheet.place].append(Levy(version, version.address, version.title))
    for slug, mentions in archive.place_mentions.items():
        seen = Counter[tuple[Version[Rider], str]]()
        for each in mentions:
            rider, tables = each.rider, each.rider.sheet.places
            seen[rider, each.table] += 1
            address = f"{rider.address}#{row_anchor(each.table, slug, seen[rider, each.table])}"
            name = f"{rider.title}: {tables[each.table].name}" if len(tables) > 1 else rider.title
            found[slug].append(
                Levy(rider, address, name, _row_in_words(rider, each.table, each.row), each.row)
            )
    return found


class _Gazetteer:
    """What is known of every place, gathered once."""

    def __init__(self, archive: Archive) -> None:
        self.levies = _levies(archive)
        self.similar = similar_names(archive.places)
        self.households = household_rates(archive)


def pages(site: Site) -> Iterator[Page]:
    known, letters = _Gazetteer(site.archive), defaultdict(list)
    for place in sorted(site.archive.places.values(), key=lambda each: (plain_name(each), each.slug)):
        page = _place_page(site, place, known)
        letters[plain_name(place)[0].upper()].append((place, page.values["named_by"]))
        yield page
    yield Page(
        address="places/",
        template="places.md.j2",
        title="Places named in Alberta’s utility tariffs",
        description="Find a city, town or county, with its franchise fees and a household’s bill.",
        kind="Index",
        values={"letters": letters},
        styles=["charts.css"],
        scripts=["table-filter.js"],
        searchable=False,
    )


def _place_page(site: Site, place: Place, known: _Gazetteer) -> Page:
    levies, home = known.levies[place.slug], site.archive.distributors_of(place.slug)
    utilities = site.archive.utilities
    newest_first = sorted(levies, key=lambda each: each.rider.start, reverse=True)
    order = list(dict.fromkeys([*home, *(each.rider.utility for each in newest_first)]))
    tariffs: dict[str, dict[Tariff, None]] = {key: {} for key in order}
    by_rider: dict[str, dict[str, list[Levy]]] = {key: defaultdict(list) for key in order}
    for levy in newest_first:
        tariffs[levy.rider.utility][levy.rider.tariff] = None
        by_rider[levy.rider.utility][levy.name].append(levy)
    households = sorted(known.households[place.slug], key=lambda each: order.index(each.rate.utility))
    named_by = [utilities[key].name for key in order]
    served = {utilities[key].commodity for key in home}
    doubtful = [
        each.rate.utility
        for each in households
        if utilities[each.rate.utility].commodity not in served and each.lacks_franchise(place.slug)
    ]
    return Page(
        address=f"places/{place.slug}/",
        template="place.md.j2",
        title=f"{place.name}: delivery charges and franchise fees",
        description=f"What the tariffs of {listed(named_by) or 'Alberta’s utilities'} say about "
        f"{place.name}: its municipal fees through time, and a household’s delivery bill.",
        kind="Place",
        searchable=False,
        values={
            "place": place,
            "home": home,
            "named_by": named_by,
            "tariffs": tariffs,
            "levies": by_rider,
            "chart": Chart.of([_bar(site, each, place, home) for each in households]),
            "doubtful": list(dict.fromkeys(doubtful)),
            "unlisted": sorted(
                {each.commodity for each in utilities.values()}
                - {utilities[each.rate.utility].commodity for each in households}
            ),
            "similar": known.similar[place.slug],
            "latest": site.archive.latest_with_rates,
            "spellings": sorted({each.row.printed for each in levies if each.row} - {place.name}),
        },
        crumbs=[Link("Places", "places/")],
        data=data_address(f"places/{place.slug}/"),
        styles=["charts.css"],
    )


def _bar(site: Site, household: HouseholdRate, place: Place, home: list[str]) -> Bar:
    rate, request, utilities = household.rate, household.request, site.archive.utilities
    commodity = utilities[rate.utility].commodity
    name = "kwh" if commodity == "electricity" else "gj"
    outsider = rate.utility not in home and any(utilities[key].commodity == commodity for key in home)
    about = (
        "Only for the sites that it serves here" * (outsider or household.lacks_franchise(place.slug)),
        rate.label,
        f"{number(request.inputs[name])} {rate.tariff.inputs[name].unit}" if name in request.inputs else "",
        span(request.start, request.until, short=True),
    )
    label = f"{site.name_of(rate)}, {commodity}, {rate.start.year}"
    return Bar(label, rate.address, " · ".join(filter(None, about)), household.month_in(place.slug))
