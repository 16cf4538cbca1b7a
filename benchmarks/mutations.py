"""Make each kind of mistake in every price, one at a time, and count those that `verify` catches.

python benchmarks/mutations.py FILINGS [--list]
"""

import argparse
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import combinations
from pathlib import Path

from tariff_archive.archive import find_tariffs, load_archive
from tariff_archive.filings.amounts import bare_digits
from tariff_archive.filings.document import FilingsFolder
from tariff_archive.filings.excerpt import excerpt_of
from tariff_archive.filings.finder import Finder, NotFoundError
from tariff_archive.filings.held import held_figures
from tariff_archive.filings.verify.prices import figure_fault
from tariff_archive.model.price import Price

OTHER_UNIT = {
    "kWh": "MWh",
    "kW": "kVA",
    "kVA": "kW",
    "W": "kW",
    "day": "month",
    "month": "day",
    "year": "month",
}


def mistakes_in(price):
    digits, unit = price.digits, price.unit
    yield "Last digit changed", replace(price, digits=digits[:-1] + str((int(digits[-1]) + 1) % 10))
    if price.figure:
        yield "Sign changed", replace(price, digits=digits[1:] if digits[0] == "-" else f"-{digits}")
    yield "Wrong currency", replace(price, unit=replace(unit, currency="¢" if unit.currency == "$" else "$"))
    for part in ("measure", "time"):
        if own := getattr(unit, part):
            yield "Wrong unit", replace(price, unit=replace(unit, **{part: OTHER_UNIT.get(own, "kWh")}))


def mistakes(figures):
    """Each kind of mistake, with the values that it gives to the figures at some positions."""
    for at, held in enumerate(figures):
        for kind, price in mistakes_in(held.value):
            yield kind, {at: price}
    for (first, one), (second, other) in combinations(enumerate(figures), 2):
        if one.value.digits != other.value.digits:
            swapped = (
                replace(one.value, digits=other.value.digits),
                replace(other.value, digits=one.value.digits),
            )
            yield "Two figures of a sheet swapped", dict(zip((first, second), swapped, strict=True))


def is_caught(excerpt, figures, values):
    """Figures that share a label are found in order, so all that share one with a mistake are looked for."""
    finder, labels = Finder(excerpt), {figures[at].locator.label for at in values}
    for at, held in enumerate(figures):
        if held.locator.label in labels:
            mistaken = replace(held, value=values.get(at, held.value))
            try:
                if figure_fault(
                    finder, mistaken, finder.find(held.locator, bare_digits(mistaken.value.digits))
                ):
                    return True
            except NotFoundError:
                return True
    return False


def sources(archive, filings):
    """Each cited place, with the prices that one sheet takes from it."""
    for version in archive.versions:
        cited = defaultdict(list)
        for held in held_figures(version.sheet):
            if isinstance(held.value, Price) and not held.printed.waiver:
                cited[
                    version.source_of(held.printed) if held.lender else held.source or version.source_of()
                ].append(held)
        for source, figures in cited.items():
            if filings.holds(document := source.document or version.document):
                yield version, excerpt_of(filings.text(document), source), figures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("filings", type=Path)
    parser.add_argument("--list", action="store_true", help="print each mistake that gets through")
    args = parser.parse_args()
    archive = load_archive(find_tariffs())
    made, caught = Counter(), Counter()
    for version, excerpt, figures in sources(archive, FilingsFolder(archive, args.filings)):
        for kind, values in mistakes(figures):
            made[kind] += 1
            if is_caught(excerpt, figures, values):
                caught[kind] += 1
            elif args.list:
                print(
                    f"{kind}: {version.address}", *(f"{figures[at].value} as {values[at]}" for at in values)
                )
    for kind, count in made.items():
        print(f"| {kind} | {caught[kind]:,} of {count:,} |")


if __name__ == "__main__":
    main()
