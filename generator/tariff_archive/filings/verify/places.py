"""Each municipal row is printed beside its own name, and each printed municipality has a row."""

import re
from collections.abc import Iterator, Mapping

from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.comparison import as_written, difference, same_digits
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.finder import Finder
from tariff_archive.filings.municipal import PrintedPlace, printed_places, read_date
from tariff_archive.filings.verify.report import Audit
from tariff_archive.model.rider import PlaceTable
from tariff_archive.model.tables import PlaceRow


def verify_places(
    audit: Audit, finder: Finder, tables: Mapping[str, PlaceTable], rows: Mapping[str, list[PlaceRow]]
) -> None:
    free: dict[str, list[PrintedPlace]] = {}
    for row in finder.excerpt.rows.values():
        for entry in printed_places(row):
            free.setdefault(squash(entry.name), []).append(entry)
    caps = _footnoted_caps(finder.excerpt)
    for key, table in tables.items():
        for held in rows.get(key, []):
            audit.count("municipal rows")
            named = free.get(squash(held.printed), [])
            found = next((entry for entry in named if held.line in (None, entry.row.line)), None)
            if not found:
                place = f"line {held.line}" if held.line else "the cited source"
                audit.fail_row(
                    table.file, held.csv_line, f"{held.printed}: {place} has no row left by this name"
                )
                continue
            named.remove(found)
            finder.taken.update(found.percentages)
            for fault in (
                *_percentage_faults(held, found),
                *_date_faults(held, found, finder.excerpt),
                *_detail_faults(held, found, table, finder.excerpt),
                *_cap_faults(held, found, caps, finder),
            ):
                audit.fail_row(
                    table.file,
                    held.csv_line,
                    f"{held.printed}: {finder.excerpt.where(found.row.line)} {fault}",
                )
    for entry in (entry for named in free.values() for entry in named if not entry.percentages):
        audit.fail(
            ("places",),
            f"{finder.excerpt.where(entry.row.line)} prints {entry.name}, which no table here has",
        )


def _percentage_faults(held: PlaceRow, entry: PrintedPlace) -> Iterator[str]:
    written = [figure for figure in (held.tax, held.fee, held.percent) if figure]
    if len(written) != len(entry.percentages):
        printed = ", ".join(map(str, entry.percentages)) or "no percentage"
        yield f"prints {printed}, where this has {', '.join(map(as_written, written)) or 'none'}"
        return
    for value, amount in zip(written, entry.percentages, strict=True):
        if fault := difference(value, amount, entry.row):
            yield f"prints {amount} where this has {as_written(value)}: {fault}"


def _date_faults(held: PlaceRow, entry: PrintedPlace, excerpt: Excerpt) -> Iterator[str]:
    printed = entry.date
    if printed is None and held.printed_date:
        footnotes = [row.cells[0] for row in excerpt.rows.values() if not row.table]
        if not any(held.printed_date in text for text in [*entry.cells, *footnotes]):
            yield f"does not print the date {held.printed_date}"
        printed = held.printed_date
    elif held.printed_date not in (None, printed):
        yield f"prints the date {printed}, not {held.printed_date}"
    if held.effective != read_date(printed or ""):
        yield f"prints {printed or 'no date'}, but effective is {held.effective or 'empty'}"


def _detail_faults(held: PlaceRow, entry: PrintedPlace, table: PlaceTable, excerpt: Excerpt) -> Iterator[str]:
    beside = {_unmarked(cell) for cell in [entry.row.cell(entry.column - 1), *entry.cells]}
    for field, value in {"code": held.code, "order": held.order, "district": held.district}.items():
        if value and _unmarked(value) not in beside:
            yield f"does not print the {field} {value}"
    method = entry.method(excerpt) if table.methods else None
    if method in table.methods and method != held.method:
        yield f"is under Method {method}, not {held.method}"


def _unmarked(cell: str) -> str:
    return squash(re.sub(r" \d$", "", cell))


def _stars(raw: str) -> str:
    return re.sub(r"</?\w+>|[\\ ]", "", raw)


def _footnoted_caps(excerpt: Excerpt) -> dict[str, Amount]:
    """The dollar figure of entry footnote that sets a maximum, by the asterisks that mark it."""
    caps = {}
    for row in excerpt.rows.values():
        mark = re.match(r"\*+", _stars(excerpt.filing.text(row.line)))
        dollars = [figure for figure in row.figures if figure.currency == "$"]
        if mark and dollars and re.search(r"(?i)\b(?:max|cap\b)", " ".join(row.cells)):
            caps[mark[0]] = dollars[0]
    return caps


def _cap_faults(
    held: PlaceRow, entry: PrintedPlace, caps: dict[str, Amount], finder: Finder
) -> Iterator[str]:
    if not (caps or held.cap):
        return
    raw = _stars(finder.excerpt.filing.text(entry.row.line).split("\t")[: entry.column][-1])
    printed = caps.get(raw[len(raw.rstrip("*")) :])
    if held.cap and not caps:
        # With no footnote to tie a cap to its rows, it need only be printed somewhere on the sheet.
        figures = (figure for row in finder.excerpt.rows.values() for figure in row.figures)
        printed = next(
            (entry for entry in figures if entry.currency == "$" and same_digits(held.cap, entry)), None
        )
    if printed:
        finder.taken.add(printed)
    if not (held.cap and printed and same_digits(held.cap, printed)) and (held.cap or printed):
        written = held.cap.digits if held.cap else "empty"
        yield f"has {f'a cap of ${printed.digits}' if printed else 'no such cap'}, but cap is {written}"
