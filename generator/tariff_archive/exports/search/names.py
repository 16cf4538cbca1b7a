"""The names by which a query asks for a utility or a place."""

from tariff_archive.archive import Archive
from tariff_archive.exports.files import Json
from tariff_archive.exports.search.entries import SearchEntry
from tariff_archive.exports.search.keys import compact, spellings, words


def names_catalogue(archive: Archive, entries: list[SearchEntry]) -> Json:
    return {"utilities": _utilities(archive), "places": _places(archive, entries)}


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


def _places(archive: Archive, entries: list[SearchEntry]) -> list[object]:
    """Each one's slug, its entry, whether its name is also an ordinary word, and its other spellings."""
    numbers = {entry.editions[0].address: number for number, entry in enumerate(entries)}
    ordinary = {word for entry in entries for edition in entry.editions for word in edition.text.split()}
    return [
        [
            slug,
            numbers[f"places/{slug}/"],
            int(place.name.lower() in ordinary),
            *sorted({compact(name) for name in spellings(place) if "(" not in name} - {compact(slug)}),
        ]
        for slug, place in archive.places.items()
    ]
