"""Say when a place does not seem to be served on the rate that a bill names."""

from collections.abc import Mapping

from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.results import Remark
from tariff_archive.model.catalogue import Place, Utility

Distributors = dict[str, dict[str, str]]
"""By place and commodity, the id of its own distributor. Empty for a system whose tariff is not held."""


def distributors_of(utilities: Mapping[str, Utility], places: Mapping[str, Place]) -> Distributors:
    found: Distributors = {slug: {place.own_system: ""} for slug, place in places.items() if place.own_system}
    for key, utility in utilities.items():
        for slug in utility.home:
            found.setdefault(slug, {})[utility.commodity] = key
    return found


def place_doubts(plan: Plan, place: str, name: str, distributors: Distributors) -> list[Remark]:
    own, tables = distributors.get(place, {}).get(plan["commodity"]), plan["tables"]
    used = [
        tables[known["table"]]
        for schedule in plan["rate"]["variants"].values()
        for charge in schedule["charges"]
        for known in (charge, *charge["earlier"])
        if known["table"]
    ]
    if own == "":
        doubt = f"{name} runs its own system, whose tariff is not held."
    elif own not in (None, plan["utility"]):
        doubt = f"The distributor for {name} is {own}."
    elif used and all(place not in table for table in used):
        doubt = f"No municipal table of this rate names {name}."
    else:
        return []
    return [Remark("place", f"{doubt} Check that the site is on this rate.", "place")]
