"""What a bill is asked for, as typed, and the checks that turn it into figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction

from tariff_archive.billing.days import Span, Usage
from tariff_archive.billing.exact import decimal_text, exact, parse_figure
from tariff_archive.billing.plan_types import PlanInput
from tariff_archive.billing.quantities import with_energy_totals
from tariff_archive.errors import RequestError, suggest
from tariff_archive.model.dates import parse_day

MAX_PERIOD_DAYS = 3660
EXTRAS = ("energy", "retailer-fee", "gst")


@dataclass(frozen=True)
class Request:
    start: str
    until: str
    inputs: Mapping[str, str] = field(default_factory=dict)
    place: str | None = None
    variant: str | None = None
    options: Sequence[str] = ()
    version: str | None = None
    prices: Mapping[str, str] = field(default_factory=dict)
    daily: Mapping[str, Sequence[str]] = field(default_factory=dict)


def read_day(field_name: str, text: str) -> date:
    try:
        return parse_day(text)
    except ValueError as error:
        raise RequestError(field_name, f"The {field_name} date {error}.") from None


def read_period(request: Request) -> Span:
    period = Span(read_day("from", request.start), read_day("to", request.until))
    if not period:
        raise RequestError("to", f"The period ends on {period.until}, before it starts on {period.start}.")
    if period.days > MAX_PERIOD_DAYS:
        raise RequestError("to", "One bill can cover ten years at most.")
    return period


def _figure(field_name: str, text: str, signed: bool = False) -> Fraction:
    value = parse_figure(text)
    if value is None:
        raise RequestError(field_name, f"{field_name} must be a number such as 1200 or 7.5, not {text!r}.")
    if value < 0 and not signed:
        raise RequestError(field_name, f"{field_name} cannot be negative.")
    return value


def read_inputs(request: Request, known: Mapping[str, PlanInput]) -> dict[str, Fraction]:
    inputs = {name: exact(each["default"]) for name, each in known.items() if each["default"]}
    for name, text in request.inputs.items():
        if name not in known:
            raise RequestError(name, f"Unknown input {name!r}.{suggest(name, known)}")
        inputs[name] = _figure(name, text)
    inputs = with_energy_totals(inputs)
    if "kwh_on_peak" in inputs and "kwh_off_peak" in inputs:
        on, off = inputs["kwh_on_peak"], inputs["kwh_off_peak"]
        if min(on, off) < 0 or on + off != inputs["kwh"]:
            total = decimal_text(inputs["kwh"])
            raise RequestError("kwh", f"On-peak and off-peak energy must add up to the total of {total} kWh.")
    return inputs


def read_prices(request: Request) -> dict[str, Fraction]:
    """A missing charge may be a credit."""
    return {name: _figure(f"price.{name}", text, name not in EXTRAS) for name, text in request.prices.items()}


def read_usage(request: Request, period: Span, known: Mapping[str, PlanInput]) -> Usage:
    for name, readings in request.daily.items():
        if name not in known or known[name]["kind"] != "energy":
            raise RequestError(name, f"Daily readings must be of energy, such as kwh or gj, not {name!r}.")
        if len(readings) != period.days:
            raise RequestError(name, f"{name} has {len(readings)} daily readings for {period.days} days.")
    return Usage(
        period, {name: [_figure(name, text) for text in each] for name, each in request.daily.items()}
    )
