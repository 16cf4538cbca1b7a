"""Whether the figures in a sentence of ours are printed in the text that it describes."""

import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from tariff_archive.filings.amounts import Amount, read_amounts
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.number_words import in_digits

_MARKER = re.compile(r"^(?:[-•] )?\(?\d{1,2}[.)]\s", re.MULTILINE)
_PERIOD = re.compile(
    r"(?:st|nd|rd|th)?[\s)-]*(?:\(\d+\w*\)[\s-]*)?(?:(?:or|to|and) \d+\w* (?:\(\d+\) )?)?"
    r"(?:(?:business|calendar|working|banking|billing|consecutive|full|clear|gas|more|prior|previous)\s+)*"
    r"(minute|hour|day|week|month|year)",
    re.IGNORECASE,
)
# "The number of months ... is limited to 24."
_COUNTED = re.compile(r"number of (hour|day|week|month|year)s[^.\d]*$")
_REACH = 200
_SCALE = re.compile(r" ?(million|billion)", re.IGNORECASE)
# The data holds sizes in kW and kVA.
_MEGA = re.compile(r" ?M(?:W|VA)\b")
_SCALES = {"million": 10**6, "billion": 10**9}

Reading = tuple[Decimal | str, str | None]
"""A number, and what it counts: a currency, a period of time, or None for anything else."""


def _scaled(amount: Amount, scale: re.Match[str] | None) -> Decimal | str:
    if amount.value is None:
        return amount.digits
    return amount.value * (_SCALES[scale[1].lower()] if scale else 1)


def _readings(text: str) -> Iterator[tuple[Amount, Reading]]:
    # A time of day is one number, 7.30, and 8:00 is 8.
    for amount in read_amounts(re.sub(r"(?<=\d):(?=\d\d\b)", ".", text)):
        period, scale = _PERIOD.match(text, amount.end), _SCALE.match(text, amount.end)
        letter = text[amount.start - 1 : amount.start]
        # The digits of a code such as X51 vouch for that code only.
        value = letter + amount.digits if letter.isupper() and not amount.currency else _scaled(amount, scale)
        yield amount, (value, amount.currency or (period[1].lower() if period else None))


class PrintedNumbers:
    """Every number of a text, in digits or in words."""

    def __init__(self, *excerpts: Excerpt) -> None:
        self._kinds: dict[Decimal | str, set[str | None]] = defaultdict(set)
        text = in_digits(_MARKER.sub("", "\n".join(excerpt.text for excerpt in excerpts)))
        for amount, (value, kind) in _readings(text):
            counted = None if kind else _COUNTED.search(text, max(0, amount.start - _REACH), amount.start)
            self._kinds[value].add(counted[1] if counted else kind)
            if isinstance(value, Decimal) and _MEGA.match(text, amount.end):
                self._kinds[value * 1000].add(None)
        # A table may leave its currency, and the word million, to a heading.
        for row in (row for excerpt in excerpts for row in excerpt.rows.values()):
            for figure in row.figures:
                scale = _SCALE.search(" ".join(row.column_headings(figure.column)))
                self._kinds[_scaled(figure, scale)].add(figure.currency)

    def has(self, value: Decimal | str, kind: str | None = None) -> bool:
        kinds = self._kinds.get(value, set())
        return kind in kinds if kind else bool(kinds)

    def lacks(self, sentence: str) -> list[str]:
        """The figures of a sentence that the text does not print."""
        return [
            sentence[amount.start : amount.end].strip(" ()")
            + (f" {kind}s" if kind and kind.isalpha() else "")
            for amount, (value, kind) in _readings(sentence)
            if not self.has(value, kind)
        ]
