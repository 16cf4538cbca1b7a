"""Formulas and bases can be run, and components add up to printed totals."""

from collections.abc import Collection, Iterable, Iterator
from graphlib import CycleError

from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.bases import BASE_GROUPS
from tariff_archive.archive.checks.formula_reach import reach_of, reaches
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.errors import Problem, suggest
from tariff_archive.model.charge import GROUPS, Charge, ChargeSet, Term
from tariff_archive.model.rate import Pricing, Rate

_METERED = {"kW", "kVA", "kWh", "GJ"}


class _Scope:
    """The names that one variant of a rate lets formulas and bases use."""

    def __init__(self, rate: Version[Rate], variant: str | None) -> None:
        self.rate, self.variant = rate, variant
        self.pricing = rate.sheet.pricing(variant)
        self.inputs = rate.tariff.inputs
        self.names = {
            *self.inputs,
            *self.pricing.quantities,
            *self.pricing.factors,
            *rate.sheet.seasons,
            "days",
        }
        self.charges = self.pricing.charges

    def unknown(
        self, within: AnyVersion, keys: Keys, what: str, names: Iterable[str], known: Collection[str]
    ) -> Iterator[Problem]:
        for name in (name for name in names if name not in known):
            where = "" if within is self.rate else f" for rate {self.rate.code}"
            yield within.origin.problem(f"unknown {what} {name!r}{where}.{suggest(name, known)}", *keys)

    def term(self, within: AnyVersion, keys: Keys, term: Term) -> Iterator[Problem]:
        if term.of:
            known = {*BASE_GROUPS, *self.charges, *self.rate.tariff.rider_codes}
            yield from self.unknown(within, keys, "base", term.of, known)
        else:
            yield from self.unknown(within, keys, "name in formula", term.multiplier.names, self.names)
            yield from self._same_measure(within, keys, term)

    def _same_measure(self, within: AnyVersion, keys: Keys, term: Term) -> Iterator[Problem]:
        """A formula may convert one measure to another, but a bare name cannot."""
        name, measure = term.multiplier.text.strip(), term.priced_in.measure
        named = self.inputs.get(name) or self.pricing.quantities.get(name)
        if named and named.unit != measure and {named.unit, measure} <= _METERED:
            yield within.origin.problem(
                f"the price is per {measure}, but {name} is in {named.unit}", *keys, "times"
            )

    def charge_set(self, within: AnyVersion, keys: Keys, charges: ChargeSet) -> Iterator[Problem]:
        for key, charge in charges.charges.items():
            at = (*keys, *key.split("-", 1))
            for term in charge.terms:
                yield from self.term(within, at, term)
            yield from self.unknown(
                within, at, "season", filter(None, [charge.season]), self.rate.sheet.seasons
            )
            yield from self.unknown(within, at, "charge", charge.tops_up, {*GROUPS, *self.charges})

    def needs(
        self, within: AnyVersion, keys: Keys, needs: Iterable[tuple[str, ...]] | None
    ) -> Iterator[Problem]:
        names = [name for need in needs or () for name in need]
        yield from self.unknown(within, (*keys, "needs"), "input", names, self.inputs)


def rate_can_be_billed(rate: Version[Rate]) -> Iterator[Problem]:
    for variant in rate.sheet.variants or (None,):
        scope = _Scope(rate, variant)
        yield from _own_rules(scope, (), rate.sheet)
        if variant:
            yield from _own_rules(scope, ("variants", variant), rate.sheet.variants[variant])
        yield from _can_be_worked_out(scope)
        yield from _riders_price_it(scope)
        yield from _options_fit_it(scope)


def _own_rules(scope: _Scope, keys: Keys, pricing: Pricing) -> Iterator[Problem]:
    rate = scope.rate
    yield from scope.charge_set(rate, keys, pricing)
    yield from scope.needs(rate, keys, pricing.needs)
    yield from scope.unknown(rate, (*keys, "sample"), "input", pricing.sample, scope.inputs)
    for name, quantity in pricing.quantities.items():
        yield from scope.unknown(
            rate, (*keys, "quantities", name), "name in formula", quantity.names, scope.names
        )
    for name in (*pricing.quantities, *pricing.factors, *rate.sheet.seasons):
        if name in scope.inputs or name == "days":
            yield rate.origin.problem(f"{name} is the name of an input: choose another", *keys)
    for n, total in enumerate(pricing.totals):
        at = (*keys, "totals", n)
        yield from scope.unknown(rate, at, "charge", total.of, scope.charges)
        parts: list[Charge] = [scope.charges[key] for key in total.of if key in scope.charges]
        prices = [part.price for part in parts if part.price]
        if len(prices) < len(parts) or any(price.unit.per != total.price.unit.per for price in prices):
            yield rate.origin.problem(f"each part needs a price in the unit of the total, {total.price}", *at)
        elif len(parts) == len(total.of) and sum(price.value for price in prices) != total.price.value:
            added = " + ".join(map(str, prices))
            yield rate.origin.problem(f"{added} does not add up to the printed total, {total.price}", *at)


def _can_be_worked_out(scope: _Scope) -> Iterator[Problem]:
    """With no option, and with each that replaces some of the figures."""
    view, origin = applicable(scope.rate, scope.variant), scope.rate.origin
    terms = [part for item in view.charges for part in item.parts] + [
        span.price for span in view.riders if span.price
    ]
    terms += [part for offer in view.options for item in offer.charges for part in item.parts]
    for sets in [{}, *(offer.case.sets for offer in view.options if offer.case.sets)]:
        named = {name: reach_of(formula.tree, {}) for name, formula in sets.items()}
        try:
            for name, reach in reaches(view.pricing.quantities, named):
                if reach.excess:
                    yield origin.problem(reach.excess, "quantities", name)
                    return
        except CycleError as error:
            yield origin.problem(f"these depend on each other: {', '.join(error.args[1])}", "quantities")
            return
        for times in (term.times for term in terms if term.times):
            if excess := reach_of(times.tree, named).excess:
                yield origin.problem(f"bad formula {times.text!r}: {excess}")
    try:
        view.bases.order()
    except CycleError as error:
        circle = error.args[1]
        rider = next((span.rider for span in view.riders if span.id in circle), None)
        message = f"these are percentages or minimums of each other: {', '.join(circle)}"
        yield rider.origin.problem(message, "prices") if rider else origin.problem(message)


def _riders_price_it(scope: _Scope) -> Iterator[Problem]:
    rate, riders = scope.rate, scope.rate.tariff.riders
    for code in (code for code in rate.sheet.riders if code in riders):
        for rider in rate.tariff.rider_sheets(code):
            own = {
                key: price
                for key, price in rider.sheet.prices.items()
                if price.covers(rate.code, scope.variant)
            }
            if not (own or rider.sheet.places or rider.sheet.tables_not_held or rider.amends):
                message = f"rate {rate.code} lists this rider: give it a price, or missing, or no_charge"
                yield rider.origin.problem(message, "prices")
            for key, price in own.items():
                yield from scope.term(rider, ("prices", key), price)
            for key, table in rider.sheet.places.items():
                named = [*table.of, *(base for method in table.methods.values() for base in method.of)]
                known = {*BASE_GROUPS, *rate.tariff.rider_codes}
                yield from scope.unknown(rider, ("places", key), "base", named, known)


def _options_fit_it(scope: _Scope) -> Iterator[Problem]:
    rate, options = scope.rate, scope.rate.tariff.options
    for option in (options[code] for code in rate.sheet.options if code in options):
        cases = option.sheet.cases
        if not any(
            case.covers(rate.code, variant)
            for case in cases.values()
            for variant in rate.sheet.variants or [None]
        ):
            yield option.origin.problem(f"rate {rate.code} lists this option, but no case covers it", "cases")
        for key, case in (
            (key, case) for key, case in cases.items() if case.covers(rate.code, scope.variant)
        ):
            at = ("cases", key)
            yield from scope.charge_set(option, at, case)
            yield from scope.needs(option, at, case.needs)
            yield from scope.unknown(option, at, "charge", case.keep or (), scope.charges)
            settable = {*scope.inputs, *scope.pricing.quantities}
            yield from scope.unknown(option, (*at, "sets"), "name", case.sets, settable)
            used = [name for formula in case.sets.values() for name in formula.names]
            yield from scope.unknown(option, (*at, "sets"), "input", used, {*scope.inputs, "days"})


def rates_can_be_billed(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        for rate in tariff.rates.values():
            yield from rate_can_be_billed(rate)


def municipal_parts_add_up(archive: Archive) -> Iterator[Problem]:
    for version in archive.versions:
        for key, rows in version.place_rows.items():
            for row in rows:
                parts = [part for part in (row.tax, row.fee) if part]
                if parts and (not row.percent or sum(part.value for part in parts) != row.percent.value):
                    message = (
                        f"{' + '.join(map(str, parts))} does not add up to the printed total, {row.percent}"
                    )
                    yield version.origin.row_problem(version.sheet.places[key].file, row.csv_line, message)


RULES = (rates_can_be_billed, municipal_parts_add_up)
