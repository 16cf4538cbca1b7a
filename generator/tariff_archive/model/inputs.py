"""The figures that a customer supplies for a bill. A tariff may add its own."""

from typing import Any, Literal

from pydantic import PositiveInt

from tariff_archive.model.base import Name, Record, Text
from tariff_archive.model.rate import Season

InputKind = Literal["energy", "demand", "count", "look-back", "contract", "equipment"]
# A rate that uses one of these cannot be billed without it, unless its `needs` says otherwise.
ESSENTIAL_KINDS = ("energy", "demand", "count")


class Input(Record):
    label: Text
    unit: Text | None = None
    kind: InputKind
    """Energy accumulates over the period and is spread over its days; the other kinds hold throughout."""
    help: Text
    default: Text | None = None
    season: Season | None = None
    """For a look-back that counts only the periods of one season."""
    peak_of: Name | None = None
    """For a look-back, the input whose highest earlier figure it is. Bills in a run then supply it."""
    months: PositiveInt = 12
    """How far back `peak_of` reaches, counting the period itself."""
    optional: bool = False
    """No rate needs it unless its `needs` says so, whatever its kind."""

    @property
    def is_essential(self) -> bool:
        return self.kind in ESSENTIAL_KINDS and not self.optional


def _input(kind: InputKind, label: str, unit: str | None, help_text: str, **more: Any) -> Input:
    return Input.model_construct(label=label, unit=unit, kind=kind, help=help_text, **more)


_EARLIER = "The highest demand on earlier bills in that time. Leave it out if you do not know it."
_CONTRACT = "From your agreement with the utility, if you have one."
_GAS_DAY = "The most gas used on one {} day in the eleven billing periods before this one."

STANDARD_INPUTS: dict[str, Input] = {
    "kwh": _input("energy", "Electricity used", "kWh", "The total for the period, from your bill."),
    "kwh_on_peak": _input("energy", "On-peak electricity", "kWh", "What was used in the rate's peak hours."),
    "kwh_off_peak": _input("energy", "Off-peak electricity", "kWh", "What was used in all other hours."),
    "kwh_exported": _input(
        "energy",
        "Electricity exported",
        "kWh",
        "What your solar panels or generator sent to the grid.",
        optional=True,
    ),
    "kwh_exported_on_peak": _input(
        "energy",
        "On-peak exports",
        "kWh",
        "The part of it that was sent in the rate's peak hours.",
        optional=True,
    ),
    "gj": _input("energy", "Gas used", "GJ", "The total for the period in gigajoules, from your bill."),
    "kw": _input("demand", "Highest demand", "kW", "The most power drawn at one time in the period."),
    "kva": _input(
        "demand", "Highest apparent demand", "kVA", "The meter's highest kVA reading in the period."
    ),
    "gj_day": _input("demand", "Highest gas day", "GJ", "The most gas used on one day in the period."),
    **{
        f"{unit.lower()}_{months}m": _input(
            "look-back", f"{months}-month peak", unit, _EARLIER, peak_of=unit.lower(), months=months
        )
        for months in (12, 24, 36, 48, 60)
        for unit in ("kW", "kVA")
    },
    "gj_day_winter": _input(
        "look-back", "Highest earlier winter day", "GJ", _GAS_DAY.format("winter"), peak_of="gj_day"
    ),
    "gj_day_summer": _input(
        "look-back", "Highest earlier summer day", "GJ", _GAS_DAY.format("summer"), peak_of="gj_day"
    ),
    "contract_kw": _input("contract", "Contract demand", "kW", _CONTRACT),
    "contract_kva": _input("contract", "Contract demand", "kVA", _CONTRACT),
    "contract_gj": _input("contract", "Contract demand", "GJ", _CONTRACT),
    "contract_km": _input("count", "Contract line length", "km", "From your agreement with the utility."),
    "estimated_kw": _input(
        "equipment", "Estimated demand", "kW", "Only if the utility has set one for the site."
    ),
    "estimated_kva": _input(
        "equipment", "Estimated demand", "kVA", "Only if the utility has set one for the site."
    ),
    "breaker_kva": _input("equipment", "Breaker size", "kVA", "The rating of the service's main breaker."),
    "horsepower": _input("equipment", "Installed motors", "hp", "The sum of the motors' nameplate ratings."),
    "fixtures": _input("count", "Light fixtures", None, "How many lights are on the account."),
    "watts": _input("count", "Total wattage", "W", "The wattage of all the lights together."),
    "mantles": _input("count", "Gas light mantles", None, "How many mantles the lights have in all."),
    "units": _input("equipment", "Dwellings", None, "How many homes share the meter.", default="1"),
}
