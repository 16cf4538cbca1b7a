"""tariff-archive bill"""

import argparse
import json
import re
from collections.abc import Iterator
from decimal import Decimal

from tariff_archive.billing import bill
from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import dollars, exact, money
from tariff_archive.billing.results import Bill, Line, Missing
from tariff_archive.errors import RequestError

HELP = "work out a delivery bill, line by line"
_GROUPS = {
    "distribution": "Distribution",
    "transmission": "Transmission",
    "rider": "Riders",
    "municipal": "Municipal",
}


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
        "--version", metavar="DATE", help="price the period at this version, whatever its dates"
    )
    parser.add_argument(
        "--price",
        metavar="ID=FIGURE",
        action="append",
        default=[],
        type=_pair,
        help="your own figure for a missing charge, or for energy, retailer-fee or gst",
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
            tariffs=args.tariffs,
        )
    except RequestError as error:
        if error.field == "version" and not args.version:
            raise RequestError(
                "version", f"{error} To price the period at one anyway, use --version."
            ) from None
        raise
    print(json.dumps(result.as_json(), indent=2) if args.json else "\n".join(_as_text(result)))
    return 0


def _named(result: Bill, item: Line | Missing) -> str:
    whole = (item.start, item.until) == (result.start, result.until)
    return item.name if whole else f"{item.name} ({item.start} to {item.until})"


def _explanations(result: Bill) -> Iterator[str]:
    """Where a name does not pick out one line or quantity, its group or version does."""
    for quantity in result.quantities:
        version = f", version {quantity.version}" * (len(result.versions) > 1)
        rule = f" ({quantity.rule})" * bool(quantity.rule)
        yield f"{quantity.name}{version}: {quantity.value} {quantity.unit}{rule}"
    for line in (each for each in result.lines if each.why):
        shared = any(each.name == line.name and each.group != line.group for each in result.lines)
        yield f"{f'{_GROUPS[line.group]}, ' * shared}{_named(result, line)}: {line.why}"


def _rows(result: Bill) -> Iterator[tuple[str, str, str]]:
    def row(line: Line) -> tuple[str, str, str]:
        quantity = f"{Decimal(line.quantity):,.4f}".rstrip("0").rstrip(".")
        unit = (
            re.sub(r"(day|month|year|fixture|mantle|unit)s$", r"\1", line.unit)
            if quantity == "1"
            else line.unit
        )
        quantity = dollars(money(exact(line.quantity))) if unit == "$" else f"{quantity} {unit}"
        name = f"  {_named(result, line)}{' [your figure]' * line.own}"
        return name, f"{quantity.strip()} x {line.printed}", dollars(line.amount)

    for group, heading in _GROUPS.items():
        if lines := [line for line in result.lines if line.group == group]:
            yield heading, "", ""
            yield from map(row, lines)
    yield "Total" if result.complete else "Total, without the missing charges", "", dollars(result.total)
    if result.whole_total:
        yield from map(row, result.extras)
        yield "Total with your own figures", "", dollars(result.whole_total)


def _as_text(result: Bill) -> Iterator[str]:
    versions = ", ".join(
        f"{each.id} ({each.status.replace('not-stated', 'status not stated')})" for each in result.versions
    )
    yield from (result.title, f"{Span.of(result.start, result.until)}, version {versions}", "")
    rows = list(_rows(result))
    name, working, amount = (max(len(row[n]) for row in rows) for n in range(3))
    yield from (f"{row[0]:<{name}}  {row[1]:>{working}}  {row[2]:>{amount}}".rstrip() for row in rows)
    if result.missing:
        yield "\nMissing"
    for each in result.missing:
        unit = "dollars for the whole bill" if each.unit == "$" else each.unit
        own = f" Your own figure: --price {each.id}=FIGURE, in {unit}." if unit else ""
        twin = any(other.name == each.name and other.id != each.id for other in result.missing)
        yield f"  {_named(result, each)}{f' [{each.id}]' * twin}: {each.why}{own}"
    yield ""
    yield from _explanations(result)
    yield from result.notes
    if result.includes_energy:
        yield "The total includes the energy itself, as well as its delivery."
    elif not result.extras:
        yield "This is delivery only: the energy itself, the retailer's fees and GST are left out."
    yield "The archive is unofficial, and the filing governs."
