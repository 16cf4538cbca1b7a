"""`tariff-archive verify`: compare the data with the filings."""

import argparse
from pathlib import Path

from tariff_archive.archive import AnyVersion, Archive, check_archive, load_archive
from tariff_archive.errors import ArchiveError, DataError, Problem, suggest
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.filings.verify import Verifier

HELP = "compare every figure and clause with the filings, in both directions"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--filings", type=Path, required=True, metavar="DIR", help="the folder of filings, as text or PDF"
    )
    parser.add_argument(
        "--only",
        action="append",
        default=[],
        metavar="NAME",
        help="only this utility, tariff (utility/date) or decision; may be repeated",
    )
    parser.add_argument(
        "--partial", action="store_true", help="skip what cites a filing that is not in the folder"
    )


def run(args: argparse.Namespace) -> int:
    archive = load_archive(args.tariffs)
    check_archive(archive)
    filings = FilingsFolder(archive, args.filings)
    versions, decisions = _choose(archive, args.only)
    verifier = Verifier(archive, filings)
    cited = decisions | {version.decision for version in versions}
    absent = [key for key in sorted(cited) if not filings.holds(key)]
    for key in filter(filings.holds, archive.decisions):
        own = [version for version in versions if version.decision == key]
        if own or key in decisions:
            print(f"{archive.decisions[key].label}: {filings.document(key).path}")
        if key in decisions:
            verifier.verify_decision(key)
        for version in own:
            verifier.verify_version(version)

    report = verifier.report
    if report.checked:
        print(
            "Checked:",
            *(f"{count:>9,} {what}" for what, count in report.checked.most_common() if count),
            sep="\n",
        )
    if args.partial and report.checked:
        for key in absent:
            print(f"Not checked: {archive.decisions[key].label} is not in {args.filings}.")
    else:
        report.problems += [_not_found(archive, key, args.filings) for key in absent]
    if report.problems:
        raise DataError(report.problems)
    print("Everything that was checked agrees with the filings.")
    return 0


def _choose(archive: Archive, names: list[str]) -> tuple[list[AnyVersion], set[str]]:
    if not names:
        return archive.versions, set(archive.decisions)
    wanted = {name.strip("/") for name in names}
    known = {*archive.utilities, *archive.decisions, *(tariff.address[:-1] for tariff in archive.tariffs)}
    if unknown := sorted(wanted - known):
        raise ArchiveError(
            f"--only: {unknown[0]!r} is no utility, tariff or decision.{suggest(unknown[0], known)}"
        )
    versions = [
        each for each in archive.versions if wanted & {each.utility, each.tariff.address[:-1], each.decision}
    ]
    return versions, wanted & set(archive.decisions)


def _not_found(archive: Archive, key: str, folder: Path) -> Problem:
    decision = archive.decisions[key]
    return archive.origins[f"decisions/{key}"].problem(
        f"no file in {folder} has the checksum of {decision.label}, {decision.filing.sha256}. "
        "Add the filing, or narrow the run with --only or --partial",
        "filing",
        "sha256",
    )
