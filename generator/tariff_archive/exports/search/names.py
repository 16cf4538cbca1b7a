"""The names by which a query asks for a utility or a place."""

from collections import defaultdict
from functools import cache

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.service import services_by_place
from tariff_archive.exports.files import Json
from tariff_archive.exports.search.areas import sheets_elsewhere
from tariff_archive.exports.search.entries import SearchEntry
from tariff_archive.exports.search.keys import compact, spellings, words
from tariff_archive.model.rate import Rate


def names_catalogue(archive: Archive, entries: list[SearchEntry]) -> Json:
    return {"utilities": _utilities(archive), **_places(archive, entries)}


def _utilities(archive: Archive) -> Json:
    found = {}
    for key, utility in archive.utilities.items():
        is_named_for_city = any(archive.places[slug].name in utility.name for slug in utility.home)
        first_word = [] if is_named_for_city else words(utility.name)[:1]
        names = (key, utility.name, *utility.aliases, utility.legal_name or "", *first_word)
        found[key] = {
            "name": utility.name,
            "commodity": utility.commodity,
            "home": utility.home,
            "spellings": sorted(set(map(compact, names)) - {""}),
        }
    return found


def _places(archive: Archive, entries: list[SearchEntry]) -> Json:
    """A place is its slug, its entry, its area, whether its name is a plain word too, and other spellings.

    An area lists the entries of the sheets that are for somewhere else.
    """
    numbers = {entry.editions[0].address: number for number, entry in enumerate(entries)}
    plain_words = {word for entry in entries for edition in entry.editions for word in edition.text.split()}

    @cache
    def entries_elsewhere(rate: Version[Rate]) -> frozenset[int]:
        sheets = tuple(sheets_elsewhere(archive, rate))
        return frozenset(number for address, number in numbers.items() if address.startswith(sheets))

    areas: dict[frozenset[int], int] = {}
    places = []
    for slug, services in services_by_place(archive).items():
        by_utility: dict[str, list[frozenset[int]]] = defaultdict(list)
        for service in services:
            by_utility[service.rate.utility].append(entries_elsewhere(service.rate))
        # A place that lies in two of a utility's areas keeps the sheets of both.
        elsewhere = frozenset[int]().union(*(frozenset.intersection(*sets) for sets in by_utility.values()))
        place = archive.places[slug]
        others = {compact(name) for name in spellings(place) if "(" not in name} - {compact(slug)}
        area, is_word = areas.setdefault(elsewhere, len(areas)), place.name.lower() in plain_words
        places.append([slug, numbers[f"places/{slug}/"], area, int(is_word), *sorted(others)])
    return {"places": places, "areas": [sorted(area) for area in areas]}
