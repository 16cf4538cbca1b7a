"""The charges of one variant of a rate, its riders and its options, as a plan holds them."""

from collections.abc import Iterable
from datetime import date

from tariff_archive.archive.applicable import Applicable
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.last_known import last_charge, last_rider
from tariff_archive.archive.prices import ChargeItem
from tariff_archive.archive.rider_spans import RiderGap, RiderSpan
from tariff_archive.billing.exact import plan_digits
from tariff_archive.billing.plan_tables import Tables, table_key, tables_of
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanFactor, PlanMethod, PlanTerm
from tariff_archive.model.charge import Factor, Figure, Term, says_its_quantity
from tariff_archive.model.dates import Days
from tariff_archive.model.not_held import EarlierFigure
from tariff_archive.model.price import Unit


def _gap(figure: Figure) -> Gap | None:
    return Gap(reason=figure.missing, why=figure.why_missing) if figure.missing else None


def _digits(figure: Figure) -> str | None:
    return plan_digits(figure.price.value) if figure.price else None if figure.missing else "0"


def not_held(unit: Unit | None, note: str | None = None) -> Term:
    """A price of which the archive knows only that it exists."""
    unit = unit if unit and says_its_quantity(unit) else None
    return Term.model_construct(missing="not-held", unit=unit, note=note)


def plan_factor(factor: Factor, source: str) -> PlanFactor:
    unit = factor.priced_in
    return PlanFactor(
        name=factor.name,
        value=_digits(factor),
        unit=str(unit),
        scale=plan_digits(unit.scale),
        missing=_gap(factor),
        source=source,
    )


class ChargePlanner:
    def __init__(self, archive: Archive, view: Applicable) -> None:
        self.archive, self.view, self.inputs = archive, view, view.rate.tariff.inputs
        self._turns = view.bases.order()
        self.tables: Tables = {}
        """Those that the charges made so far refer to."""

    def inputs_behind(self, names: Iterable[str]) -> list[str]:
        return [name for name in self.view.pricing.names_behind(names) if name in self.inputs]

    def _term(self, term: Term) -> PlanTerm:
        unit, inputs = term.priced_in, [] if term.of else self.inputs_behind(term.multiplier.names)
        flows = [name for name in inputs if self.inputs[name].kind == "energy"]
        return PlanTerm(
            price=_digits(term),
            printed=str(term.price) if term.price else None,
            unit=str(unit),
            scale=plan_digits(unit.scale),
            measure=unit.measure,
            time=unit.time,
            times=term.multiplier.tree,
            flow=flows[0] if flows and not unit.time else None,
            inputs=inputs,
        )

    def charge(
        self, line_id: str, name: str, group: str, source: str, days: Days, term: Term | None
    ) -> PlanCharge:
        """With one price, or none."""
        of = list(term.of) if term else []
        return PlanCharge(
            id=line_id,
            name=name,
            group=group,
            source=source,
            document=None,
            start=str(days[0]),
            until=str(days[1]),
            season=None,
            pick="sum",
            terms=[self._term(term)] if term else [],
            missing=_gap(term) if term else None,
            of=of,
            tops_up=[],
            base=self.view.bases.ids(line_id, of),
            turn=self._turns.get(line_id, len(self._turns)),
            bare_unit=str(term.priced_in) if term else "%",
            caution=term.note if term and term.note_on_bills else None,
            is_energy=False,
            place=None,
            by_place=False,
            table=None,
            unlisted=None,
            methods={},
            earlier=[],
            as_of=None,
        )

    def _can_work_out(self, terms: Iterable[Term]) -> bool:
        """An earlier price may be on a quantity that this rate no longer has."""
        pricing = self.view.pricing
        known = {*self.inputs, *pricing.quantities, *pricing.factors, *self.view.rate.sheet.seasons, "days"}
        return all(known.issuperset(term.multiplier.names) for term in terms)

    def sheet_charge(self, line_id: str, item: ChargeItem) -> PlanCharge:
        planned = self._item(line_id, item)
        earlier = (
            last_charge(self.archive, self.view, item.key) if planned["missing"] and not item.case else None
        )
        if earlier and self._can_work_out(earlier.parts):
            known = self._item(line_id, earlier)
            planned["earlier"] = [known | {"name": item.name, "as_of": known["until"]}]
        return planned

    def _item(self, line_id: str, item: ChargeItem) -> PlanCharge:
        charge, source = item.charge, f"{item.version.address}#{item.anchor}"
        return self.charge(line_id, item.name, item.group or "", source, item.days, charge) | {
            "document": item.version.source_of(charge).document,
            "season": charge.season,
            "pick": charge.pick,
            "terms": [self._term(part) for part in item.parts],
            "tops_up": list(charge.tops_up),
            "base": self.view.bases.ids(line_id, charge.of or charge.tops_up),
            "bare_unit": None if item.has_parts else str(charge.priced_in),
        }

    def rider_charges(self, code: str) -> list[PlanCharge]:
        """One for each run of days with one price, and one for each part of it that is not held."""
        charges = [
            self._span(span.id, span) | {"bare_unit": self._bare_unit(span)}
            for span in self.view.spans_of(code)
        ]
        charges += [
            self._not_held(gap) for gap in self.view.gaps if gap.code == code and not gap.about.may_apply
        ]
        return [
            charge | {"earlier": self._earlier(code, charge)} if charge["missing"] else charge
            for charge in charges
        ]

    def _bare_unit(self, span: RiderSpan) -> str:
        """A figure that stood for a missing price keeps its unit, whatever unit an amendment prints."""
        if span.price is None:
            return "%"
        own = span.rider.tariff.riders[span.rider.code].sheet.prices.items()
        overridden = (
            price
            for key, price in own
            if price.missing and (key if price.separate else "") == span.slot
            if any(price.covers(rate.code, self.view.variant) for rate in self.view.rates)
        )
        amends_a_gap = span.rider.amends and not span.price.missing
        return str((next(overridden, span.price) if amends_a_gap else span.price).priced_in)

    def _span(self, line_id: str, span: RiderSpan) -> PlanCharge:
        sheet, table, bases = span.rider.sheet, span.table, self.view.bases
        charge = self.charge(line_id, span.name, sheet.group, span.address, span.days, span.price)
        charge["document"] = span.rider.source_of(span.price).document
        if table is None:
            return charge | {"is_energy": sheet.is_energy, "place": sheet.place}
        self.tables |= tables_of(span.rider)
        return charge | {
            "of": list(table.of),
            "base": bases.ids(line_id, table.of),
            "by_place": True,
            "table": table_key(span.rider, span.key),
            "unlisted": table.unlisted,
            "methods": {
                letter: PlanMethod(
                    name=method.name, base=bases.ids(line_id, method.of), plus=self._deemed(span, method.plus)
                )
                for letter, method in table.methods.items()
            },
        }

    def _deemed_prices(self, code: str | None) -> list[PlanCharge]:
        """Of the unbilled rider whose amount joins a base, if the rate lists it."""
        if code not in self.view.rider_codes or any(span.table for span in self.view.spans_of(code)):
            return []
        return [charge | {"is_energy": True} for charge in self.rider_charges(code)]

    def _deemed(self, table: RiderSpan, code: str | None) -> list[PlanCharge]:
        if code in self.view.rider_codes:
            return self._deemed_prices(code)
        tariff = table.rider.tariff
        listing = tariff.rates.get(self.view.rate.code)
        if tariff is self.view.rate.tariff or not (code and listing and code in listing.sheet.riders):
            return []
        # An earlier table rests on a rider that this tariff does not give.
        prices = tariff.riders[code].sheet.prices.values() if code in tariff.riders else ()
        unknown = not_held(next((price.priced_in for price in prices), None))
        return [self.charge(code, "Deemed value", "rider", table.address, self.view.days, unknown)]

    def _not_held(self, gap: RiderGap) -> PlanCharge:
        about, term = gap.about, not_held(gap.about.unit, gap.about.note)
        charge = self.charge(gap.id, about.title, about.group, gap.address, self.view.days, term)
        return charge | {"place": about.place, "by_place": about.is_place_table}

    def _earlier_figure(self, missing: PlanCharge, figure: EarlierFigure) -> PlanCharge:
        document, days = (
            figure.source.document or self.view.rate.tariff.document,
            (figure.as_of, figure.as_of),
        )
        source = self.archive.document_address(document)
        charge = self.charge(missing["id"], missing["name"], missing["group"], source, days, figure)
        if plus := self._deemed_prices(figure.plus):
            charge["methods"] = {"": PlanMethod(name="", base=charge["base"], plus=plus)}
        return charge | {"document": document, "place": figure.place}

    def _earlier(self, code: str, charge: PlanCharge) -> list[PlanCharge]:
        line_id, start = charge["id"], date.fromisoformat(charge["start"])
        found: list[PlanCharge] = []
        for known in last_rider(self.archive, self.view, code, line_id, start):
            own = [self._earlier_figure(charge, known.figure)] if known.figure else []
            if self._can_work_out(span.price for span in known.spans if span.price):
                own += [self._span(line_id, span) for span in known.spans]
            for earlier in own:
                name = earlier["name"] if len(own) > 1 else charge["name"]
                found.append(earlier | {"name": name, "group": charge["group"], "as_of": str(known.as_of)})
        return found
