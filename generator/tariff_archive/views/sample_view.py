"""The sample bill on a rate's page."""

from dataclasses import dataclass

from tariff_archive.archive import Version
from tariff_archive.archive.applicable import applicable
from tariff_archive.billing.results import Bill, Line
from tariff_archive.billing.samples import Sample
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Breakdown
from tariff_archive.views.price_table import PriceRow, PriceTable, RowGroup, RowName, ShownAmount
from tariff_archive.wording.plain_rules import use_in_words
from tariff_archive.wording.quantities import billed_quantity
from tariff_archive.wording.words import GROUP_NAMES, dollars, listed, span, without_ids


@dataclass(frozen=True)
class SampleView:
    about: str
    unpriced_groups: list[str]
    table: PriceTable
    missing: list[str]
    left_out: str


def sample_view(rate: Version[Rate], sample: Sample) -> SampleView | None:
    """None where too many prices are missing for it to mean anything."""
    bill, request, parts = sample.bill, sample.request, Breakdown.of(sample.bill)
    if parts.has_lost_prices or not bill.lines:
        return None
    about = f"For {span(bill.start, bill.until)}"
    if request.variant:
        about += f" ({rate.sheet.variants[request.variant].name})"
    if companion := rate.tariff.companion(rate.code):
        about += f", together with {companion.label}"
    if use := use_in_words(rate.tariff, request.inputs):
        about += f", with {use}. The use is our own illustration"
    left_out = ["the energy itself", "the retailer’s fees"]
    if _leaves_out_municipal(rate, sample):
        left_out.append("municipal charges")
    return SampleView(
        f"{about}.",
        parts.lacking_whole,
        _bill_table(bill),
        [f"{charge.name}. {without_ids(charge.why)}" for charge in bill.missing],
        f"It {'also leaves' if bill.missing else 'leaves'} out {listed([*left_out, 'GST'])}.",
    )


def _leaves_out_municipal(rate: Version[Rate], sample: Sample) -> bool:
    """A sample is for no place, so it neither bills nor lists most municipal charges."""
    applying = applicable(rate, sample.request.variant)
    municipal = {rider.id for rider in applying.billed_riders if rider.rider.sheet.group == "municipal"}
    municipal |= {gap.id for gap in applying.gaps if gap.about.group == "municipal"}
    accounted_for = {line.id for line in sample.bill.lines} | {charge.id for charge in sample.bill.missing}
    return bool(municipal - accounted_for)


def _bill_table(bill: Bill) -> PriceTable:
    groups = [
        RowGroup(rows, heading)
        for group, heading in GROUP_NAMES.items()
        if (rows := [_line_row(line) for line in bill.lines if line.group == group])
    ]
    name = "Delivery total, without the missing charges" if bill.missing else "Delivery total"
    total = PriceRow([RowName(name)], [ShownAmount(dollars(bill.total))])
    return PriceTable("Charge", "Amount", groups, style="bill", total=total)


def _line_row(line: Line) -> PriceRow:
    working = f"{billed_quantity(line)} × {line.printed}"
    return PriceRow([RowName(line.name)], [ShownAmount(dollars(line.amount))], working)
