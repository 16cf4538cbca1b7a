"""Places' names: how an index files them, and which are easily confused."""

import re
import unicodedata
from collections import defaultdict

from tariff_archive.model.catalogue import Place

_KIND_BEFORE = re.compile(r"^(?:m\.d\.|county|municipal district|town|city|village) of ")
_KIND_AFTER = re.compile(r" (?:county|district)$")


def plain_name(place: Place) -> str:
    """Lower case, with no accents and no leading "County of", as an index would file it."""
    letters = unicodedata.normalize("NFD", place.name.lower())
    return _KIND_BEFORE.sub("", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def kind_in_words(place: Place) -> str:
    kind = (place.kind or "").replace("-", " ").capitalize()
    return kind.replace("First nation", "First Nation").replace("Metis", "Métis")


def similar_names(places: dict[str, Place]) -> dict[str, list[Place]]:
    """Names that differ only in their kind, or where one starts with the other."""
    stems = {slug: tuple(_KIND_AFTER.sub("", plain_name(place)).split()) for slug, place in places.items()}
    by_stem = defaultdict(list)
    for slug, stem in stems.items():
        by_stem[stem].append(slug)
    found: dict[str, set[str]] = defaultdict(set)
    for slug, stem in stems.items():
        for other in (name for length in range(len(stem)) for name in by_stem.get(stem[: length + 1], ())):
            found[slug].add(other)
            found[other].add(slug)
    return {slug: [places[other] for other in sorted(found[slug] - {slug})] for slug in places}
