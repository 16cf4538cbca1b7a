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
    r"(?:st|nd|rd|th)?[ )-]*(?:\(\d+\w*\)[ -]*)?(?:(?:business|calendar|working|consecutive|full|clear) )*"
    r"(minute|hour|day|week|month|year)",
    re.IGNORECASE,
)
_SCALE = re.compile(r" ?(million|billion)", re.IGNORECASE)
_SCALES = {"million": 10**6, "billion": 10**9}

Reading = tuple[Decimal | str, str | None]
"""A number, and what it counts: a currency, a period of time, or None for anything else."""


def _scaled(amount: Amount, scale: re.Match[str] | None) -> Decimal | str:
    if amount.value is None:
        return amount.digits
    return amount.value * (_SCALES[scale[1].lower()] if scale else 1)


def _readings(text: str) -> Iterator[tuple[Amount, Reading]]:
    for amount in read_amounts(text):
        period, scale = _PERIOD.match(text, amount.end), _SCALE.match(text, amount.end)
        yield amount, (_scaled(amount, scale), amount.currency or (period[1].lower() if period else None))


class PrintedNumbers:
    """Every number of a text, in digits or in words."""

    def __init__(self, excerpt: Excerpt) -> None:
        self._kinds: dict[Decimal | str, set[str | None]] = defaultdict(set)
        for _, (value, kind) in _readings(in_digits(_MARKER.sub("", excerpt.text))):
            self._kinds[value].add(kind)
        # A table may leave its currency, and the word million, to a heading.
        for row in excerpt.rows.values():
            for figure in row.figures:
                scale = _SCALE.search(" ".join(row.column_headings(figure.column)))
                self._kinds[_scaled(figure, scale)].add(figure.currency)

    def has(self, value: Decimal | str, kind: str | None = None) -> bool:
        kinds = self._kinds.get(value, set())
        if kind is None or kind in kinds:
            return bool(kinds)
        # "30 or 60 days" leaves its first number bare, but money always has its sign.
        return kind not in ("$", "¢", "%") and None in kinds

    def lacks(self, sentence: str) -> list[str]:
        """The figures of a sentence that the text does not print."""
        return [
            sentence[amount.start : amount.end].strip(" ()")
            + (f" {kind}s" if kind and kind.isalpha() else "")
            for amount, (value, kind) in _readings(sentence)
            if not self.has(value, kind)
        ]
