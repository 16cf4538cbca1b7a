"""What a bill is asked for, as typed, and the checks that turn it into figures."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import lru_cache

from tariff_archive.billing.days import Span, Usage
from tariff_archive.billing.exact import decimal_text, exact, parse_figure
from tariff_archive.billing.plan_types import PlanInput
from tariff_archive.billing.quantities import with_energy_totals
from tariff_archive.errors import RequestError, suggest
from tariff_archive.model.dates import parse_day

MAX_PERIOD_DAYS = 3660
_LONGEST_QUOTE = 40


@dataclass(frozen=True)
class Request:
    start: str
    until: str
    inputs: Mapping[str, str] = field(default_factory=dict)
    place: str | None = None
    variant: str | None = None
    options: Sequence[str] = ()
    version: str | None = None
    """A version's id, or any day that the rate is held for."""
    prices: Mapping[str, str] = field(default_factory=dict)
    daily: Mapping[str, Sequence[str | int]] = field(default_factory=dict)
    """One reading for each day. Only their proportions count."""
    supply: str | None = None
    """`default` adds the default retailer's charges to the extras."""
    assume: str | None = None
    """`last-known` bills what is missing, and days that are not held, at the latest earlier figures."""


def quoted(typed: str) -> str:
    return repr(typed if len(typed) <= _LONGEST_QUOTE else f"{typed[:_LONGEST_QUOTE]}...")


def check_choices(request: Request) -> None:
    for name, given, allowed in (
        ("supply", request.supply, "default"),
        ("assume", request.assume, "last-known"),
    ):
        if given and given != allowed:
            raise RequestError(name, f"{name} can only be {allowed}, not {quoted(given)}.")


def read_day(field_name: str, text: str) -> date:
    try:
        return parse_day(text)
    except ValueError as error:
        raise RequestError(field_name, f"The {field_name} date {error}.") from None


@lru_cache(maxsize=1024)
def _span(start: str, until: str) -> Span:
    return Span(read_day("from", start), read_day("to", until))


def read_period(request: Request) -> Span:
    period = _span(request.start, request.until)
    if not period:
        raise RequestError("to", f"The period ends on {period.until}, before it starts on {period.start}.")
    if period.days > MAX_PERIOD_DAYS:
        raise RequestError("to", "One bill can cover ten years at most.")
    return period


def read_figure(field_name: str, text: str) -> Fraction:
    value = parse_figure(text)
    if value is None:
        raise RequestError(
            field_name, f"{field_name} must be a number such as 1200 or 7.5, not {quoted(text)}."
        )
    if value.numerator < 0:
        raise RequestError(field_name, f"{field_name} cannot be negative.")
    return value


def read_inputs(request: Request, known: Mapping[str, PlanInput]) -> dict[str, Fraction]:
    inputs = {name: exact(about["default"]) for name, about in known.items() if about["default"]}
    for name, text in request.inputs.items():
        if name not in known:
            raise RequestError(name, f"Unknown input {name!r}.{suggest(name, known)}")
        inputs[name] = read_figure(name, text)
    inputs = with_energy_totals(inputs)
    if "kwh_on_peak" in inputs and "kwh_off_peak" in inputs:
        on, off = inputs["kwh_on_peak"], inputs["kwh_off_peak"]
        if min(on, off) < 0 or on + off != inputs["kwh"]:
            total = decimal_text(inputs["kwh"])
            raise RequestError("kwh", f"On-peak and off-peak energy must add up to the total of {total} kWh.")
    on_peak_exports = inputs.get("kwh_exported_on_peak")
    if on_peak_exports is not None and on_peak_exports > inputs.get("kwh_exported", on_peak_exports):
        raise RequestError("kwh_exported_on_peak", "On-peak exports cannot be more than all exports.")
    return inputs


def read_usage(request: Request, period: Span, known: Mapping[str, PlanInput]) -> Usage:
    for name, readings in request.daily.items():
        if name not in known or known[name]["kind"] != "energy":
            raise RequestError(name, f"Daily readings must be of energy, such as kwh or gj, not {name!r}.")
        if len(readings) != period.days:
            raise RequestError(name, f"{name} has {len(readings)} daily readings for {period.days} days.")
    daily = {
        name: [reading if isinstance(reading, int) else read_figure(name, reading) for reading in readings]
        for name, readings in request.daily.items()
    }
    return Usage(period, daily)
