"""tariff-archive bill"""

import argparse
import json

from tariff_archive.billing.one_bill import bill
from tariff_archive.billing.segments import GapError
from tariff_archive.errors import RequestError
from tariff_archive.views.bill_text import bill_text

HELP = "work out a delivery bill, line by line"


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise argparse.ArgumentTypeError(f"{text!r} must be a name, = and a figure, such as kwh=600")
    return name.strip().lower(), value


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("utility", metavar="UTILITY")
    parser.add_argument("rate", metavar="RATE")
    parser.add_argument("inputs", metavar="NAME=VALUE", nargs="*", type=_pair, help="use, such as kwh=600")
    parser.add_argument(
        "--from", dest="start", metavar="DATE", required=True, help="the first day, YYYY-MM-DD"
    )
    parser.add_argument(
        "--to", dest="end", metavar="DATE", required=True, help="the last day, which is included"
    )
    parser.add_argument("--place", metavar="SLUG", help="the municipality, for its fees")
    parser.add_argument("--variant", metavar="ID", help="for a rate that has variants")
    parser.add_argument("--option", metavar="ID", action="append", default=[], help="may be repeated")
    parser.add_argument(
        "--version", metavar="DATE", help="price the period at the version, and the riders, of this held day"
    )
    parser.add_argument(
        "--price",
        metavar="ID=FIGURE",
        action="append",
        default=[],
        type=_pair,
        help="your own figure for any charge, or for energy, retailer-fee, export-credit or gst",
    )
    parser.add_argument("--supply", choices=["default"], help="add the default retailer's energy and fee")
    parser.add_argument(
        "--assume", choices=["last-known"], help="bill what is not held at the latest earlier figure"
    )
    parser.add_argument("--json", action="store_true", help="print the bill as JSON")


def _once(pairs: list[tuple[str, str]]) -> dict[str, str]:
    given: dict[str, str] = {}
    for name, value in pairs:
        if given.setdefault(name, value) != value:
            raise RequestError(name, f"{name} is given twice, as {given[name]} and {value}.")
    return given


def run(args: argparse.Namespace) -> int:
    try:
        result = bill(
            args.utility,
            args.rate,
            args.start,
            args.end,
            _once(args.inputs),
            place=args.place,
            variant=args.variant,
            options=args.option,
            version=args.version,
            prices=_once(args.price),
            supply=args.supply,
            assume=args.assume,
            tariffs=args.tariffs,
        )
    except GapError as error:
        advice = "To price the period at one anyway, use --version."
        if error.can_assume:
            advice += " To bill those days at the last prices held, use --assume last-known."
        raise RequestError(error.field, f"{error} {advice}") from None
    print(json.dumps(result.as_json(), indent=2) if args.json else "\n".join(bill_text(result)))
    return 0
