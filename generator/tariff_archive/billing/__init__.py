"""Turn a rate and its riders into a plan, and evaluate a plan."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal, InvalidOperation
from pathlib import Path

from tariff_archive.archive import find_tariffs, load_rate
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.request import Request, read_period
from tariff_archive.billing.results import Bill
from tariff_archive.billing.segments import Segment, split_period
from tariff_archive.errors import RequestError
from tariff_archive.model.base import typed_id

Number = str | int | float | Decimal


_ELECTRIC_ENERGY = {"kwh", "kwh_on_peak", "kwh_off_peak"}


def _text(figure: Number) -> str:
    """Anything that is not a number stays as it prints, for the request's checks to refuse by name."""
    try:
        return figure if isinstance(figure, str) else f"{Decimal(str(figure)):f}"
    except InvalidOperation:
        return str(figure)


def _figures(given: Mapping[str, Number] | None) -> dict[str, str]:
    figures: dict[str, str] = {}
    for typed, figure in (given or {}).items():
        name = typed.strip().lower()
        if name in figures:
            raise RequestError(name, f"{name} is given twice.")
        figures[name] = _text(figure)
    return figures


def _day(day: date | str) -> str:
    return str(day.date() if isinstance(day, datetime) else day)


def _unused(request: Request, segments: list[Segment]) -> list[str]:
    """The estimator asks only for what a rate uses. A caller who gives more should be told."""
    used = {name for each in segments for part in (each.schedule, *each.options) for name in part["inputs"]}
    if used & _ELECTRIC_ENERGY or "energy" in request.prices:
        used |= _ELECTRIC_ENERGY
    if segments[0].plan["commodity"] == "gas":
        used.add("gj")
    idle = [name for name in request.inputs if name not in used]
    return [f"This rate does not use {' or '.join(idle)}."] if idle else []


def bill(
    utility: str,
    rate: str,
    start: date | str,
    end: date | str,
    inputs: Mapping[str, Number] | None = None,
    *,
    place: str | None = None,
    variant: str | None = None,
    options: Iterable[str] = (),
    version: date | str | None = None,
    prices: Mapping[str, Number] | None = None,
    daily: Mapping[str, Sequence[Number]] | None = None,
    tariffs: Path | str | None = None,
) -> Bill:
    """The delivery bill for `start` to `end`, both included. Raises RequestError if there can be none."""
    request = Request(
        start=_day(start),
        until=_day(end),
        inputs=_figures(inputs),
        place=place and re.sub(r"[.']", "", typed_id(place)),
        variant=typed_id(variant) if variant else None,
        options=[typed_id(each) for each in ([options] if isinstance(options, str) else options)],
        version=typed_id(_day(version)) if version else None,
        prices=_figures(prices),
        daily={name: [_text(figure) for figure in readings] for name, readings in (daily or {}).items()},
    )
    period = read_period(request)
    days = None if version else (period.start, period.until)
    archive = load_rate(find_tariffs(tariffs), utility, rate, days)
    plans = [plan_rate(archive, each) for each in archive.versions if each.kind == "rates"]
    result = evaluate_bill(plans, request, {slug: each.name for slug, each in archive.places.items()})
    return replace(result, notes=result.notes + _unused(request, split_period(plans, period, request)))
