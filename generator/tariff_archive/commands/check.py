"""tariff-archive check"""

import argparse
import sys
from collections import Counter

from tariff_archive.archive import check_archive, load_archive
from tariff_archive.archive.checks import find_warnings
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.site.check import check_addresses

HELP = "check the data: every file, reference, formula, printed total, period and redirect"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes only --tariffs."""


def run(args: argparse.Namespace) -> int:
    archive = load_archive(args.tariffs)
    check_archive(archive)
    check_addresses(archive)
    for warning in (*find_warnings(archive), *VerifiedRecord(archive).changed()):
        print(f"Warning: {warning}", file=sys.stderr)
    counts = Counter(version.kind for version in archive.versions)
    sheets = ", ".join(f"{kind} {count}" for kind, count in counts.items()) or "no sheets"
    print(f"No problems: utilities {len(archive.utilities)}, tariffs {len(archive.tariffs)}, {sheets}.")
    return 0
