"""tariff-archive check"""

import argparse
from collections import Counter

from tariff_archive.archive import check_archive, load_archive

HELP = "check the data: every file, reference, formula, printed total and period"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes only --tariffs."""


def run(args: argparse.Namespace) -> int:
    archive = load_archive(args.tariffs)
    check_archive(archive)
    counts = Counter(version.kind for version in archive.versions)
    sheets = ", ".join(f"{kind} {count}" for kind, count in counts.items()) or "no sheets"
    print(f"No problems: utilities {len(archive.utilities)}, tariffs {len(archive.tariffs)}, {sheets}.")
    return 0
