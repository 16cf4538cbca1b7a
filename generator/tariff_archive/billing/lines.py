"""Price the charges of one version of a rate over the days that it covers."""

from collections.abc import Iterable

from tariff_archive.billing.combine import combine
from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import money, to_cents
from tariff_archive.billing.ledger import Account
from tariff_archive.billing.municipal import price_deemed, price_municipal
from tariff_archive.billing.plan_types import Gap, PlanCharge
from tariff_archive.billing.priced import Priced, lump
from tariff_archive.billing.quantities import UnknownFactorError
from tariff_archive.billing.results import Remark
from tariff_archive.billing.segments import Segment
from tariff_archive.billing.stand_ins import earlier_price, figures_for
from tariff_archive.billing.terms import price_term
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.formula import leaves

_NO_PLACE = Remark("no-place", "Municipal charges are left out. Choose a place to include them.", "place")


def price_charges(account: Account, charges: Iterable[PlanCharge]) -> None:
    for planned in charges:
        spans = account.segment.windows(planned, account.span)
        if not (spans and _applies_here(account, planned)):
            continue
        for charge in figures_for(account, planned):
            for span in spans:
                try:
                    (price_municipal if charge["table"] else _price_charge)(account, charge, span)
                except UnknownFactorError as unknown:
                    account.lacks_factor(charge, span, unknown.name)


def _applies_here(account: Account, charge: PlanCharge) -> bool:
    ledger = account.ledger
    if ledger.place is None:
        if (charge["by_place"] or (charge["place"] and not charge["missing"])) and not ledger.own.price_for(
            charge
        ):
            ledger.remarks.append(_NO_PLACE)
            return False
    elif charge["place"] and ledger.place != charge["place"]:
        ledger.note(f"{charge['name']} does not apply in {ledger.place_name}.")
        return False
    return True


def _price_charge(account: Account, charge: PlanCharge, span: Span) -> None:
    terms = charge["terms"]
    parts = [part for term in terms if (part := price_term(account, charge, term, span))]
    if charge["missing"]:
        # No use of it means no charge, whatever the price; but a base that is itself missing is unknown.
        if not parts or parts[0].quantity or account.base_is_partial(charge["base"], span):
            account.miss(charge, span, charge["missing"], charge["bare_unit"], earlier_price(account, charge))
        return
    combined = combine(charge["pick"], parts, len(terms))
    if combined is None:
        if any(term["price"] != "0" for term in terms):
            account.lacks_input(charge, span, terms)
        return
    priced, why = combined
    if charge["tops_up"]:
        _top_up(account, charge, span, priced)
    elif charge["of"]:
        account.bill(charge, span, priced, account.weigh_base(charge, charge["base"], span, priced))
        if method := charge["methods"].get(""):
            price_deemed(account, charge, method, span, priced, None)
    elif account.segment.options and (gap := _stranded_credit(account.segment, charge, priced)):
        account.miss(charge, span, gap)
    else:
        account.bill(charge, span, priced, why)


def _names(charges: Iterable[PlanCharge]) -> set[str]:
    return {name for charge in charges for term in charge["terms"] for name in leaves(term["times"], "var")}


def _stranded_credit(segment: Segment, charge: PlanCharge, priced: Priced) -> Gap | None:
    """One option's discount on a quantity means nothing once another has dropped every charge on it."""
    dropping = [option for option in segment.options if option["keep"] is not None]
    kept = {own["id"] for option in dropping for own in option["charges"]}
    kept.update(line_id for option in dropping for line_id in option["keep"] or ())
    if (
        not dropping
        or priced.amount >= 0
        or priced.own
        or charge["group"] not in GROUPS
        or charge["id"] in kept
    ):
        return None
    used = _names([charge])
    if not used or used & _names(other for other in segment.charges() if other["id"] in kept):
        return None
    why = f"It discounts charges that {dropping[0]['name']} replaces. No sheet says how they combine."
    return Gap(reason="not-in-filing", why=why)


def _top_up(account: Account, charge: PlanCharge, span: Span, least: Priced) -> None:
    shortfall = to_cents(least.amount) - account.base(charge["base"], span)
    if shortfall > 0 and account.base_is_partial(charge["base"], span):
        why = "It cannot be compared with charges that are missing."
        account.miss(charge, span, Gap(reason="depends-on-missing", why=why))
    elif shortfall > 0:
        why = f"Brings the charges up to the minimum of ${money(least.amount)}."
        account.bill(charge, span, lump(shortfall, least.own), why)
