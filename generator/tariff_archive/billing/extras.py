"""What a whole bill adds to delivery: the energy, the retailer's fee, GST, and a credit for exports."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from tariff_archive.billing.exact import ONE, cents, sum_of_money
from tariff_archive.billing.ledger import Account, Ledger
from tariff_archive.billing.lines import price_charges
from tariff_archive.billing.priced import LineAbout, Priced, make_line, own_price_text
from tariff_archive.billing.quantities import evaluate
from tariff_archive.billing.results import Line
from tariff_archive.billing.typed_prices import AMOUNT, TypedPrice
from tariff_archive.errors import RequestError
from tariff_archive.model.price import Unit

CREDIT = "export-credit"
_NAMES = {"energy": "Energy", "retailer-fee": "Retailer's fee", "gst": "GST", CREDIT: "Credit for exports"}
_AT_ENERGY_PRICE = "At the energy price, as for a small generator."


def total_of(lines: Sequence[Line]) -> Fraction:
    return sum_of_money([line.amount for line in lines])


def price_extras(
    ledger: Ledger, supplied: Sequence[Account], inputs: Mapping[str, Fraction], delivery: Fraction
) -> list[Line]:
    """`supplied` are the accounts on default supply. A figure of the user's own replaces the retailer's."""
    own, first = ledger.own.prices, len(ledger.lines)

    def add(*line_ids: str) -> None:
        """The first id is the user's, and stands for them all."""
        if line_ids[0] in own:
            ledger.lines.append(_own_line(ledger, line_ids[0], own[line_ids[0]], inputs))
        else:
            for account in supplied:
                price_charges(
                    account,
                    (charge for charge in account.segment.schedule["supply"] if charge["id"] in line_ids),
                )

    add("energy", "energy-surcharge")
    add("retailer-fee")
    if gst := own.get("gst"):
        taxed = delivery + total_of(ledger.lines[first:])
        ledger.lines.append(_gst(ledger, gst, taxed))
    if CREDIT in own or (inputs.get("kwh_exported") and "energy" not in own):
        add(CREDIT)
    elif inputs.get("kwh_exported") and own["energy"].unit.measure:
        ledger.lines.append(_own_line(ledger, CREDIT, own["energy"], inputs, _AT_ENERGY_PRICE))
    extras, ledger.lines[first:] = ledger.lines[first:], []
    return extras


def _own_line(
    ledger: Ledger, line_id: str, price: TypedPrice, inputs: Mapping[str, Fraction], why: str | None = None
) -> Line:
    if line_id == CREDIT:
        price = TypedPrice(-price.figure, price.unit)
    term, period = ledger.own.plain_term(line_id, price), ledger.usage.period
    quantity = period.count(term["time"]) if term["time"] else evaluate(term["times"], inputs.get)
    if quantity is None:
        [name] = term["inputs"]
        raise RequestError(name, f"A price for {line_id} needs a figure for {name}.")
    unit = f"{term['time']}s" if term["time"] else term["measure"] or ""
    priced = Priced(quantity, unit, price.value, term["printed"] or "", own=True)
    return make_line(
        LineAbout(line_id, _NAMES[line_id], "extra", why=why), period, priced, cents(priced.amount)
    )


def _gst(ledger: Ledger, price: TypedPrice, taxed: Fraction) -> Line:
    if price.unit not in (Unit("%"), AMOUNT):
        raise RequestError("price.gst", "Give GST as a percentage, such as 5.")
    quantity, unit = (ONE, "") if price.unit == AMOUNT else (taxed, "$")
    priced = Priced(quantity, unit, price.value, own_price_text(price.figure, str(price.unit)), own=True)
    return make_line(
        LineAbout("gst", _NAMES["gst"], "extra"), ledger.usage.period, priced, cents(priced.amount)
    )
