"""One typical month, billed on each held version of a rate, with the gaps between them."""

from collections.abc import Mapping
from dataclasses import dataclass

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.samples import Sample, sample_bill, sample_use
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Bar, Breakdown, Chart
from tariff_archive.views.timeline import Held, Stretch, Timeline
from tariff_archive.wording.plain_rules import use_in_words
from tariff_archive.wording.words import listed, month, sentences


@dataclass(frozen=True)
class BillColumn:
    label: str
    address: str | None = None
    """None for a gap."""
    bill: Breakdown | None = None
    """None for a gap, and for a version on which this use cannot be billed."""


@dataclass(frozen=True)
class BillHistory:
    use: str
    columns: list[BillColumn]
    chart: Chart
    notes: list[str]


def bill_history(archive: Archive, timeline: Timeline, history: list[Version[Rate]]) -> BillHistory | None:
    """None where no version has a sample bill."""
    stretches, latest = timeline.near(_lineage(archive, history)), history[-1]
    rates = [stretch.item for stretch in stretches if isinstance(stretch.item, Version)]
    variant = latest.sheet.default_variant or next(iter(latest.sheet.variants), None)
    variants = {rate: variant if variant in rate.sheet.variants else None for rate in rates}
    # An older version may need a figure that the latest does not. Where both have one, the latest's stands.
    use: dict[str, str] = {}
    for rate in rates:
        use |= sample_use(archive, rate, variants[rate] or rate.sheet.default_variant)
    samples: dict[Held | None, Sample | None] = {
        rate: sample_bill(archive, rate, use, variants[rate]) for rate in rates
    }
    columns = [_column(stretch, samples.get(stretch.item)) for stretch in stretches]
    drawn = [
        (stretch.item, sample, column.label, column.bill)
        for stretch, column in zip(stretches, columns, strict=True)
        if isinstance(stretch.item, Version) and (sample := samples[stretch.item]) and column.bill
    ]
    if not drawn:
        return None
    newest, newest_sample, *_ = drawn[-1]
    stated_use, notes = newest_sample.request.inputs, []
    for rate, sample, label, bill in drawn:
        lacks = bill.missing and f"Lacks {listed(bill.lacks)}."
        if note := sentences(_differences(rate, latest, sample, stated_use), lacks):
            notes.append(f"{label}: {note}")
    chart = Chart.of([Bar(label, rate.address, "", bill) for rate, _, label, bill in drawn])
    return BillHistory(use_in_words(newest.tariff, stated_use), columns, chart, notes)


def _lineage(archive: Archive, history: list[Version[Rate]]) -> list[Version[Rate]]:
    """Its standing versions, after those of any one rate of its class that it continues."""
    lineage = list(history)
    while len(before := archive.predecessors(lineage[0])) == 1:
        if before[0].sheet.customer_class != lineage[0].sheet.customer_class:
            break
        lineage.insert(0, before[0])
    return [rate for rate in lineage if not rate.tariff.replaced_by] or lineage


def _column(stretch: Stretch, sample: Sample | None) -> BillColumn:
    rate, first, last = stretch.item, stretch.start.year, stretch.until.year
    if not isinstance(rate, Version):
        return BillColumn(str(first) if first == last else f"{first} to {last}")
    if sample is None:
        return BillColumn(str(first), rate.address)
    bill = Breakdown.of(sample.bill)
    is_meaningful = bill.amounts and not bill.has_lost_prices
    return BillColumn(month(sample.bill.start), rate.address, bill if is_meaningful else None)


def _differences(rate: Version[Rate], latest: Version[Rate], sample: Sample, use: Mapping[str, str]) -> str:
    variant, companion = sample.request.variant, rate.tariff.companion(rate.code)
    # A version may need another figure, or split the month's energy by peak hours of its own.
    own_use = {name: figure for name, figure in sample.request.inputs.items() if figure != use.get(name)}
    return sentences(
        rate.code != latest.code and f"It was then {rate.title}.",
        variant and f"{rate.sheet.variants[variant].name.rstrip('.')}.",
        companion and f"Includes {companion.label}.",
        own_use and f"With {use_in_words(rate.tariff, own_use)}.",
    )
