"""tariff-archive new"""

import argparse
import shlex
import signal
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from tariff_archive import resources
from tariff_archive.archive.text_file import as_typed
from tariff_archive.archive.unfinished import Reading, read_folder
from tariff_archive.commands import values
from tariff_archive.drafting.draft import Draft
from tariff_archive.drafting.filing import NewFiling
from tariff_archive.drafting.new_rider import draft_rider
from tariff_archive.drafting.new_tariff import draft_tariff
from tariff_archive.drafting.new_utility import NewUtility, draft_utility
from tariff_archive.errors import ArchiveError, DataError, suggest
from tariff_archive.model.catalogue import Commodity
from tariff_archive.model.sheet import Status

HELP = "start a filing: the next tariff, one rider's new prices, or a new utility"
_NEXT = """
Next:
  1. Fill in the blanks, and compare everything marked `unconfirmed` with the filing.
     Remove that word from each figure, and delete each `# unconfirmed:` line once it is answered.
  2. tariff-archive check{where}
  3. tariff-archive verify{where} --filings {filings} --only {decision}
  4. tariff-archive diff{where}
  5. tariff-archive build{where} --update-register"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("utility", metavar="UTILITY", type=values.identifier)
    parser.add_argument("effective", metavar="DATE", type=values.day, help="the day on which it takes effect")
    parser.add_argument("--decision", metavar="NUMBER", required=True, help="its decision, as printed")
    parser.add_argument("--filing", metavar="FILE", type=Path, help="the PDF or text file, for its checksum")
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
        help="start a blank rate for a new utility; may be repeated",
    )


def run(args: argparse.Namespace) -> int:
    # The other commands fall back on the package's copy, which is no place to write.
    root = Path(args.named_tariffs or "tariffs").resolve()
    if resources.is_installed_copy(root):
        raise ArchiveError(f"{root} is inside the installed package. Copy it to ./tariffs and work there.")
    if args.filing and not args.filing.is_file():
        raise ArchiveError(f"--filing {args.filing}: there is no such file.")
    filing = NewFiling(args.utility, args.effective, args.decision, args.until, args.status, args.filing)
    draft = _draft(args, read_folder(root), filing)

    def copies_can_be_read() -> None:
        is_copy = not (args.name or args.rider)
        if is_copy and (problems := read_folder(root).problems_under(root / args.utility)):
            raise ArchiveError(f"{DataError(problems)}\nThe copy could not be read, so nothing was kept.")

    # Being told to stop then undoes the writing, as Ctrl+C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    draft.write(copies_can_be_read)
    print("\n".join([*_written(draft), *draft.remarks]))
    where = f" --tariffs {shlex.quote(args.named_tariffs)}" if args.named_tariffs else ""
    filings = shlex.quote(str(args.filing.parent)) if args.filing else "DIR"
    print(_NEXT.format(where=where, filings=filings, decision=filing.decision))
    return 0


def _draft(args: argparse.Namespace, reading: Reading, filing: NewFiling) -> Draft:
    archive, name = reading.archive, filing.utility
    if args.name:
        if name in reading.utilities:
            raise ArchiveError(f"The archive already holds {name}. Leave out --name to add a tariff to it.")
        if not args.commodity:
            raise ArchiveError("A new utility needs --commodity electricity or --commodity gas.")
        utility = NewUtility(args.name, args.commodity, tuple(args.rate))
        return draft_utility(archive, filing, utility, reading.is_empty)
    if args.commodity or args.rate:
        raise ArchiveError("--commodity and --rate are for a new utility, with --name.")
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
    if args.rider:
        return draft_rider(archive, filing, args.rider)
    return draft_tariff(archive, filing, args.terms)


def _written(draft: Draft) -> Iterator[str]:
    counts = Counter(path.parent for path in draft.created)
    yield from dict.fromkeys(
        f"Created {as_typed(path)}"
        if counts[path.parent] <= 3
        else f"Created {counts[path.parent]} files in {as_typed(path.parent)}"
        for path in draft.created
    )
    yield from (f"Changed {as_typed(path)}" for path in draft.edited)
