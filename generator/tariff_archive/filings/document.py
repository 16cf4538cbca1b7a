"""A filing as numbered lines, whether it came as text or as a PDF, and the folder that holds filings."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.archive.text_file import decode
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.cleaning import find_page_headers
from tariff_archive.model.source import Located


class BadRangeError(ValueError):
    """A record cites lines or pages that its filing does not have."""


@dataclass(eq=False, repr=False)
class Document:
    """Tabs separate the cells of a row. Lines count from 1."""

    path: Path
    lines: list[str]
    pages: list[int] | None = None
    """For a PDF, the page of each line."""

    def text(self, line: int) -> str:
        return self.lines[line - 1]

    def where(self, line: int) -> str:
        return f"page {self.pages[line - 1]}" if self.pages else f"line {line}"

    def cited(self, located: Located) -> list[int]:
        """The lines that a record cites, in printed order."""
        unit, ranges = ("pages", located.pages) if self.pages else ("lines", located.lines)
        if not ranges:
            kind = "a PDF" if self.pages else "a text file"
            raise BadRangeError(f"{self.path.name} is {kind}: cite its {unit}")
        count = self.pages[-1] if self.pages else len(self.lines)
        if max(last for _, last in ranges) > count:
            raise BadRangeError(f"{self.path.name} has only {count} {unit}")
        numbers = {number for first, last in ranges for number in range(first, last + 1)}
        if self.pages:
            return [line for line, page in enumerate(self.pages, 1) if page in numbers]
        return sorted(numbers)

    @cached_property
    def page_headers(self) -> frozenset[int]:
        return find_page_headers(self.lines, self.pages)


def is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


def read_document(path: Path) -> Document:
    if is_pdf(path):
        return _read_pdf(path)
    try:
        return Document(path, decode(path.read_bytes()).split("\n"))
    except UnicodeDecodeError:
        raise ArchiveError(f"{path}: is neither a PDF nor readable text.") from None


def _read_pdf(path: Path) -> Document:
    # Imported late, because pypdf is slow to load and text filings do not need it.
    from tariff_archive.filings.pdf import read_pages

    pages = read_pages(path)
    lines = [line for page in pages for line in page]
    return Document(path, lines, [number for number, page in enumerate(pages, 1) for _ in page])


class FilingsFolder:
    """The filings in a folder and below it, recognised by checksum whatever their names."""

    def __init__(self, archive: Archive, folder: Path) -> None:
        if not folder.is_dir():
            raise ArchiveError(f"{folder}: there is no such folder of filings.")
        self.folder = folder
        self._checksums = {key: decision.filing.sha256 for key, decision in archive.decisions.items()}
        self._paths = {checksum(path): path for path in sorted(folder.rglob("*")) if path.is_file()}
        self._read: dict[Path, Document] = {}

    def holds(self, decision: str) -> bool:
        return self._checksums[decision] in self._paths

    def document(self, decision: str) -> Document:
        path = self._paths[self._checksums[decision]]
        if path not in self._read:
            self._read[path] = read_document(path)
        return self._read[path]


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
