"""Price the charges of one version of a rate over the days that it covers."""

from collections import Counter
from fractions import Fraction

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import added, exact, money, to_cents
from tariff_archive.billing.ledger import Account
from tariff_archive.billing.municipal import price_municipal
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanTerm
from tariff_archive.billing.priced import Priced, lump, own_price_text
from tariff_archive.billing.quantities import UnknownFactorError
from tariff_archive.billing.segments import Segment
from tariff_archive.model.formula import leaves

_ORDER = {"distribution": 0, "transmission": 0, "rider": 1, "municipal": 2}


def charges_of(segment: Segment) -> list[PlanCharge]:
    """In the order that they must be worked out: a percentage or minimum after what it rests on."""
    charges = segment.schedule["charges"]
    for keep in (option["keep"] for option in segment.options if option["keep"] is not None):
        charges = [each for each in charges if _ORDER[each["group"]] or each["id"] in keep]
    charges = charges + [charge for option in segment.options for charge in option["charges"]]
    return sorted(
        charges, key=lambda each: (_ORDER[each["group"]], 2 if each["of"] else bool(each["tops_up"]))
    )


def _windows(segment: Segment, charge: PlanCharge) -> list[Span]:
    """The days of the segment on which a charge applies."""
    dated = Span.of(charge["start"], charge["until"])
    if segment.riders_of:
        span = segment.span if dated & Span(segment.riders_of, segment.riders_of) else None
    else:
        span = dated & segment.span
    if not span:
        return []
    return span.in_season(segment.plan["rate"]["seasons"][charge["season"]]) if charge["season"] else [span]


def lump_days(segments: list[Segment]) -> dict[str, int]:
    """For each missing charge, the days on which it applies."""
    days: Counter[str] = Counter()
    for segment in segments:
        for charge in (each for each in charges_of(segment) if each["missing"]):
            days[charge["id"]] += sum(span.days for span in _windows(segment, charge))
    return days


def price_segment(account: Account) -> None:
    for charge in charges_of(account.segment):
        spans = _windows(account.segment, charge)
        if not (spans and _applies_here(account, charge)):
            continue
        for span in spans:
            try:
                (price_municipal if charge["table"] else _price_charge)(account, charge, span)
            except UnknownFactorError as unknown:
                account.lacks_factor(charge, span, unknown.name)


def _applies_here(account: Account, charge: PlanCharge) -> bool:
    ledger = account.ledger
    if ledger.place is None and (charge["table"] or (charge["place"] and not charge["missing"])):
        ledger.notes.append("Municipal charges are left out. Choose a place to include them.")
        return False
    if charge["place"] and ledger.place not in (None, charge["place"]):
        ledger.notes.append(f"{charge['name']} does not apply in {ledger.place_name}.")
        return False
    return True


def _price_charge(account: Account, charge: PlanCharge, span: Span) -> None:
    terms = charge["terms"]
    priced = [each for term in terms if (each := _price_term(account, charge, term, span))]
    own = any(each.own for each in priced)
    if charge["missing"] and charge["id"] not in account.ledger.prices:
        # No use of it means no charge, whatever the price; but a base that is itself missing is unknown.
        used = len(priced) < len(terms) or any(each.quantity for each in priced)
        if used or account.base_is_partial(charge["of"], span):
            unit = next(term["unit"] for term in terms if term["price"] is None)
            account.miss(charge, span, charge["missing"], unit)
    elif not priced or (charge["pick"] == "sum" and len(priced) < len(terms)):
        if any(term["price"] != "0" for term in terms):
            account.lacks_input(charge, span, terms)
    elif charge["tops_up"]:
        least = _total(priced) if charge["pick"] == "sum" else _picked(charge, priced).amount
        _top_up(account, charge, span, least, own)
    elif len(terms) == 1:
        account.bill(charge, span, priced[0], account.weigh_base(charge, charge["of"], span, priced[0]))
    elif charge["pick"] == "sum":
        account.bill(charge, span, lump(_total(priced), own), f"The sum of {_worked(priced)}.")
    elif len(priced) > 1:
        account.bill(charge, span, _picked(charge, priced), f"The {charge['pick']} of {_worked(priced)}.")
    else:
        why = f"Only the {priced[0].printed} price could be used with the figures given."
        account.bill(charge, span, priced[0], why)


def _price_term(account: Account, charge: PlanCharge, term: PlanTerm, span: Span) -> Priced | None:
    ledger = account.ledger
    own = term["price"] is None
    figure = ledger.prices.get(charge["id"], exact("0"))
    price = figure * exact(term["scale"]) if term["price"] is None else exact(term["price"])
    printed = term["printed"] or own_price_text(figure, term["unit"])
    if charge["of"]:
        return Priced(account.base(charge["of"], span), "$", price, printed, None, own)
    quantity = account.quantities.of(term["times"])
    if quantity is None:
        return None
    unit = _quantity_unit(term, quantity)
    if term["time"]:
        quantity *= span.count(term["time"])
    elif own and term["unit"] == "$":
        quantity *= Fraction(span.days, ledger.lump_days[charge["id"]])
    else:
        quantity *= ledger.usage.share(span, ledger.usage.period, term["flow"])
    own = own or _rests_on_own_factor(account, term)
    return Priced(quantity, unit, price, printed, term["flow"], own)


def _rests_on_own_factor(account: Account, term: PlanTerm) -> bool:
    schedule, prices = account.segment.schedule, account.ledger.prices
    names = list(leaves(term["times"], "var")) if prices else []
    for name in names:
        if quantity := schedule["quantities"].get(name):
            for _, tree in quantity["candidates"]:
                names += [inner for inner in leaves(tree, "var") if inner not in names]
    return any(name in schedule["factors"] and name in prices for name in names)


def _total(priced: list[Priced]) -> Fraction:
    return added(each.amount for each in priced)


def _picked(charge: PlanCharge, priced: list[Priced]) -> Priced:
    """The greater of two credits is the larger credit."""
    return (max if charge["pick"] == "greater" else min)(priced, key=lambda each: abs(each.amount))


def _top_up(account: Account, charge: PlanCharge, span: Span, least: Fraction, own: bool) -> None:
    shortfall = to_cents(least) - account.base(charge["tops_up"], span)
    if shortfall > 0 and account.base_is_partial(charge["tops_up"], span):
        why = "It cannot be compared with charges that are missing."
        account.miss(charge, span, Gap(reason="depends-on-missing", why=why), None)
    elif shortfall > 0:
        why = f"Brings the charges up to the minimum of ${money(least)}."
        account.bill(charge, span, lump(shortfall, own), why)


def _worked(priced: list[Priced]) -> str:
    return " and ".join(f"${money(abs(each.amount))} at {each.printed}" for each in priced)


def _quantity_unit(term: PlanTerm, times: Fraction) -> str:
    """A daily price charged four times over is for unit-days, not for more days."""
    unmeasured = "$" if term["unit"][0] == "%" else "unit" if term["time"] and times != 1 else None
    return "-".join(filter(None, (term["measure"] or unmeasured, term["time"] and f"{term['time']}s")))
