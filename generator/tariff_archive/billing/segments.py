"""Decide which version of a rate prices each day of a period."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from tariff_archive.billing.days import Span
from tariff_archive.billing.plan_types import Plan, PlanOption, PlanSchedule
from tariff_archive.billing.request import Request
from tariff_archive.errors import RequestError, suggest
from tariff_archive.model.dates import ONE_DAY


@dataclass(frozen=True)
class Segment:
    plan: Plan
    span: Span
    schedule: PlanSchedule
    options: list[PlanOption]
    riders_of: date | None
    """Set when the period lies outside the version: what applied on this day applies throughout."""


def held(plan: Plan) -> Span:
    return Span.of(plan["rate"]["start"], plan["rate"]["until"])


def rate_name(plan: Plan) -> str:
    return f"{plan['utility_name']} {plan['rate']['title']}"


def split_period(plans: Sequence[Plan], period: Span, request: Request) -> list[Segment]:
    """`plans` are the versions of one rate, oldest first."""
    if request.version:
        plan = _named_version(plans, request.version)
        return [_segment(plan, period, request, None if held(plan) & period == period else held(plan).start)]
    current = [plan for plan in plans if not plan["rate"]["replaced"]]
    covered: list[tuple[Plan, Span]] = []
    day = period.start
    while day <= period.until:
        found = next((plan for plan in current if held(plan) & Span(day, day)), None)
        if found is None:
            raise _gap(current or plans, day, period)
        covered.append((found, held(found) & Span(day, period.until)))
        day = covered[-1][1].until + ONE_DAY
    return [_segment(plan, span, request, None) for plan, span in covered]


def _named_version(plans: Sequence[Plan], version: str) -> Plan:
    for name in ("id", "tariff"):
        for plan in plans:
            if plan["rate"].get(name) == version:
                return plan
    versions = ", ".join(plan["rate"]["id"] for plan in plans)
    raise RequestError(
        "version", f"{rate_name(plans[-1])} has no version {version!r}. Choose from: {versions}."
    )


def _gap(plans: Sequence[Plan], day: date, period: Span) -> RequestError:
    before = [plan for plan in plans if held(plan).until < day][-1:]
    after = [plan for plan in plans if held(plan).start > day][:1]
    gap = Span(day, min([period.until] + [held(plan).start - ONE_DAY for plan in after]))
    nearest = " and ".join(f"{plan['rate']['id']} (held for {held(plan)})" for plan in before + after)
    return RequestError(
        "version",
        f"The archive holds no version of {rate_name(plans[-1])} for {gap}. "
        f"The nearest {'versions are' if before and after else 'version is'} {nearest}.",
    )


def _segment(plan: Plan, span: Span, request: Request, riders_of: date | None) -> Segment:
    variants = plan["rate"]["variants"]
    variant = request.variant or plan["rate"]["default_variant"] or ""
    if variant not in variants:
        choices = "; ".join(f"{key} ({each['name']})" for key, each in variants.items())
        problem = f"has no variant {variant!r}" if variant else "has variants"
        advice = "" if "" in variants else f" Choose one: {choices}."
        raise RequestError("variant", f"{rate_name(plan)} {problem}.{advice}")
    offered = variants[variant]["options"]
    for key in request.options:
        if key not in offered:
            raise RequestError("option", f"{rate_name(plan)} has no option {key!r}.{suggest('', offered)}")
    chosen = sorted(set(request.options))
    if len({offered[key]["source"] for key in chosen}) < len(chosen):
        raise RequestError("option", "Choose only one case of each option.")
    return Segment(plan, span, variants[variant], [offered[key] for key in chosen], riders_of)
