"""`tariff-archive fetch`: download the originals, and say what has changed."""

import argparse
import math
import sys
from collections import Counter
from itertools import chain
from pathlib import Path

from tariff_archive.archive import load_archive
from tariff_archive.drafting.fetch.download import Limits
from tariff_archive.drafting.fetch.finding import Outcome
from tariff_archive.drafting.fetch.folder import FetchFolder
from tariff_archive.drafting.fetch.originals import fetch_originals
from tariff_archive.drafting.fetch.rates_pages import find_new_links
from tariff_archive.errors import ArchiveError

HELP = "download the original documents, and look at each utility's rates page for new ones"
_MOST_LIMIT = 10_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--into", type=Path, required=True, metavar="DIR", help="where to keep them")
    parser.add_argument(
        "--timeout",
        type=_limit,
        default=Limits.timeout,
        metavar="SECONDS",
        help="how long a server may stay silent (default: %(default)s)",
    )
    parser.add_argument(
        "--max-size",
        type=_limit,
        default=Limits.megabytes,
        metavar="MB",
        help="the largest file to accept (default: %(default)s)",
    )


def run(args: argparse.Namespace) -> int:
    archive = load_archive(args.tariffs)
    if args.into.resolve().is_relative_to(args.tariffs.resolve()):
        raise ArchiveError(f"{args.into} is inside the data folder. Choose another --into.")
    folder, limits = FetchFolder(args.into), Limits(args.timeout, args.max_size)
    counts = Counter[Outcome]()
    for finding in chain(
        fetch_originals(archive, folder, limits), find_new_links(archive, folder.seen, limits)
    ):
        print(finding, file=sys.stderr if finding.outcome is Outcome.FAILED else sys.stdout, flush=True)
        counts[finding.outcome] += 1
    folder.save_seen()
    print(f"In all: {', '.join(f'{outcome.lower()} {counts[outcome]}' for outcome in Outcome)}.")
    if counts[Outcome.SAVED] or counts[Outcome.CHANGED]:
        print(f"To compare the data with them: tariff-archive verify --filings {args.into} --partial")
    return 1 if counts[Outcome.FAILED] else 0


def _limit(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not 0 < number <= _MOST_LIMIT:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number above 0 and up to {_MOST_LIMIT:,}")
    return number
