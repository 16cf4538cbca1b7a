"""The options with which `build` and `serve` add the clauses' own words."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_archive.archive import Archive
from tariff_archive.errors import ArchiveError

if TYPE_CHECKING:
    from tariff_archive.filings.wording import Wording


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--filings",
        type=Path,
        metavar="DIR",
        help="add each clause's own text from the filings in this folder",
    )
    parser.add_argument(
        "--include-restricted",
        action="append",
        default=[],
        metavar="ID",
        help="also add the text of this restricted filing, named by its decision's id",
    )


def load(args: argparse.Namespace, archive: Archive) -> "Wording | None":
    """The wording that was asked for. Says which filings are left out."""
    if not args.filings:
        if args.include_restricted:
            raise ArchiveError("--include-restricted needs --filings, the folder that holds the filing.")
        return None
    from tariff_archive.filings.wording import load_wording

    wording = load_wording(archive, args.filings, args.include_restricted)
    for sentence in wording.omissions():
        print(sentence, flush=True)
    return wording
