"""A bill, as lines for a terminal."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from tariff_archive.archive.load import Loader
from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import dollars, exact, money
from tariff_archive.billing.results import Bill, Bills, Determinant, Line, Missing
from tariff_archive.model.dates import long_date
from tariff_archive.wording.sources import closeness_sentence

UNOFFICIAL = "The archive is unofficial, and the filing governs."
_DELIVERY_ONLY = "This is delivery only: the energy itself, the retailer's fees and GST are left out."
_GROUPS = {
    "distribution": "Distribution",
    "transmission": "Transmission",
    "rider": "Riders",
    "municipal": "Municipal",
}


def columns(rows: Sequence[Sequence[str]], left: int = 1) -> Iterator[str]:
    """The first `left` columns are text, and the rest figures."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.ljust(widths[n]) if n < left else cell.rjust(widths[n]) for n, cell in enumerate(row))
        yield "  ".join(cells).rstrip()


def bill_text(bill: Bill, root: Path) -> Iterator[str]:
    statuses = {used.id: used.status.replace("not-stated", "status not stated") for used in bill.versions}
    versions = ", ".join(f"{version} ({status})" for version, status in statuses.items())
    yield from (bill.title, f"{Span.of(bill.start, bill.until)}, version {versions}", "")
    yield from columns(list(_rows(bill)))
    if bill.missing:
        yield "\nMissing"
        yield from (f"  {_missing(bill, charge)}" for charge in bill.missing)
    yield ""
    yield from _explanations(bill)
    yield from bill.notes
    if bill.includes_energy:
        yield "The total includes the energy itself, as well as its delivery."
    elif not bill.extras:
        yield _DELIVERY_ONLY
    elif all(line.id != "gst" for line in bill.extras):
        yield "GST is left out. To add it, use --price gst=PERCENT."
    yield from _closeness([bill], root)
    yield UNOFFICIAL


def bills_text(run: Bills, root: Path) -> Iterator[str]:
    """A row for each bill, and what any of them says, once."""
    bills, has_whole = run.bills, run.whole_total is not None
    yield from (bills[-1].title, str(Span.of(bills[0].start, bills[-1].until)), "")
    rows = [["Period", "Delivery", "Whole bill" if has_whole else ""]]
    for bill in bills:
        whole = dollars(bill.whole_total or bill.total) if has_whole else ""
        rows.append([f"{bill.start} to {bill.until}", dollars(bill.total), whole])
    missing = {(charge.name, charge.why): (bill, charge) for bill in bills for charge in bill.missing}
    name = (
        "Total, without the missing charges"
        if missing
        else "Total"
        if run.complete
        else "Total, with assumed figures"
    )
    yield from columns(
        [*rows, [name, dollars(run.total), dollars(run.whole_total) if run.whole_total else ""]]
    )
    if missing:
        yield "\nMissing from some or all of the bills"
        yield from (
            f"  {_missing(bill, replace(charge, start=bill.start, until=bill.until))}"
            for bill, charge in missing.values()
        )
    yield ""
    for note in dict.fromkeys(note for bill in bills for note in bill.notes):
        saying = [bill.start for bill in bills if note in bill.notes]
        yield note if len(saying) > 1 or len(bills) == 1 else f"From {saying[0]}: {note}"
    if not has_whole:
        yield _DELIVERY_ONLY
    yield from _closeness(bills, root)
    yield "For each bill's lines, use --json."
    yield UNOFFICIAL


def _closeness(bills: Sequence[Bill], root: Path) -> Iterator[str]:
    """Of each source that is not the filing itself."""
    used = {line.document for bill in bills for line in (*bill.lines, *bill.extras) if line.document}
    loader = Loader(root)
    loader.load_documents(used)
    for document in loader.archive.documents.values():
        if document.closeness != "filing":
            yield f"{document.label}: {closeness_sentence(document)}"


def _named(bill: Bill, item: Line | Missing | Determinant) -> str:
    whole = (item.start, item.until) == (bill.start, bill.until)
    return item.name if whole else f"{item.name} ({item.start} to {item.until})"


def _row(bill: Bill, line: Line) -> tuple[str, str, str]:
    quantity, unit = f"{Decimal(line.quantity):,.4f}".rstrip("0").rstrip("."), line.unit
    if quantity == "1":
        unit = re.sub(r"(day|month|year|fixture|mantle|unit)s$", r"\1", unit)
    quantity = dollars(money(exact(line.quantity))) if unit == "$" else f"{quantity} {unit}"
    mark = " [your figure]" if line.own else f" [assumed, as on {line.assumed}]" if line.assumed else ""
    return f"  {_named(bill, line)}{mark}", f"{quantity.strip()} x {line.printed}", dollars(line.amount)


def _total_name(name: str, bill: Bill, missing: Sequence[Missing]) -> str:
    if missing:
        return f"{name}, without the missing charges"
    return f"{name}, with assumed figures" if bill.assumed else name


def _rows(bill: Bill) -> Iterator[tuple[str, str, str]]:
    for group, heading in _GROUPS.items():
        if lines := [line for line in bill.lines if line.group == group]:
            yield heading, "", ""
            yield from (_row(bill, line) for line in lines)
    undelivered = [charge for charge in bill.missing if charge.group != "extra"]
    yield _total_name("Total", bill, undelivered), "", dollars(bill.total)
    if bill.whole_total:
        yield from (_row(bill, line) for line in bill.extras)
        is_own = all(line.own for line in bill.extras)
        name = "Total with your own figures" if is_own else _total_name("Whole bill", bill, bill.missing)
        yield name, "", dollars(bill.whole_total)


def _missing(bill: Bill, charge: Missing) -> str:
    has_twin = any(other.name == charge.name and other.id != charge.id for other in bill.missing)
    said = [f"{_named(bill, charge)} [{charge.id}]:" if has_twin else f"{_named(bill, charge)}:", charge.why]
    if earlier := charge.earlier:
        known = long_date(date.fromisoformat(earlier.as_of))
        said.append(f"It was {earlier.printed} on {known}: to bill that, use --assume last-known.")
    if charge.unit:
        unit = "dollars for the whole bill" if charge.unit == "$" else charge.unit
        said.append(f"Your own figure: --price {charge.id}=FIGURE, in {unit}.")
    return " ".join(said)


def _explanations(bill: Bill) -> Iterator[str]:
    """Where a name does not pick out one line or quantity, its group or its days do."""
    for quantity in bill.quantities:
        rule = f" ({quantity.rule})" if quantity.rule else ""
        yield f"{_named(bill, quantity)}: {quantity.value} {quantity.unit}{rule}"
    for line in (line for line in bill.lines if line.why):
        is_shared = any(other.name == line.name and other.group != line.group for other in bill.lines)
        group = f"{_GROUPS[line.group]}, " if is_shared else ""
        yield f"{group}{_named(bill, line)}: {line.why}"
    cited = (line for line in bill.extras if line.why or line.source)
    yield from dict.fromkeys(f"{line.name}: {line.why or f'from {line.source}'}" for line in cited)
