"""What a new version, or proposed prices, would do to bills at several levels of use."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.exact import fixed, money
from tariff_archive.billing.extras import total_of
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request
from tariff_archive.billing.results import PARTIAL_BASE, Bill, Impact, ImpactRow
from tariff_archive.billing.segments import find_version, held
from tariff_archive.errors import RequestError
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.dates import ONE_DAY

_DAYS = 30
_GROUP_NAMES = {
    "distribution": "Distribution charges",
    "transmission": "Transmission charges",
    "rider": "Riders",
    "municipal": "Municipal charges",
}


def compare_levels(
    plans: Sequence[Plan],
    request: Request,
    levels: Sequence[Mapping[str, str]],
    before: str,
    after: str | None,
    places: Mapping[str, str],
) -> Impact:
    """The request's prices are those proposed. With no dates, it bills 30 days from the later version's."""
    if not levels:
        raise RequestError("levels", "Give at least one level of use.")
    if not (after or request.prices):
        raise RequestError("after", "Give a second version, or proposed prices.")
    if not (request.start or request.until):
        plan, day = find_version(plans, after or before)
        start = day or held(plan).start
        request = replace(request, start=str(start), until=str(start + (_DAYS - 1) * ONE_DAY))
    sides = replace(request, version=before, prices={}), replace(request, version=after or before)
    rows, left_out = [], list[str]()
    for level in levels:
        old, new = (evaluate_bill(plans, replace(side, inputs=level), places) for side in sides)
        rows.append(impact_row(dict(level), old, new))
        left_out += names_left_out(old, new)
    bills = [bill for row in rows for bill in (row.before_bill, row.after_bill)]
    notes = _unique(note for bill in bills for note in bill.notes)
    return Impact(request.start, request.until, rows, _unique(left_out), notes)


def _unique(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def names_left_out(old: Bill, new: Bill) -> list[str]:
    """What is in neither side's amount. A group that is left out whole stands for its charges."""
    parts = _unlike_parts(old, new)
    parts |= {(charge.group, charge.id): charge.name for charge in (*old.missing, *new.missing)}
    return [name for (group, key), name in parts.items() if not key or (group, "") not in parts]


def _unlike_parts(old: Bill, new: Bill) -> dict[tuple[str, str], str]:
    """Names, by group and id, of what only one side prices. An empty id stands for the whole group."""
    unlike = {}
    for own, other in ((old, new), (new, old)):
        for charge in own.missing:
            if any(line.id == charge.id for line in other.lines):
                unlike[charge.group, charge.id] = charge.name
            elif all(gap.id != charge.id for gap in other.missing) and any(
                line.group == charge.group for line in other.lines
            ):
                # The other side may price it under another name.
                unlike[charge.group, ""] = _GROUP_NAMES[charge.group]
    if any((group, "") in unlike for group in GROUPS):
        # Some riders adjust the charges that are left out, and nothing says which.
        unlike["rider", ""] = _GROUP_NAMES["rider"]
    for line in (*old.lines, *new.lines) if unlike else ():
        if line.why == PARTIAL_BASE:
            unlike[line.group, line.id] = line.name
    return unlike


def impact_row(inputs: dict[str, str], old: Bill, new: Bill) -> ImpactRow:
    unlike = _unlike_parts(old, new)
    before, after = (
        total_of(
            [
                line
                for line in bill.lines
                if unlike.keys().isdisjoint([(line.group, line.id), (line.group, "")])
            ]
        )
        for bill in (old, new)
    )
    percent = fixed(100 * (after - before) / before, 2) if before > 0 else None
    return ImpactRow(inputs, money(before), money(after), money(after - before), percent, old, new)
