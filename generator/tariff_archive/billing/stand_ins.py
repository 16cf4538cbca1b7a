"""Choose the figures that price a charge: the user's own, the plan's, or the last that are known."""

from tariff_archive.billing.ledger import Account
from tariff_archive.billing.plan_types import PlanCharge, PlanRow
from tariff_archive.billing.results import EarlierPrice


def find_row(account: Account, charge: PlanCharge) -> tuple[PlanRow, str] | None:
    """The place's row for this rate, and its address. A place's second row in one table gets -2."""
    place, plan, table = account.ledger.place, account.segment.plan, charge["table"] or ""
    code = plan["code"]
    for n, row in enumerate(plan["tables"][table].get(place or "", ()), 1):
        if code in row.get("rates", [code]) and code not in row.get("except_rates", ()):
            return row, f"{charge['source']}#{table.split('/')[-1]}-{place}" + (f"-{n}" if n > 1 else "")
    return None


def _last_known(account: Account, charge: PlanCharge) -> list[tuple[PlanCharge, EarlierPrice]]:
    """The latest of its earlier figures that speak for this place."""
    found = []
    for earlier in charge["earlier"]:
        as_of, place = earlier["as_of"] or "", account.ledger.place
        if not earlier["table"]:
            if not (place and earlier["place"]) or place == earlier["place"]:
                printed = ", ".join(term["printed"] or "No charge" for term in earlier["terms"])
                found.append((earlier, EarlierPrice(printed, as_of, earlier["source"])))
        elif row := find_row(account, earlier):
            found.append((earlier, EarlierPrice(row[0].get("printed", "No charge"), as_of, row[1])))
    return [pair for pair in found if pair[1].as_of == found[0][1].as_of]


def earlier_price(account: Account, charge: PlanCharge) -> EarlierPrice | None:
    prices = [price for _, price in _last_known(account, charge)]
    if not prices:
        return None
    return EarlierPrice(" and ".join(price.printed for price in prices), prices[0].as_of, prices[0].source)


def figures_for(account: Account, charge: PlanCharge) -> list[PlanCharge]:
    ledger = account.ledger
    if price := ledger.own.price_for(charge):
        known = [earlier for earlier, _ in _last_known(account, charge)]
        tables = [earlier for earlier in charge["earlier"] if earlier["table"]]
        return [ledger.own.repriced(charge, price, next(iter(known + tables), None))]
    if charge["missing"] and ledger.may_assume:
        return [earlier for earlier, _ in _last_known(account, charge)] or [charge]
    return [charge]
