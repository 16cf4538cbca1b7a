"""tariff-archive show"""

import argparse

from tariff_archive.commands import values

HELP = "print a rate with its rules, its riders on a day, and its source"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("utility", metavar="UTILITY")
    parser.add_argument("rate", metavar="RATE")
    parser.add_argument(
        "--on", metavar="DATE", type=values.day, help="YYYY-MM-DD (default: the latest version's first day)"
    )


def run(args: argparse.Namespace) -> int:
    # Imported late, so that the other commands start quickly.
    from tariff_archive.views.rate_text import show_rate

    print("\n".join(show_rate(args.tariffs, args.utility, args.rate, args.on)))
    return 0
