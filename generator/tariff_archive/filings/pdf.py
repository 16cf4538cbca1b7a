"""A PDF's pages as lines of text, with tabs between the cells of its tables."""

import logging
import re
from itertools import groupby
from pathlib import Path

from pypdf import PdfReader

from tariff_archive.errors import ArchiveError

# Words that fewer than three spaces keep apart belong to one cell.
_CELL = re.compile(r"\S+(?: {1,2}\S+)*")
_MARKER = re.compile(r"\(?\w{1,4}[.)]|\d+(?:\.\d+)+|[-•]")
Cells = list[re.Match[str]]


def read_pages(path: Path) -> list[list[str]]:
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        texts = [
            page.extract_text(extraction_mode="layout") if "/Contents" in page else ""
            for page in PdfReader(path).pages
        ]
    except Exception as error:  # A damaged file can raise nearly anything inside pypdf.
        raise ArchiveError(f"{path}: cannot be read as a PDF: {error}") from None
    if not any(text.strip() for text in texts):
        raise ArchiveError(f"{path}: has no text. Run OCR on it, and cite the result.")
    return [_tabulate(text) for text in texts]


def _tabulate(page: str) -> list[str]:
    lines = [list(_CELL.finditer(line)) for line in page.split("\n")]
    found = [""] * len(lines)
    filled = [at for at, cells in enumerate(lines) if cells]
    for in_table, run in groupby(filled, key=lambda at: _is_row(lines[at])):
        numbers = list(run)
        widest = max((lines[at] for at in numbers), key=len)
        for at in numbers:
            found[at] = _aligned(lines[at], widest) if in_table else " ".join(cell[0] for cell in lines[at])
    return found


def _is_row(cells: Cells) -> bool:
    """A clause's number, set apart from its words, does not make a table."""
    return len(cells) > 2 or (len(cells) == 2 and not _MARKER.fullmatch(cells[0][0]))


def _aligned(cells: Cells, columns: Cells) -> str:
    """Each cell under the nearest column of the table's fullest row, so that an empty cell still counts."""
    placed = [""] * len(columns)
    first = 0
    for count, cell in enumerate(cells):
        free = range(first, len(columns) - len(cells) + count + 1)
        _, column = min((abs(sum(columns[at].span()) - sum(cell.span())), at) for at in free)
        placed[column], first = cell[0], column + 1
    return "\t".join(placed)
