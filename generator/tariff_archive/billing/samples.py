"""The typical month that sample bills and comparisons use."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from weakref import WeakKeyDictionary

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.billing.days import MINUTES_IN_DAY, minutes_of
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.exact import decimal_text, exact
from tariff_archive.billing.months import fullest_months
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
    """The first month of 30 days for which the most is held, so that samples compare fairly."""
    first_days = version.start, date.fromordinal(version.start.toordinal() + SAMPLE_DAYS - 1)
    return min(fullest_months([version], SAMPLE_DAYS), default=first_days)


def sample_use(archive: Archive, version: Version[Rate], variant: str | None = None) -> dict[str, str]:
    typical = archive.classes[version.sheet.customer_class].typical
    return version.sheet.pricing(variant).sample or split_by_hours(version.sheet, typical)


def split_by_hours(rate: Rate, use: Mapping[str, str]) -> dict[str, str]:
    """With the same use in every hour of the week, if the rate states its peak hours and the use a total."""
    peak = rate.on_peak
    if peak is None or "kwh" not in use:
        return dict(use)
    opens, closes = (minutes_of(time) for time in (peak.start, peak.end))
    minutes = closes - opens if opens < closes else closes - opens + MINUTES_IN_DAY
    total = exact(use["kwh"])
    on_peak = Fraction(round(total * minutes * len(set(peak.weekdays)) / (7 * MINUTES_IN_DAY)))
    on_peak = min(on_peak, total)
    return {**use, "kwh_on_peak": decimal_text(on_peak), "kwh_off_peak": decimal_text(total - on_peak)}


def sample_bill(
    archive: Archive, version: Version[Rate], use: Mapping[str, str] | None = None, variant: str | None = None
) -> Sample | None:
    """A month with no place, on the rate's sample use unless another is given. None if that is not enough."""
    variant = variant or version.sheet.default_variant or next(iter(version.sheet.variants), None)
    plan = plan_rate(archive, version)
    used = plan["rate"]["variants"][variant or ""]["inputs"]
    own = sample_use(archive, version, variant)
    given = own if use is None or use == own else split_by_hours(version.sheet, use)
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
