"""The names by which a query asks for a utility. Some are named for their city."""

from tariff_archive.archive import Archive
from tariff_archive.exports.files import Json
from tariff_archive.exports.search.keys import words


def _contains(text: str, name: str) -> bool:
    return f" {' '.join(words(name))} " in f" {' '.join(words(text))} "


def names_catalogue(archive: Archive) -> Json:
    names, homes, first_words, other_places = {}, {}, {}, set[str]()
    for key, utility in archive.utilities.items():
        names[key] = [utility.name, *utility.aliases, *filter(None, [utility.legal_name])]
        if utility.home:
            homes[key] = [archive.places[slug].name for slug in utility.home]
        cities = [city for city in homes.get(key, []) if _contains(utility.name, city)]
        names[key] += cities
        if not cities:
            first_words[key] = words(utility.name)[:1]
        for place in archive.places.values() if cities else ():
            spellings = (place.name, *(" ".join(reversed(alias.split(","))) for alias in place.aliases))
            if place.slug not in utility.home:
                other_places.update(
                    name for name in spellings if any(_contains(name, city) for city in cities)
                )
    return {
        "utilities": names,
        "homes": homes,
        "firstWords": first_words,
        "otherPlaces": sorted(other_places),
    }
