"""How much of a document a sheet cites, once its prices have been found."""

import re
from collections.abc import Iterator

from tariff_archive.archive import AnyVersion
from tariff_archive.drafting.fill.book import Book, Section
from tariff_archive.drafting.fill.prices import Prices, read_prices
from tariff_archive.filings.document import page_of
from tariff_archive.filings.excerpt import Excerpt, excerpt_of
from tariff_archive.model.source import Source

# The share of their words that two editions of one page have in common.
_SAME_PAGE = 0.7
_WORDS_THAT_MARK_A_ROW = 5


def fitted(version: AnyVersion, section: Section, prices: Prices, earlier: Excerpt | None) -> Section:
    """No more pages than it had, unless they print its prices, and any that it cited elsewhere."""
    source, book = version.sheet.source, section.book
    if source.lines and not section.is_titled:
        return _around_its_prices(section, prices)
    if not source.pages or not section.excerpt.paged or source.starts_at:
        return section
    longest = max(last - first + 1 for first, last in source.pages)
    needed = [page_of(amount.line) for amount in [*prices.candidates, *(own.amount for own in prices.filled)]]
    titled = [page_of(heading.line) for heading in book.headings if heading.line in section.lines]
    last = max(section.pages[0] + longest - 1, *needed, *titled, 0)
    lines = [line for line in section.lines if page_of(line) <= last or version.place_rows or version.tables]
    stops_at = section.stops_at if len(lines) == len(section.lines) else None
    if earlier and len(source.pages) > 1 and not (section.starts_at or stops_at):
        lines = sorted({*lines, *book.on_pages(list(_pages_like(earlier, book)))})
    return Section(book, lines, section.starts_at, stops_at)


def _pages_like(earlier: Excerpt, book: Book) -> Iterator[int]:
    """For each earlier page, the one new page that has nearly the same words."""
    pages = {
        page: {word for line in lines for word in book.rows[line].split()}
        for page, lines in book.pages.items()
    }
    for page in {page_of(line) for line in earlier.rows}:
        words = {
            word for row in earlier.rows.values() if page_of(row.line) == page for word in row.text.split()
        }
        alike = [at for at, own in pages.items() if len(own & words) >= _SAME_PAGE * len(own | words)]
        yield from alike if len(alike) == 1 else ()


def _around_its_prices(section: Section, prices: Prices) -> Section:
    """For a sheet that is a few lines of another: the rows of its prices, if they read alike alone."""
    found = [filled.amount.line for filled in prices.filled]
    if not found or prices.left:
        return section
    lines = [line for line in section.lines if min(found) <= line <= max(found)]
    narrow = Section(section.book, lines)
    if section.excerpt.paged:
        after = next((line for line in section.lines if line > lines[-1]), None)
        narrow.starts_at, narrow.stops_at = (_opening(section.book, line) for line in (lines[0], after))
        pages = ((narrow.pages[0], page_of(after or lines[-1])),)
        source = Source.model_construct(
            part="", pages=pages, starts_at=narrow.starts_at, stops_at=narrow.stops_at
        )
        if pages[0][1] != narrow.pages[-1] or list(excerpt_of(section.book.text, source).rows) != lines:
            return section
    again = read_prices(narrow.excerpt, [filled.wanted for filled in prices.filled], 0)
    return (
        narrow
        if {own.price for own in again.filled} == {own.price for own in prices.filled} and not again.left
        else section
    )


def _opening(book: Book, line: int | None) -> str | None:
    """A row's first words, up to any figure, since the next edition will be searched for them."""
    words = re.split(r"[$¢(]|\d+\.\d", book.rows[line])[0].split() if line else []
    return " ".join(words[:_WORDS_THAT_MARK_A_ROW]) or None
