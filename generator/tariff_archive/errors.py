"""Errors that are the user's to mend, and so are shown without a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from heapq import nlargest
from itertools import groupby

_NAMES_COMPARED = 25


class ArchiveError(Exception):
    """Bad data or an impossible request."""


@dataclass(frozen=True, order=True)
class Problem:
    """One fault in a data file. Line 0 means the file as a whole."""

    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}" if self.line else f"{self.file}: {self.message}"


class DataError(ArchiveError):
    """Every fault found in the data."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        files = [list(group) for _, group in groupby(self.problems, key=lambda problem: problem.file)]
        lines: list[str] = []
        for problems in files:
            own = [str(problem) for problem in problems]
            lines += [f"{_count(problems)} in {problems[0].file}", *own, ""] if len(files) > 1 else own
        super().__init__("\n".join([*lines, f"{_count(self.problems)} in the data."]))


def _count(problems: list[Problem]) -> str:
    return "1 problem" if len(problems) == 1 else f"{len(problems)} problems"


class RequestError(ArchiveError):
    """A bill that cannot be worked out. `field` names the part of the request at fault."""

    def __init__(self, field: str, message: str) -> None:
        self.field = field
        super().__init__(message)


@lru_cache(maxsize=8192)
def _letter_pairs(word: str) -> frozenset[str]:
    return frozenset(f" {word} "[n : n + 2] for n in range(len(word) + 1))


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known names, or all of them when they are few."""
    names = sorted(known)
    typed = word.lower()[:200]
    pairs = _letter_pairs(typed)
    # Comparing letter by letter is slow, so only the names that share the most pairs are compared.
    likely = nlargest(_NAMES_COMPARED, names, key=lambda name: len(pairs & _letter_pairs(name)))
    if near := get_close_matches(typed, likely, n=3, cutoff=0.6):
        return f" Did you mean {' or '.join(near)}?"
    return f" Choose from: {', '.join(names)}." if 0 < len(names) <= 25 else ""
