"""How strongly each word describes an entry."""

from collections import Counter
from functools import lru_cache

from tariff_archive.exports.search.entries import SearchEntry
from tariff_archive.exports.search.keys import joined_words, words

WEIGHT_STEPS = 32
_FULL_WEIGHT = 20
_USUAL_TEXT_LENGTH = 40


def word_weights(entry: SearchEntry) -> dict[str, int]:
    """Below WEIGHT_STEPS. A word that any of its versions uses will find it."""
    # Most versions repeat the words of the one before.
    wordings: dict[tuple[str, str, str, str, str], None] = {}
    for edition in entry.editions:
        tags = " ".join([edition.tags, *(name for _, name in edition.parts)])
        # Every place has the same sentence, which says nothing about it.
        text = "" if entry.kind == "Place" else edition.text
        wordings[edition.title, " ".join(edition.phrasings), tags, edition.hints, text] = None
    found, *others = (_weights(*wording) for wording in wordings)
    for weights in others:
        for word, weight in weights.items():
            if weight > found.get(word, 0):
                found[word] = weight
    return found


def _weights(title: str, phrasings: str, tags: str, hints: str, text: str) -> dict[str, int]:
    """A word counts most in a short title. Repeats in the text count for less and less, as in BM25."""
    in_title = 0.5 + 0.8 / (len(words(title)) + 1)
    fields = ((hints, 0.15), (tags, 0.3), (phrasings, 0.45), (title, in_title))
    strengths = {word: strength for field, strength in fields for word in joined_words(field)}
    text_words = joined_words(text)
    damping = 0.3 + 0.4 * len(text_words) / _USUAL_TEXT_LENGTH
    for word, count in Counter(text_words).items():
        strengths[word] = strengths.get(word, 0) + 0.55 * count / (count + damping)
    return dict(zip(strengths, map(_weight, strengths.values()), strict=True))


@lru_cache(maxsize=4096)
def _weight(strength: float) -> int:
    return min(round(strength * _FULL_WEIGHT), WEIGHT_STEPS - 1)
