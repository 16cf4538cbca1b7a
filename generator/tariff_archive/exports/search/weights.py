"""How strongly each word describes an entry."""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.exports.search.keys import joined_words, words

WEIGHT_STEPS = 32
_FULL_WEIGHT = 20
_USUAL_TEXT_LENGTH = 40


class _Wording(NamedTuple):
    hints: str
    tags: str
    phrasings: str
    subject: str
    title: str
    text: str


def word_weights(entry: SearchEntry) -> dict[str, int]:
    """Below WEIGHT_STEPS. A word that any of its versions uses will find it."""
    # Most versions repeat the words of the one before.
    wordings = dict.fromkeys(_wording(entry, edition) for edition in entry.editions)
    found, *others = map(_weights, wordings)
    for weights in others:
        for word, weight in weights.items():
            if weight > found.get(word, 0):
                found[word] = weight
    return found


def _wording(entry: SearchEntry, edition: SearchEdition) -> _Wording:
    tags = " ".join([edition.tags, *(name for _, name in edition.parts)])
    # Every place has the same sentence, which says nothing about it.
    text = "" if entry.kind == "Place" else edition.text
    return _Wording(edition.hints, tags, " ".join(edition.phrasings), edition.subject, edition.title, text)


def _weights(wording: _Wording) -> dict[str, int]:
    """A word counts most in a short title. Repeats in the text count for less and less, as in BM25."""
    in_title = 0.5 + 0.8 / (len(words(wording.title)) + 1)
    fields = (
        (wording.hints, 0.15),
        (wording.tags, 0.3),
        (wording.phrasings, 0.45),
        (wording.title, in_title),
        (wording.subject, 0.75),
    )
    strengths = {word: strength for field, strength in fields for word in joined_words(field)}
    text_words = joined_words(wording.text)
    damping = 0.3 + 0.4 * len(text_words) / _USUAL_TEXT_LENGTH
    for word, count in Counter(text_words).items():
        strengths[word] = strengths.get(word, 0) + 0.55 * count / (count + damping)
    return dict(zip(strengths, map(_weight, strengths.values()), strict=True))


@lru_cache(maxsize=4096)
def _weight(strength: float) -> int:
    return min(round(strength * _FULL_WEIGHT), WEIGHT_STEPS - 1)
