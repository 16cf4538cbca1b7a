"""Price each site's bills in date order, and point out gaps, overlaps and a cheaper rate."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from typing import Protocol

from tariff_archive.billing.audit.cheaper import Paid, cheaper_rate
from tariff_archive.billing.audit.sheet import SheetRow, read_sheet
from tariff_archive.billing.audit.vocabulary import RateNames, SheetNames
from tariff_archive.billing.days import Span
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.exact import money, parse_figure
from tariff_archive.billing.history import History
from tariff_archive.billing.names import find_id, plain
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request
from tariff_archive.billing.results import AuditRow, Bill, Remark
from tariff_archive.billing.segments import find_version
from tariff_archive.billing.served import place_doubts
from tariff_archive.model.dates import ONE_DAY


class Rates(Protocol):
    def names(self, utility: str) -> RateNames: ...

    def plans(self, utility: str, code: str) -> Sequence[Plan]: ...


@dataclass
class RowCheck:
    row: SheetRow
    request: Request | None = None
    bill: Bill | None = None
    remarks: list[Remark] = field(default_factory=list)

    @property
    def span(self) -> Span:
        return Span.of(self.row.cells["from"], self.row.cells["to"])


def audit_sheet(
    cells: Sequence[Sequence[object]], names: SheetNames, rates: Rates, assume: str | None = None
) -> list[AuditRow]:
    """In the sheet's order. Raises RequestError only if the sheet as a whole cannot be read."""
    sheet = read_sheet(cells, names)
    checked = [RowCheck(row) for row in sheet.rows]
    if sheet.unread:
        checked[0].remarks.append(
            Remark("unused", f"These columns were not read: {', '.join(sheet.unread)}.")
        )
    sites = defaultdict(list)
    for item in (item for item in checked if item.row.has_dates):
        row = item.row
        sites[row.cells.get("site", "").lower() or row.number, row.cells.get("utility")].append(item)
    for site in sites.values():
        site.sort(key=lambda item: (item.span.start, item.span.until))
        _price_site(site, names, rates, assume)
        _mark_place(site, names, rates)
        _mark_gaps([item for item in site if item.span])
        _mark_cheaper_rates(site, names["place_names"], rates)
    return [_result(item) for item in checked]


def _request(row: SheetRow, plans: Sequence[Plan], assume: str | None) -> Request:
    cells = row.cells
    variant = cells.get("variant")
    if variant:
        named = (
            key
            for plan in plans
            for key, schedule in plan["rate"]["variants"].items()
            if key and plain(variant) in (plain(key), plain(schedule["name"]))
        )
        variant = next(named, variant)
    return Request(
        cells["from"],
        cells["to"],
        row.inputs,
        cells.get("place"),
        variant,
        options=cells.get("option", "").lower().replace(",", " ").replace(";", " ").split(),
        prices={
            name.removeprefix("price."): text for name, text in cells.items() if name.startswith("price.")
        },
        assume=assume,
    )


def _price(item: RowCheck, names: SheetNames, rates: Rates, assume: str | None, history: History) -> Bill:
    cells = item.row.cells
    known = rates.names(cells["utility"])
    code = cells["rate"] = find_id("rate", cells.get("rate", ""), known["spellings"])
    plans = rates.plans(cells["utility"], code)
    item.request = _request(item.row, plans, assume)
    return evaluate_bill(plans, item.request, names["place_names"], history)


def _price_site(site: list[RowCheck], names: SheetNames, rates: Rates, assume: str | None) -> None:
    history = History()
    for item in site:
        row = item.row
        if row.fault is None:
            item.bill = row.attempt(partial(_price, item, names, rates, assume, history))
        if item.bill is None and item.span:
            # A bill that cannot be priced may still have set a peak.
            history.record(item.span, _readable(row))


def _readable(row: SheetRow) -> dict[str, Fraction]:
    figures = {name: parse_figure(text) for name, text in row.inputs.items()}
    return {name: figure for name, figure in figures.items() if figure is not None and figure >= 0}


def _mark_place(site: list[RowCheck], names: SheetNames, rates: Rates) -> None:
    """On the site's first bill for each rate and place."""
    seen = set()
    for item in site:
        bill, place = item.bill, item.row.cells.get("place")
        if bill and place and (bill.rate, place) not in seen:
            seen.add((bill.rate, place))
            plan, _ = find_version(rates.plans(bill.utility, bill.rate), bill.versions[-1].id)
            item.remarks += place_doubts(plan, place, names["place_names"][place], names["distributors"])


def _mark_gaps(site: list[RowCheck]) -> None:
    latest: RowCheck | None = None
    for item in site:
        if latest and item.span.start <= latest.span.until:
            shared = item.span & latest.span
            item.remarks.append(Remark("overlap", f"Row {latest.row.number} also bills {shared}.", "from"))
        elif latest and (gap := Span(latest.span.until + ONE_DAY, item.span.start - ONE_DAY)):
            item.remarks.append(Remark("gap", f"The site has no bill for {gap}.", "from"))
        if latest is None or item.span.until > latest.span.until:
            latest = item


def _mark_cheaper_rates(site: list[RowCheck], places: Mapping[str, str], rates: Rates) -> None:
    """On the last of the site's bills on each rate."""
    by_rate = defaultdict[str, list[Paid]](list)
    last: dict[str, RowCheck] = {}
    for item in site:
        if item.request and item.bill:
            by_rate[item.bill.rate].append(Paid(item.request, item.bill))
            last[item.bill.rate] = item
    for code, paid in by_rate.items():
        bill = paid[-1].bill
        codes = rates.names(bill.utility)["rivals"][code][bill.versions[-1].id]
        own, *rivals = (rates.plans(bill.utility, other) for other in (code, *codes))
        if remark := cheaper_rate(paid, own, rivals, places):
            last[code].remarks.append(remark)


def _result(item: RowCheck) -> AuditRow:
    row, bill, fault = item.row, item.bill, item.row.fault
    difference = money(Fraction(row.billed) - Fraction(bill.total)) if bill and row.billed else None
    site, utility, rate, start, until = (
        str(row.cells.get(name, "")) for name in ("site", "utility", "rate", "from", "to")
    )
    return AuditRow(
        row=row.number,
        site=site,
        utility=utility,
        rate=rate,
        start=start,
        until=until,
        total=bill.total if bill else None,
        billed=row.billed,
        difference=difference,
        complete=bool(bill and bill.complete),
        error=str(fault) if fault else None,
        field=fault.field if fault else None,
        missing=list(dict.fromkeys(charge.name for charge in bill.missing)) if bill else [],
        remarks=item.remarks + (bill.remarks if bill else []),
        bill=bill,
    )
