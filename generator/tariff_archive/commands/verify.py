"""`tariff-archive verify`: compare the data with the filings."""

import argparse
from pathlib import Path

from tariff_archive import resources
from tariff_archive.archive import Archive
from tariff_archive.archive.checks import find_problems
from tariff_archive.archive.load import Loader
from tariff_archive.archive.verified import RECORD_FILE, VerifiedRecord
from tariff_archive.errors import DataError, Problem
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.filings.verify import Report, Verifier
from tariff_archive.filings.verify.recording import update_record
from tariff_archive.filings.verify.scope import Scope

HELP = "compare every figure and clause with the filings, in both directions"
# Past this many, the findings of `check` would bury those of `verify`.
_MOST_CHECK_PROBLEMS = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--filings", type=Path, required=True, metavar="DIR", help="the folder of filings, as text or PDF"
    )
    parser.add_argument(
        "--only",
        action="append",
        default=[],
        metavar="NAME",
        help="only this utility, utility/date, utility/date/rates/code or document; may be repeated",
    )
    parser.add_argument(
        "--partial", action="store_true", help="skip what cites a filing that is not in the folder"
    )
    parser.add_argument(
        "--record",
        action="store_true",
        help=f"start {RECORD_FILE}, the record of what passed, which later runs keep up to date",
    )


def run(args: argparse.Namespace) -> int:
    loader = Loader(args.tariffs)
    loader.load_everything()
    archive = loader.archive
    record = VerifiedRecord(archive)
    filings = FilingsFolder(archive, args.filings)
    originals = filings.originals()
    scope = Scope(archive, args.only)
    reports = scope.verify(Verifier(archive, filings))
    first_hand = scope.verify(Verifier(archive, originals)) if originals.paths else {}
    first_hand = {name: report for name, report in first_hand.items() if report.read}
    total = _print_report(reports)
    problems = [*total.problems, *total.needless_waivers, *_print_confirmed(first_hand)]
    problems += _unfinished(scope, [*loader.problems, *find_problems(archive)])
    if args.record or (record.is_kept and not resources.is_installed_copy(archive.root)):
        update_record(record, reports, first_hand, originals)

    absent = sorted(total.absent & set(archive.documents) - set(originals.paths))
    if args.partial and (total.read or first_hand):
        for key in absent:
            print(f"Not checked: {archive.documents[key].label} is not in {args.filings}.")
    else:
        problems += [_not_found(archive, key, args.filings) for key in absent]
    if problems:
        raise DataError(problems)
    print("Everything that was checked agrees with the filings.")
    return 0


def _print_report(reports: dict[str, Report]) -> Report:
    total = Report()
    for report in reports.values():
        total.add(report)
    if total.checked:
        counts = (f"{count:>9,} {what}" for what, count in total.checked.most_common())
        print("Checked:", *counts, sep="\n")
    if total.waivers:
        print(f"Waived, {len(total.waivers)} of {total.figures:,} figures:", *total.waivers, sep="\n  ")
    if failed := [name for name, report in reports.items() if report.problems]:
        passed = sum(report.passed for report in reports.values())
        print(f"{passed} of {len(reports)} files pass. These do not:", *failed, sep="\n  ")
    return total


def _print_confirmed(first_hand: dict[str, Report]) -> list[Problem]:
    if first_hand:
        confirmed = sum(not report.problems for report in first_hand.values())
        print(f"Confirmed against an original: {confirmed} of {len(first_hand)} second-hand sheets.")
    return [problem for report in first_hand.values() for problem in report.problems]


def _unfinished(scope: Scope, found: list[Problem]) -> list[Problem]:
    """What `check` finds in the chosen files. Sheets that can be read have been verified regardless."""
    problems = sorted(set(filter(scope.covers, found)))
    if len(problems) <= _MOST_CHECK_PROBLEMS:
        return problems
    files = {problem.file for problem in problems}
    message = f"is not finished: `check` lists {len(problems)} more problems in {len(files)} files"
    return [Problem(scope.archive.root.name, 0, message)]


def _not_found(archive: Archive, key: str, folder: Path) -> Problem:
    document = archive.documents[key]
    wanted = document.filing.sha256 if document.filing else ""
    return archive.origins[archive.document_address(key)[:-1]].problem(
        f"no file in {folder} has the checksum of {document.label}, {wanted}. "
        "Add the filing, or narrow the run with --only or --partial",
        "filing",
        "sha256",
    )
