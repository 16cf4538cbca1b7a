"""How two printings of a text differ, apart from their typography."""

import re
from difflib import SequenceMatcher

from tariff_archive.filings.number_words import in_digits

_NUMBER = r"\d+(?:\.\d+)*(?: ?\(\w{1,4}\))*"
_CROSS_REFERENCE = re.compile(
    r"\b(appendix|schedule) [\"“]?[A-Z]\b|"
    rf"\b((?:sub)?section|article|clause|paragraph|part|rule)s? ?{_NUMBER}"
    rf"(?:(?:,| and| or| to| through)+ {_NUMBER})*",
    re.IGNORECASE,
)
_LIST_MARKER = re.compile(r"^(?:• )?\(?(?:[a-z]|[ivx]+|\d{1,2})[.)] ")
_LONGEST_QUOTE, _MOST_QUOTED = 60, 3


def substance(paragraphs: list[str]) -> list[str]:
    """A clause's words, without list markers, the numbers of cross-references, case or punctuation."""
    text = " ".join(_LIST_MARKER.sub("", paragraph) for paragraph in paragraphs)
    text = in_digits(_CROSS_REFERENCE.sub(r"\1\2", text)).lower()
    return re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+|[$¢%]", text)


def letters(words: list[str]) -> str:
    """Equal for two printings of the same words. Enrol and enroll are one word."""
    return "".join(word.replace("ll", "l") for word in words)


def differences(old: list[str], new: list[str], ignored: frozenset[str] = frozenset()) -> str:
    """A sentence that quotes the first few, those in numbers first. Empty if there are none.

    Words that only come or go do not count if they are all `ignored`.
    """
    if letters(old) == letters(new):
        return ""
    edits = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    pairs = [(old[a:b], new[c:d]) for _, a, b, c, d in edits if letters(old[a:b]) != letters(new[c:d])]
    pairs = [(was, now) for was, now in pairs if (was and now) or not ignored.issuperset(was or now)]
    pairs.sort(key=lambda pair: not all(any(word[0].isdigit() for word in side) for side in pair))
    quoted = [_describe(*(" ".join(side)[:_LONGEST_QUOTE] for side in pair)) for pair in pairs[:_MOST_QUOTED]]
    if len(pairs) > _MOST_QUOTED:
        quoted.append(f"and {len(pairs) - _MOST_QUOTED} more")
    return f"{'; '.join(quoted)}." if quoted else ""


def _describe(was: str, became: str) -> str:
    if was and became:
        return f"{was!r} became {became!r}"
    return f"{was!r} is gone" if was else f"{became!r} is new"
