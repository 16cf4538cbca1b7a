"""Put a user's own figures in place of a plan's, whether those are missing or held."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from tariff_archive.billing.exact import decimal_text, parse_figure
from tariff_archive.billing.plan_types import PlanCharge, PlanTerm
from tariff_archive.billing.priced import own_price_text
from tariff_archive.billing.request import quoted
from tariff_archive.billing.segments import Segment
from tariff_archive.billing.typed_prices import AMOUNT, TypedPrice, read_price
from tariff_archive.errors import RequestError
from tariff_archive.model.formula import Tree
from tariff_archive.model.price import Unit, parse_unit

EXTRAS = ("energy", "retailer-fee", "gst", "export-credit")
ENERGY_INPUTS = {"electricity": "kwh", "gas": "gj"}
_ENERGY_UNITS = {"electricity": Unit("¢", "kWh"), "gas": Unit("$", "GJ")}
# The input that a measure of energy counts, and how many of that input make one.
_ENERGY_MEASURES = {"kWh": ("kwh", 1), "MWh": ("kwh", 1000), "GJ": ("gj", 1)}
_EXACT_PLACES = 40


def deemed_charges(charge: PlanCharge) -> list[PlanCharge]:
    tables = (charge, *charge["earlier"])
    return [deemed for table in tables for method in table["methods"].values() for deemed in method["plus"]]


def _priceable(segments: Sequence[Segment]) -> Iterator[tuple[Segment, PlanCharge]]:
    for segment in segments:
        for part in (segment.schedule, *segment.options):
            for charge in part["charges"]:
                yield segment, charge
                yield from ((segment, deemed) for deemed in deemed_charges(charge))


def own_price_ids(segments: Sequence[Segment]) -> set[str]:
    factors = (name for segment in segments for name in segment.schedule["factors"])
    return {*EXTRAS, *factors, *(charge["id"] for _, charge in _priceable(segments))}


def missing_ids(segments: Sequence[Segment]) -> set[str]:
    """Of the charges that are missing on some of these days."""
    return {
        charge["id"]
        for segment, charge in _priceable(segments)
        if charge["missing"] and segment.windows(charge)
    }


class OwnPrices:
    """Where a charge is missing on some days of the period, a figure fills only those. Else it replaces."""

    def __init__(self, typed: Mapping[str, str], segments: Sequence[Segment]) -> None:
        self._commodity = segments[-1].plan["commodity"]
        self.prices: dict[str, TypedPrice] = {}
        self.factors: dict[str, Fraction] = {}
        self.days = Counter[str]()
        """The days over which each figure is spread, if it is an amount."""
        self._only_missing = missing_ids(segments) if typed else set()
        self._bare = {line_id for line_id, text in typed.items() if parse_figure(text) is not None}
        for line_id, text in typed.items():
            self._read(line_id, text, segments)

    def _read(self, line_id: str, text: str, segments: Sequence[Segment]) -> None:
        field = f"price.{line_id}"
        factors = [
            segment.schedule["factors"][line_id]
            for segment in segments
            if line_id in segment.schedule["factors"]
        ]
        named = [(segment, charge) for segment, charge in _priceable(segments) if charge["id"] == line_id]
        if factors:
            usual = parse_unit(factors[0]["unit"])
            price = read_price(line_id, text, usual, is_energy=True)
            if (price.unit.per, price.unit.currency == "%") != (usual.per, usual.currency == "%"):
                raise RequestError(field, f"Give {factors[0]['name']} in {usual}.")
            self.factors[line_id] = price.value
        elif named:
            self._read_for_charges(line_id, text, named)
        elif line_id in EXTRAS:
            usual = {"retailer-fee": AMOUNT, "gst": Unit("%")}.get(line_id, _ENERGY_UNITS[self._commodity])
            self.prices[line_id] = read_price(line_id, text, usual, is_energy=True)
            if self.prices[line_id].figure < 0:
                raise RequestError(field, f"{field} cannot be negative.")
        else:
            choices = ", ".join(sorted(own_price_ids(segments)))
            raise RequestError(
                field, f"{quoted(line_id)} is not a charge of this rate. Choose from: {choices}."
            )

    def _read_for_charges(self, line_id: str, text: str, named: list[tuple[Segment, PlanCharge]]) -> None:
        taking = [
            (segment, charge) for segment, charge in named if self._takes(charge) and segment.windows(charge)
        ]
        charges = [charge for _, charge in taking or named]
        units = {charge["bare_unit"] for charge in charges}
        usual = charges[0]["bare_unit"] if len(units) == 1 or charges[0]["missing"] else None
        self.prices[line_id] = read_price(
            line_id, text, parse_unit(usual) if usual else None, charges[0]["is_energy"]
        )
        # A deemed price is listed once for each method that uses it.
        runs = {span for segment, charge in taking for span in segment.windows(charge)}
        self.days[line_id] = sum(span.days for span in runs)

    def _takes(self, charge: PlanCharge) -> bool:
        return bool(charge["missing"]) or charge["id"] not in self._only_missing

    def price_for(self, charge: PlanCharge) -> TypedPrice | None:
        price = self.prices.get(charge["id"])
        if price is None or charge["group"] == "extra" or not self._takes(charge):
            return None
        unit = charge["bare_unit"] if charge["id"] in self._bare else None
        return price._replace(unit=parse_unit(unit)) if unit else price

    def repriced(self, charge: PlanCharge, price: TypedPrice, earlier: PlanCharge | None) -> PlanCharge:
        """The charge at the user's figure, on its own base or an earlier one where the unit fits that."""
        for model in filter(None, (charge, earlier)):
            if fitted := _fitted(model, price):
                return fitted | {
                    "name": charge["name"],
                    "source": charge["source"],
                    "missing": None,
                    "as_of": None,
                }
        plain = charge | {"terms": [self.plain_term(charge["id"], price)], "pick": "sum", "missing": None}
        return plain | {"of": [], "table": None, "base": charge["base"] if charge["tops_up"] else []}

    def plain_term(self, line_id: str, price: TypedPrice) -> PlanTerm:
        """An amount, a price for each day or month, or a price on all the energy."""
        unit = price.unit
        if unit.currency != "%" and not unit.measure:
            return _term(price, ["num", "1"], None, [])
        name, size = _ENERGY_MEASURES.get(unit.measure or "", ("", 1))
        if unit.currency == "%" or unit.time or name != ENERGY_INPUTS[self._commodity]:
            message = (
                f"The archive cannot tell what {unit} would be charged on. Give an amount, as in $9.50/bill."
            )
            raise RequestError(f"price.{line_id}", message)
        name = "kwh_exported" if line_id == "export-credit" else name
        return _term(price, _per(["var", name], 1, size), name, [name])


def _per(times: Tree, old_size: int, new_size: int) -> Tree:
    return (
        times if old_size == new_size else ["/", ["*", times, ["num", str(old_size)]], ["num", str(new_size)]]
    )


def _term(price: TypedPrice, times: Tree, flow: str | None, inputs: list[str]) -> PlanTerm:
    unit = price.unit
    return PlanTerm(
        price=decimal_text(price.value, _EXACT_PLACES),
        printed=own_price_text(price.figure, str(unit)),
        unit=str(unit),
        scale=str(unit.scale),
        measure=unit.measure,
        time=unit.time,
        times=times,
        flow=flow,
        inputs=inputs,
        own=True,
    )


def _fits(term: PlanTerm, unit: Unit) -> bool:
    counted = [
        _ENERGY_MEASURES.get(measure or "", (measure,))[0] for measure in (term["measure"], unit.measure)
    ]
    same_kind = (term["unit"][0] == "%") == (unit.currency == "%") and bool(term["time"]) == bool(unit.time)
    return same_kind and counted[0] == counted[1]


def _fitted(charge: PlanCharge, price: TypedPrice) -> PlanCharge | None:
    if charge["table"]:
        return charge | {"terms": [_term(price, ["num", "1"], None, [])]} if price.unit == Unit("%") else None
    fitting = [term for term in charge["terms"] if _fits(term, price.unit)]
    if len(fitting) > 1:
        message = f"{charge['name']} has several prices in {price.unit}. Give an amount, as in $9.50/bill."
        raise RequestError(f"price.{charge['id']}", message)
    if not fitting:
        return None
    [old] = fitting
    sizes = [
        _ENERGY_MEASURES.get(measure or "", ("", 1))[1] for measure in (old["measure"], price.unit.measure)
    ]
    new = _term(price, _per(old["times"], *sizes), old["flow"], old["inputs"])
    return charge | {"terms": [new if term is old else term for term in charge["terms"]]}
