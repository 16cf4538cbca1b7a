"""A rate's bill for a chosen month."""

from collections.abc import Mapping
from dataclasses import replace

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.samples import Sample, sample_bill
from tariff_archive.model.dates import Days
from tariff_archive.model.rate import Rate


def month_bill(
    archive: Archive,
    rate: Version[Rate],
    use: Mapping[str, str],
    variant: str | None = None,
    month: Days | None = None,
) -> Sample | None:
    """With no place. By default, in the month of its sample bill."""
    sample = sample_bill(archive, rate, use, variant)
    if not (sample and month) or sample.request.version or sample.request.start == str(month[0]):
        return sample
    request = replace(sample.request, start=str(month[0]), until=str(month[1]))
    return Sample(request, evaluate_bill([plan_rate(archive, rate)], request, {}))
