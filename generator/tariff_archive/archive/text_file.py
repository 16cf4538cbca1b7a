"""Read a data file however it was saved, and replace one whole or not at all."""

import codecs
import re
from pathlib import Path

from tariff_archive.errors import DataError, Problem

MAX_FILE_BYTES = 2_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# How the accents and punctuation of MS-DOS and Macintosh files look when read as Windows-1252.
_OTHER_CODE_PAGE = re.compile(r"[‚ƒ„ˆŠŽ˜›ÐÕ]|(?<=[a-z])[‡À-ÖØ-Þ]")


def as_typed(path: Path) -> str:
    """The path as the user would type it."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def refuse(path: Path, line: int, message: str) -> DataError:
    return DataError([Problem(as_typed(path), line, message)])


def decode(raw: bytes) -> str:
    """Text with LF line ends. Bytes that are not UTF-8 and carry no mark are taken as Windows-1252."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    # Half the bytes of UTF-16 are zero, where a damaged file has one or two.
    if encoding is None and raw[:200].count(0) > len(raw[:200]) / 4:
        encoding = "utf-16-be" if raw[:200:2].count(0) > raw[1:200:2].count(0) else "utf-16-le"
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # A file that is UTF-8 elsewhere has been damaged, and Windows-1252 would garble the rest of it.
        if encoding or not raw.decode("utf-8", "ignore").isascii():
            raise
        text = raw.decode("cp1252")
        if odd := _OTHER_CODE_PAGE.search(text):
            raise UnicodeDecodeError("cp1252", raw, odd.start(), odd.end(), "another code page") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path) -> str:
    if path.is_symlink():
        raise refuse(path, 0, "is a link: data must be in ordinary files")
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise refuse(path, 0, f"is larger than the limit of {MAX_FILE_BYTES:,} bytes")
        raw = path.read_bytes()
        return decode(raw)
    except OSError as error:
        raise refuse(path, 0, f"cannot be read: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = len(re.findall(rb"\r\0?\n|\r|\n", error.object[: error.start])) + 1
        raise refuse(path, line, "is not readable text: save it as UTF-8") from None


def replace_file(path: Path, content: bytes) -> None:
    beside = path.with_name(f".{path.name}.new")
    beside.unlink(missing_ok=True)
    try:
        beside.write_bytes(content)
        beside.replace(path)
    finally:
        beside.unlink(missing_ok=True)
