"""The charges of one variant of a rate, its riders and its options, as a plan holds them."""

from collections.abc import Iterable, Iterator
from datetime import date

from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.billing.exact import plan_digits
from tariff_archive.billing.plan_tables import table_key
from tariff_archive.billing.plan_types import (
    Gap,
    PlanCharge,
    PlanFactor,
    PlanMethod,
    PlanTerm,
)
from tariff_archive.model.charge import Charge, Figure, Term
from tariff_archive.model.dates import ONE_DAY, Days
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Rider


def _gap(figure: Figure) -> Gap | None:
    return Gap(reason=figure.missing, why=figure.why_missing) if figure.missing else None


def _span(charge: PlanCharge) -> Days:
    return date.fromisoformat(charge["start"]), date.fromisoformat(charge["until"])


def _without(span: Days, holes: Iterable[Days]) -> Iterator[Days]:
    start, until = span
    for first, last in sorted(holes):
        if start < first and start <= until:
            yield start, min(until, first - ONE_DAY)
        start = max(start, last + ONE_DAY)
    if start <= until:
        yield start, until


class ChargePlanner:
    def __init__(self, version: Version[Rate], variant: str) -> None:
        self.version, self.variant, self.tariff = version, variant, version.tariff
        self.pricing = version.sheet.pricing(variant)
        self.factors = {
            name: self._factor(factor.name, factor, version.address)
            for name, factor in self.pricing.factors.items()
        }

    @staticmethod
    def _factor(name: str, figure: Figure, source: str) -> PlanFactor:
        unit = figure.priced_in
        value = plan_digits(figure.price.value) if figure.price else None if figure.missing else "0"
        return PlanFactor(
            name=name,
            value=value,
            unit=str(unit),
            scale=plan_digits(unit.scale),
            missing=_gap(figure),
            source=source,
        )

    def inputs_behind(self, names: Iterable[str]) -> list[str]:
        return [name for name in self.pricing.names_behind(names) if name in self.tariff.inputs]

    def _term(self, term: Term) -> PlanTerm:
        unit, inputs = term.priced_in, [] if term.of else self.inputs_behind(term.multiplier.names)
        flows = [name for name in inputs if self.tariff.inputs[name].kind == "energy"]
        return PlanTerm(
            price=plan_digits(term.price.value) if term.price else None if term.missing else "0",
            printed=str(term.price) if term.price else None,
            unit=str(unit),
            scale=plan_digits(unit.scale),
            measure=unit.measure,
            time=unit.time,
            times=term.multiplier.tree,
            flow=flows[0] if flows and not unit.time else None,
            inputs=inputs,
        )

    @staticmethod
    def _charge(key: str, name: str, group: str, source: str, span: Days) -> PlanCharge:
        return PlanCharge(
            id=key,
            name=name,
            group=group,
            source=source,
            start=str(span[0]),
            until=str(span[1]),
            season=None,
            pick="sum",
            terms=[],
            missing=None,
            of=[],
            tops_up=[],
            caution=None,
            is_energy=False,
            place=None,
            table=None,
            unlisted=None,
            methods={},
        )

    def sheet_charge(
        self, key: str, own_key: str, charge: Charge, sheet: AnyVersion, anchor: str
    ) -> PlanCharge:
        group, source = own_key.split("-")[0], f"{sheet.address}#{anchor}"
        return self._charge(key, charge.name, group, source, (sheet.start, sheet.until)) | {
            "season": charge.season,
            "pick": charge.pick,
            "terms": [self._term(term) for term in charge.terms],
            "missing": next(filter(None, map(_gap, charge.terms)), None),
            "of": list(charge.of),
            "tops_up": list(charge.tops_up),
            "caution": charge.note if charge.note_on_bills else None,
        }

    def rider_charges(self, rider: Version[Rider]) -> Iterator[PlanCharge]:
        """The rider's own prices, less the days that an amendment prices instead."""
        amended = [
            charge for each in self.tariff.amendments(rider.code) for charge in self._rider_sheet(each)
        ]
        charges = [charge for _, charge in amended]
        for line, charge in self._rider_sheet(rider):
            holes = [_span(each) for amended_line, each in amended if amended_line == line]
            charges += [
                charge | {"start": str(start), "until": str(until)}
                for start, until in _without(_span(charge), holes)
            ]
        yield from sorted(charges, key=lambda charge: charge["start"])

    def _rider_sheet(self, rider: Version[Rider]) -> Iterator[tuple[str, PlanCharge]]:
        """Each charge with its key if it is a separate line, which only a price of that key amends."""
        sheet = rider.sheet
        for key, price in sheet.prices.items():
            if price.covers(self.version.code, self.variant):
                span = rider.days_of(price)
                line_id = f"{rider.code}-{key}" if price.separate else rider.code
                name = f"{rider.label}: {price.name}" if price.separate and price.name else rider.title
                charge = self._charge(line_id, name, sheet.group, f"{rider.address}#price-{key}", span) | {
                    "caution": price.note if price.note_on_bills else None,
                    "is_energy": sheet.is_energy,
                    "terms": [self._term(price)],
                    "missing": _gap(price),
                    "of": list(price.of),
                    "place": sheet.place,
                }
                yield key * price.separate, charge
        for key, table in sheet.places.items():
            several = len(sheet.places) > 1
            name = f"{rider.label}: {table.name}" if several else rider.title
            line_id = f"{rider.code}-{key}" if several else rider.code
            charge = self._charge(line_id, name, sheet.group, rider.address, (rider.start, rider.until)) | {
                "of": list(table.of),
                "table": table_key(rider, key),
                "unlisted": table.unlisted,
                "methods": {
                    letter: PlanMethod(name=method.name, of=list(method.of), plus=self._deemed(method.plus))
                    for letter, method in table.methods.items()
                },
            }
            yield "", charge

    def _deemed(self, code: str | None) -> PlanTerm | None:
        """An unbilled rider's price becomes a factor, so that a user can supply it when it is missing."""
        if code not in self.version.sheet.riders or code not in self.tariff.riders:
            return None
        rider = self.tariff.riders[code]
        for key, price in rider.sheet.prices.items():
            if price.covers(self.version.code, self.variant):
                self.factors[code] = self._factor(rider.title, price, f"{rider.address}#price-{key}")
                term = self._term(price)
                term["times"] = ["*", price.multiplier.tree, ["var", code]]
                return term
        return None
