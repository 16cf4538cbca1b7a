"""Reasons to doubt a bill that could be worked out: its size, an untested ratchet, a mistyped price."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from tariff_archive.billing.days import Span
from tariff_archive.billing.eligibility import limits_passed, size_of
from tariff_archive.billing.exact import exact, grouped, money
from tariff_archive.billing.extras import CREDIT, total_of
from tariff_archive.billing.history import same_window
from tariff_archive.billing.ledger import Account
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.priced import own_price_text
from tariff_archive.billing.results import Line, Missing, Remark
from tariff_archive.billing.typed_prices import AMOUNT, TypedPrice
from tariff_archive.model.dates import long_date
from tariff_archive.model.rate import LIMIT_UNITS

_LIMIT_INPUTS = {"kwh_month": "kwh", "gj_year": "gj"}
# Dollars, below which energy has not been sold, and above which no rider has been set.
_ENERGY_FLOORS = {"kWh": "0.01", "MWh": "10", "GJ": "0.25"}
_RIDER_CEILINGS = {"kWh": "0.1", "MWh": "100"}
_HIGHEST_TAX, _HIGHEST_PERCENT = 15, 50


def limit_warnings(plan: Plan, inputs: Mapping[str, Fraction], period: Span) -> Iterator[Remark]:
    if not plan["rate"]["limits"]:
        return
    size = size_of(inputs, period.count("month"))
    for measure, bound, limit in limits_passed(plan["rate"]["limits"], size):
        unit = LIMIT_UNITS[measure]
        meant = f"This rate's limit is {bound.replace('_', ' ')} {grouped(exact(limit), 3)} {unit}"
        found = f"this use comes to {grouped(size[measure], 1)}"
        message = f"{meant}, and {found}. The site may belong on another rate."
        yield Remark("limit", message, _LIMIT_INPUTS.get(measure, measure))


def ratchet_warnings(account: Account, typed: Mapping[str, Fraction]) -> Iterator[Remark]:
    """Call it before the period is recorded in the history."""
    known, values = account.segment.plan["inputs"], account.quantities.values
    used = dict.fromkeys(
        name for part in (account.segment.schedule, *account.segment.options) for name in part["inputs"]
    )
    peaks = [
        name for name in used if (back := known[name]["look_back"]) and back["is_peak"] and name in values
    ]
    doubtful = [
        name
        for name in peaks
        if not any(other in typed and same_window(known[name], known[other]) for other in peaks)
    ]
    untested = [
        name
        for name in doubtful
        if all(values[other] is None for other in peaks if same_window(known[name], known[other]))
    ]
    if untested:
        named = " or ".join(untested)
        message = (
            f"The ratchet was not tested, for want of an earlier peak ({named}). The real bill may be higher."
        )
        yield Remark("ratchet", message, untested[0])
        return
    for name in doubtful:
        if first := account.ledger.history.known_since(account.period, name, known):
            tested = f"The ratchet was tested only on peaks since {long_date(first.start)}."
            message = f"{tested} An earlier peak ({name}) may raise the bill."
            yield Remark("ratchet", message, name)
            return


def export_warnings(
    inputs: Mapping[str, Fraction], extras: Sequence[Line], missing: Sequence[Missing]
) -> Iterator[Remark]:
    listed = [line.id for line in extras] + [charge.id for charge in missing]
    if inputs.get("kwh_exported") and CREDIT not in listed:
        message = (
            "Exports earn a credit from the retailer, which is left out. Give the energy price to include it."
        )
        yield Remark("export", message, "price.energy")


def price_warnings(
    prices: Mapping[str, TypedPrice], lines: Sequence[Line], extras: Sequence[Line], energy_ids: set[str]
) -> Iterator[Remark]:
    for line_id, price in prices.items():
        own = [line for line in (*lines, *extras) if line.own and line.id == line_id]
        group = own[0].group if own else ""
        is_energy = line_id in ("energy", CREDIT, *energy_ids) or not own
        doubt = _doubt(line_id, price, is_energy, group in ("rider", "municipal"))
        if doubt is None and not is_energy and (group in ("rider", "municipal") or line_id == "retailer-fee"):
            rest = total_of([line for line in lines if not line.own])
            if 0 < rest < abs(total_of(own)):
                doubt = f"comes to ${money(abs(total_of(own)))}, more than the rest of delivery"
        if doubt:
            printed = own_price_text(price.figure, str(price.unit))
            yield Remark(
                "price", f"Check {own[0].name if own else line_id}: {printed} {doubt}.", f"price.{line_id}"
            )


def _doubt(line_id: str, price: TypedPrice, is_energy: bool, is_rider: bool) -> str | None:
    size, measure = abs(price.value), "" if price.unit.time else price.unit.measure or ""
    if price.unit.currency == "%":
        if line_id == "gst" and (price.figure.denominator > 1 or price.figure > _HIGHEST_TAX):
            return "is no rate of GST. For an amount, write it with $"
        return (
            "is a very high percentage. For an amount, write it with $"
            if size * 100 > _HIGHEST_PERCENT
            else None
        )
    if price.unit == AMOUNT:
        return (
            None if price.is_whole_cents else "is taken as an amount. For a price, add its unit, such as /kWh"
        )
    ceiling = _RIDER_CEILINGS.get(measure) if is_rider and not is_energy else None
    if price.is_beyond_belief or (ceiling and size > exact(ceiling)):
        return "is far above any usual price. For an amount, write it as in $9.50/bill"
    if is_energy and 0 < size < exact(_ENERGY_FLOORS.get(measure, "0")):
        return "is far below any usual price. For dollars, write it with $"
    return None
