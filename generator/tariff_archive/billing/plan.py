"""Turn a rate, its riders and its options into a plan."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import cast
from weakref import WeakKeyDictionary

from tariff_archive.archive.holdings import AnyVersion, Archive, Version
from tariff_archive.billing.plan_types import (
    Gap,
    Plan,
    PlanCharge,
    PlanFactor,
    PlanInput,
    PlanMethod,
    PlanOption,
    PlanQuantity,
    PlanRate,
    PlanRow,
    PlanSchedule,
    PlanTerm,
)
from tariff_archive.model.charge import Charge, Figure, Term
from tariff_archive.model.inputs import ESSENTIAL_KINDS
from tariff_archive.model.rate import OptionCase, Rate
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow

Span = tuple[date, date]
Needs = list[list[str]]
Tables = dict[str, dict[str, list[PlanRow]]]
_DAY = timedelta(days=1)
# Every rate of a tariff shares its municipal tables, so each is converted once.
_TABLES: WeakKeyDictionary[AnyVersion, Tables] = WeakKeyDictionary()
_PLANS: WeakKeyDictionary[Version[Rate], Plan] = WeakKeyDictionary()


def plan_rate(archive: Archive, version: Version[Rate]) -> Plan:
    """Made once and shared by all who ask, so copy it before changing it."""
    if version not in _PLANS:
        _PLANS[version] = _plan(archive, version)
    return _PLANS[version]


def _plan(archive: Archive, version: Version[Rate]) -> Plan:
    sheet, tariff, utility = version.sheet, version.tariff, archive.utilities[version.utility]
    riders = [each for each in tariff.versions if each.kind == "riders" and each.code in sheet.riders]
    rate = PlanRate(
        id=version.id,
        tariff=tariff.id,
        title=version.title,
        source=version.address,
        start=str(version.start),
        until=str(version.until),
        status=version.status,
        replaced=tariff.replaced_by is not None,
        seasons=sheet.seasons,
        default_variant=sheet.default_variant,
        variants={name: _Planner(version, name).schedule() for name in sheet.variants or ("",)},
    )
    return Plan(
        utility=version.utility,
        utility_name=utility.name,
        commodity=utility.commodity,
        code=version.code,
        rate=rate,
        inputs={name: cast(PlanInput, vars(each)) for name, each in tariff.inputs.items()},
        tables={key: table for rider in riders for key, table in _tables(rider).items()},
    )


def _plain(number: Decimal) -> str:
    """Zero is always "0", however it was printed."""
    return f"{number:f}" if number else "0"


def _gap(figure: Figure) -> Gap | None:
    return Gap(reason=figure.missing, why=figure.why_missing) if figure.missing else None


def _table_key(rider: Version[Rider], table: str) -> str:
    return f"{rider.code}/{rider.id}/{table}"


def _tables(rider: Version[Rider]) -> Tables:
    if rider not in _TABLES:
        _TABLES[rider] = {}
        for key, rows in rider.place_rows.items():
            by_place = _TABLES[rider][_table_key(rider, key)] = {}
            for row in rows:
                for slug in row.place:
                    by_place.setdefault(slug, []).append(_row(row, rider))
    return _TABLES[rider]


def _row(row: PlaceRow, rider: Version[Rider]) -> PlanRow:
    given = {
        "price": _plain(row.percent.value) if row.percent else "0",
        "printed": str(row.percent or ""),
        "effective": str(row.effective) if row.effective and row.effective > rider.start else None,
        "method": row.method,
        "cap": _plain(row.cap.value) if row.cap else None,
        "rates": list(row.rates),
        "except_rates": list(row.except_rates),
    }
    return cast(PlanRow, {name: value for name, value in given.items() if value})


def _span(charge: PlanCharge) -> Span:
    return date.fromisoformat(charge["start"]), date.fromisoformat(charge["until"])


def _without(span: Span, holes: Iterable[Span]) -> Iterator[Span]:
    start, until = span
    for first, last in sorted(holes):
        if start < first and start <= until:
            yield start, min(until, first - _DAY)
        start = max(start, last + _DAY)
    if start <= until:
        yield start, until


class _Planner:
    def __init__(self, version: Version[Rate], variant: str) -> None:
        self.version, self.variant, self.tariff = version, variant, version.tariff
        self.pricing = version.sheet.pricing(variant)
        self.factors = {
            name: self._factor(factor.name, factor, version.address)
            for name, factor in self.pricing.factors.items()
        }

    def schedule(self) -> PlanSchedule:
        version, sheet = self.version, self.version.sheet
        own = [
            self._sheet_charge(key, key, charge, version, sheet.anchor(self.variant, key))
            for key, charge in self.pricing.charges.items()
        ]
        inputs = self.tariff.inputs
        essential = [[name] for name in _inputs_of(own) if inputs[name].kind in ESSENTIAL_KINDS]
        needs = essential if self.pricing.needs is None else [list(need) for need in self.pricing.needs]
        riders: list[PlanCharge] = []
        options = dict(self._options(needs))
        for rider in (self.tariff.riders[code] for code in sheet.riders if code in self.tariff.riders):
            if rider.sheet.by_agreement:
                options[f"rider-{rider.code}"] = self._option(rider, None, list(self._rider(rider)), None)
            elif rider.sheet.billed:
                riders += self._rider(rider)
        return PlanSchedule(
            name=sheet.variants[self.variant].name if self.variant else sheet.name,
            closed=self.pricing.closed,
            needs=needs,
            inputs=list(dict.fromkeys([name for need in needs for name in need] + _inputs_of(own + riders))),
            quantities={
                key: PlanQuantity(
                    name=each.title(key),
                    unit=each.unit,
                    candidates=[(None, each.formula.tree)]
                    if each.formula
                    else [(label, formula.tree) for label, formula in each.greatest_of.items()],
                )
                for key, each in self.pricing.quantities.items()
            },
            factors=self.factors,
            charges=own + riders,
            options=options,
        )

    @staticmethod
    def _factor(name: str, figure: Figure, source: str) -> PlanFactor:
        unit = figure.priced_in
        value = _plain(figure.price.value) if figure.price else None if figure.missing else "0"
        return PlanFactor(
            name=name,
            value=value,
            unit=str(unit),
            scale=_plain(unit.scale),
            missing=_gap(figure),
            source=source,
        )

    def _inputs_behind(self, names: Iterable[str]) -> list[str]:
        return [name for name in self.pricing.names_behind(names) if name in self.tariff.inputs]

    def _term(self, term: Term) -> PlanTerm:
        unit, inputs = term.priced_in, [] if term.of else self._inputs_behind(term.multiplier.names)
        flows = [name for name in inputs if self.tariff.inputs[name].kind == "energy"]
        return PlanTerm(
            price=_plain(term.price.value) if term.price else None if term.missing else "0",
            printed=str(term.price) if term.price else None,
            unit=str(unit),
            scale=_plain(unit.scale),
            measure=unit.measure,
            time=unit.time,
            times=term.multiplier.tree,
            flow=flows[0] if flows and not unit.time else None,
            inputs=inputs,
        )

    @staticmethod
    def _charge(key: str, name: str, group: str, source: str, span: Span) -> PlanCharge:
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
            place=None,
            table=None,
            methods={},
        )

    def _sheet_charge(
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

    def _rider(self, rider: Version[Rider]) -> Iterator[PlanCharge]:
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
                "table": _table_key(rider, key),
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

    def _options(self, rate_needs: Needs) -> Iterator[tuple[str, PlanOption]]:
        options = self.tariff.options
        for option in (options[code] for code in self.version.sheet.options if code in options):
            covering = [
                item for item in option.sheet.cases.items() if item[1].covers(self.version.code, self.variant)
            ]
            automatic = [item for item in covering if not item[1].choice][:1]
            for name, case in automatic + [item for item in covering if item[1].choice]:
                key = f"{option.code}.{name}" if case.choice else option.code
                charges = [
                    self._sheet_charge(f"option-{key}-{own}", own, charge, option, f"{name}-{own}")
                    for own, charge in case.charges.items()
                ]
                yield key, self._option(option, case, charges, _needs_with(case, rate_needs))

    def _option(
        self, version: AnyVersion, case: OptionCase | None, charges: list[PlanCharge], needs: Needs | None
    ) -> PlanOption:
        sets = case.sets if case else {}
        used = [name for formula in sets.values() for name in formula.names]
        return PlanOption(
            name=f"{version.label}: {case.name}" if case and case.choice else version.title,
            summary=(case.summary if case else None) or version.sheet.summary,
            source=version.address,
            sets={name: formula.tree for name, formula in sets.items()},
            keep=list(case.keep) if case and case.keep is not None else None,
            needs=needs,
            inputs=self._inputs_behind(
                [*(name for need in needs or () for name in need), *used, *_inputs_of(charges)]
            ),
            charges=charges,
        )


def _needs_with(case: OptionCase, rate_needs: Needs) -> Needs | None:
    """A case that only adds charges leaves the rate needing all that it did."""
    if case.needs is None:
        return None
    own = [list(need) for need in case.needs]
    if case.sets or case.keep is not None:
        return own
    return own + [need for need in rate_needs if not any(set(each) <= set(need) for each in own)]


def _inputs_of(charges: list[PlanCharge]) -> list[str]:
    return list(
        dict.fromkeys(name for charge in charges for term in charge["terms"] for name in term["inputs"])
    )
