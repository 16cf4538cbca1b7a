"""A household's whole bill for a month in each place."""

from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.service import Service
from tariff_archive.archive.supply_spans import supply_spans
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.months import fullest_month
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.request import Request
from tariff_archive.billing.results import Bill, Missing
from tariff_archive.model.catalogue import Commodity
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Breakdown
from tariff_archive.views.cross_links import Link, document_link
from tariff_archive.views.month_bills import month_bill
from tariff_archive.views.price_table import PriceRow, PriceTable, RowGroup, RowName, ShownAmount
from tariff_archive.wording.sources import CLOSENESS_NAMES
from tariff_archive.wording.words import GROUP_NAMES, counted, dollars, listed, number, without_ids

USE_INPUTS: dict[Commodity, str] = {"electricity": "kwh", "gas": "gj"}


@dataclass(frozen=True)
class HouseholdBill:
    """What a page says of one month's bill in one place."""

    total: str
    total_is: str
    """The words after it, which say what it covers."""
    month: str
    use: str
    rate: Link
    sources: dict[str, list[Link]]
    """The documents of its prices and earlier figures, by how close the archive is to them."""
    table: PriceTable
    missing: list[str]
    assumed_total: str
    """With the earlier figures in place of missing ones. Empty where there are none."""
    still_missing: bool
    """Even with the earlier figures."""
    query: dict[str, str]
    """The estimator's, for this bill, but for the place."""


class Households:
    """Places whose municipal rows are the same have the same bill, so it is worked out once."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._requests: dict[Version[Rate], Request | None] = {}
        self._bills: dict[tuple[Version[Rate], str], HouseholdBill] = {}
        self._cities = {rider.sheet.place for rider in archive.versions if rider.kind == "riders"}
        for tariff in archive.tariffs:
            self._cities |= {rider.place for rider in tariff.not_held("riders").values()}
            self._cities |= {figure.place for figure in tariff.info.earlier_figures}

    def bill(self, service: Service) -> HouseholdBill | None:
        rate, place = service.rate, service.place
        if rate not in self._requests:
            self._requests[rate] = self._request(rate)
        if not (request := self._requests[rate]):
            return None
        rows = [table.get(place) for table in plan_rate(self._archive, rate)["tables"].values()]
        key = rate, place if place in self._cities else repr(rows)
        if key not in self._bills:
            self._bills[key] = self._described(rate, replace(request, place=place))
        return self._bills[key]

    def _request(self, rate: Version[Rate]) -> Request | None:
        archive = self._archive
        sample = month_bill(
            archive, rate, archive.classes[rate.sheet.customer_class].typical, month=fullest_month([rate])
        )
        if not (sample and supply_spans(applicable(rate, sample.request.variant))):
            return sample.request if sample else None
        tax = {"gst": archive.settings.gst.price.digits} if archive.settings.gst else {}
        return replace(sample.request, supply="default", prices=tax)

    def _evaluated(self, rate: Version[Rate], request: Request) -> Bill:
        places = {request.place: self._archive.places[request.place].name} if request.place else {}
        return evaluate_bill([plan_rate(self._archive, rate)], request, places)

    def _described(self, rate: Version[Rate], request: Request) -> HouseholdBill:
        archive, bill = self._archive, self._evaluated(rate, request)
        has_earlier = any(charge.earlier for charge in bill.missing)
        assumed = self._evaluated(rate, replace(request, assume="last-known")) if has_earlier else None
        missing = list(dict.fromkeys(map(_missing_in_words, bill.missing)))
        use = USE_INPUTS[archive.utilities[rate.utility].commodity]
        return HouseholdBill(
            total=dollars(bill.whole_total or bill.total),
            total_is=_covered(bool(request.supply), len(missing)),
            month=f"{date.fromisoformat(bill.start):%B %Y}",
            use=f"{number(request.inputs[use])} {rate.tariff.inputs[use].unit}"
            if use in request.inputs
            else "",
            rate=Link(f"{archive.utilities[rate.utility].name} {rate.label}", rate.address),
            sources=self._sources(assumed or bill),
            table=_table(bill),
            missing=missing,
            assumed_total=dollars(assumed.whole_total or assumed.total) if assumed else "",
            still_missing=bool(assumed and assumed.missing),
            query={
                "utility": rate.utility,
                "rate": rate.code,
                "from": request.start,
                "to": request.until,
                **request.inputs,
                "supply": request.supply or "",
                **{f"price.{name}": figure for name, figure in request.prices.items()},
            },
        )

    def _sources(self, bill: Bill) -> dict[str, list[Link]]:
        archive, sources = self._archive, defaultdict(list)
        keys = [line.document for line in (*bill.lines, *bill.extras) if line.document]
        if bill.extras and archive.settings.gst:
            keys.append(archive.settings.gst.document)
        for key in dict.fromkeys(keys):
            sources[CLOSENESS_NAMES[archive.documents[key].closeness]].append(document_link(archive, key))
        return sources


def _covered(has_supply: bool, missing: int) -> str:
    without = f"without {counted(missing, 'missing charge')}" if missing else ""
    if has_supply:
        return without or "in all"
    return f"for delivery alone, {without}" if missing else "for delivery alone"


def _missing_in_words(charge: Missing) -> str:
    if charge.earlier:
        known = date.fromisoformat(charge.earlier.as_of)
        when = f"{known:%B %Y}" if charge.start.startswith(str(known.year)) else known.year
        return f"{charge.name}, which was {charge.earlier.printed} in {when}"
    return without_ids(charge.name)


def _row(name: str, amount: Decimal | str | None, detail: str = "") -> PriceRow:
    return PriceRow(
        [RowName(name)],
        [ShownAmount.lacking("Missing") if amount is None else ShownAmount(dollars(amount))],
        detail,
    )


def _table(bill: Bill) -> PriceTable:
    parts = Breakdown.of(bill)
    delivery = [
        _row(
            name,
            parts.amounts.get(group),
            "Incomplete" if group in parts.amounts and group in parts.missing else "",
        )
        for group, name in GROUP_NAMES.items()
        if group in parts.amounts or group in parts.missing
    ]
    total = _row(
        "Total, without what is missing" if bill.missing else "Total", bill.whole_total or bill.total
    )
    if not bill.extras:
        return PriceTable("Delivery", "Amount", [RowGroup(delivery)], total, "bill", is_indexed=False)
    extras = defaultdict(list)
    for line in bill.extras:
        extras[line.name].append(line)
    rest = [_row(charge.name, None) for charge in bill.missing if charge.group not in GROUP_NAMES]
    rest += [
        _row(
            name,
            sum(Decimal(line.amount) for line in lines) or "0",
            listed(dict.fromkeys(line.printed for line in lines)),
        )
        for name, lines in extras.items()
    ]
    groups = [
        RowGroup(delivery, f"Delivery: {dollars(bill.total)}"),
        RowGroup(rest, "Default supply and tax"),
    ]
    return PriceTable("Charge", "Amount", groups, total, "bill", is_indexed=False)
