"""Two versions of an option, by what each does to the bills of each rate."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tariff_archive.archive.applicable import OfferedOption, applicable
from tariff_archive.archive.changes.change import Change, Side, compare_sides
from tariff_archive.archive.changes.charges import ChargePairs
from tariff_archive.archive.changes.meanings import Meanings
from tariff_archive.archive.changes.pairing import either, paired
from tariff_archive.archive.changes.rules import RULES
from tariff_archive.archive.changes.scopes import Customer, CustomerPair, merged, rate_scopes, rates_in_words
from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.archive.versions import Version
from tariff_archive.model.rate import Option

UNNAMED_RATES = "The option’s sheet does not name its rates, so the two lists cannot be compared."


def names_its_rates(option: Version[Option]) -> bool:
    """Where it does not, which rates can take it may be only the archive's reading."""
    return all(case.rates for case in option.sheet.cases.values())


def option_changes(earlier: Version[Option], later: Version[Option]) -> Iterator[Change]:
    old, new = (
        [rate.code for rate in sheet.tariff.rates_listing(sheet)] or [""] for sheet in (earlier, later)
    )
    if [""] in (old, new):
        old = new = [""]
    scopes = [
        scope for scope in rate_scopes(earlier.tariff, old, later.tariff, new) if not scope.is_lone_variant
    ]
    rows = merged((scope, change) for scope in scopes for change in _rows(earlier, later, scope))
    for change, holds_for in sorted(rows, key=lambda row: row[0].subject == "rule"):
        rates = rates_in_words(holds_for, scopes)
        yield change if holds_for == scopes else replace(change, name=f"{rates}: {change.name}")


def _offers(option: Version[Option], customer: Customer | None) -> list[OfferedOption]:
    if customer is None:
        return []
    if customer.rate:
        return [
            offer for offer in applicable(customer.rate, customer.variant).options if offer.option is option
        ]
    # No rate that is held lists it, so its cases are compared as they stand.
    items = items_of(option, ChargeItem)
    return [
        OfferedOption(f"{option.code}.{key}", option, case, [item for item in items if item.case == key])
        for key, case in option.sheet.cases.items()
    ]


def _rows(earlier: Version[Option], later: Version[Option], scope: CustomerPair) -> Iterator[Change]:
    old, new = _offers(earlier, scope.before), _offers(later, scope.after)
    meanings = [
        Meanings(option.tariff, customer.pricing if customer else None)
        for option, customer in ((earlier, scope.before), (later, scope.after))
    ]
    later_keys = _later_keys(scope, meanings)
    for before, after in paired(old, new, lambda one: one.id.partition(".")[2], lambda one: one.case.name):
        charges = ChargePairs(
            before.charges if before else [], meanings[0], after.charges if after else [], meanings[1]
        )
        rules = _rules(before, meanings[0], later_keys), _rules(after, meanings[1], {})
        compared = [
            compare_sides("rule", RULES, rules[0].get(name), rules[1].get(name))
            for name in rules[1] | rules[0]
        ]
        offer = either(before, after)
        for change in (*charges.changes(), *compared):
            if offer.id != offer.option.code:
                change = replace(change, name=f"{offer.case.name}: {change.name}")
            yield change if old and new else _for_one_side(change, earlier, later, scope)


def _for_one_side(
    change: Change, earlier: Version[Option], later: Version[Option], scope: CustomerPair
) -> Change:
    if scope.is_unheld(earlier.tariff, later.tariff):
        return change.unless_both("not-held")
    if not (names_its_rates(earlier) and names_its_rates(later)):
        return change.unless_both("unknown", UNNAMED_RATES)
    return change


def _later_keys(scope: CustomerPair, meanings: list[Meanings]) -> Mapping[str, str]:
    if not (scope.before and scope.before.rate and scope.after and scope.after.rate):
        return {}
    old = applicable(scope.before.rate, scope.before.variant).charges
    new = applicable(scope.after.rate, scope.after.variant).charges
    return ChargePairs(old, meanings[0], new, meanings[1]).later_keys


def _rules(offer: OfferedOption | None, meanings: Meanings, later_keys: Mapping[str, str]) -> dict[str, Side]:
    if offer is None:
        return {}
    option, case, pricing = offer.option, offer.case, meanings.pricing
    sides = []
    if case.sets:
        # An estimate can be typed in place of a reading, or of the quantity that is worked out from it.
        units = {name: known.unit for name, known in option.tariff.inputs.items()}
        units |= {name: quantity.unit for name, quantity in pricing.quantities.items()}
        meaning = frozenset(
            (units.get(name, name), meanings.of(formula.tree)) for name, formula in case.sets.items()
        )
        words = ", ".join(f"{name} = {formula}" for name, formula in case.sets.items())
        sides.append(
            Side(option, "Billed as", "", words=words, meaning=meaning, pricing=pricing, sets=case.sets)
        )
    if case.keep is not None:
        names = [pricing.charges[key].name if key in pricing.charges else key for key in case.keep]
        kept = frozenset(later_keys.get(key, key) for key in case.keep)
        sides.append(Side(option, "Charges still billed", "", words=", ".join(names) or "None", meaning=kept))
    return {side.name: side for side in sides}
