"""Read what a price is charged on, however the filing spells it."""

import re
from collections.abc import Iterator

_SPELLINGS = {
    "kWh": r"kw[.· ]?hr?|kilowatt[ -]hours?",
    "MWh": r"m ?w[.· ]?h|megawatt[ -]hours?",
    "kVAr": r"kv\.?ar",
    "kVA": r"kv[.·]?a|kilovolt[ -]amperes?",
    "kW": r"kw|kilowatts?",
    "W": r"w|watts?",
    "GJ": r"gj|gigajoules?",
    "fixture": r"fixtures?",
    "mantle": r"mantles?",
    "km": r"km|kilomet(?:re|er)s?",
    "unit": r"units?",
    "hour": r"hours?|hr",
    "day": r"days?|daily",
    "month": r"months?|monthly",
    "year": r"years?|yearly|annum|annual(?:ly)?",
}
_UNIT = "(?:" + "|".join(f"(?P<{name}>{spelling})" for name, spelling in _SPELLINGS.items()) + r")\b"
_NAMED = re.compile(rf"\b{_UNIT}", re.IGNORECASE)
_PER = r"\s*(?:/\.?|\bper\b)\s*"
_LINK = re.compile(rf"(?:{_PER}(?:(?!per\b)[a-z]+ )??|-){_UNIT}|{_PER}[a-z]+", re.IGNORECASE)
_WORD = "(?:" + "|".join(_SPELLINGS.values()) + r"|site)\b"
UNIT_CHAIN = rf"(?i:{_PER}{_WORD}(?:(?:{_PER}|-){_WORD})*)"
DEMANDS = frozenset({"kW", "kVA"})
_PERIODIC = re.compile(r"\b(?:daily|monthly|yearly|annual)\b", re.IGNORECASE)


def units_after(text: str) -> frozenset[str]:
    """The units that open a text, as in `/kW-day` or `per site per day`."""
    return frozenset(link.lastgroup for link in _links(text) if link.lastgroup)


def words_after_units(text: str) -> str:
    return text[max((link.end() for link in _links(text)), default=0) :]


def _links(text: str, position: int = 0) -> Iterator[re.Match[str]]:
    while link := _LINK.match(text, position):
        yield link
        position = link.end()


def unit_chains(text: str) -> list[frozenset[str]]:
    """Each run of units in a text: two in `(per day) (per kW per day)`."""
    chains, end = [], 0
    for per in re.finditer(_PER, text, re.IGNORECASE):
        if per.start() >= end:
            end = max((link.end() for link in _links(text, per.start())), default=end)
            chains.append(units_after(text[per.start() :]))
    return list(filter(None, chains))


def units_in_heading(text: str) -> frozenset[str]:
    """The units that a heading gives to the figures under or beside it."""
    return frozenset().union(*unit_chains(text)) or periods_named(text)


def periods_named(text: str) -> frozenset[str]:
    """From words such as monthly."""
    return units_named(" ".join(_PERIODIC.findall(text)))


def units_named(text: str) -> frozenset[str]:
    return frozenset(found.lastgroup for found in _NAMED.finditer(text) if found.lastgroup)
