"""Look for a rate that a site may qualify for, and that would have cost it less."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.eligibility import Size, qualifies, size_of
from tariff_archive.billing.evaluate import known_inputs
from tariff_archive.billing.exact import added, dollars, money, sum_of_money
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request, read_inputs, read_period
from tariff_archive.billing.results import Bill, Remark
from tariff_archive.billing.run import bill_in_turn
from tariff_archive.billing.segments import split_period
from tariff_archive.errors import RequestError


class Paid(NamedTuple):
    request: Request
    bill: Bill


def _size(paid: Sequence[Paid], plans: Sequence[Plan]) -> Size:
    """Its highest demand, and its energy over all the bills."""
    known = known_inputs(plans)
    figures = [read_inputs(request, known) for request, _ in paid]
    use = {
        name: (added if known[name]["kind"] == "energy" else max)([own[name] for own in figures])
        for name in figures[0]
        if all(name in own for own in figures)
    }
    return size_of(use, added(read_period(request).count("month") for request, _ in paid))


def _is_alike(paid: Paid, request: Request, plans: Sequence[Plan], size: Size) -> bool:
    """The site is of the rate's size, and the rate would not overlook a peak or contract that it has."""
    for segment in split_period(plans, read_period(request), request):
        known, used = segment.plan["inputs"], segment.schedule["inputs"]
        binding = [
            name
            for name in paid.request.inputs
            if name in known and known[name]["kind"] in ("look-back", "contract")
        ]
        overlooks = any(known[name]["kind"] == "demand" for name in used) and not set(binding) <= set(used)
        if overlooks or not qualifies(segment.plan["rate"]["limits"], size):
            return False
    return True


def _saving(
    paid: Sequence[Paid], plans: Sequence[Plan], size: Size, places: Mapping[str, str]
) -> Fraction | None:
    requests = [replace(request, variant=None) for request, _ in paid]
    try:
        if not all(_is_alike(own, request, plans, size) for own, request in zip(paid, requests, strict=True)):
            return None
        bills = bill_in_turn(plans, requests, places)
    except RequestError:
        return None
    for (_, own), other in zip(paid, bills, strict=True):
        if not {charge.id for charge in other.missing} <= {charge.id for charge in own.missing}:
            return None
    return sum_of_money(bill.total for _, bill in paid) - sum_of_money(bill.total for bill in bills)


def cheaper_rate(
    paid: Sequence[Paid], own: Sequence[Plan], rivals: Sequence[Sequence[Plan]], places: Mapping[str, str]
) -> Remark | None:
    """For one site's bills on one rate, in date order. `rivals` are the plans of each other rate."""
    if not rivals or any(request.options or request.prices for request, _ in paid):
        return None
    size = _size(paid, own)
    savings = [
        (saving, plans) for plans in rivals if (saving := _saving(paid, plans, size, places)) and saving > 0
    ]
    if not savings:
        return None
    saving, plans = max(savings, key=lambda pair: pair[0])
    over = "this bill" if len(paid) == 1 else f"these {len(paid)} bills"
    less = f"{plans[-1]['rate']['title']} would have cost {dollars(money(saving))} less"
    message = f"{less} over {over}. The site may qualify for it."
    return Remark("cheaper-rate", message, "rate")
