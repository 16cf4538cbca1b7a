"""A new document, cut into sheets at their titles."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from tariff_archive.drafting.fill.titles import Title, code_pattern, find_title, reads_as_title
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.cleaning import plain
from tariff_archive.filings.document import FilingText, page_of
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.rows import words_pattern

# In rows.
_HEAD_OF_A_PAGE, _SHORTEST_SHEET, _COVER = 10, 4, 12
# A page that names this many sheets is an index.
_INDEX = 4
_LONGEST_TITLE_ROW = 250
_CAPITALS = re.compile(r"[A-Z]{2,}(?:[ &–-]+[A-Z]{2,}){2,}")
_NEXT_PART = re.compile(r"(?:#+ |\*\*)+(?i:appendix|attachment)\b")


@dataclass(frozen=True)
class Heading:
    line: int
    sheets: frozenset[str]
    """Empty where it has a code that no known sheet has."""
    printed: str

    @property
    def identity(self) -> frozenset[str] | str:
        return self.sheets or squash(self.printed)


@dataclass(eq=False)
class Section:
    """The lines on which a document prints one sheet."""

    book: "Book"
    lines: list[int]
    starts_at: str | None = None
    stops_at: str | None = None
    is_titled: bool = True

    @cached_property
    def excerpt(self) -> Excerpt:
        return Excerpt(self.book.text, self.lines)

    @property
    def pages(self) -> list[int]:
        return sorted({page_of(line) for line in self.lines})

    @property
    def where(self) -> str:
        return self.excerpt.where(self.lines[0])

    def is_headed(self, words: str) -> bool:
        """Whether it prints these words as a title near its start, and not just in a sentence."""
        head = map(self.book.rows.__getitem__, self.lines[:_HEAD_OF_A_PAGE])
        return any(find_title(text, words, is_code=True) for text in head)

    def prints(self, words: str) -> bool:
        return bool(words_pattern(words).search(" ".join(map(self.book.rows.__getitem__, self.lines))))


class Book:
    def __init__(self, document: str, text: FilingText, *, as_a_page: bool = False) -> None:
        self.document, self.text = document, text
        # Text with no cell borders is read as a page, since only a page's borders are put back.
        has_borders = any("\t" in line or line.startswith("|") for line in text.lines)
        lines = text.everything() if text.is_paged or (has_borders and not as_a_page) else text.on_pages([1])
        self.rows = {line: row for line in lines if (row := plain(text.text(line))).strip()}
        self.pages = {page: list(own) for page, own in groupby(self.rows, page_of)}
        self.headings: list[Heading] = []
        if not self.rows:
            raise ArchiveError(
                f"{text.path}: has no text. If it is a scan, run OCR on it and give the result."
            )

    @property
    def cover(self) -> str:
        return " ".join(list(self.rows.values())[:_COVER])

    @cached_property
    def header_words(self) -> frozenset[str]:
        """Those that most of its pages print at their head or foot."""
        edges = (" ".join(self.rows[line] for line in [*own[:4], *own[-3:]]) for own in self.pages.values())
        counts = Counter(word for text in edges for word in set(re.findall(r"[a-z]+", text.lower())))
        return frozenset(word for word, count in counts.items() if count > max(2, len(self.pages) / 2))

    def find_headings(self, titles: Mapping[str, Title]) -> None:
        phrases = [(squash(words), words, name) for name, title in titles.items() for words in title.phrases]
        any_code = code_pattern(titles.values())
        for page, lines in self.pages.items():
            found = [
                heading
                for line in lines
                if len(self.rows[line]) < _LONGEST_TITLE_ROW
                and (heading := self._heading(line, phrases, titles, any_code))
            ]
            self.headings += self._that_start_sheets(page, found)

    def _heading(
        self,
        line: int,
        phrases: list[tuple[str, str, str]],
        titles: Mapping[str, Title],
        any_code: re.Pattern[str] | None,
    ) -> Heading | None:
        text = self.rows[line]
        letters = squash(text)
        named: dict[str, set[str]] = defaultdict(set)
        for squashed, words, name in phrases:
            if squashed in letters and (found := find_title(text, words, is_code=bool(titles[name].codes))):
                named[found[0]].add(name)
        if named:
            # A code outranks a name, and a longer name one that it contains.
            best = max(
                named, key=lambda words: (any(titles[name].codes for name in named[words]), len(words))
            )
            return Heading(line, frozenset(named[best]), best)
        if any_code and (found := any_code.search(text)) and reads_as_title(text, found):
            return Heading(line, frozenset(), found[0])
        return None

    def _that_start_sheets(self, page: int, found: list[Heading]) -> Iterator[Heading]:
        """The first at the head of a page, and any that opens its row and has a sheet's worth under it."""
        lines = self.pages[page]
        position = {line: at for at, line in enumerate(lines)}
        has_prices = any(re.search(r"[$¢]|\d%", self.rows[line]) for line in lines)
        if page and not has_prices and len({heading.identity for heading in found}) >= _INDEX:
            return
        for at, heading in enumerate(found):
            others = (position[other.line] for other in found[at:] if other.identity != heading.identity)
            end = next(others, len(lines))
            start, text = position[heading.line], self.rows[heading.line]
            under = [self.rows[line] for line in lines[start + 1 : end][:_SHORTEST_SHEET]]
            has_a_body = len(under) >= _SHORTEST_SHEET or any(re.search(r"[$¢%]", row) for row in under)
            is_marked = self.text.text(heading.line).startswith(("#", "**")) or text.isupper()
            # A page's header may be fused to the front of a title.
            is_fused = ":" not in text.partition(heading.printed)[0] and (
                heading.printed.isupper()
                or (text.endswith(heading.printed) and heading.printed[-1].isdigit())
            )
            opens = "\t" not in text.strip() and (text.startswith(heading.printed) or is_marked or is_fused)
            if (page and heading is found[0] and start < _HEAD_OF_A_PAGE) or (opens and has_a_body):
                yield heading

    def titled(self, name: str, longest: int) -> Iterator[Section]:
        """Each run of lines under this sheet's title. By line, it ends at most `longest` past the title."""
        runs = [list(run) for _, run in groupby(self.headings, lambda heading: heading.identity)]
        for at, run in enumerate(runs):
            if name in run[0].sheets:
                before = runs[at - 1][-1] if at else None
                after = runs[at + 1][0] if at + 1 < len(runs) else None
                if page_of(run[0].line):
                    yield self._on_pages(run, before, after)
                else:
                    yield self._on_lines(run, after, longest)

    def _on_lines(self, run: list[Heading], after: Heading | None, longest: int) -> Section:
        end = min(after.line if after else len(self.text.lines) + 1, run[-1].line + longest)
        lines = [line for line in self.rows if run[0].line <= line < end]
        parts = [line for line in lines if line > run[-1].line and _NEXT_PART.match(self.text.text(line))]
        return Section(self, [line for line in lines if line < min(parts, default=end)])

    def _on_pages(self, run: list[Heading], before: Heading | None, after: Heading | None) -> Section:
        first, last = page_of(run[0].line), page_of(run[-1].line)
        while self._continues(last + 1, first, after):
            last += 1
        section = Section(self, self.on_pages(range(first, last + 1)))
        if before and page_of(before.line) == first:
            section.lines = [line for line in section.lines if line >= run[0].line]
            section.starts_at = " ".join(self.rows[run[0].line].split())
        if after and page_of(after.line) == last:
            section.lines = [line for line in section.lines if line < after.line]
            section.stops_at = " ".join(self.rows[after.line].split())
        return section

    def _continues(self, page: int, first: int, after: Heading | None) -> bool:
        """Whether a page starts with no title: no known one, and no capitals that the first page lacks."""
        if page not in self.pages or (after and after.line <= self.pages[page][:_HEAD_OF_A_PAGE][-1]):
            return False
        own, head = (" ".join(self.rows[line] for line in self.pages[at][:4]) for at in (first, page))
        return all(capitals in own for capitals in _CAPITALS.findall(head))

    def on_pages(self, pages: range | list[int]) -> list[int]:
        return [line for page in pages for line in self.pages.get(page, ())]

    def between(self, starts_at: str | None, stops_at: str | None, page_count: int) -> Iterator[Section]:
        """Each place at which a sheet with no title might start: these words, or else any page."""
        for page in self.pages:
            # It may now run onto one more page before it stops.
            lines = self.on_pages(range(page, page + page_count + bool(starts_at and stops_at)))
            opening = (
                line for line in self.pages[page] if words_pattern(starts_at or "").search(self.rows[line])
            )
            start = next(opening, None) if starts_at else lines[0]
            if start is None:
                continue
            lines = [line for line in lines if line >= start]
            stops = (line for line in lines[1:] if words_pattern(stops_at or "").search(self.rows[line]))
            if not stops_at:
                yield Section(self, lines, starts_at, is_titled=bool(starts_at))
            elif stop := next(stops, None):
                yield Section(self, [line for line in lines if line < stop], starts_at, stops_at)
