"""Read and write CSV and xlsx files as spreadsheets save them."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from tariff_archive.archive.text_file import decode
from tariff_archive.errors import RequestError

MAX_BYTES = 50_000_000
_MAX_UNPACKED, _MAX_COLUMNS = 10 * MAX_BYTES, 200
_SEPARATORS = (",", ";", "\t", "|")
_FORMULA_STARTS = tuple("=+-@＝＋－＠")
_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_WIDEST = 60


def read_file(path: Path, field: str) -> bytes:
    content = bytearray()
    try:
        with path.open("rb") as file:
            while len(content) <= MAX_BYTES and (chunk := file.read(io.DEFAULT_BUFFER_SIZE)):
                content += chunk
    except OSError as error:
        raise RequestError(field, f"{path}: {error.strerror}.") from None
    if len(content) > MAX_BYTES:
        raise RequestError(field, f"{path}: it is larger than the limit of {MAX_BYTES // 10**6} MB.")
    return bytes(content)


def csv_rows(content: bytes, path: Path, field: str) -> list[list[str]]:
    """In UTF-8, UTF-16 or Windows-1252, with whichever separator makes most cells of its first lines."""
    try:
        text = decode(content)
    except UnicodeDecodeError:
        raise RequestError(
            field, f"{path}: it is not CSV in a known encoding. Save it as CSV UTF-8."
        ) from None
    if "\0" in text or content.startswith(b"%PDF"):
        raise RequestError(field, f"{path}: it is not a CSV file. Save it as CSV from your spreadsheet.")
    top = re.sub(r'"[^"]*"', "", text[:20_000]).splitlines()[:20]
    # Decimal commas can outnumber the separators of a row, but not those of the headings.
    wordy = [line for line in top if not re.search("[0-9][,.][0-9]", line)] or top
    separator = max(_SEPARATORS, key=lambda mark: max((line.count(mark) for line in wordy), default=0))
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, strict=True, skipinitialspace=True
    )
    rows: list[list[str]] = []
    try:
        rows.extend([cell.strip() for cell in row] for row in reader)
    except csv.Error:
        raise RequestError(
            field, f"{path}:{len(rows) + 1}: a quotation mark here is not closed where its cell ends."
        ) from None
    return rows


def sheets_of(path: Path, field: str) -> Iterator[Sequence[Sequence[object]]]:
    """The rows of each visible sheet, whatever the file's name says that it is."""
    content = read_file(path, field)
    if not content.startswith(b"PK\x03\x04"):
        yield csv_rows(content, path, field)
        return
    # Imported late, since it is slow and most files are CSV.
    import openpyxl

    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _MAX_UNPACKED:
            raise RequestError(
                field, f"{path}: unpacked, it is larger than the limit of {_MAX_UNPACKED // 10**6} MB."
            )
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        sheets = []
        for sheet in (sheet for sheet in book.worksheets if sheet.sheet_state == "visible"):
            # Some programs save a wrong size, which would cut rows off.
            sheet.reset_dimensions()
            sheets.append([row[:_MAX_COLUMNS] for row in sheet.iter_rows(values_only=True)])
    except RequestError:
        raise
    except Exception:
        # A damaged workbook can fail in any of the libraries beneath openpyxl.
        raise RequestError(
            field, f"{path}: it cannot be read as an xlsx workbook. Save it again, or as CSV."
        ) from None
    yield from sheets


def write_sheet(path: Path, rows: Sequence[Sequence[str | Decimal | None]]) -> None:
    """As xlsx if the name says so, else as CSV. Text stays text, and can never start a formula."""
    path.write_bytes(_workbook(rows) if path.suffix.lower() == ".xlsx" else _csv(rows))


def _csv(rows: Sequence[Sequence[str | Decimal | None]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS) else cell
            for cell in row
        ]
        for row in rows
    )
    # Without the byte-order mark, Excel misreads accents.
    return text.getvalue().encode("utf-8-sig", "replace")


def _workbook(rows: Sequence[Sequence[str | Decimal | None]]) -> bytes:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Audit")
    sheet.freeze_panes = "A2"
    for n, column in enumerate(zip(*rows, strict=True), 1):
        sheet.column_dimensions[get_column_letter(n)].width = min(
            _WIDEST, 2 + max(len(str(cell or "")) for cell in column)
        )

    def written(value: str | Decimal | None) -> object:
        cell = WriteOnlyCell(sheet)
        if isinstance(value, str):
            cell.value, cell.data_type = _CONTROLS.sub(" ", value), "s"
        else:
            cell.value, cell.number_format = value, "#,##0.00"
        return cell

    for row in rows:
        sheet.append([written(value) for value in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
