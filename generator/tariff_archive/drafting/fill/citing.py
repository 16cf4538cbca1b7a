"""Write down where a sheet, and each of its prices, was found."""

import re
from itertools import groupby

from tariff_archive.archive import AnyVersion
from tariff_archive.drafting.fill.book import Section
from tariff_archive.drafting.fill.prices import Filled
from tariff_archive.drafting.fill.titles import part_segments
from tariff_archive.filings.document import page_of
from tariff_archive.filings.finder import Finder
from tariff_archive.model.source import Source

_APPENDIX = re.compile(r"\b(?:Appendix|Schedule|Table) (?:\d{1,2}|[A-Z])\b(?![-–]\w)")


def lines_or_pages(lines: list[int]) -> dict[str, object]:
    if not page_of(lines[0]):
        return {"lines": _range(lines[0], lines[-1])}
    pages = sorted({page_of(line) for line in lines})
    runs = [[page for _, page in run] for _, run in groupby(enumerate(pages), lambda item: item[1] - item[0])]
    return {"pages": ", ".join(_range(run[0], run[-1]) for run in runs)}


def _range(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}-{last}"


def cite(version: AnyVersion, earlier: Source, section: Section) -> dict[str, object]:
    """The fields of a source. Its part keeps only what the new document prints there."""
    page = section.book.on_pages(section.pages[:1]) if section.starts_at else section.lines
    around = Section(section.book, page)
    segments = [text for text in part_segments(earlier.part) if text and around.prints(text)]
    segments = [text for text in segments if not _APPENDIX.fullmatch(text)] or [version.label]
    appendix = _APPENDIX.search(section.book.rows[section.lines[0]])
    if appendix and appendix[0] not in " ".join(segments):
        segments.insert(0, appendix[0])
    ends = {"starts_at": section.starts_at, "stops_at": section.stops_at}
    return {"part": ", ".join(segments), **lines_or_pages(section.lines), **ends}


def cite_figure(finder: Finder, filled: Filled) -> dict[str, str | int] | None:
    """Its price, and locators that have been tried."""
    wanted = filled.wanted
    locator = next(finder.locators_for(filled.amount, wanted.locator, wanted.rate_codes), None)
    if locator is None:
        return None
    fields = {"price": f"{filled.price.digits} {filled.price.unit}", **locator.fields}
    if locator.label == wanted.name and not wanted.has_row:
        del fields["row"]
    return fields
