"""The typical month that sample bills and comparisons use."""

import calendar
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from weakref import WeakKeyDictionary

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request
from tariff_archive.billing.results import Bill
from tariff_archive.errors import RequestError
from tariff_archive.model.rate import Rate

SAMPLE_DAYS = 30


@dataclass(frozen=True)
class Sample:
    request: Request
    bill: Bill


# A rate's page, its comparisons and its changes mostly ask for the same month.
_SAMPLES: WeakKeyDictionary[Version[Rate], dict[tuple[object, ...], Sample | None]] = WeakKeyDictionary()


def sample_period(version: Version[Rate]) -> tuple[date, date]:
    """The first whole month of 30 days that the version is held for, so that samples compare fairly."""
    for year in range(version.start.year, version.until.year + 1):
        for month in (each for each in range(1, 13) if calendar.monthrange(year, each)[1] == SAMPLE_DAYS):
            if version.start <= date(year, month, 1) and date(year, month, SAMPLE_DAYS) <= version.until:
                return date(year, month, 1), date(year, month, SAMPLE_DAYS)
    return version.start, date.fromordinal(version.start.toordinal() + SAMPLE_DAYS - 1)


def sample_use(archive: Archive, version: Version[Rate], variant: str | None = None) -> dict[str, str]:
    return version.sheet.pricing(variant).sample or archive.classes[version.sheet.customer_class].typical


def sample_bill(
    archive: Archive, version: Version[Rate], use: Mapping[str, str] | None = None, variant: str | None = None
) -> Sample | None:
    """A month with no place, on the rate's sample use unless another is given. None if that is not enough."""
    variant = variant or version.sheet.default_variant or next(iter(version.sheet.variants), None)
    plan = plan_rate(archive, version)
    used = plan["rate"]["variants"][variant or ""]["inputs"]
    given = sample_use(archive, version, variant) if use is None else use
    inputs = {name: figure for name, figure in given.items() if name in used}
    if "kwh" in used and "kwh" in given and "kwh_on_peak" in inputs and "kwh_off_peak" in inputs:
        del inputs["kwh"]
    known, key = _SAMPLES.setdefault(version, {}), (variant, *inputs.items())
    if key not in known:
        known[key] = _sample(version, plan, inputs, variant)
    return known[key]


def _sample(version: Version[Rate], plan: Plan, inputs: dict[str, str], variant: str | None) -> Sample | None:
    start, until = sample_period(version)
    outside = version.tariff.replaced_by or until > version.until
    request = Request(
        str(start), str(until), inputs, variant=variant, version=version.id if outside else None
    )
    try:
        return Sample(request, evaluate_bill([plan], request, {}))
    except RequestError:
        return None
