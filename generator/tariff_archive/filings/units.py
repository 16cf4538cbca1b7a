"""Read what a price is charged on, however the filing spells it."""

import re

_SPELLINGS = {
    "kWh": r"kw[.· ]?h|kilowatt[ -]hours?",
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
_PER = r"\s*(?:/|\bper\b)\s*"
_LINK = re.compile(rf"(?:{_PER}(?:(?!per\b)[a-z]+ )??|-){_UNIT}|{_PER}[a-z]+", re.IGNORECASE)
_PERIODIC = re.compile(r"\b(?:daily|monthly|yearly|annual)\b", re.IGNORECASE)


def units_after(text: str) -> frozenset[str]:
    """The units that open a text, as in `/kW-day` or `per site per day`."""
    found, position = set(), 0
    while link := _LINK.match(text, position):
        found.add(link.lastgroup)
        position = link.end()
    return frozenset(filter(None, found))


def units_in_heading(text: str) -> frozenset[str]:
    """The units that a heading gives to the figures under or beside it."""
    chains = [units_after(text[per.start() :]) for per in re.finditer(_PER, text, re.IGNORECASE)]
    return frozenset().union(*chains) or units_named(" ".join(_PERIODIC.findall(text)))


def units_named(text: str) -> frozenset[str]:
    return frozenset(found.lastgroup for found in _NAMED.finditer(text) if found.lastgroup)
