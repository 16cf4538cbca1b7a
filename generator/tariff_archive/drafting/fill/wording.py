"""What a sheet prints besides its prices: its date, its authority, and whether its words have changed."""

import re
from collections.abc import Iterator
from datetime import date

from tariff_archive.archive import AnyVersion
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.fill.book import Section
from tariff_archive.filings.differences import differences
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.municipal import read_date
from tariff_archive.filings.rows import Row
from tariff_archive.filings.verify.rules import own_words

_DATE = r"[A-Z][a-z]{2,8}\.? \d\d?, \d{4}|\d{4}[ /-]\d\d[ /-]\d\d"
_EFFECTIVE = re.compile(rf"(?<!Previously )\bEffective(?: Date)?:? +({_DATE})")
_APPROVAL = re.compile(r"(?:[Aa]pproved in|\bby) (?:AUC )?(Decision|Disposition):? (?:Decision )?(\d[\w-]+)")
_SUPERSEDED = re.compile(r"\b(?:Replaces|Previously)\b")
# What changes from edition to edition whatever the rules say.
_OF_THE_EDITION = re.compile(
    rf"{_DATE}|\d\d?/\d\d?/\d{{4}}|\d+-D\d+-\d+|(?:Decision )?\b20\d\d-\d+|\b20\d\d\b|"
    r"(?:Appendix|Schedule|Table) (?:\d\d?|[A-Z])\b|"
    r"(?i:page|sheet) \d+(?: of \d+)?|^\W*\d+\W*$|(?<=\. )\d+$"
)


def printed_dates(excerpt: Excerpt) -> set[date]:
    """The days that it gives as its effective date."""
    return {day for text in _EFFECTIVE.findall(excerpt.text.replace("\t", " ")) if (day := read_date(text))}


def printed_approval(excerpt: Excerpt) -> str | None:
    """The decision that it names as its authority, if it names just one."""
    texts = (_SUPERSEDED.split(row.text)[0] for row in excerpt.rows.values())
    named = {" ".join(found) for text in texts for found in _APPROVAL.findall(text)}
    return named.pop() if len(named) == 1 else None


def wording_changes(before: Excerpt, after: Section) -> str:
    """Empty if only prices, dates and page headers differ."""
    old, new = (
        [word for row in own.rows.values() for word in _words(row)] for own in (before, after.excerpt)
    )
    return differences(old, new, after.book.header_words)


def _words(row: Row) -> list[str]:
    cells = list(row.cells)
    for figure in reversed(row.figures):
        # A rule's percentage is a round one.
        if figure.currency != "%" or "." in figure.digits or (row.table and figure.column > 1):
            cell = cells[figure.column - 1]
            cells[figure.column - 1] = cell[: figure.start] + cell[figure.end :]
    text = _OF_THE_EDITION.sub(" ", " ".join(" ".join(cells).split()))
    return re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+|%", text.lower())


def stale_years(version: AnyVersion, year: int) -> Iterator[tuple[Keys, str]]:
    """Sentences of ours that name the earlier tariff's year."""
    old = version.tariff.effective.year
    for keys, text in own_words(version.sheet) if year != old else ():
        if re.search(rf"\b{old}\b", text) and not {"slips", "clauses"} & set(keys):
            yield keys, f"This still says {old}."
