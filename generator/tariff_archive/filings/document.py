"""A filing as numbered lines, whether it came as text or as a PDF, and the folder that holds filings."""

import hashlib
import re
from collections.abc import Iterable
from copy import copy
from functools import cached_property
from pathlib import Path
from typing import Protocol

from tariff_archive.archive import Archive
from tariff_archive.archive.text_file import decode
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.cleaning import find_page_headers
from tariff_archive.filings.layout import tabulate_spaced
from tariff_archive.model.source import Located, Ranges

MAX_MEGABYTES = 100
MAX_PAGES = 3000
# A line of a page is numbered page * _PAGE + its place there, so that pages can be read in any order.
_PAGE = 10**9


class BadRangeError(ValueError):
    """A record cites lines or pages that its filing does not have."""


class Pages(Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> list[str]: ...


def page_of(line: int) -> int:
    """0 for a line that is cited by its own number."""
    return line // _PAGE


def where(line: int) -> str:
    return f"page {page_of(line)}" if page_of(line) else f"line {line}"


class FilingText:
    """Tabs separate the cells of a row. A PDF has pages. Text has lines, and a page for each form feed."""

    def __init__(self, path: Path, lines: list[str], pages: Pages) -> None:
        if len(pages) > MAX_PAGES:
            raise ArchiveError(f"{path}: has {len(pages):,} pages, past the limit of {MAX_PAGES:,}.")
        self.path, self.lines, self._pages = path, lines, pages
        self._read: dict[int, list[str]] = {}

    @cached_property
    def is_paged(self) -> bool:
        """Text with no form feed is cited by line, unless it is the copy of a single page."""
        return not self.lines or any("\f" in line for line in self.lines)

    @property
    def page_count(self) -> int:
        return len(self._pages)

    def text(self, line: int) -> str:
        page = page_of(line)
        return self._page(page)[line % _PAGE - 1] if page else self.lines[line - 1]

    def _page(self, number: int) -> list[str]:
        if number not in self._read:
            lines = self._pages[number - 1]
            self._read[number] = tabulate_spaced(lines) if self.lines else lines
        return self._read[number]

    def on_pages(self, pages: Iterable[int]) -> list[int]:
        return [page * _PAGE + at for page in pages for at in range(1, len(self._page(page)) + 1)]

    def everything(self) -> list[int]:
        """Every line, by page where there are pages."""
        return (
            self.within(pages=((1, self.page_count),))
            if self.is_paged
            else self.within(((1, len(self.lines)),))
        )

    def cited(self, located: Located) -> list[int]:
        """The lines that a record cites, in printed order."""
        return self.within(located.lines, located.pages)

    def within(self, lines: Ranges = (), pages: Ranges = ()) -> list[int]:
        name = self.path.name
        if not (lines and self.lines) and not (pages and (self.is_paged or pages == ((1, 1),))):
            raise BadRangeError(
                f"{name} is a text file: cite its lines" if self.lines else f"{name} is a PDF: cite its pages"
            )
        count, unit = (self.page_count, "pages") if pages else (len(self.lines), "lines")
        if max(last for _, last in lines or pages) > count:
            raise BadRangeError(f"{name} has only {count} {unit}")
        numbers = sorted({number for first, last in lines or pages for number in range(first, last + 1)})
        found = self.on_pages(numbers) if pages else numbers
        if pages and not any(self.text(line).strip() for line in found):
            remedy = "" if self.lines else ". If it is a scan, run OCR on it and cite the result"
            listed = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in pages)
            raise BadRangeError(f"{name}: has no text on page {listed}{remedy}")
        return found

    def page_headers(self, cited: Iterable[int]) -> frozenset[int]:
        """Found from the cited pages and the one on each side, since a header is known by repeating."""
        pages = sorted({page_of(line) for line in cited})
        if pages in ([], [0]):
            return self._headers_by_line
        near = {page + step for page in pages if page for step in (-1, 0, 1)}
        lines = self.on_pages(sorted(page for page in near if 0 < page <= self.page_count))
        found = find_page_headers([self.text(line) for line in lines], [page_of(line) for line in lines])
        return frozenset(lines[at - 1] for at in found)

    @cached_property
    def _headers_by_line(self) -> frozenset[int]:
        return find_page_headers(self.lines, None)


def is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


def read_filing(path: Path) -> FilingText:
    if path.stat().st_size > MAX_MEGABYTES * 10**6:
        raise ArchiveError(f"{path}: is larger than the limit of {MAX_MEGABYTES} MB.")
    if is_pdf(path):
        # Imported late, because text filings do not need PDFium.
        from tariff_archive.filings.pdf import PdfPages

        return FilingText(path, [], PdfPages(path))
    try:
        text = decode(path.read_bytes())
    except UnicodeDecodeError:
        raise ArchiveError(f"{path}: is neither a PDF nor readable text.") from None
    pages = text.rstrip("\n").removesuffix("\f").split("\f")
    return FilingText(path, text.split("\n"), [page.split("\n") for page in pages])


class FilingsFolder:
    """The filings in a folder and below it, recognised by checksum whatever their names."""

    def __init__(self, archive: Archive, folder: Path, files: Iterable[Path] | None = None) -> None:
        """`files` stands in for what the folder holds."""
        if not folder.is_dir():
            raise ArchiveError(f"{folder}: there is no such folder of filings.")
        self.folder = folder
        by_checksum = {
            checksum(path): path
            for path in sorted(folder.rglob("*") if files is None else files)
            if path.is_file()
        }
        self.paths = {key: by_checksum[own] for key, own in _checksums(archive).items() if own in by_checksum}
        """By document id."""
        self._read: dict[Path, FilingText] = {}
        self._originals = {
            path.stem: path
            for path in by_checksum.values()
            if (document := archive.documents.get(path.stem))
            and document.closeness == "second-hand"
            and path != self.paths.get(path.stem)
            and is_pdf(path)
        }

    def originals(self) -> "FilingsFolder":
        """Only the PDFs that are named for a document held second-hand, as `fetch` saves them."""
        folder = copy(self)
        folder.paths = self._originals
        return folder

    def holds(self, document: str) -> bool:
        return document in self.paths

    def text(self, document: str) -> FilingText:
        path = self.paths[document]
        if path not in self._read:
            self._read[path] = read_filing(path)
        return self._read[path]


def _checksums(archive: Archive) -> dict[str, str]:
    """By document id. A new document's record has its checksum while its other fields are still blank."""
    found = {key: document.filing.sha256 for key, document in archive.documents.items() if document.filing}
    for path in archive.unread:
        if path.parent.name in ("decisions", "documents") and path.is_file():
            stated = re.search(rb"sha256: *([0-9a-f]{64})", path.read_bytes())
            found |= {path.stem: stated[1].decode()} if stated else {}
    return found


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
