"""Bill a meter's readings, one billing period at a time."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tariff_archive.billing.evaluate import known_inputs
from tariff_archive.billing.exact import exact, money, sum_of_money
from tariff_archive.billing.history import History
from tariff_archive.billing.own_prices import ENERGY_INPUTS
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request
from tariff_archive.billing.results import Bill, Bills, Remark
from tariff_archive.billing.run import bill_in_turn
from tariff_archive.billing.segments import rate_name, split_period
from tariff_archive.billing.usage.channels import Readings
from tariff_archive.billing.usage.period_spans import period_spans
from tariff_archive.billing.usage.periods import Period, read_period_of, read_power_factor
from tariff_archive.errors import RequestError

_OUTSIDE_READS = "Only the days between the first and last read dates are billed. Earlier peaks still count."


def bill_periods(
    plans: Sequence[Plan],
    request: Request,
    readings: Readings,
    places: Mapping[str, str],
    *,
    cycle_day: str | None = None,
    read_dates: Sequence[str] = (),
    power_factor: str | None = None,
) -> Bills:
    """The request's look-backs are peaks from before the first bill. Its other figures hold for every one."""
    factor, known, history = read_power_factor(power_factor), known_inputs(plans), History()
    commodity = plans[-1]["commodity"]
    for other, name in ENERGY_INPUTS.items():
        if other != commodity and name in readings.channels:
            raise RequestError(
                "usage", f"The readings are of {other}, and {rate_name(plans[-1])} is for {commodity}."
            )
    steady = {
        name: text
        for name, text in request.inputs.items()
        if not (name in known and known[name]["look_back"])
    }
    periods: list[Period] = []
    requests: list[Request] = []
    for span in period_spans(readings, cycle_day, read_dates):
        plan = split_period(plans, span.days, request)[0].plan if span.billed else plans[-1]
        period = read_period_of(readings, span, plan["rate"]["metering"], factor)
        if not span.billed:
            history.record(span.days, {name: exact(figure) for name, figure in period.inputs.items()})
            continue
        if twice := [name for name in steady if name in period.inputs]:
            raise RequestError(twice[0], f"The readings give {twice[0]}, so leave it out.")
        inputs = {**(steady if requests else request.inputs), **period.inputs}
        start, until = span.days.dates
        requests.append(replace(request, start=start, until=until, inputs=inputs, daily=period.daily))
        periods.append(period)
    first = [*readings.notes, _OUTSIDE_READS] if read_dates else readings.notes
    periods[0].notes[:0] = [Remark("readings", note) for note in first]
    bills = bill_in_turn(plans, requests, places, history)
    return _added([bill.with_remarks(period.notes) for bill, period in zip(bills, periods, strict=True)])


def _added(bills: list[Bill]) -> Bills:
    total = sum_of_money(bill.total for bill in bills)
    whole = sum_of_money(bill.whole_total or bill.total for bill in bills)
    has_extras = any(bill.extras for bill in bills)
    return Bills(
        money(total), money(whole) if has_extras else None, all(bill.complete for bill in bills), bills
    )
