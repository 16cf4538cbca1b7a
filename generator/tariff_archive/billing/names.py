"""Find a utility, a rate or a place by its id or by any name that people know it by."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache

from tariff_archive.archive.versions import Tariff
from tariff_archive.billing.request import quoted
from tariff_archive.errors import RequestError, suggest
from tariff_archive.model.catalogue import Place, Utility

Spellings = dict[str, list[str]]
"""Ids by plain spelling. Several ids mean that the spelling is ambiguous."""
_PROVINCE = re.compile(r"[ ,]+(ab|alta|alberta)\.?(, *canada)?$", re.IGNORECASE)


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """Without case, accents, spaces or punctuation, but for a point between digits."""
    letters = unicodedata.normalize("NFD", name).lower()
    return re.sub("[^a-z0-9_]", "", re.sub(r"([0-9])\.([0-9])", r"\1_\2", letters.replace("_", " ")))


def _spellings(*ranks: Iterable[tuple[str | None, str]]) -> Spellings:
    """Each rank pairs names with ids, and gives way to those before it."""
    found: Spellings = {}
    for rank in ranks:
        own = defaultdict[str, list[str]](list)
        for name, key in rank:
            if (spelling := plain(name or "")) and key not in own[spelling]:
                own[spelling].append(key)
        found = {**own, **found}
    return found


def utility_spellings(utilities: Mapping[str, Utility]) -> Spellings:
    return _spellings(
        ((key, key) for key in utilities),
        ((utility.name, key) for key, utility in utilities.items()),
        (
            (name, key)
            for key, utility in utilities.items()
            for name in (utility.legal_name, *utility.aliases)
        ),
    )


def rate_spellings(tariffs: Iterable[Tariff]) -> Spellings:
    """Of one utility's rates, held or not. A spreadsheet saves the code 7.0 as 7."""
    named: list[tuple[str, str | None, str, str]] = []
    for tariff in tariffs:
        named += [(code, rate.sheet.code, rate.title, rate.sheet.name) for code, rate in tariff.rates.items()]
        named += [(code, rate.code, rate.title, rate.name) for code, rate in tariff.not_held("rates").items()]
    return _spellings(
        ((spelling, code) for code, *_ in named for spelling in (code, f"Rate {code}")),
        (
            (spelling, code)
            for code, printed, _, _ in named
            for spelling in (printed, code.removesuffix(".0"))
        ),
        ((spelling, code) for code, _, title, name in named for spelling in (title, f"{code} {name}")),
        ((name, code) for code, _, _, name in named),
    )


def place_spellings(places: Mapping[str, Place]) -> Spellings:
    return _spellings(
        ((slug, slug) for slug in places),
        ((place.name, slug) for slug, place in places.items()),
        ((alias, slug) for slug, place in places.items() for alias in place.aliases),
        ((f"{place.kind} of {place.name}", slug) for slug, place in places.items() if place.kind),
    )


def find_id(field: str, typed: str, spellings: Spellings) -> str:
    """`field` is utility, rate or place."""
    found = spellings.get(plain(typed)) or spellings.get(plain(_PROVINCE.sub("", typed.strip()[:200])), [])
    if len(found) > 1:
        raise RequestError(
            field, f"The {field} {quoted(typed)} could be {' or '.join(found)}. Give one of those."
        )
    if not typed.strip():
        raise RequestError(field, f"The {field} is blank.")
    if not found:
        ids = {key for keys in spellings.values() for key in keys}
        raise RequestError(field, f"Unknown {field} {quoted(typed)}.{suggest(typed[:100], ids)}")
    return found[0]
