"""Price a charge whose percentage comes from a place's row in a municipal table."""

from datetime import date

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import ZERO, exact, money, to_cents
from tariff_archive.billing.ledger import Account
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanMethod, PlanRow
from tariff_archive.billing.priced import Priced
from tariff_archive.billing.stand_ins import earlier_price, figures_for, find_row
from tariff_archive.billing.terms import price_term
from tariff_archive.errors import RequestError
from tariff_archive.model.dates import ONE_DAY, long_date


def price_municipal(account: Account, charge: PlanCharge, span: Span) -> None:
    """A table has no terms, unless the user gave a percentage of their own."""
    found, own = find_row(account, charge), next(iter(charge["terms"]), None)
    if own:
        if not (found or charge["of"]):
            message = (
                f"The base of {charge['name']} depends on the place's row. Give an amount, as in $9.50/bill."
            )
            raise RequestError(f"price.{charge['id']}", message)
        row = (found[0] if found else PlanRow(price="0")) | {
            "price": own["price"] or "0",
            "printed": own["printed"] or "",
        }
        _price_row(account, charge, row, span)
    elif found:
        fee = charge | {"source": found[1]}
        _price_row(account, fee, found[0], _known_days(account, fee, found[0], span))
    elif charge["unlisted"]:
        why = f"It has no row for {account.ledger.place_name}. {charge['unlisted']}"
        account.miss(charge, span, Gap(reason="not-in-filing", why=why))
    else:
        no_row = f"{charge['name']} has no row for {account.ledger.place_name}"
        account.ledger.note(f"{no_row}, so nothing is added for it.")


def _price_row(account: Account, fee: PlanCharge, row: PlanRow, span: Span) -> None:
    method = fee["methods"].get(row.get("method", "")) or PlanMethod(name="", base=fee["base"], plus=[])
    percent, own = exact(row["price"]), bool(fee["terms"])
    if not span or not (percent or own or fee["as_of"]):
        return
    for part in span.years() if "cap" in row else [span]:
        priced = Priced(account.base(method["base"], part), "$", percent, row.get("printed", "0%"), None, own)
        why = account.weigh_base(fee, method["base"], part, priced)
        _bill_capped(account, fee, fee, part, priced, row.get("cap"), why)
        if percent:
            price_deemed(account, fee, method, part, priced, row.get("cap"))


def _known_days(account: Account, fee: PlanCharge, row: PlanRow, span: Span) -> Span:
    """A row speaks only from its own date. The days before it are missing."""
    if "effective" not in row:
        return span
    starts, place = date.fromisoformat(row["effective"]), account.ledger.place_name
    if riders_of := account.segment.riders_of:
        if starts > riders_of:
            account.ledger.note(f"{fee['name']} for {place} is that of {long_date(starts)}.")
        return span
    if before := span & Span(span.start, starts - ONE_DAY):
        why = f"The percentage for {place} before {long_date(starts)} is not in the filing."
        account.miss(fee, before, Gap(reason="not-in-filing", why=why))
    return span & Span(starts, span.until)


def price_deemed(
    account: Account, fee: PlanCharge, method: PlanMethod, span: Span, percent: Priced, cap: str | None
) -> None:
    """The fee's percentage of a value that is not itself billed, for each run of days with one value."""
    name = f"{fee['name']}, on the deemed value"
    for planned in method["plus"]:
        [deemed, *_] = figures_for(account, planned)
        line = fee | {"id": f"{fee['id']}-deemed", "name": name, "as_of": deemed["as_of"] or fee["as_of"]}
        named = line | {"id": deemed["id"], "name": f"{name}: {deemed['name']}", "source": deemed["source"]}
        gap, place = deemed["missing"], account.ledger.place
        if place and deemed["place"] not in (None, place) and not account.ledger.own.price_for(planned):
            gap = Gap(reason="not-in-filing", why=f"It gives no value for {account.ledger.place_name}.")
        for days in account.segment.windows(planned, span):
            if gap:
                account.miss(named, days, gap, deemed["bare_unit"], earlier_price(account, deemed))
            elif value := price_term(account, deemed, deemed["terms"][0], days):
                priced = percent._replace(quantity=value.amount, own=value.own or percent.own)
                _bill_capped(account, line, fee, days, priced, cap, None)
            else:
                account.lacks_input(line, days, deemed["terms"])


def _bill_capped(
    account: Account,
    charge: PlanCharge,
    fee: PlanCharge,
    span: Span,
    priced: Priced,
    yearly_cap: str | None,
    why: str | None,
) -> None:
    """`charge` is the line to bill, and `fee` the charge whose yearly cap it counts towards."""
    if yearly_cap is None:
        account.bill(charge, span, priced, why)
        return
    capped, key, cap = account.ledger.history.capped, f"{fee['id']} {span.start.year}", exact(yearly_cap)
    amount, used = to_cents(priced.amount), capped.get(key, ZERO)
    if amount > cap - used:
        amount, why = max(cap - used, ZERO), f"Held to the yearly cap of ${money(cap)}."
    capped[key] = used + amount
    account.ledger.note(
        f"{fee['name']} is capped at ${money(cap)} a year. The cap counts only the bills in this request."
    )
    account.bill(charge, span, priced, why, amount)
