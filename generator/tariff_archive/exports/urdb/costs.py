"""Sort a rate's charges into the kinds of cost that URDB has, and say what does not fit."""

from calendar import monthrange
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction
from functools import cache
from typing import Literal

from tariff_archive.billing.plan_types import Plan, PlanCharge
from tariff_archive.exports.urdb.curves import ONE, QUANTITY, Curve
from tariff_archive.exports.urdb.formulas import NOT_TIERS, Meter, NotExpressibleError
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.dates import is_in_season

Basis = Literal["kwh", "kwh_on_peak", "kwh_off_peak", "demand"]
ENERGY: tuple[Basis, ...] = ("kwh", "kwh_on_peak", "kwh_off_peak")
_DEMAND, _PEAKS = ("kw", "kva"), ("kw_12m", "kva_12m")
# Above any least billing demand, so that block sizes follow the demand alone.
_LARGE = Fraction(10**7)


@dataclass(frozen=True)
class LeftOut:
    name: str
    why: str
    page: str
    missing: bool = False
    """The filing or the archive lacks its price."""


@dataclass(frozen=True)
class Cost:
    charge: str
    group: str
    basis: Basis
    curve: Curve
    """Dollars against the basis. Its value at zero is a fixed charge."""
    months: tuple[Fraction, ...]
    """What the curve is multiplied by in each month."""
    block_unit: str | None = None
    on_earlier_peak: Curve | None = None
    """For a ratcheted cost: dollars against the 12-month peak, in a month with no demand."""


class Costs:
    def __init__(self, plan: Plan, variant: str) -> None:
        self._plan, self._rate = plan, plan["rate"]
        self._schedule = self._rate["variants"][variant]
        first = date.fromisoformat(self._rate["start"])
        self.month_days = tuple(monthrange(first.year + (n < first.month), n)[1] for n in range(1, 13))
        self.held: list[Cost] = []
        self.left_out: list[LeftOut] = []
        self.inputs: dict[str, None] = {}
        """Every input that the held charges' rules name."""
        self._now = self._meter(dict.fromkeys(_DEMAND, QUANTITY))
        self._earlier = self._meter(dict.fromkeys(_DEMAND, Curve()) | dict.fromkeys(_PEAKS, QUANTITY))
        for charge in sorted(
            self._schedule["charges"], key=lambda charge: (bool(charge["of"]), charge["turn"])
        ):
            self._add(charge)
        self._note_rules()

    def leave_out(self, name: str, why: str, page: str = "", missing: bool = False) -> None:
        if all((noted.name, noted.why) != (name, why) for noted in self.left_out):
            self.left_out.append(LeftOut(name, why, page or self._rate["source"], missing))

    def _meter(self, readings: dict[str, Curve]) -> Meter:
        return Meter(self._plan, self._schedule, readings)

    def _add(self, charge: PlanCharge) -> None:
        group, page = charge["group"], charge["source"]
        # A rate's two groups often give their charges the same names.
        name = f"{charge['name']} ({group})" if group in GROUPS else charge["name"]
        if gap := charge["missing"]:
            if group in GROUPS and gap["reason"] == "not-held":
                raise NotExpressibleError(f"{name}: the archive does not hold its price.")
            self.leave_out(name, gap["why"], page, missing=True)
        elif charge["table"] or charge["place"]:
            self.leave_out(name, "It depends on the municipality.", page)
        elif charge["tops_up"]:
            self.leave_out(name, "A minimum over some charges is not applied.", page)
        elif charge["start"] > self._rate["start"] or charge["until"] < self._rate["until"]:
            if charge["until"] >= self._rate["start"]:
                self.leave_out(name, "It has no one price for all the days that the rate is held for.", page)
        elif any(Fraction(term["price"] or 0) for term in charge["terms"]):
            try:
                self.held += self._share(charge) if charge["of"] else [self._cost(charge)]
            except NotExpressibleError as error:
                if group in GROUPS and charge["terms"][0]["measure"] != "kVAr":
                    raise NotExpressibleError(f"{name}: {error}") from None
                self.leave_out(name, str(error), page)

    def _share(self, charge: PlanCharge) -> list[Cost]:
        share, season = Fraction(charge["terms"][0]["price"] or 0), self._months(charge, None)
        return [
            replace(
                cost,
                charge=charge["id"],
                group=charge["group"],
                months=tuple(share * part * weight for part, weight in zip(season, cost.months, strict=True)),
            )
            for cost in self.held
            if cost.charge in charge["base"]
        ]

    def _cost(self, charge: PlanCharge) -> Cost:
        inputs = dict.fromkeys(name for term in charge["terms"] for name in term["inputs"])
        time, *other_times = {term["time"] for term in charge["terms"]}
        energy = [name for name in ENERGY if name in inputs and not time]
        if other_times or len(energy) > 1:
            raise NotExpressibleError(NOT_TIERS)
        cost = Cost(charge["id"], charge["group"], "demand", Curve(), self._months(charge, time))
        found = self._on_energy(charge, cost, energy[0]) if energy else self._on_demand(charge, cost)
        if found is None:
            raise NotExpressibleError(f"URDB has no field for {self._unmetered(inputs) or 'its quantity'}.")
        self.inputs |= inputs
        return found

    def _on_demand(self, charge: PlanCharge, cost: Cost) -> Cost | None:
        curve = self._now.cost(charge)
        if curve is None:
            return None
        if any(name in term["inputs"] for term in charge["terms"] for name in _PEAKS):
            earlier = self._earlier.cost(charge)
            if earlier and not earlier.is_constant:
                return replace(cost, curve=curve, on_earlier_peak=earlier)
        return replace(cost, curve=curve)

    def _on_energy(self, charge: PlanCharge, cost: Cost, basis: Basis) -> Cost | None:
        def curve_at(demand: Fraction, days: Fraction) -> Curve | None:
            readings = {basis: QUANTITY, "days": Curve(days)} | dict.fromkeys(_DEMAND, Curve(demand))
            meter = self._meter(readings)
            curve = meter.cost(charge)
            if meter.skipped_a_threshold or (curve and curve.start):
                raise NotExpressibleError(NOT_TIERS)
            return curve

        curve = curve_at(_LARGE, ONE)
        if curve is None or charge["terms"][0]["times"] == ["var", basis]:
            return replace(cost, basis=basis, curve=curve) if curve else None
        # Blocks that double with the demand, or with the days, are sized by them.
        doubled = replace(curve, bends=tuple(2 * bend for bend in curve.bends))
        by_demand, by_days = curve_at(2 * _LARGE, ONE), curve_at(_LARGE, 2 * ONE)
        if not {by_demand, by_days} <= {curve, doubled} or (curve.bends and basis != "kwh"):
            raise NotExpressibleError(NOT_TIERS)
        unit = "kWh" if by_demand == curve else "kWh/kW"
        if by_days != curve:
            unit += " daily"
        if by_demand != curve:
            curve = replace(curve, bends=tuple(bend / _LARGE for bend in curve.bends))
            self.leave_out("Size of the energy blocks", "It follows the highest demand, not billing demand.")
        return replace(cost, basis=basis, curve=curve, block_unit=unit if curve.bends else None)

    def _months(self, charge: PlanCharge, time: str | None) -> tuple[Fraction, ...]:
        season = self._rate["seasons"][charge["season"]] if charge["season"] else ("01-01", "12-31")
        return _month_weights(self.month_days, time, season)

    def _unmetered(self, names: Iterable[str]) -> str:
        """In words, the inputs that neither a meter nor a default gives."""
        inputs = (self._plan["inputs"][name] for name in names if name not in (*ENERGY, *_DEMAND, *_PEAKS))
        labels = (asked["label"] for asked in inputs if not asked["default"])
        return " or ".join(dict.fromkeys(label[0].lower() + label[1:] for label in labels))

    def _note_rules(self) -> None:
        for asked in (self._plan["inputs"][name] for name in self.inputs):
            if asked["default"]:
                self.leave_out(asked["label"], f"Taken as {asked['default']}.")
        if unmetered := self._unmetered(self.inputs):
            self.leave_out("Other rules for billing demand", f"URDB has no field for {unmetered}.")
        if self._now.skipped_a_threshold:
            self.leave_out("A rule that starts above a set demand", "The rule for smaller sites is used.")
        if {*_DEMAND} <= self.inputs.keys():
            self.leave_out("Power factor", "kVA is taken to equal kW, so a poor power factor costs nothing.")
        for option in self._schedule["options"].values():
            self.leave_out(option["name"], "Only some customers have it.", option["source"])


@cache
def _month_weights(
    lengths: tuple[int, ...], time: str | None, season: tuple[str, str]
) -> tuple[Fraction, ...]:
    """How many of the unit's days, months or years each month has in the season."""
    days = [
        sum(is_in_season(f"{month:02}-{day:02}", season) for day in range(1, length + 1))
        for month, length in enumerate(lengths, start=1)
    ]
    per = {"day": (1,) * 12, "year": (sum(lengths),) * 12}.get(time or "", lengths)
    return tuple(map(Fraction, days, per))
