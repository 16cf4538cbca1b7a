"""tariff-archive diff"""

import argparse

from tariff_archive.archive.unfinished import read_folder
from tariff_archive.errors import ArchiveError, DataError
from tariff_archive.review.base_folder import base_folder
from tariff_archive.review.report import as_markdown, as_text

HELP = "show what a change to the data does: prices, typical bills, likely typos and lost addresses"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--against",
        metavar="DIR_OR_GIT_REF",
        help="the tariffs as they were: a folder, or a branch, tag or commit (default: HEAD)",
    )
    parser.add_argument("--markdown", action="store_true", help="write Markdown, for a pull request")
    parser.add_argument("--all", action="store_true", help="list every row of a long report")


def run(args: argparse.Namespace) -> int:
    # Imported late, so that the other commands start quickly.
    from tariff_archive.review.findings import review

    if not args.tariffs.is_dir():
        raise ArchiveError(f"{args.tariffs} is not a folder.")
    now = read_folder(args.tariffs)
    with base_folder(args.tariffs, args.against) as folder:
        summary, sections = review(read_folder(folder), now)
    print("\n".join((as_markdown if args.markdown else as_text)(summary, sections, args.all)))
    # A decision's record holds no prices, so its blanks leave the report whole.
    if problems := set(now.problems) - set(now.problems_under(args.tariffs / "decisions")):
        raise DataError(problems)
    return 0
