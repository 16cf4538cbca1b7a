"""What a bill says about the versions, months and assumed figures that priced it."""

from collections.abc import Iterator
from datetime import date

from tariff_archive.billing.request import Request
from tariff_archive.billing.results import Line, Remark
from tariff_archive.billing.segments import Segment, held
from tariff_archive.model.dates import long_date


def stand_in_notes(lines: list[Line], segments: list[Segment]) -> Iterator[Remark]:
    run_on = {(str(segment.riders_of), segment.span.dates) for segment in segments if segment.assumed}
    for line in lines:
        if line.assumed and not any(line.assumed == day and line.start >= dates[0] for day, dates in run_on):
            known = long_date(date.fromisoformat(line.assumed))
            yield Remark("assumed", f"{line.name} is assumed to be {line.printed}, as it was on {known}.")


def period_notes(segments: list[Segment], request: Request, month_count: int) -> Iterator[Remark]:
    if request.version:
        yield from (Remark("version", message, "version") for message in _chosen_version(segments[0]))
    versions = list(dict.fromkeys(segment.plan["rate"]["id"] for segment in segments))
    if len(versions) > 1:
        yield Remark("other", f"The period is split between versions {' and '.join(versions)}.")
    for segment in segments:
        if segment.assumed and segment.riders_of:
            known = long_date(segment.riders_of)
            yield Remark("assumed", f"No prices are held for {segment.span}. Those of {known} are assumed.")
    if month_count > 1:
        split = f"This rate works by billing period, so the span is split into {month_count} months."
        yield Remark("months", f"{split} Each has its share of the energy, and the same highest demand.")


def _chosen_version(segment: Segment) -> Iterator[str]:
    plan, span = segment.plan, segment.span
    asked = f"Priced at the {plan['rate']['id']} version, as asked"
    if segment.riders_of is None:
        yield f"{asked}, with the riders of {span}."
    elif held(plan) & span == span:
        yield f"{asked}, with the riders of {long_date(segment.riders_of)}."
    else:
        yield (
            f"{asked}. It is held for {held(plan)}, so this is not what the period was billed. "
            f"The riders are those of {long_date(segment.riders_of)}."
        )
    if plan["rate"]["replaced"]:
        yield "A later decision replaced that version from the same date."
