"""tariff-archive new"""

import argparse
import os
import shlex
import signal
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from tariff_archive import resources
from tariff_archive.archive import Archive
from tariff_archive.archive.text_file import as_typed
from tariff_archive.archive.unfinished import Reading, read_folder
from tariff_archive.commands import values
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling
from tariff_archive.drafting.new_rider import draft_rider
from tariff_archive.drafting.new_tariff import TariffChoices, draft_tariff
from tariff_archive.drafting.new_utility import NewUtility, draft_utility
from tariff_archive.errors import ArchiveError, DataError, suggest
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.model.catalogue import Commodity
from tariff_archive.model.document import DocumentKind
from tariff_archive.model.sheet import Status

HELP = "start a filing: the next tariff, one rider's new prices, or a new utility"
_NEXT = """
Next:
  1. Fill in the blanks, and compare everything marked `unconfirmed` with the filing.
     Remove that word from each figure, and delete each `# unconfirmed:` line once it is answered.
  2. tariff-archive check{where}
  3. tariff-archive verify{where} --filings {filings} --only {made}
  4. tariff-archive diff{where}
  5. tariff-archive build{where} --update-register"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("utility", metavar="UTILITY", type=values.identifier)
    parser.add_argument("effective", metavar="DATE", type=values.day, help="the day on which it takes effect")
    parser.add_argument("more_filings", nargs="*", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--decision", metavar="NUMBER", help="its decision, as printed, if it has one")
    parser.add_argument(
        "--filing",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help="a PDF or text file; give several if the tariff is printed in several, the main one first",
    )
    parser.add_argument(
        "--kind",
        choices=get_args(DocumentKind),
        help="what the first file is (default: a rate book if the last source was one, else the decision)",
    )
    parser.add_argument("--fill", action="store_true", help="read the prices from the files")
    parser.add_argument(
        "--earlier",
        metavar="DIR",
        type=Path,
        help="where the last edition is, to compare its wording (default: beside the new files)",
    )
    parser.add_argument("--status", choices=get_args(Status))
    parser.add_argument(
        "--until",
        metavar="DATE",
        type=values.day,
        help="its last day (default: the end of the year, or of the quarter for a rider)",
    )
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--terms", action="store_true", help="also copy the terms, clause by clause")
    kind.add_argument("--rider", metavar="CODE", type=values.identifier, help="only this rider changes")
    kind.add_argument("--name", help="the name of a utility that the archive does not hold yet")
    parser.add_argument("--commodity", choices=get_args(Commodity), help="what a new utility delivers")
    parser.add_argument(
        "--rate",
        metavar="CODE",
        type=values.identifier,
        action="append",
        default=[],
        help="start only this rate, and list the others as not held; may be repeated",
    )


def run(args: argparse.Namespace) -> int:
    # The other commands fall back on the package's copy, which is no place to write.
    root = Path(args.named_tariffs or "tariffs").resolve()
    if resources.is_installed_copy(root):
        raise ArchiveError(f"{root} is inside the installed package. Copy it to ./tariffs and work there.")
    files = (*args.filing, *args.more_filings)
    _refuse_bad_usage(args, files)
    filing = NewFiling(args.utility, args.effective, args.decision, args.until, args.status, files, args.kind)
    draft = _draft(args, read_folder(root), filing)

    def copies_can_be_read() -> None:
        is_copy = not (args.name or args.rider or args.rate)
        found = read_folder(root).problems_under(root / args.utility) if is_copy else []
        if problems := [problem for problem in found if not (args.fill and problem.file.endswith(".csv"))]:
            raise ArchiveError(f"{DataError(problems)}\nThe copy could not be read, so nothing was kept.")

    # Being told to stop then undoes the writing, as Ctrl+C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    draft.write(copies_can_be_read)
    print("\n".join([*_written(draft), *draft.remarks, *(draft.review.lines() if draft.review else ())]))
    where = f" --tariffs {shlex.quote(args.named_tariffs)}" if args.named_tariffs else ""
    filings = (
        shlex.quote(as_typed(Path(os.path.commonpath([file.resolve().parent for file in files]))))
        if files
        else "DIR"
    )
    print(_NEXT.format(where=where, filings=filings, made=draft.name))
    return 0


def _refuse_bad_usage(args: argparse.Namespace, files: tuple[Path, ...]) -> None:
    if args.more_filings and not args.filing:
        raise ArchiveError(f"{args.more_filings[0]}: name a file with --filing.")
    for file in files:
        if not file.is_file():
            raise ArchiveError(f"--filing {file}: there is no such file.")
    if not (args.decision or files):
        raise ArchiveError("Give --decision, or --filing for a document that names no decision.")
    if args.fill and not files:
        raise ArchiveError("--fill needs --filing, the document to read.")
    if args.fill and args.name:
        raise ArchiveError("--fill works from a utility's last tariff, and a new utility has none.")
    if args.rate and args.rider:
        raise ArchiveError("--rate starts a tariff, and --rider adds to one: give only one of the two.")


def _earlier_editions(args: argparse.Namespace, archive: Archive, files: tuple[Path, ...]) -> FilingsFolder:
    if args.earlier:
        return FilingsFolder(archive, args.earlier)
    beside = {
        path for file in files for path in file.parent.iterdir() if path.suffix.lower() in (".pdf", ".txt")
    }
    return FilingsFolder(archive, files[0].parent, beside)


def _draft(args: argparse.Namespace, reading: Reading, filing: NewFiling) -> Draft:
    archive, name = reading.archive, filing.utility
    if args.name:
        if name in reading.utilities:
            raise ArchiveError(f"The archive already holds {name}. Leave out --name to add a tariff to it.")
        if not args.commodity:
            raise ArchiveError("A new utility needs --commodity electricity or --commodity gas.")
        utility = NewUtility(args.name, args.commodity, tuple(args.rate))
        return draft_utility(archive, filing, utility, reading.is_empty)
    if args.commodity:
        raise ArchiveError("--commodity is for a new utility, with --name.")
    advice = "To start a new utility, give --name and --commodity."
    if reading.is_empty:
        raise ArchiveError(
            f"There are no tariffs in {as_typed(archive.root)}. Work in a clone of the repository, "
            f"or copy {resources.packaged_tariffs()} there. {advice}"
        )
    if name not in reading.utilities:
        raise ArchiveError(f"Unknown utility {name!r}.{suggest(name, reading.utilities)} {advice}")
    if problems := reading.problems_under(archive.root / name):
        raise ArchiveError(f"{DataError(problems)}\nMend the files of {name} first. Nothing was written.")
    if not archive.tariffs_of(name):
        raise ArchiveError(f"{name} has no tariff to copy. Remove its folder, and start it with --name.")
    fill_against = _earlier_editions(args, archive, filing.files) if args.fill else None
    if args.rider:
        return draft_rider(archive, filing, args.rider, fill_against)
    return draft_tariff(
        archive, filing, TariffChoices(args.terms, tuple(dict.fromkeys(args.rate)), fill_against)
    )


def _written(draft: Draft) -> Iterator[str]:
    counts = Counter(path.parent for path in draft.created)
    yield from dict.fromkeys(
        f"Created {as_typed(path)}"
        if counts[path.parent] <= 3
        else f"Created {counts[path.parent]} files in {as_typed(path.parent)}"
        for path in draft.created
    )
    yield from (f"Changed {as_typed(path)}" for path in draft.edited)
