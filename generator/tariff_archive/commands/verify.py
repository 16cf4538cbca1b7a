"""`tariff-archive verify`: compare the data with the filings."""

import argparse
from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.archive.checks import find_problems
from tariff_archive.archive.load import Loader
from tariff_archive.errors import DataError, Problem
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.filings.verify import Report, Verifier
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


def run(args: argparse.Namespace) -> int:
    loader = Loader(args.tariffs)
    loader.load_everything()
    archive = loader.archive
    filings = FilingsFolder(archive, args.filings)
    scope = Scope(archive, args.only)
    reports = scope.verify(Verifier(archive, filings))
    total = Report()
    for report in reports.values():
        total.add(report)
    _print_report(total, reports)

    problems = total.problems + _unfinished(scope, [*loader.problems, *find_problems(archive)])
    absent = sorted(total.absent & set(archive.documents))
    if args.partial and total.checked:
        for key in absent:
            print(f"Not checked: {archive.documents[key].label} is not in {args.filings}.")
    else:
        problems += [_not_found(archive, key, args.filings) for key in absent]
    if problems:
        raise DataError(problems)
    print("Everything that was checked agrees with the filings.")
    return 0


def _print_report(total: Report, reports: dict[str, Report]) -> None:
    if total.checked:
        counts = (f"{count:>9,} {what}" for what, count in total.checked.most_common())
        print("Checked:", *counts, sep="\n")
    if total.waivers:
        figures = total.checked["prices and other figures"]
        print(f"Waived, {len(total.waivers)} of {figures:,} figures:", *total.waivers, sep="\n  ")
    if failed := [name for name, report in reports.items() if report.problems]:
        passed = sum(report.passed for report in reports.values())
        print(f"{passed} of {len(reports)} files pass. These do not:", *failed, sep="\n  ")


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
