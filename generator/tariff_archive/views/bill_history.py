"""One typical month, billed on each held version of a rate, with the gaps between them."""

from dataclasses import dataclass

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.samples import Sample, sample_bill, sample_use
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Bar, Breakdown, Chart
from tariff_archive.views.timeline import Stretch, Timeline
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
    samples = {rate: sample_bill(archive, rate, use, variants[rate]) for rate in rates}
    billed_use = {
        name: figure
        for sample in filter(None, samples.values())
        for name, figure in sample.request.inputs.items()
    }
    columns, notes = [], []
    for stretch in stretches:
        held = stretch.item if isinstance(stretch.item, Version) else None
        sample = samples[held] if held else None
        columns.append(column := _column(stretch, sample))
        if held and sample and column.bill:
            note = sentences(
                _differences(held, latest, sample, billed_use),
                column.bill.missing and f"Lacks {listed(column.bill.lacks)}.",
            )
            notes += [f"{column.label}: {note}"] if note else []
    bars = [Bar(column.label, column.address or "", "", column.bill) for column in columns if column.bill]
    if not bars:
        return None
    return BillHistory(use_in_words(latest.tariff, billed_use), columns, Chart.of(bars), notes)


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


def _differences(rate: Version[Rate], latest: Version[Rate], sample: Sample, use: dict[str, str]) -> str:
    variant, companion = sample.request.variant, rate.tariff.companion(rate.code)
    # Each version splits a month's energy by its own peak hours.
    own_use = {name: figure for name, figure in sample.request.inputs.items() if figure != use[name]}
    return sentences(
        rate.code != latest.code and f"It was then {rate.title}.",
        variant and f"{rate.sheet.variants[variant].name.rstrip('.')}.",
        companion and f"Includes {companion.label}.",
        own_use and f"With {use_in_words(rate.tariff, own_use)}.",
    )
