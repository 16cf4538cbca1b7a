"""Errors that are the user's to mend, and so are shown without a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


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
        count = len(self.problems)
        tally = f"{count} problem{'' if count == 1 else 's'} in the data."
        super().__init__("\n".join([*map(str, self.problems), tally]))


class RequestError(ArchiveError):
    """A bill that cannot be worked out. `field` names the part of the request at fault."""

    def __init__(self, field: str, message: str) -> None:
        self.field = field
        super().__init__(message)


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known names, or all of them when they are few."""
    names = sorted(known)
    if near := get_close_matches(word.lower(), names, n=3, cutoff=0.6):
        return f" Did you mean {' or '.join(near)}?"
    return f" Choose from: {', '.join(names)}." if 0 < len(names) <= 25 else ""
