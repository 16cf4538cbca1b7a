"""Turn the library's arguments, of whatever type and spelling, into a request."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal, InvalidOperation

from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.own_prices import ENERGY_INPUTS
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request, read_period
from tariff_archive.billing.results import Bill, Remark
from tariff_archive.billing.segments import find_version, split_period
from tariff_archive.billing.served import Distributors, place_doubts
from tariff_archive.errors import RequestError
from tariff_archive.model.base import typed_id

Number = str | int | float | Decimal
_ELECTRIC_ENERGY = {"kwh", "kwh_on_peak", "kwh_off_peak"}
_MOST_DIGITS = 30


def as_text(figure: object) -> str:
    """Anything that is not a number stays as it prints, for the request's checks to refuse by name."""
    if isinstance(figure, str):
        return figure
    try:
        # An int is not printed first, since Python refuses to print a very long one.
        number = Decimal(figure if type(figure) is int else str(figure))
    except (InvalidOperation, ValueError):
        return f"a {type(figure).__name__}" if figure is not None else "None"
    return f"{number:f}" if abs(number.adjusted()) <= _MOST_DIGITS else f"{number:.2e}"


def figures_of(given: Mapping[str, Number] | None) -> dict[str, str]:
    figures: dict[str, str] = {}
    for typed, figure in (given or {}).items():
        name = str(typed).strip().lower()
        if name in figures:
            raise RequestError(name, f"{name} is given twice.")
        figures[name] = as_text(figure)
    return figures


def day_text(day: date | str) -> str:
    return str(day.date() if isinstance(day, datetime) else day)


def make_request(
    start: date | str,
    end: date | str,
    inputs: Mapping[str, Number] | None = None,
    *,
    variant: str | None = None,
    options: Iterable[str] = (),
    version: date | str | None = None,
    prices: Mapping[str, Number] | None = None,
    daily: Mapping[str, Sequence[Number]] | None = None,
    supply: str | None = None,
    assume: str | None = None,
) -> Request:
    return Request(
        start=day_text(start),
        until=day_text(end),
        inputs=figures_of(inputs),
        variant=typed_id(variant) if variant else None,
        options=[typed_id(option) for option in ([options] if isinstance(options, str) else options)],
        version=typed_id(day_text(version)) if version else None,
        prices=figures_of(prices),
        daily={name: [as_text(figure) for figure in readings] for name, readings in (daily or {}).items()},
        supply=typed_id(supply) if supply else None,
        assume=typed_id(assume) if assume else None,
    )


def bill_as_asked(
    plans: Sequence[Plan], request: Request, places: Mapping[str, str], distributors: Distributors
) -> Bill:
    """The estimator offers only what fits a rate. A caller who gives anything else should be told."""
    bill = evaluate_bill(plans, request, places)
    remarks = _unused_inputs(bill, plans, request)
    if request.place:
        plan, _ = find_version(plans, bill.versions[-1].id)
        remarks += place_doubts(plan, request.place, places[request.place], distributors)
    return bill.with_remarks(remarks)


def _unused_inputs(bill: Bill, plans: Sequence[Plan], request: Request) -> list[Remark]:
    segments = split_period(plans, read_period(request), request)
    used = {
        name
        for segment in segments
        for part in (segment.schedule, *segment.options)
        for name in part["inputs"]
    }
    commodity = segments[0].plan["commodity"]
    if used & _ELECTRIC_ENERGY or bill.extras:
        used |= _ELECTRIC_ENERGY
    used.add("kwh_exported" if commodity == "electricity" else ENERGY_INPUTS[commodity])
    idle = [name for name in request.inputs if name not in used]
    return [Remark("unused", f"This rate does not use {' or '.join(idle)}.", idle[0])] if idle else []
