"""tariff-archive bill"""

import argparse
import json
from pathlib import Path
from typing import Any

from tariff_archive.billing.library import bill_readings
from tariff_archive.billing.one_bill import bill
from tariff_archive.billing.segments import GapError
from tariff_archive.errors import RequestError
from tariff_archive.views.bill_text import bill_text, bills_text

HELP = "work out a delivery bill, line by line"
_AS_GIVEN = ("place", "variant", "version", "supply", "assume", "tariffs")


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name.strip() and equals):
        raise argparse.ArgumentTypeError(f"{text!r} must be a name, = and a figure, such as kwh=600")
    return name.strip().lower(), value


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("utility", metavar="UTILITY")
    parser.add_argument("rate", metavar="RATE")
    parser.add_argument("inputs", metavar="NAME=VALUE", nargs="*", type=_pair, help="use, such as kwh=600")
    parser.add_argument("--from", dest="start", metavar="DATE", help="the first day, YYYY-MM-DD")
    parser.add_argument("--to", dest="end", metavar="DATE", help="the last day, which is included")
    parser.add_argument("--usage", metavar="FILE", type=Path, help="bill the readings of a plain CSV instead")
    parser.add_argument(
        "--cycle-day", metavar="N", type=int, help="with --usage: 10 bills the 10th to the 9th"
    )
    parser.add_argument("--read-dates", metavar="DATES", help="with --usage: the meter's, joined by commas")
    parser.add_argument(
        "--power-factor", metavar="FIGURE", help="with --usage: turns kW into kVA, such as 0.9"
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
    parser.set_defaults(refuse_usage=parser.error)


def _once(pairs: list[tuple[str, str]]) -> dict[str, str]:
    given: dict[str, str] = {}
    for name, value in pairs:
        if given.setdefault(name, value) != value:
            raise RequestError(name, f"{name} is given twice, as {given[name]} and {value}.")
    return given


def _check_period(args: argparse.Namespace) -> None:
    if args.usage and (args.start or args.end):
        args.refuse_usage(
            "--usage bills the days of its file: leave out --from and --to, or use --read-dates"
        )
    if not args.usage and not (args.start and args.end):
        args.refuse_usage("the following arguments are required: --from and --to, or else --usage")
    if not args.usage and (args.cycle_day is not None or args.read_dates or args.power_factor):
        args.refuse_usage("--cycle-day, --read-dates and --power-factor go with --usage")


def _output(args: argparse.Namespace) -> str:
    choices: dict[str, Any] = {name: getattr(args, name) for name in _AS_GIVEN}
    choices |= {"inputs": _once(args.inputs), "options": args.option, "prices": _once(args.price)}
    if not args.usage:
        one = bill(args.utility, args.rate, args.start, args.end, **choices)
        return json.dumps(one.as_json(), indent=2) if args.json else "\n".join(bill_text(one, args.tariffs))
    read_dates = (args.read_dates or "").replace(",", " ").split()
    choices |= {"cycle_day": args.cycle_day, "read_dates": read_dates, "power_factor": args.power_factor}
    many = bill_readings(args.utility, args.rate, args.usage, **choices)
    return json.dumps(many.as_json(), indent=2) if args.json else "\n".join(bills_text(many, args.tariffs))


def run(args: argparse.Namespace) -> int:
    _check_period(args)
    try:
        print(_output(args))
    except GapError as error:
        advice = "To price the period at one anyway, use --version."
        if error.can_assume:
            advice += " To bill those days at the last prices held, use --assume last-known."
        raise RequestError(error.field, f"{error} {advice}") from None
    except RequestError as error:
        if args.usage and error.field in ("kw", "kva"):
            raise RequestError(
                error.field, f"{error} With readings in the other unit, use --power-factor."
            ) from None
        raise
    return 0
