"""What the change from one version of a rate to the next does at several levels of use."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.eligibility import month_qualifies
from tariff_archive.billing.results import Bill
from tariff_archive.billing.samples import Sample
from tariff_archive.model.rate import Rate
from tariff_archive.views.bill_effect import BillPart, Effect, like_parts
from tariff_archive.views.month_bills import month_bill
from tariff_archive.wording.words import number, sentences

_SHARES = ("0.5", "1", "1.5", "2")
# At a fixed demand, a site can use only so much more.
_SHARES_AT_ONE_DEMAND = ("0.5", "0.75", "1", "1.25")


@dataclass(frozen=True)
class ImpactTable:
    about: str
    rows: list[BillPart]
    query: dict[str, str]
    """The estimator's, for the later bill. Its own table of impacts compares only versions under one code."""


def _energy(rate: Version[Rate], sample: Sample) -> dict[str, Decimal]:
    inputs = sample.request.inputs.items()
    return {name: Decimal(figure) for name, figure in inputs if rate.tariff.inputs[name].kind == "energy"}


def _scaled(archive: Archive, rate: Version[Rate], sample: Sample, share: Decimal) -> Bill | None:
    """None where that much use is outside the rate's limits."""
    request = sample.request
    use = {
        **request.inputs,
        **{name: f"{figure * share:f}" for name, figure in _energy(rate, sample).items()},
    }
    if month_qualifies(rate.sheet, request.inputs) and not month_qualifies(rate.sheet, use):
        return None
    month = date.fromisoformat(request.start), date.fromisoformat(request.until)
    found = month_bill(archive, rate, use, request.variant, month)
    return found.bill if found else None


def impact_table(
    archive: Archive, earlier: Version[Rate], later: Version[Rate], effect: Effect
) -> ImpactTable | None:
    """On the most of the bill that can be compared. None where the use of energy makes no difference."""
    headline, request = effect.headline, effect.samples[1].request
    sides = list(zip((earlier, later), effect.samples, strict=True))
    rate, energy = next(
        ((rate, used) for rate, sample in reversed(sides) if (used := _energy(rate, sample))), (later, {})
    )
    if not (headline and energy):
        return None
    usual = energy.get("kwh") or sum(energy.values())
    unit = rate.tariff.inputs[next(iter(energy))].unit
    has_others = any(len(sample.request.inputs) > len(_energy(rate, sample)) for rate, sample in sides)
    rows = []
    for share in map(Decimal, _SHARES_AT_ONE_DEMAND if has_others else _SHARES):
        before, after = (_scaled(archive, *side, share) for side in sides)
        if before and after:
            rows.append(like_parts(f"{number(usual * share)} {unit}", before, after))
    if len({row.amounts for row in rows}) <= 1:
        return None
    about = sentences(
        f"{headline.part.name} in the same months{headline.without}.",
        has_others and "The site’s other figures stay as they are.",
    )
    query = {"utility": later.utility, "rate": later.code, "from": request.start, "to": request.until}
    query |= {"variant": request.variant or "", **request.inputs}
    if earlier.code == later.code:
        # A day names the version and the riders too.
        days = [sample.request.version or sample.request.start for sample in effect.samples]
        query |= {"scope": "impact", "impact.before": days[0], "impact.after": days[1]}
    return ImpactTable(about, rows, query)
