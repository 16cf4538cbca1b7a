"""The keys of the look-up index. scripts/search/ makes the same keys from a query."""

import re
import unicodedata

from tariff_archive.model.catalogue import Place
from tariff_archive.model.price import Price

_WORD = re.compile(r"[a-z0-9]+")
_HYPHENATED = re.compile(r"\b[A-Za-z]{2,}-[A-Za-z]{2,}")
_WITHIN_WORD = re.compile(r"['’\u0300-\u036f]|,(?=\d{3})|-(?<=\bnon-)")


def words(text: str) -> list[str]:
    if not text:
        return []
    return _WORD.findall(_WITHIN_WORD.sub("", unicodedata.normalize("NFD", text.lower())))


def joined_words(text: str) -> list[str]:
    """Its words, and each hyphenated pair as one word too, since people type "onpeak"."""
    return words(text) + [compact(pair) for pair in _HYPHENATED.findall(text)]


def compact(text: str) -> str:
    return "".join(words(text))


def compact_code(text: str) -> str:
    """A point between digits stays, since Rate 1.1 is not Rate 11."""
    return ".".join(map(compact, re.split(r"(?<=\d)\.(?=\d)", text)))


def codes(code: str | None, kind: str) -> list[str]:
    """A code is found without its first words, and its number or its only word after its kind too."""
    parts = (code or "").split()
    spellings = [compact_code(" ".join(parts[start:])) for start in range(len(parts))]
    if len(parts) == 1 or (parts and not parts[-1].isalpha()):
        spellings.append(compact_code(kind + parts[-1]))
    # A last part with no digit is too likely to be a word.
    bare = compact(parts[-1]) if len(parts) > 1 else ""
    found = [f"code:{spelling}" for spelling in spellings if spelling != bare or not spelling.isalpha()]
    family = re.match(r"([A-Za-z]{3})-", code or "")
    return [*found, f"family:{family[1].lower()}"] if family else found


def name(text: str) -> str:
    return f"name:{compact(text)}"


def spellings(place: Place) -> list[str]:
    """An alias printed as "Name, City Of" is also "City of Name"."""
    turned = [" ".join(reversed(alias.split(","))) for alias in place.aliases]
    return [place.name, place.slug, *turned]


def clause(anchor: str) -> str:
    """A number printed twice is found under that number."""
    return "clause:" + (anchor if anchor.startswith("sch-") else "-".join(anchor.split("-")[:2]))


def price(value: Price) -> str:
    """Of one width, so that keys sort as their figures do."""
    return f"price:{abs(value.figure):019.8f}"


def address(undated: str) -> str:
    return f"address:{undated}"
