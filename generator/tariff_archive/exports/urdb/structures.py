"""URDB's fixed, energy and demand fields. A rate's own price is `rate`, and its riders are `adj`."""

from fractions import Fraction
from typing import Any

from tariff_archive.exports.urdb.costs import ENERGY, Cost, Costs
from tariff_archive.exports.urdb.curves import ZERO, Curve
from tariff_archive.exports.urdb.formulas import NotExpressibleError
from tariff_archive.model.rate import OnPeak, Rate

Fields = dict[str, Any]
_MONTHS, _HOURS = range(12), range(24)
_WEEKDAYS, _WEEKEND = {1, 2, 3, 4, 5}, {6, 7}
# The billing month is the twelfth month of a 12-month peak.
_EARLIER_MONTHS = 11


def price_fields(costs: Costs, rates: list[Rate]) -> Fields:
    """For a rate, and any that is billed with it."""
    if all(cost.curve.is_constant for cost in costs.held if cost.group != "rider"):
        raise NotExpressibleError("The filing gives it no price on metered energy or demand.")
    peaks, windows = {rate.on_peak for rate in rates if rate.on_peak}, {rate.demand_minutes for rate in rates}
    if len(peaks) > 1 or len(windows) > 1:
        raise NotExpressibleError("The rates that are billed together measure use in different ways.")
    return _fixed(costs) | _energy(costs, next(iter(peaks), None)) | _demand(costs, windows.pop())


def _number(value: Fraction) -> float:
    return round(float(value), 10)


def _fixed(costs: Costs) -> Fields:
    fixed = [cost for cost in costs.held if cost.curve.start]
    months = [sum((cost.curve.start * cost.months[month] for cost in fixed), ZERO) for month in _MONTHS]
    if months[0] and len(set(months)) == 1:
        return {"fixedchargefirstmeter": _number(months[0]), "fixedchargeunits": "$/month"}
    if len({amount / days for amount, days in zip(months, costs.month_days, strict=True)}) > 1:
        costs.leave_out("Timing of the fixed charges", "Their yearly total is spread evenly over the days.")
    daily = sum(months, ZERO) / sum(costs.month_days)
    return {"fixedchargefirstmeter": _number(daily), "fixedchargeunits": "$/day"}


def _tiers(costs: list[Cost], month: int) -> list[Fields]:
    own, riders = Curve(), Curve()
    for cost in costs:
        if cost.group == "rider":
            riders += cost.curve.times(cost.months[month])
        else:
            own += cost.curve.times(cost.months[month])
    bends = sorted({*own.bends, *riders.bends})
    return [
        {"rate": _number(own.slope_from(start)), "adj": _number(riders.slope_from(start))}
        | ({} if end is None else {"max": _number(end)})
        for start, end in zip([ZERO, *bends], [*bends, None], strict=True)
    ]


def _periods_by_month(costs: list[Cost], structure: list[list[Fields]]) -> list[int]:
    """Each month's period, after adding to the structure any that it lacks."""
    periods: list[int] = []
    weights = [[cost.months[month] for cost in costs] for month in _MONTHS]
    for month in _MONTHS:
        if (alike := weights.index(weights[month])) < month:
            periods.append(periods[alike])
            continue
        tiers = _tiers(costs, month)
        if tiers not in structure:
            structure.append(tiers)
        periods.append(structure.index(tiers))
    return periods


def _peak_hours(peak: OnPeak | None) -> tuple[set[int], set[int]]:
    """On weekdays, and at weekends."""
    if peak is None:
        raise NotExpressibleError("It prices peak hours, and the filing does not say which they are.")
    days = set(peak.weekdays)
    if days not in (_WEEKDAYS, _WEEKEND, _WEEKDAYS | _WEEKEND) or {peak.start[3:], peak.end[3:]} != {"00"}:
        raise NotExpressibleError("Its peak hours do not fit URDB’s whole hours, weekdays and weekends.")
    first, end = int(peak.start[:2]), int(peak.end[:2])
    hours = {hour for hour in _HOURS if (first <= hour < end if first < end else not end <= hour < first)}
    return hours if days >= _WEEKDAYS else set(), hours if days >= _WEEKEND else set()


def _energy(costs: Costs, peak: OnPeak | None) -> Fields:
    held = [cost for cost in costs.held if cost.basis in ENERGY]
    by_time = any(cost.basis != "kwh" for cost in held)
    units = {cost.block_unit for cost in held if cost.block_unit}
    if len(units) + by_time > 1:
        raise NotExpressibleError("Its energy blocks are sized in more ways than URDB allows.")
    weekday, weekend = _peak_hours(peak) if by_time else (set(), set())
    if by_time and peak and peak.except_holidays:
        costs.leave_out("Holidays", "URDB has none, so a weekday holiday is priced with peak hours.")
    structure: list[list[Fields]] = []
    off = _periods_by_month([cost for cost in held if cost.basis != "kwh_on_peak"], structure)
    on = _periods_by_month([cost for cost in held if cost.basis != "kwh_off_peak"], structure)

    def schedule(hours: set[int]) -> list[list[int]]:
        return [[(on if hour in hours else off)[month] for hour in _HOURS] for month in _MONTHS]

    unit = {"unit": next(iter(units), "kWh")}
    return {
        "energyratestructure": [[tier | unit for tier in tiers] for tiers in structure],
        "energyweekdayschedule": schedule(weekday),
        "energyweekendschedule": schedule(weekend),
    }


def _ratchet(costs: list[Cost]) -> Fraction | None:
    """The share of the earlier peak that is billed as if it were this month's, if there is one."""
    now = sum((cost.curve for cost in costs), Curve())
    earlier = sum((cost.on_earlier_peak or Curve() for cost in costs), Curve())
    steps = [next((slope for slope in curve.slopes if slope), None) for curve in (earlier, now)]
    share = steps[0] / steps[1] if steps[0] and steps[1] else None
    return share if share and share > 0 and now.of_share(share) == earlier else None


def _look_back(costs: Costs, on_demand: list[Cost]) -> Fields:
    ratcheted = [cost for cost in on_demand if cost.on_earlier_peak]
    if not ratcheted:
        return {}
    if len(ratcheted) < len(on_demand):
        why = "Only some demand charges have it, and URDB’s would apply to all."
    elif share := _ratchet(ratcheted):
        return {"lookbackpercent": _number(share), "lookbackrange": _EARLIER_MONTHS}
    else:
        why = "It is not a plain share of the earlier peak."
    costs.leave_out("Ratchet", f"{why} Each month is billed on its own peak, which can be too low.")
    return {}


def _demand(costs: Costs, minutes: int) -> Fields:
    held = [cost for cost in costs.held if cost.basis == "demand" and not cost.curve.is_constant]
    if not held:
        return {}
    structure: list[list[Fields]] = []
    return {
        "demandwindow": minutes,
        "flatdemandunit": "kW" if "kw" in costs.inputs else "kVA",
        "flatdemandstructure": structure,
        "flatdemandmonths": _periods_by_month(held, structure),
        **_look_back(costs, held),
    }
