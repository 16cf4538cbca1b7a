"""The default retailer's charges, as a plan holds them."""

from collections.abc import Iterator
from decimal import Decimal

from tariff_archive.archive.last_known import tariffs_up_to
from tariff_archive.archive.supply_spans import SupplySpan, last_supply, supply_spans, unknown_days
from tariff_archive.billing.exact import plan_digits
from tariff_archive.billing.plan_charges import ChargePlanner, not_held
from tariff_archive.billing.plan_types import PlanCharge, PlanTerm
from tariff_archive.model.dates import Days
from tariff_archive.model.formula import Tree, leaves
from tariff_archive.model.price import Unit
from tariff_archive.model.supply import SupplyPart

_LINES: dict[SupplyPart, tuple[str, str]] = {
    "energy": ("energy", "Energy"),
    "surcharge": ("energy-surcharge", "Energy surcharge"),
    "administration": ("retailer-fee", "Retailer's fee"),
}
_ENERGY_UNITS = {"electricity": Unit("¢", "kWh"), "gas": Unit("$", "GJ")}


def plan_supply(planner: ChargePlanner, includes_energy: bool) -> list[PlanCharge]:
    """Every day has an energy price and an administration charge, if only as missing."""
    spans = supply_spans(planner.view)
    if includes_energy and not spans:
        return []
    parts = {"energy", "administration", *(span.price.part for span in spans)}
    charges = [charge for part in _LINES if part in parts for charge in _part(planner, part, spans)]
    return charges + [_export_credit(charge) for charge in charges if _is_electricity(charge)]


def _part(planner: ChargePlanner, part: SupplyPart, spans: list[SupplySpan]) -> Iterator[PlanCharge]:
    view, (line_id, name) = planner.view, _LINES[part]
    tariffs = tariffs_up_to(planner.archive, view.rate.tariff)
    commodity = planner.archive.utilities[view.rate.utility].commodity
    unknown = not_held(None if part == "administration" else _ENERGY_UNITS[commodity])
    source = spans[0].sheet.address if spans else view.rate.tariff.address
    dated: list[tuple[Days, PlanCharge]] = [
        *((span.days, _priced(planner, span)) for span in spans if span.price.part == part),
        *(
            (days, planner.charge(line_id, name, "extra", source, days, unknown))
            for days in unknown_days(view, part)
        ),
    ]
    for days, charge in sorted(dated, key=lambda pair: pair[0]):
        if charge["missing"] and (known := last_supply(tariffs, view, part, days)):
            charge["earlier"] = [_priced(planner, known) | {"as_of": str(known.days[1])}]
        yield charge | {"bare_unit": str(unknown.priced_in)}


def _priced(planner: ChargePlanner, span: SupplySpan) -> PlanCharge:
    line_id, name = _LINES[span.price.part]
    if span.price.part == "surcharge":
        name = span.price.name or name
    name = f"{name} ({span.sheet.sheet.retailer})"
    charge = planner.charge(line_id, name, "extra", span.address, span.days, span.price)
    return charge | {"document": span.sheet.source_of(span.price).document}


def _is_electricity(charge: PlanCharge) -> bool:
    return charge["id"] == "energy" and list(leaves(charge["terms"][0]["times"], "var")) == ["kwh"]


def _on_exports(tree: Tree) -> Tree:
    if tree[0] in ("num", "var"):
        return ["var", "kwh_exported"] if tree == ["var", "kwh"] else tree
    return [tree[0], *map(_on_exports, tree[1:])]


def _export_credit(energy: PlanCharge) -> PlanCharge:
    """The energy price, paid back."""
    [term] = energy["terms"]
    credit: PlanTerm = term | {
        "times": _on_exports(term["times"]),
        "flow": "kwh_exported",
        "inputs": ["kwh_exported"],
    }
    if term["price"] and term["printed"]:
        credit["price"] = plan_digits(-Decimal(term["price"]))
        credit["printed"] = term["printed"][1:] if term["printed"][0] == "-" else f"-{term['printed']}"
    return energy | {
        "id": "export-credit",
        "name": "Credit for exports",
        "terms": [credit],
        "earlier": [_export_credit(earlier) for earlier in energy["earlier"]],
    }
