"""A typical month's bill on each rate that a change touches, before and after it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from functools import partial

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.archive.checks.pricing import rate_can_be_billed
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.exact import dollars
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.results import Bill
from tariff_archive.billing.samples import SAMPLE_DAYS, sample_bill, sample_use
from tariff_archive.errors import RequestError
from tariff_archive.model.dates import Days
from tariff_archive.model.rate import Rate
from tariff_archive.review.pairs import Revision, SheetPair
from tariff_archive.review.report import Row


def typical_bills(revision: Revision) -> Iterator[Row]:
    touched: dict[Tariff, list[SheetPair]] = defaultdict(list)
    for pair in revision.pairs:
        touched[pair.after.tariff].append(pair)
    base, now = revision.base, revision.now
    for tariff, pairs in touched.items():
        for rate in tariff.rates.values():
            if not _can_be_billed(now, rate):
                yield tariff.address.rstrip("/"), rate.title, "", "", "", "No bill: run check"
                continue
            variant = rate.sheet.default_variant or next(iter(rate.sheet.variants), None)
            bill = partial(_bill, sample_use(now, rate, variant), variant)
            if old := revision.base_versions.get(rate.address):
                totals = set()
                for days in _periods(rate, pairs):
                    before, after = bill(base, old, days), bill(now, rate, days)
                    if _total(before) != _total(after) and (_total(before), _total(after)) not in totals:
                        totals.add((_total(before), _total(after)))
                        yield _row(rate, before, after, days)
            else:
                earlier = next(iter(now.predecessors(rate)), None)
                yield _row(rate, bill(now, earlier, None) if earlier else None, bill(now, rate, None))


def _can_be_billed(archive: Archive, rate: Version[Rate]) -> bool:
    sheet, tariff = rate.sheet, rate.tariff
    return (
        sheet.customer_class in archive.classes
        and rate.utility in archive.utilities
        and all(code in tariff.riders or code in tariff.not_held("riders") for code in sheet.riders)
        and all(code in tariff.options or code in tariff.not_held("options") for code in sheet.options)
        and not any(rate_can_be_billed(rate))
    )


def _periods(rate: Version[Rate], pairs: list[SheetPair]) -> list[Days | None]:
    """The usual month, and the first month of each rider price that starts and stops on days of its own."""
    spans: set[Days] = set()
    usual = False
    for pair in (pair for pair in pairs if pair.after.kind in ("rates", "riders")):
        own = (pair.after.start, pair.after.until) if pair.after.amends else None
        days = {amount.days or own for change in pair.changes for amount in change.side.amounts} or {own}
        spans.update(filter(None, days))
        usual = usual or None in days
    within = {(max(start, rate.start), min(until, rate.until)) for start, until in spans}
    month = timedelta(days=SAMPLE_DAYS - 1)
    months = sorted({(start, min(until, start + month)) for start, until in within if start <= until})
    return [*([None] if usual else []), *months]


def _bill(
    use: dict[str, str], variant: str | None, archive: Archive, rate: Version[Rate], days: Days | None
) -> Bill | None:
    if not _can_be_billed(archive, rate):
        return None
    sample = sample_bill(archive, rate, use, variant if variant in rate.sheet.variants else None)
    if not (sample and days):
        return sample.bill if sample else None
    request = replace(sample.request, start=str(days[0]), until=str(days[1]))
    try:
        return evaluate_bill([plan_rate(archive, rate)], request, {})
    except RequestError:
        return None


def _total(bill: Bill | None) -> str:
    if bill is None:
        return "none"
    return dollars(bill.total) + ("" if bill.complete else " (incomplete)")


def _row(rate: Version[Rate], before: Bill | None, after: Bill | None, days: Days | None = None) -> Row:
    change = ""
    if before and after and (old := Decimal(before.total)):
        change = f"{100 * (Decimal(after.total) - old) / abs(old):+,.1f}%"
        if {charge.id for charge in before.missing} != {charge.id for charge in after.missing}:
            change += ", but different charges are missing"
    period = f"{days[0]} to {days[1]}" if days else f"{SAMPLE_DAYS} days"
    return rate.tariff.address.rstrip("/"), rate.title, period, _total(before), _total(after), change
