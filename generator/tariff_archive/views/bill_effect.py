"""What the change from one version to the next does to a typical month."""

from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.archive.applicable import applicable
from tariff_archive.billing.impact import impact_row, names_left_out
from tariff_archive.billing.months import calendar_months
from tariff_archive.billing.results import Bill
from tariff_archive.billing.samples import SAMPLE_DAYS, Sample, sample_use
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.rate import Rate
from tariff_archive.views.charts import Bar, Breakdown, Chart, MoneyCell
from tariff_archive.views.month_bills import month_bill
from tariff_archive.wording.plain_rules import use_in_words
from tariff_archive.wording.words import GROUP_NAMES, dollars, listed, sentences, span, without_ids


def percent(value: Decimal) -> str:
    return f"{value.quantize(Decimal('0.1'), ROUND_HALF_UP):+,}%".replace("-", "−")


@dataclass(frozen=True)
class BillPart:
    """Some groups of both bills. An amount is None where nothing of them is priced."""

    name: str
    groups: list[str]
    amounts: tuple[Decimal | None, Decimal | None]
    lacking: tuple[bool, bool]
    alike: bool
    """The two amounts leave out the same things."""

    @property
    def difference(self) -> Decimal | None:
        before, after = self.amounts
        return after - before if self.alike and before is not None and after is not None else None

    @property
    def percent(self) -> Decimal | None:
        before, after = self.amounts
        if self.difference is None or not before or after is None or min(before, after) < 0:
            return None
        return 100 * self.difference / before

    @property
    def is_sum(self) -> bool:
        return len(self.groups) > 1

    @property
    def cells(self) -> list[MoneyCell]:
        return [MoneyCell(*side) for side in zip(self.amounts, self.lacking, strict=True)]

    @property
    def verdict(self) -> str:
        if self.difference is None:
            return "Not known" if self.alike else "Not alike"
        if not self.difference:
            return "No change"
        return f"+{dollars(self.difference)}" if self.difference > 0 else dollars(self.difference)

    @property
    def percent_in_words(self) -> str:
        return percent(self.percent) if self.percent else ""


@dataclass(frozen=True)
class LikeForLike:
    """The most of two bills that can be compared, by the rule of the estimator's rate impact."""

    part: BillPart
    without: str
    """What it leaves out that its name does not say, as the end of a sentence."""


@dataclass(frozen=True)
class Effect:
    about: str
    warning: str
    chart: Chart
    parts: list[BillPart]
    total: BillPart | None
    """None for a rider, which is its own only part."""
    samples: tuple[Sample, Sample]
    headline: LikeForLike | None = None


def bill_effect(archive: Archive, earlier: AnyVersion, later: AnyVersion) -> Effect | None:
    if later.kind == "rates":
        return _rate_effect(archive, earlier, later)
    if later.kind == "riders" and later.sheet.billed and not (later.sheet.places or later.sheet.by_agreement):
        return _rider_effect(archive, earlier, later)
    return None


def _samples(archive: Archive, earlier: Version[Rate], later: Version[Rate]) -> tuple[Sample, Sample] | None:
    """Both bills on one use, and on one variant where they share any."""
    if earlier.sheet.customer_class != later.sheet.customer_class:
        return None
    shared = [
        key for key in (later.sheet.default_variant, *later.sheet.variants) if key in earlier.sheet.variants
    ]
    variant = shared[0] if shared else None
    old, new = (sample_use(archive, rate, variant) for rate in (earlier, later))
    for use in (old | new, new, old):
        before, after = (month_bill(archive, rate, use, variant) for rate in (earlier, later))
        if before and after:
            return before, after
    return None


def _bar(version: AnyVersion, rate: Version[Rate], sample: Sample, parts: Breakdown) -> Bar:
    variant = sample.request.variant
    about = span(sample.bill.start, sample.bill.until, short=True)
    if variant:
        about += f" · {rate.sheet.variants[variant].name}"
    return Bar(f"{version.label}, {version.start.year}", version.address, about, parts)


def _use(rates: tuple[Version[Rate], Version[Rate]], samples: tuple[Sample, Sample]) -> str:
    wider = max((1, 0), key=lambda side: len(rates[side].tariff.inputs))
    use = use_in_words(rates[wider].tariff, {**samples[0].request.inputs, **samples[1].request.inputs})
    return use and f"Both have the same use, which is our own illustration: {use}."


def _rate_effect(archive: Archive, earlier: Version[Rate], later: Version[Rate]) -> Effect | None:
    rates, samples = (earlier, later), _samples(archive, earlier, later)
    if samples is None:
        return None
    bars = [
        _bar(rate, rate, sample, Breakdown.of(sample.bill).in_no_place)
        for rate, sample in zip(rates, samples, strict=True)
    ]
    if any(bar.parts.has_lost_prices or not bar.parts.amounts for bar in bars):
        return None
    chart = Chart.of(bars)
    parts = [_part(GROUP_NAMES[group], chart, [group]) for group in chart.groups]
    if set(GROUPS) < set(chart.groups) and all(part.difference is not None for part in parts[:2]):
        parts.insert(2, _part("Distribution and transmission", chart, list(GROUPS)))
    total = _part("Delivery total", chart, chart.groups)
    headline = _headline(samples[0].bill, samples[1].bill, parts)
    if headline and not total.alike and headline.part not in parts:
        parts.append(replace(headline.part, name="Delivery, like for like", groups=chart.groups))
    about = sentences(
        "A month on each version.",
        _use(rates, samples),
        "Both totals leave out the same charges." if total.alike and total.lacking[0] else "",
    )
    warning = "" if total.alike else "The totals lack different charges, so only like parts are compared."
    return Effect(about, warning, chart, parts, total, samples, headline)


def like_parts(name: str, old: Bill, new: Bill) -> BillPart:
    row = impact_row({}, old, new)
    return BillPart(name, [], (Decimal(row.before), Decimal(row.after)), (False, False), alike=True)


def _headline(old: Bill, new: Bill, parts: list[BillPart]) -> LikeForLike | None:
    compared = like_parts("Delivery", old, new)
    if not any(compared.amounts):
        return None
    municipal = {charge.name for charge in (*old.missing, *new.missing) if charge.group == "municipal"}
    left_out = dict.fromkeys(without_ids(name) for name in names_left_out(old, new) if name not in municipal)
    if not left_out:
        return LikeForLike(compared, "")
    for part in parts:
        if part.amounts == compared.amounts and part.groups[0] in GROUPS and not any(part.lacking):
            return LikeForLike(part, "")
    return LikeForLike(compared, f", without {listed(left_out)}")


def _part(name: str, chart: Chart, groups: list[str]) -> BillPart:
    def lacks(parts: Breakdown) -> set[str]:
        rests_on = list(parts.missing) if parts.short_base.intersection(groups) else groups
        return {charge.id for group in rests_on for charge in parts.missing.get(group, ())}

    def amount(parts: Breakdown) -> Decimal | None:
        priced = [parts.amounts[group] for group in groups if group in parts.amounts]
        return sum(priced, Decimal(0)) if priced or not lacks(parts) else None

    before, after = (bar.parts for bar in chart.bars)
    lacking = (bool(lacks(before)), bool(lacks(after)))
    return BillPart(name, groups, (amount(before), amount(after)), lacking, lacks(before) == lacks(after))


def _rider_effect(archive: Archive, earlier: AnyVersion, later: AnyVersion) -> Effect | None:
    old = {rate.code: rate for rate in earlier.tariff.rates_listing(earlier)}
    shared = [rate for rate in later.tariff.rates_listing(later) if rate.code in old]
    for rate in sorted(shared, key=lambda rate: not archive.classes[rate.sheet.customer_class].household):
        rates = (old[rate.code], rate)
        if samples := _samples(archive, *rates):
            bars = [_rider_bar(archive, *side) for side in zip((earlier, later), rates, samples, strict=True)]
            if (chart := Chart.of([bar for bar in bars if bar])).drawn and all(bars):
                part = _part("This rider", chart, chart.groups)
                about = sentences(f"What this rider adds to a month on {rate.title}.", _use(rates, samples))
                warning = "One figure is missing, so no change is given." if part.difference is None else ""
                return Effect(about, warning, chart, [part], None, samples)
    return None


def _rider_bar(archive: Archive, rider: AnyVersion, rate: Version[Rate], sample: Sample) -> Bar | None:
    """In the last month for which this sheet gives the rate a price, or else the last that it stands for."""
    spans = [
        one for one in applicable(rate, sample.request.variant).spans_of(rider.code) if one.rider is rider
    ]
    months = [
        (bool(one.price and not one.price.missing), month)
        for one in spans
        for month in calendar_months(*one.days)
        if month[1].day == SAMPLE_DAYS
    ]
    found = months and month_bill(
        archive, rate, sample.request.inputs, sample.request.variant, max(months)[1]
    )
    return _bar(rider, rate, found, Breakdown.of_rider(found.bill, rider)) if found else None
