"""Read one page of a PDF at a time, from the position of each letter."""

import ctypes
import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

import pypdfium2 as pdfium  # type: ignore[import-untyped]
from pypdfium2 import raw

from tariff_archive.errors import ArchiveError
from tariff_archive.filings.layout import Run, tabulate

MAX_LETTERS_ON_A_PAGE = 100_000
# Gaps, as shares of the height of the type.
_WORD_GAP, _CELL_GAP, _SAME_LINE, _PARAGRAPH_GAP = 0.14, 1.1, 0.45, 1.6
_SMALLER = 0.8
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
# PDFium reports a hyphen at the end of a line as one of these.
_HYPHENS = {0x02: "-", 0xFFFE: "-", 0xAD: "-"}


class Letter(NamedTuple):
    """Placed as if its page were upright, with `baseline` counted downwards."""

    text: str
    left: float
    right: float
    baseline: float
    height: float
    after_space: bool


class PdfPages:
    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            self._pdf = pdfium.PdfDocument(path)
        except pdfium.PdfiumError as error:
            if error.err_code == raw.FPDF_ERR_PASSWORD:
                raise ArchiveError(f"{path}: needs a password. Save a copy without one.") from None
            raise ArchiveError(f"{path}: cannot be read as a PDF: {error}") from None

    def __len__(self) -> int:
        return len(self._pdf)

    def __getitem__(self, index: int) -> list[str]:
        try:
            with closing(self._pdf[index]) as page, closing(page.get_textpage()) as text:
                if text.count_chars() > MAX_LETTERS_ON_A_PAGE:
                    limit = f"{MAX_LETTERS_ON_A_PAGE:,} letters"
                    raise ArchiveError(f"{self._path}: page {index + 1} is past the limit of {limit}.")
                letters = _upright(text)
        except pdfium.PdfiumError as error:
            raise ArchiveError(f"{self._path}: page {index + 1} cannot be read: {error}") from None
        return tabulate([_runs(line) for line in _lines(letters)])


def _upright(text: pdfium.PdfTextPage) -> list[Letter]:
    """The letters that run the way most do. The rest are stamps and watermarks."""
    box, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    page, by_turns = text.raw, [list[Letter]() for _ in range(4)]
    space_at = -2
    for at in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(page, at)
        letter = _HYPHENS.get(code) or chr(min(code, 0x10FFFF))
        if letter.isspace():
            space_at = space_at if raw.FPDFText_IsGenerated(page, at) else at
            continue
        turns = raw.FPDFText_GetCharAngle(page, at) / (math.pi / 2)
        if not letter.isprintable() or abs(turns - round(turns)) > 0.25:
            continue
        raw.FPDFText_GetLooseCharBox(page, at, box)
        raw.FPDFText_GetCharOrigin(page, at, x, y)
        if "ﬀ" <= letter <= "ﬆ":
            letter = unicodedata.normalize("NFKC", letter)
        match round(turns) % 4:
            case 0:
                placed = (box.left, box.right, -y.value, box.top - box.bottom)
            case 1:
                placed = (-box.top, -box.bottom, -x.value, box.right - box.left)
            case 2:
                placed = (-box.right, -box.left, y.value, box.top - box.bottom)
            case _:
                placed = (box.bottom, box.top, x.value, box.right - box.left)
        by_turns[round(turns) % 4].append(Letter(letter, *placed, after_space=space_at == at - 1))
    return max(by_turns, key=len)


def _lines(letters: list[Letter]) -> Iterator[list[Letter]]:
    """From the top, with an empty line for a gap between paragraphs."""
    line: list[Letter] = []
    for letter in sorted(letters, key=attrgetter("baseline")):
        if line and letter.baseline - line[0].baseline > _SAME_LINE * max(letter.height, line[0].height):
            yield line
            if letter.baseline - line[-1].baseline > _PARAGRAPH_GAP * letter.height:
                yield []
            line = []
        line.append(letter)
    yield line


def _runs(line: list[Letter]) -> list[Run]:
    if not line:
        return []
    baseline = Counter(round(letter.baseline) for letter in line).most_common(1)[0][0]
    runs: list[Run] = []
    last: Letter | None = None
    for letter in sorted(line, key=attrgetter("left")):
        text = letter.text
        if last is None or letter.left - last.right > _CELL_GAP * letter.height:
            runs.append(Run(text, letter.left, letter.right))
        elif _is_overprint(letter, last):
            continue
        else:
            # A footnote's number must not become the last digit of a price.
            is_raised = letter.baseline < baseline - 0.15 * last.height
            if is_raised and (letter.height < _SMALLER * last.height or runs[-1].text[-1] in "⁰¹²³⁴⁵⁶⁷⁸⁹"):
                text = text.translate(_RAISED)
            is_apart = letter.after_space or letter.left - last.right > _WORD_GAP * letter.height
            space = " " if is_apart else ""
            runs[-1] = Run(runs[-1].text + space + text, runs[-1].left, letter.right)
        last = letter
    return runs


def _is_overprint(letter: Letter, last: Letter) -> bool:
    """Bold is sometimes made by printing a letter twice. The halves of a ligature share one box exactly."""
    return letter.text == last.text and 0 < letter.left - last.left < 0.25 * (last.right - last.left)
