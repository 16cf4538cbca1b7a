"""Bring the record of what passed up to date with one run of `verify`."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from tariff_archive.archive.text_file import as_typed, read_text, replace_file
from tariff_archive.archive.verified import SHORT_CHECKSUM, Passed, VerifiedRecord
from tariff_archive.filings.document import FilingsFolder, checksum
from tariff_archive.filings.verify.report import Report


def update_record(
    record: VerifiedRecord,
    reports: dict[str, Report],
    first_hand: dict[str, Report],
    originals: FilingsFolder,
) -> None:
    """A changed file that fails keeps its old line, so that the build goes on refusing it."""
    for name, report in reports.items():
        standing = record.standing(name)
        if report.passed and (report.read or name in record.passed):
            record.passed[name] = _passed(record, name, report, standing.confirmed if standing else {})
        elif report.problems and standing:
            del record.passed[name]
    original_checksum = cache(lambda key: checksum(originals.paths[key])[:SHORT_CHECKSUM])
    for name, report in first_hand.items():
        # An original that disagrees takes nothing away: the publisher may have put a new edition there.
        if not report.problems:
            standing = record.standing(name) or (None if report.absent else _passed(record, name, report, {}))
            if standing:
                confirmed = standing.confirmed | {key: original_checksum(key) for key in report.read}
                record.passed[name] = replace(standing, confirmed=confirmed)
    record.forget_deleted()
    if not record.is_kept:
        record.path.write_text(record.text, encoding="utf-8", newline="\n")
    elif read_text(record.path) != record.text:
        replace_file(record.path, record.text.encode())
    else:
        return
    print(f"Wrote {as_typed(record.path)}. Commit it with the data.")


def _passed(record: VerifiedRecord, name: str, report: Report, confirmed: dict[str, str]) -> Passed:
    waived = len(report.waivers)
    return Passed(
        record.digest(name), report.figures - waived, waived, _checksums(record, report.read), confirmed
    )


def _checksums(record: VerifiedRecord, keys: Iterable[str]) -> dict[str, str]:
    filings = {key: record.archive.documents[key].filing for key in keys}
    return {key: filing.sha256[:SHORT_CHECKSUM] for key, filing in filings.items() if filing}
