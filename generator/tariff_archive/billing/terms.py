"""Price one term of a charge over some days."""

from fractions import Fraction

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import ZERO, exact
from tariff_archive.billing.ledger import Account
from tariff_archive.billing.plan_types import PlanCharge, PlanSchedule, PlanTerm
from tariff_archive.billing.priced import Priced, own_price_text
from tariff_archive.model.formula import leaves


def price_term(account: Account, charge: PlanCharge, term: PlanTerm, span: Span) -> Priced | None:
    """None if an input is lacking. A missing price counts as zero, which still gives its quantity."""
    price, own = exact(term["price"] or "0"), "own" in term
    printed = term["printed"] or own_price_text(ZERO, term["unit"])
    if charge["of"]:
        return Priced(account.base(charge["base"], span), "$", price, printed, None, own)
    quantity = account.quantities.of(term["times"])
    if quantity is None:
        return None
    unit, usage = _quantity_unit(term, quantity), account.ledger.usage
    if term["time"]:
        quantity *= span.count(term["time"])
    elif own and term["unit"] == "$":
        quantity *= Fraction(span.days, account.ledger.own.days[charge["id"]])
    elif span is not (whole := account.period if term["flow"] else usage.period):
        quantity *= usage.share(span, whole, term["flow"])
    if own_factors := account.quantities.own_factors:
        own = own or not own_factors.keys().isdisjoint(names_behind(account.segment.schedule, term))
    return Priced(quantity, unit, price, printed, term["flow"], own)


def names_behind(schedule: PlanSchedule, term: PlanTerm) -> list[str]:
    """The names in its formula, then all that their quantities are worked out from."""
    names = list(leaves(term["times"], "var"))
    for name in names:
        if quantity := schedule["quantities"].get(name):
            for _, tree in quantity["candidates"]:
                names += [inner for inner in leaves(tree, "var") if inner not in names]
    return names


def _quantity_unit(term: PlanTerm, times: Fraction) -> str:
    """A daily price charged four times over is for unit-days, not for more days."""
    measure = term["measure"] or ("$" if term["unit"][0] == "%" else "")
    if not term["time"]:
        return measure
    measure = measure or ("" if times == 1 else "unit")
    return f"{measure}-{term['time']}s" if measure else f"{term['time']}s"
