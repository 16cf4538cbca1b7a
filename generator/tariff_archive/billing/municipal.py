"""Price a charge whose percentage comes from a place's row in a municipal table."""

from dataclasses import replace
from datetime import date
from fractions import Fraction

from tariff_archive.billing.days import Span
from tariff_archive.billing.exact import money, to_cents
from tariff_archive.billing.ledger import Account
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanMethod, PlanRow, PlanTerm
from tariff_archive.billing.priced import Priced
from tariff_archive.billing.quantities import UnknownFactorError
from tariff_archive.model.dates import ONE_DAY, long_date


def price_municipal(account: Account, charge: PlanCharge, span: Span) -> None:
    found = _find_row(account, charge)
    if found is None:
        no_row = f"has no row for {account.ledger.place_name}"
        if charge["unlisted"]:
            account.miss(
                charge, span, Gap(reason="not-in-filing", why=f"It {no_row}. {charge['unlisted']}"), None
            )
        else:
            account.ledger.notes.append(f"{charge['name']} {no_row}, so nothing is added for it.")
        return
    row, anchor = found
    fee = charge | {"source": f"{charge['source']}#{anchor}"}
    span = _known_days(account, fee, row, span)
    method = fee["methods"].get(row.get("method", ""), PlanMethod(name="", of=fee["of"], plus=None))
    percent = Fraction(row["price"])
    if not (span and percent):
        return
    for part in span.years() if "cap" in row else [span]:
        priced = Priced(account.base(method["of"], part), "$", percent, row["printed"])
        why = account.weigh_base(fee, method["of"], part, priced)
        _bill_capped(account, fee, fee, part, priced, row, why)
        if method["plus"]:
            _price_deemed(account, fee, part, method["plus"], priced, row)


def _find_row(account: Account, charge: PlanCharge) -> tuple[PlanRow, str] | None:
    """The place's row for this rate, and its anchor. A place's second row in one table gets -2."""
    ledger, plan, table = account.ledger, account.segment.plan, charge["table"] or ""
    code = plan["code"]
    for n, row in enumerate(plan["tables"][table].get(ledger.place or "", ()), 1):
        if code in row.get("rates", [code]) and code not in row.get("except_rates", ()):
            return row, f"{table.split('/')[-1]}-{ledger.place}" + (f"-{n}" if n > 1 else "")
    return None


def _known_days(account: Account, fee: PlanCharge, row: PlanRow, span: Span) -> Span:
    """A row speaks only from its own date. The days before it are missing."""
    if "effective" not in row:
        return span
    starts, place = date.fromisoformat(row["effective"]), account.ledger.place_name
    if riders_of := account.segment.riders_of:
        if starts > riders_of:
            account.ledger.notes.append(f"{fee['name']} for {place} is that of {long_date(starts)}.")
        return span
    if before := span & Span(span.start, starts - ONE_DAY):
        why = f"The percentage for {place} before {long_date(starts)} is not in the filing."
        account.miss(fee, before, Gap(reason="not-in-filing", why=why), None)
    return span & Span(starts, span.until)


def _price_deemed(
    account: Account, fee: PlanCharge, span: Span, term: PlanTerm, percent: Priced, row: PlanRow
) -> None:
    charge = fee | {"id": f"{fee['id']}-deemed", "name": f"{fee['name']}, on the deemed value"}
    try:
        value = account.quantities.of(term["times"])
    except UnknownFactorError as unknown:
        account.lacks_factor(charge, span, unknown.name)
        return
    if value is None:
        account.lacks_input(charge, span, [term])
        return
    usage = account.ledger.usage
    value *= usage.share(span, usage.period, term["flow"])
    priced = replace(percent, quantity=value, own=term["price"] is None)
    _bill_capped(account, charge, fee, span, priced, row, None)


def _bill_capped(
    account: Account,
    charge: PlanCharge,
    fee: PlanCharge,
    span: Span,
    priced: Priced,
    row: PlanRow,
    why: str | None,
) -> None:
    """`charge` is the line to bill, and `fee` the charge whose yearly cap it counts towards."""
    ledger, amount = account.ledger, to_cents(priced.amount)
    if "cap" in row:
        key, cap = f"{fee['id']} {span.start.year}", Fraction(row["cap"])
        used = ledger.capped.get(key, Fraction(0))
        if amount > cap - used:
            amount, why = max(cap - used, Fraction(0)), f"Held to the yearly cap of ${money(cap)}."
        ledger.capped[key] = used + amount
        ledger.notes.append(
            f"{fee['name']} is capped at ${money(cap)} a year. The cap counts only the bills in this request."
        )
    account.bill(charge, span, priced, why, amount)
