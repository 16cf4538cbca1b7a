"""A report of titled tables, as text for a terminal or as Markdown for a pull request."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

MAX_ROWS = 200
MAX_CELL_LENGTH = 120
# GitHub drops a job summary that passes 1 MiB.
MAX_SECTION_BYTES = 100_000
_HARMLESS = re.compile(r"(?:[^\W_]|[ ,.()%¢$/+:;?'’-])*")
# GitHub would make a link, an emoji or mathematics of these.
_ACTIVE = re.compile(r"(?i)www\.|://|:\S+:|\$.*\$")
Row = tuple[str, ...]


@dataclass(frozen=True)
class ReportSection:
    """Titles, advice and headings are our own. Cells may hold anything."""

    title: str
    advice: str
    headings: Row
    rows: Sequence[Row]


def _short(cell: str) -> str:
    cell = "".join(letter if letter.isprintable() else " " for letter in cell)
    return cell if len(cell) <= MAX_CELL_LENGTH else cell[: MAX_CELL_LENGTH - 1] + "…"


def _literal(cell: str) -> str:
    if _HARMLESS.fullmatch(cell) and not _ACTIVE.search(cell):
        return cell
    return "<code>" + re.sub(r"[!-,.:-@\[-`{-~]", lambda found: f"&#{ord(found[0])};", cell) + "</code>"


def _shown(section: ReportSection, write: Callable[[str], str], whole: bool) -> tuple[list[Row], list[str]]:
    """The rows that fit, and a line on the rest."""
    rows: list[Row] = []
    size = 0
    for row in section.rows:
        if not whole and (len(rows) == MAX_ROWS or size > MAX_SECTION_BYTES):
            return rows, ["", f"And {len(section.rows) - len(rows):,} more, which `diff --all` lists."]
        rows.append(tuple(write(_short(cell)) for cell in row))
        size += len(" | ".join(rows[-1]).encode())
    return rows, []


def as_markdown(summary: str, sections: Sequence[ReportSection], whole: bool) -> Iterator[str]:
    yield from ("## What this change does", "", summary)
    for section in sections:
        rows, rest = _shown(section, _literal, whole)
        yield from ("", f"### {section.title} ({len(section.rows):,})", "", section.advice, "")
        rule = ("---",) * len(section.headings)
        yield from (f"| {' | '.join(row)} |" for row in (section.headings, rule, *rows))
        yield from rest


def as_text(summary: str, sections: Sequence[ReportSection], whole: bool) -> Iterator[str]:
    """Rows are grouped under their first cell, to keep lines short."""
    yield summary
    for section in sections:
        rows, rest = _shown(section, str, whole)
        yield from ("", f"{section.title} ({len(section.rows):,})", section.advice)
        widths = [min(50, max(map(len, column))) for column in zip(section.headings, *rows, strict=True)]
        group = None
        for row in (section.headings, *rows) if len(section.headings) > 2 else rows:
            if row is not section.headings and row[0] != group:
                group = row[0]
                yield f"  {group}"
            yield "    " + "  ".join(map(str.ljust, row[1:], widths[1:])).rstrip()
        yield from rest
