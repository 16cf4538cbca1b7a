"""No numbered clause of a filing is missing from its digest."""

import re
from collections.abc import Iterator

from tariff_archive.filings.clauses import PrintedClauses, printed_number
from tariff_archive.filings.cleaning import plain

_SHORTEST_SENTENCE = 8
_LEAD = r"(?:^[\s#*>-]*(?:<[ub]>)?|\*{3,}|\*\*(?=ARTICLE|SECTION)|[a-z]{2}\.(?=\d+\.\d))"
_DOTTED = r"\d{1,2}(?:\.\d{1,2})+[A-Z]?\.?(?=[\s*]*$|[\s*]+(?:<[ub]>)?[\"“(]?[A-Za-z][\w ])"
_DIVISION = (
    r"(?:ARTICLE|Article|SECTION|Section|PART|Part)\s+(?:\d{1,2}|[IVX]+)(?=[\s*]*$|\s*[-–—:]|[\s*]+[A-Z])"
)
_SCHEDULE = r"(?:SCHEDULE|APPENDIX|Schedule|Appendix)\s+[\"“]?(?P<letter>[A-Z])[\"”]?(?=[\s*]*$|\s*[-–—:])"
CLAUSE_HEADING = re.compile(rf"{_LEAD}(?P<number>{_DOTTED}|{_DIVISION}|{_SCHEDULE})")
_SIMPLE = re.compile(rf"{_LEAD}(?P<number>\d{{1,3}})\.?(?=\s*$|[\s*]+(?:<[ub]>)?[\"“(]?[A-Za-z])")


def missing_clauses(
    printed: PrintedClauses, lines: list[int], *, headings: bool
) -> Iterator[tuple[int, str]]:
    """Each line among these that starts a numbered clause for which the digest has no record.

    A decision is cited by paragraph, so its numbered `headings` do not count.
    """
    started = {line: anchor for anchor, (line, _) in printed.starts.items()}
    positions = set(printed.starts.values())
    covered = {line for anchor in printed.clauses for line in printed.lines(anchor)}
    rule = item = 0
    for line in lines:
        text = printed.filing.text(line)
        for found in CLAUSE_HEADING.finditer(text) if headings else ():
            held = (line, found.start("number")) in positions or (line in started and not found.start())
            # A schedule's title is printed again in lists and at the head of its pages.
            if not (held or (found["letter"] and f"sch-{found['letter'].lower()}" in printed.clauses)):
                yield line, plain(text[found.start("number") :])
        if anchor := started.get(line):
            number = printed_number(anchor, printed.clauses[anchor])
            rule, item = int(number) if number.isdecimal() and _SIMPLE.match(text) else 0, 0
        elif (simple := _SIMPLE.match(text)) and simple[0].endswith("."):
            # Inside a clause, 1, 2, 3 is a list, unless it carries on from the clause's own number.
            value = int(simple["number"])
            if line not in covered or (rule and value == rule + 1 != item + 1):
                yield line, plain(text[simple.start("number") :])
            item = value


def stray_sentences(printed: PrintedClauses, lines: list[int]) -> Iterator[tuple[int, str]]:
    """Sentences straight after a clause that no clause covers, as when its range stops too soon."""
    covered = {line for anchor in printed.clauses for line in printed.lines(anchor)}
    follows_a_clause = False
    for line in lines:
        if text := plain(printed.filing.text(line)).strip():
            is_sentence = text.rstrip('"”)').endswith(".") and len(text.split()) >= _SHORTEST_SENTENCE
            if follows_a_clause and is_sentence and line not in covered:
                yield line, text
            follows_a_clause = line in covered
