"""`tariff-archive extract`: show a filing as `verify` and `new --fill` read it."""

import argparse
from itertools import groupby
from pathlib import Path

from tariff_archive.errors import ArchiveError
from tariff_archive.filings.document import BadRangeError, page_of, read_filing
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.rows import Row
from tariff_archive.model.source import Ranges, parse_ranges

HELP = "show the rows, cells and figures that are read from a filing"


def _ranges(text: str) -> Ranges:
    try:
        return parse_ranges(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a PDF or a text file")
    part = parser.add_mutually_exclusive_group()
    part.add_argument("--pages", type=_ranges, default=(), metavar="RANGE", help="such as 32 or 3-9,12")
    part.add_argument("--lines", type=_ranges, default=(), metavar="RANGE", help="of a text file")


def run(args: argparse.Namespace) -> int:
    filing = read_filing(args.file)
    try:
        lines = filing.within(args.lines, args.pages) if args.lines or args.pages else filing.everything()
    except BadRangeError as error:
        raise ArchiveError(f"{error}.") from None
    for page, on_page in groupby(lines, page_of):
        rows = Excerpt(filing, on_page).rows.values()
        if page and (rows or args.pages):
            print(f"Page {page}" if rows else f"Page {page} has no text.")
        for row in rows:
            _print_row(row)
    return 0


def _print_row(row: Row) -> None:
    margin = "  " if page_of(row.line) else f"{row.line:>6}  "
    cells = "".join(letter for letter in " | ".join(row.cells) if letter.isprintable())
    print(f"{margin}{cells}")
    for figure in row.figures:
        column = f"column {figure.column}: " if row.table else ""
        print(f"{' ' * len(margin)}    > {column}{figure}")
