"""Decide which version of a rate prices each day of a period."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from tariff_archive.billing.days import Span
from tariff_archive.billing.plan_types import Plan, PlanCharge, PlanOption, PlanSchedule
from tariff_archive.billing.request import Request, quoted
from tariff_archive.errors import RequestError, suggest
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.dates import ONE_DAY, long_date, parse_day


class GapError(RequestError):
    """The period touches days that the archive does not hold."""

    def __init__(self, message: str, can_assume: bool) -> None:
        super().__init__("version", message)
        self.can_assume = can_assume
        """Whether last known prices would give a bill for those days."""


@dataclass(frozen=True)
class Segment:
    plan: Plan
    span: Span
    schedule: PlanSchedule
    options: list[PlanOption]
    riders_of: date | None
    """If set, what applied on this day applies throughout."""
    assumed: bool = False
    """The days are past the version's last."""

    def charges(self) -> list[PlanCharge]:
        """In the order that they must be worked out."""
        charges = self.schedule["charges"]
        for keep in (option["keep"] for option in self.options if option["keep"] is not None):
            charges = [charge for charge in charges if charge["group"] not in GROUPS or charge["id"] in keep]
        charges = charges + [charge for option in self.options for charge in option["charges"]]
        return sorted(charges, key=lambda charge: charge["turn"])

    def windows(self, charge: PlanCharge, within: Span | None = None) -> list[Span]:
        """The runs of its days, or of some of them, on which a charge applies."""
        dated, span = Span.of(charge["start"], charge["until"]), within or self.span
        if self.riders_of is None:
            span &= dated
        elif not dated.has(self.riders_of):
            return []
        if not span:
            return []
        return span.in_season(self.plan["rate"]["seasons"][charge["season"]]) if charge["season"] else [span]


def held(plan: Plan) -> Span:
    return Span.of(plan["rate"]["start"], plan["rate"]["until"])


def rate_name(plan: Plan) -> str:
    return f"{plan['utility_name']} {plan['rate']['title']}"


def split_period(plans: Sequence[Plan], period: Span, request: Request) -> list[Segment]:
    """`plans` are the versions of one rate, oldest first."""
    if request.version:
        plan, day = find_version(plans, request.version)
        if day is None and held(plan) & period != period:
            day = held(plan).start
        return [_segment(plan, period, request, day)]
    current = [plan for plan in plans if not plan["rate"]["replaced"]]
    covered: list[tuple[Plan, Span, bool]] = []
    day = period.start
    while day <= period.until:
        found = next((plan for plan in current if held(plan).has(day)), None)
        if found:
            covered.append((found, period & Span(day, held(found).until), False))
        else:
            covered.append((*_run_on(current or plans, day, period, request), True))
        day = covered[-1][1].until + ONE_DAY
    return [
        _segment(plan, span, request, held(plan).until if assumed else None, assumed)
        for plan, span, assumed in covered
    ]


def find_version(plans: Sequence[Plan], version: str) -> tuple[Plan, date | None]:
    """By its id or its tariff's, or else by a day that it is held for, which is then returned too."""
    for name in ("id", "tariff"):
        for plan in plans:
            if plan["rate"].get(name) == version:
                return plan, None
    try:
        day = parse_day(version)
    except ValueError:
        day = date.min
    for plan in plans:
        if held(plan).has(day) and not plan["rate"]["replaced"]:
            return plan, day
    versions = "; ".join(f"{plan['rate']['id']} (held for {held(plan)})" for plan in plans)
    message = f"{rate_name(plans[-1])} has no version {quoted(version)}. Choose from: {versions}."
    raise RequestError("version", message)


def _run_on(plans: Sequence[Plan], day: date, period: Span, request: Request) -> tuple[Plan, Span]:
    """The version whose last prices are assumed for a gap that starts on this day, and the gap."""
    before = [plan for plan in plans if held(plan).until < day][-1:]
    after = [plan for plan in plans if held(plan).start > day][:1]
    gap = Span(day, min([period.until] + [held(plan).start - ONE_DAY for plan in after]))
    ended = before[0]["rate"]["withdrawn"] if before else None
    is_withdrawn = ended is not None and ended <= str(gap.until)
    can_assume = bool(before) and not is_withdrawn
    if can_assume and request.assume:
        return before[0], gap
    said = [f"The archive holds no version of {rate_name(plans[-1])} for {gap}."]
    if ended and is_withdrawn:
        said.append(f"The tariff of {long_date(date.fromisoformat(ended))} has no such rate.")
    elif before and any(Span.of(*days) & gap for days in before[0]["rate"]["not_held"]):
        said.append("The rate exists, and its sheet is not held.")
    nearest = " and ".join(f"{plan['rate']['id']} (held for {held(plan)})" for plan in before + after)
    if nearest:
        said.append(f"The nearest {'versions are' if before and after else 'version is'} {nearest}.")
    raise GapError(" ".join(said), can_assume)


def _segment(
    plan: Plan, span: Span, request: Request, riders_of: date | None, assumed: bool = False
) -> Segment:
    variants = plan["rate"]["variants"]
    variant = request.variant or plan["rate"]["default_variant"] or ""
    if variant not in variants:
        choices = "; ".join(f"{key} ({schedule['name']})" for key, schedule in variants.items())
        problem = f"has no variant {quoted(variant)}" if variant else "has variants"
        advice = "" if "" in variants else f" Choose one: {choices}."
        raise RequestError("variant", f"{rate_name(plan)} {problem}.{advice}")
    schedule = variants[variant]
    offered, chosen = schedule["options"], sorted(set(request.options))
    for key in chosen:
        if title := schedule["not_held_options"].get(key.partition(".")[0]):
            raise RequestError("option", f"{title} is not held for these days, so it cannot be billed.")
        if key not in offered:
            raise RequestError(
                "option", f"{rate_name(plan)} has no option {quoted(key)}.{suggest('', offered)}"
            )
    if len({offered[key]["source"] for key in chosen}) < len(chosen):
        raise RequestError("option", "Choose only one case of each option.")
    return Segment(plan, span, schedule, [offered[key] for key in chosen], riders_of, assumed)
