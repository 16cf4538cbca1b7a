"""Find the terms that a clause defines, and the words of each definition."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from itertools import accumulate

_MARKS = re.compile(r"[*_\\]|</?\w+>")
_QUOTED = r"""["“”] *([^"“”\n]{1,90}?)[ ,]*["“”]"""
_ALIASES = r"""(?:,? ?\(?(?:or|and)? ?["“”][^"“”\n]{1,90}["“”]\)?| ?\([^()\n]{1,60}\))*"""
_WORDS = r"[\w’'&/(),-]+(?: [\w’'&/(),-]+){0,8}?"
_MEANS = r"(?:means?|has the meaning|have the meaning|shall mean|refers to)\b"
_DEFINITION = re.compile(
    "|".join(
        (
            # In quotation marks, at the start of a line or of a sentence.
            rf"^[-• \t]*(?:\(\w+\) )?{_QUOTED}(?! *(?:[.;]|$))",
            rf"(?<=[.;] ){_QUOTED}(?={_ALIASES} +{_MEANS})",
            # Bare, where the filing set it in bold or italics, or in a cell of its own.
            rf"^[-• \t]*(?!{_MEANS})({_WORDS})(?:\s+{_MEANS}|(?:\t|\n\s*)(?:is|includes|Has the meaning) )",
        )
    ),
    re.MULTILINE,
)


@dataclass(frozen=True)
class DefinedTerm:
    term: str
    lines: dict[int, str]
    """Its definition, by line of the filing."""


def defined_terms(lines: dict[int, str]) -> list[DefinedTerm]:
    numbers, texts = list(lines), [_MARKS.sub("", line) for line in lines.values()]
    text, offsets = "\n".join(texts), [0, *accumulate(len(line) + 1 for line in texts)]
    starts = list(_DEFINITION.finditer(text))
    found = []
    for start, end in zip(starts, [*(later.start() for later in starts[1:]), len(text)], strict=False):
        first = bisect_right(offsets, start.start()) - 1
        own = dict(zip(numbers[first:], text[start.start() : end].split("\n"), strict=False))
        found.append(DefinedTerm(" ".join(next(filter(None, start.groups())).split()), own))
    return found
