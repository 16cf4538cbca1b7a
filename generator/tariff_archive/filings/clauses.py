"""Find where each clause of a digest starts in its filing, and cut out its own text."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from tariff_archive.filings.cleaning import paragraphs, plain
from tariff_archive.filings.document import BadRangeError, FilingText, page_of, where
from tariff_archive.model.terms import Clause

Position = tuple[int, int]
"""A line, and an offset in its text."""

_LEAD = r"(?:^[\s#*>-]*|\*{2,}\s*|<[ub]>\s*|\t|[a-z]{2}\.(?=\d+\.\d))"
_DIVISION = r"(?:(?i:article|section|part|policy)\s+)"
_SCHEDULE = r"(?i:schedule|appendix|exhibit|attachment)\s+[\"'“‘]?"
_CLOSE = r"(?![0-9A-Za-z]|\.\d|,\d)"


def printed_number(anchor: str, clause: Clause) -> str:
    prefix, first, *rest = anchor.split("-")
    if prefix == "sch" and not rest and clause.printed:
        return clause.printed.split()[-1]
    return clause.printed or (rest[0] if prefix == "sch" and rest else first).upper()


def number_pattern(anchor: str, clause: Clause) -> re.Pattern[str]:
    """The clause's number at the start of a line, or where markup shows that a heading was fused to one."""
    number = re.escape(printed_number(anchor, clause))
    is_schedule = anchor.startswith("sch-") and anchor.count("-") == 1
    label = _SCHEDULE if is_schedule else rf"{_DIVISION}?\(?"
    return re.compile(rf"{_LEAD}(?P<number>{label}{number}(?:\.0)?){_CLOSE}")


@dataclass(eq=False)
class PrintedClauses:
    """The clauses of one terms document or decision, as its filing prints them."""

    filing: FilingText
    clauses: Mapping[str, Clause]

    @cached_property
    def cited(self) -> dict[str, list[int]]:
        """Empty for a clause whose range is not in the filing."""
        found = {}
        for anchor, clause in self.clauses.items():
            try:
                found[anchor] = self.filing.cited(clause)
            except BadRangeError:
                found[anchor] = []
        return found

    @cached_property
    def page_headers(self) -> frozenset[int]:
        return self.filing.page_headers(line for lines in self.cited.values() for line in lines)

    def where(self, line: int) -> str:
        return f"{where(line)} of {self.filing.path.name}"

    @cached_property
    def starts(self) -> dict[str, Position]:
        """Where each number is printed. A clause whose number is not where its record says is left out."""
        found: dict[str, Position] = {}
        last = (0, 0)
        for anchor in self.clauses:
            if start := self._start(anchor, last):
                found[anchor] = last = start
        return found

    def _start(self, anchor: str, last: Position) -> Position | None:
        clause, lines = self.clauses[anchor], self.cited[anchor]
        if not lines:
            return None
        first = (
            [line for line in lines if page_of(line) == page_of(lines[0]) and line > last[0]]
            if clause.pages
            else lines[:1]
        )
        if not clause.is_numbered:
            headed = (line for line in first if self._is_headed(line, clause))
            return (next(headed, first[0]), 0) if first else None
        pattern = number_pattern(anchor, clause)
        found = [
            (line, match.start("number"))
            for line in first
            for match in pattern.finditer(self.filing.text(line))
        ]
        # A page may print the same number in a list before it prints the clause.
        return next(
            (start for start in found if self._is_headed(start[0], clause)), found[0] if found else None
        )

    def _is_headed(self, line: int, clause: Clause) -> bool:
        return bool(clause.heading) and squash(clause.heading or "") in squash(self.filing.text(line))

    @cached_property
    def _following(self) -> dict[str, Position]:
        ordered = sorted(self.starts, key=self.starts.__getitem__)
        return {anchor: self.starts[after] for anchor, after in pairwise(ordered)}

    def lines(self, anchor: str) -> dict[int, str]:
        """From its number to its end, or to the next clause's number where they share a line or page."""
        cited = self.cited[anchor]
        if not cited:
            return {}
        first, offset = self.starts.get(anchor, (cited[0], 0))
        texts = {line: self.filing.text(line) for line in cited if line >= first}
        last, end = self._following.get(anchor, (0, 0))
        if last in texts:
            texts = {line: text for line, text in texts.items() if line < last} | {last: texts[last][:end]}
        texts[first] = texts[first][offset:]
        headers = self.page_headers
        return {line: "" if line in headers and line != first else text for line, text in texts.items()}

    def paragraphs(self, anchor: str) -> list[str]:
        """Its own words, without its number and heading."""
        clause, lines = self.clauses[anchor], list(self.lines(anchor).values())
        if not lines:
            return []
        found = number_pattern(anchor, clause).match(lines[0])
        text = "\n".join([plain(lines[0][found.end() if found else 0 :]), *lines[1:]])
        text = text.lstrip(" \t\n.:)-–—\"”'’") if found else text
        if clause.heading and not clause.own_heading:
            text = _without_heading(text, clause.heading)
        return paragraphs(text.split("\n"))


def squash(text: str) -> str:
    """Only its letters and digits, in lower case, so that typography does not count."""
    return re.sub(r"[\W_¹²³⁴-⁹]+", "", plain(text).lower())


def _without_heading(text: str, heading: str) -> str:
    gap = r"(?:\W|</?[ub]>)*?"
    words = gap.join(map(re.escape, re.findall(r"\w+", heading)))
    # A sentence may open with the heading's words, so the heading must end its line or have a stop.
    found = re.match(
        rf"{gap}{words}(?:[)?*\"”]|</[ub]>)*(?:[ \t]*(?:\n|$)|\s?[.:–—-]\**\s)", text, re.IGNORECASE
    )
    return text[found.end() :] if found else text
