"""Which part of which new document prints a sheet of the earlier tariff."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.versions import KINDS
from tariff_archive.drafting.fill.book import Book, Heading, Section
from tariff_archive.drafting.fill.prices import Prices, Wanted, read_prices
from tariff_archive.drafting.fill.titles import Title, part_segments, title_of
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.document import page_of
from tariff_archive.filings.rows import words_pattern
from tariff_archive.model.source import Source

_LINES_ON_A_PAGE = 80
# Sheets this few lines apart are taken to have shared a page.
_NEAR = 2
_RESEMBLES = 0.6


class AmbiguousError(ValueError):
    """Several places print a sheet, and they do not agree."""


def name_of(version: AnyVersion) -> str:
    return f"{version.kind}/{version.code}"


def _words(text: str) -> set[str]:
    return set(re.findall(r"[a-z]{4,}", text.lower()))


def _span(ranges: Sequence[tuple[int, int]]) -> set[int]:
    return {number for first, last in ranges for number in range(first, last + 1)}


class SheetLocator:
    def __init__(self, archive: Archive, tariff: Tariff, sheets: list[AnyVersion], books: list[Book]) -> None:
        self._archive, self._books = archive, books
        self._sheets = {name_of(sheet): sheet for sheet in [*tariff.versions, *sheets] if not sheet.amends}
        self._titles = {
            f"{kind}/{code}": title_of(listed.code, listed.name)
            for kind in KINDS
            for code, listed in tariff.not_held(kind).items()
        }
        for name, version in self._sheets.items():
            if version.kind != "supply" and not version.sheet.source.starts_at:
                self._titles[name] = title_of(
                    version.sheet.code, version.sheet.name, version.sheet.source.part
                )
        # One page of text has no form feed to say that it is a page.
        self._as_pages = {
            book: Book(book.document, book.text, as_a_page=True)
            for book in books
            if 0 in book.pages and len(book.rows) < _LINES_ON_A_PAGE
        }
        for book in [*books, *self._as_pages.values()]:
            book.find_headings(self._titles)

    def locate(
        self, version: AnyVersion, source: Source, wanted: Sequence[Wanted], printed_before: int
    ) -> tuple[Section, Prices] | None:
        """The place at which the most of its figures are found."""
        books = [book for book in self._books if self._may_print(book, version, source)]
        if source.pages:
            books = [self._as_pages.get(book, book) for book in books]
        sections = [section for book in books for section in self._titled(book, version, source)]
        tried = [(section, read_prices(section.excerpt, wanted, printed_before)) for section in sections]
        if wanted and not any(prices.filled for _, prices in tried):
            loose = (section for book in books for section in self._untitled(book, version, source))
            found = ((section, read_prices(section.excerpt, wanted, printed_before)) for section in loose)
            # With no title to go by, nearly all its rows must be there, unless its months are still to come.
            most_left = len(wanted) - 1 if version.kind == "supply" else len(wanted) // 10
            tried = [(section, prices) for section, prices in found if len(prices.left) <= most_left] or tried
        return self._best(version, source, tried)

    def has_a_book_for(self, version: AnyVersion, source: Source) -> bool:
        return any(self._may_print(book, version, source) for book in self._books)

    def _best(
        self, version: AnyVersion, source: Source, tried: list[tuple[Section, Prices]]
    ) -> tuple[Section, Prices] | None:
        def weight(found: tuple[Section, Prices]) -> tuple[int, int]:
            section, prices = found
            return len(prices.filled), sum(
                map(section.prints, [*part_segments(source.part), version.sheet.name])
            )

        def size(found: tuple[Section, Prices]) -> int:
            return sum(len(row.figures) + 1 for row in found[0].excerpt.rows.values())

        if not tried:
            return None
        best = max(tried, key=lambda found: (weight(found), size(found)))
        values = {filled.wanted: filled.price for filled in best[1].filled}
        # An old and a new edition may both be printed. A place that has half its figures is a rival.
        rivals = [
            section
            for section, prices in tried
            if len(prices.filled) * 2 > len(values)
            and any(values.get(filled.wanted, filled.price) != filled.price for filled in prices.filled)
            and not (source.starts_at and weight((section, prices))[1] < weight(best)[1])
        ]
        if rivals:
            places = " and ".join(section.where for section in [best[0], *rivals[:3]])
            raise AmbiguousError(f"It is printed with different prices on {places}.")
        return best

    def _may_print(self, book: Book, version: AnyVersion, source: Source) -> bool:
        """A retailer's sheet has the same titles and labels as its distributor's: its cover must agree."""
        document = self._archive.documents.get(source.document or version.document)
        if (
            version.kind != "supply"
            or not document
            or _is_named_for(book, source.document or version.document)
        ):
            return True
        title = _words(re.sub(r"[A-Z][a-z]+ \d\d?, \d{4}", "", f"{document.title} {document.issuer}"))
        return len(title & _words(book.cover)) >= _RESEMBLES * len(title)

    def _titled(self, book: Book, version: AnyVersion, source: Source) -> Iterator[Section]:
        page_count = len(_span(source.pages))
        if source.starts_at:
            sections = book.between(source.starts_at, source.stops_at, page_count or 1)
        elif source is version.sheet.source:
            length = max(_span(source.lines), default=0) - min(_span(source.lines), default=0)
            sections = book.titled(name_of(version), 2 * (length or page_count * _LINES_ON_A_PAGE) + 20)
        else:
            return
        yield from (section for section in sections if self._is_its_own(version, section))

    def _is_its_own(self, version: AnyVersion, section: Section) -> bool:
        """Two divisions may each have a sheet of one title. A word of their ids then tells them apart."""
        name = name_of(version)
        phrases = set(map(squash, self._titles.get(name, Title((), ())).phrases))
        for other, title in self._titles.items():
            if other != name and not phrases.isdisjoint(map(squash, title.phrases)):
                own, others = _words(name) - _words(other), _words(other) - _words(name)
                if own and others and not _belongs(section, own, others):
                    return False
        return True

    def _untitled(self, book: Book, version: AnyVersion, source: Source) -> Iterator[Section]:
        """Pages that only mention it, and that are no other sheet's unless the two shared a page before."""
        if source.starts_at:
            return
        title = title_of(version.sheet.code, version.sheet.name, source.part)
        words = [*title.phrases, *(code.split()[-1] for code in title.codes if len(code.split()[-1]) > 2)]
        is_a_part = source is not version.sheet.source
        if is_a_part or version.kind == "supply":
            words = part_segments(source.part)[-1:]
        is_web_page = bool(source.lines) and _is_named_for(book, source.document or version.document)
        sharing = {name for name, other in self._sheets.items() if _share_a_place(other, version, source)}
        for section in book.between(None, source.stops_at, len(_span(source.pages)) or 1):
            headings = [heading for heading in book.headings if page_of(heading.line) in section.pages]
            is_free = version.kind == "supply" or all(heading.sheets & sharing for heading in headings)
            is_short = section.pages != [0] or len(section.lines) < _LINES_ON_A_PAGE
            # Each class's page has the same labels, and may mention the other classes.
            is_named = any(map(section.is_headed if is_a_part and source.pages else section.prints, words))
            is_named = is_named or (is_web_page and version.kind == "supply" and len(book.pages) == 1)
            if is_free and is_short and is_named and self._is_its_own(version, section):
                yield section
        for host in (self._sheets[name] for name in sharing):
            # It may be a few lines in the middle of another sheet.
            around = host.sheet.source.lines
            if source.lines and around and around[0][0] < source.lines[0][0] <= around[-1][1]:
                yield from (
                    replace(own, is_titled=False) for own in self._titled(book, host, host.sheet.source)
                )

    def others(self) -> Iterator[tuple[Book, Heading]]:
        """The first title of each printed sheet that the earlier tariff did not hold."""
        seen = set()
        for book in self._books:
            for heading in book.headings:
                is_held = heading.sheets & self._sheets.keys() or any(
                    words_pattern(version.label).search(heading.printed) for version in self._sheets.values()
                )
                if not is_held and heading.identity not in seen:
                    seen.add(heading.identity)
                    yield book, heading


def _is_named_for(book: Book, document: str) -> bool:
    """A web page has no cover, so its file's name must be the earlier document's, but for the date."""
    return _words(book.text.path.stem) == _words(document)


def _belongs(section: Section, own: set[str], others: set[str]) -> bool:
    book = section.book
    head = [line for line in book.rows if section.lines[0] - 8 <= line <= section.lines[0] + 8]
    for text in (" ".join(book.rows[line] for line in head), book.cover):
        printed = _words(text)
        if bool(own & printed) != bool(others & printed):
            return bool(own & printed)
    return False


def _share_a_place(other: AnyVersion, version: AnyVersion, source: Source) -> bool:
    theirs = other.sheet.source
    if other.document != (source.document or version.document):
        return False
    ours = _span(source.lines)
    near = {line + step for line in ours for step in range(-_NEAR, _NEAR + 1)}
    return bool(near & _span(theirs.lines) or _span(theirs.pages) & _span(source.pages))
