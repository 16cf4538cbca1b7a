"""Turn numbers that a filing spells out into digits, so that "twelve months" can vouch for "12 months"."""

import re

_SMALL = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_TEENS = "sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
_CARDINALS = {word: value for value, word in enumerate(f"{_SMALL} {_TEENS}".split())} | {
    word: 10 * value for value, word in enumerate(_TENS.split(), 2)
}
_VALUES = (
    {re.sub("y$", "ie", word) + "th": value for word, value in _CARDINALS.items() if value > 12}
    | {word: value for value, word in enumerate(_ORDINALS.split(), 1)}
    | _CARDINALS
)
_SCALES = {"hundred": 100, "thousand": 1000, "million": 1_000_000}


def _any(least: int, most: int) -> str:
    return "(?:" + "|".join(word for word, value in _VALUES.items() if least <= value <= most) + r")\b"


_UNDER_100 = rf"(?:{_any(20, 90)}(?:[ -]{_any(1, 9)})?|{_any(0, 19)})"
_SPELT = re.compile(
    rf"\b{_UNDER_100}(?:(?:[ -](?:{'|'.join(_SCALES)}))+(?:(?: and)? {_UNDER_100})?)*", re.IGNORECASE
)


def in_digits(text: str) -> str:
    return _SPELT.sub(lambda found: str(_value(found[0])), text)


def _value(spelt: str) -> int:
    total = group = 0
    for word in re.findall("[a-z]+", spelt.lower()):
        if word == "hundred":
            group *= 100
        elif word in _SCALES:
            total, group = total + group * _SCALES[word], 0
        else:
            group += _VALUES.get(word, 0)
    return total + group
