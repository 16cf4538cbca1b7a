"""Run the plans of one rate on a request. Nothing here knows any tariff."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from tariff_archive.billing.days import Span, Usage
from tariff_archive.billing.exact import money
from tariff_archive.billing.extras import price_extras, total_of
from tariff_archive.billing.history import History
from tariff_archive.billing.ledger import Account, Ledger
from tariff_archive.billing.lines import price_charges
from tariff_archive.billing.notes import period_notes, stand_in_notes
from tariff_archive.billing.own_prices import OwnPrices
from tariff_archive.billing.plan_types import Plan, PlanInput
from tariff_archive.billing.quantities import Quantities
from tariff_archive.billing.request import (
    Request,
    check_choices,
    quoted,
    read_inputs,
    read_period,
    read_usage,
)
from tariff_archive.billing.results import Bill, Determinant, Remark, VersionUsed
from tariff_archive.billing.segments import Segment, rate_name, split_period
from tariff_archive.billing.warnings import export_warnings, limit_warnings, price_warnings, ratchet_warnings
from tariff_archive.errors import RequestError, suggest

Inputs = dict[str, Fraction]


def known_inputs(plans: Sequence[Plan]) -> dict[str, PlanInput]:
    known: dict[str, PlanInput] = {}
    for plan in plans:
        known |= plan["inputs"]
    return known


def evaluate_bill(
    plans: Sequence[Plan], request: Request, places: Mapping[str, str], history: History | None = None
) -> Bill:
    """`plans` are one rate's versions, oldest first, and `places` maps slugs to names."""
    period, place = read_period(request), request.place or None
    if place and place not in places:
        raise RequestError("place", f"Unknown place {quoted(place)}.{suggest(place, places)}")
    check_choices(request)
    segments = split_period(plans, period, request)
    known = known_inputs(plans)
    inputs = read_inputs(request, known)
    own = OwnPrices(request.prices, segments)
    usage = read_usage(request, period, known)
    ledger = Ledger(usage, own, place, places.get(place or ""), history or History(), bool(request.assume))
    months = period.months() if any(segment.schedule["by_period"] for segment in segments) else [period]
    plan = segments[-1].plan
    warnings = list(limit_warnings(plan, inputs, period))
    determinants: list[Determinant] = []
    supplied: list[Account] = []
    for month in months:
        figures = inputs if len(months) == 1 else _share_of(inputs, month, usage, known)
        for segment in (segment for segment in segments if segment.span & month):
            account = _open_account(segment, month, figures, ledger)
            _require_inputs(segment, account.quantities)
            price_charges(account, segment.charges())
            _add_determinants(determinants, account.quantities.determinants(account.span))
            if account.span.start == period.start:
                warnings += ratchet_warnings(account, figures)
            if request.supply:
                supplied.append(_open_account(replace(segment, options=[]), month, figures, ledger))
        ledger.history.record(month, figures)
    said = list(period_notes(segments, request, len(months)))
    return _finish(segments, inputs, ledger, supplied, determinants, said, warnings)


def _share_of(inputs: Inputs, month: Span, usage: Usage, known: Mapping[str, PlanInput]) -> Inputs:
    """Energy is shared out. Look-backs are for the first month, and the history carries them on."""
    return {
        name: figure * usage.share(month, usage.period, name) if known[name]["kind"] == "energy" else figure
        for name, figure in inputs.items()
        if month.start == usage.period.start or not known[name]["look_back"]
    }


def _open_account(segment: Segment, month: Span, figures: Inputs, ledger: Ledger) -> Account:
    plan, schedule, options = segment.plan, segment.schedule, segment.options
    used = [name for part in (schedule, *options) for name in part["inputs"]]
    figures = figures | ledger.history.look_backs(month, figures, used, plan["inputs"])
    return Account(
        segment,
        month,
        Quantities(plan["rate"], schedule, options, month, figures, ledger.own.factors),
        ledger,
    )


def _add_determinants(listed: list[Determinant], later: list[Determinant]) -> None:
    """One that holds from month to month is listed once."""
    for new in later:
        last = next((n for n in reversed(range(len(listed))) if listed[n].id == new.id), None)
        if last is not None and replace(listed[last], start=new.start, until=new.until) == new:
            listed[last] = replace(listed[last], until=new.until)
        else:
            listed.append(new)


def _require_inputs(segment: Segment, quantities: Quantities) -> None:
    needs = segment.schedule["needs"]
    for option in segment.options:
        needs = needs if option["needs"] is None else option["needs"]
    known = segment.plan["inputs"]
    if lacking := _unmet(needs, quantities):
        named = [" or ".join(f"{known[name]['label'].lower()} ({name})" for name in need) for need in lacking]
        fitting = [
            f"{key} ({other['name']})"
            for key, other in segment.plan["rate"]["variants"].items()
            if other is not segment.schedule and other["needs"] and not _unmet(other["needs"], quantities)
        ]
        hint = f" Your figures would do for the variant {' or '.join(fitting)}." if fitting else ""
        raise RequestError(
            lacking[0][0], f"{rate_name(segment.plan)} needs a figure for {', and for '.join(named)}.{hint}"
        )


def _unmet(needs: list[list[str]], quantities: Quantities) -> list[list[str]]:
    return [need for need in needs if all(quantities.values.get(name) is None for name in need)]


def _finish(
    segments: list[Segment],
    inputs: Inputs,
    ledger: Ledger,
    supplied: list[Account],
    determinants: list[Determinant],
    said: list[Remark],
    warnings: list[Remark],
) -> Bill:
    plan, lines, total = segments[-1].plan, ledger.lines, total_of(ledger.lines)
    energy_ids = {
        charge["id"] for segment in segments for charge in segment.schedule["charges"] if charge["is_energy"]
    }
    energy = next((line for line in lines if line.id in energy_ids), None)
    if energy and "energy" in ledger.own.prices:
        message = f"{energy.name} already prices the {plan['commodity']} itself. Leave one of the two out."
        raise RequestError("price.energy", message)
    extras = price_extras(ledger, [] if energy else supplied, inputs, total)
    warnings += export_warnings(inputs, extras, ledger.missing)
    warnings += price_warnings(ledger.own.prices, lines, extras, energy_ids)
    stood_in = list(stand_in_notes([*lines, *extras], segments))
    assumed = bool(stood_in) or any(segment.assumed for segment in segments)
    said += [
        *stood_in,
        *warnings,
        *(Remark("other", note) for segment in segments for note in segment.schedule["notes"]),
        *ledger.remarks,
    ]
    remarks = list(dict.fromkeys(said))
    return Bill(
        utility=plan["utility"],
        rate=plan["code"],
        title=rate_name(plan),
        start=ledger.usage.period.dates[0],
        until=ledger.usage.period.dates[1],
        total=money(total),
        complete=not (ledger.missing or assumed),
        lines=lines,
        missing=ledger.missing,
        quantities=determinants,
        versions=[_version_used(segment) for segment in segments],
        notes=[remark.message for remark in remarks],
        extras=extras,
        whole_total=money(total + total_of(extras)) if extras else None,
        includes_energy=energy is not None,
        assumed=assumed,
        remarks=remarks,
    )


def _version_used(segment: Segment) -> VersionUsed:
    rate, riders_of = segment.plan["rate"], str(segment.riders_of) if segment.riders_of else None
    return VersionUsed(
        rate["id"], *segment.span.dates, rate["status"], rate["source"], riders_of, segment.assumed
    )
