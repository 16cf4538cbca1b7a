"""Turn a rate, its riders and its options into a plan."""

from collections.abc import Iterator
from weakref import WeakKeyDictionary

from tariff_archive.archive.applicable import Applicable, applicable
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.last_known import withdrawn_from
from tariff_archive.archive.versions import Tariff, Version
from tariff_archive.billing.eligibility import limits_of
from tariff_archive.billing.plan_charges import ChargePlanner, plan_factor
from tariff_archive.billing.plan_periods import works_by_period
from tariff_archive.billing.plan_supply import plan_supply
from tariff_archive.billing.plan_types import (
    Plan,
    PlanCharge,
    PlanInput,
    PlanLookBack,
    PlanMetering,
    PlanOnPeak,
    PlanOption,
    PlanQuantity,
    PlanRate,
    PlanSchedule,
)
from tariff_archive.model.charge import Quantity
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rate import OptionCase, Rate
from tariff_archive.model.rider import Rider

Needs = list[list[str]]
_LAST_MONTH = "_last_month"
_PLANS: WeakKeyDictionary[Version[Rate], Plan] = WeakKeyDictionary()
_INPUTS: WeakKeyDictionary[Tariff, dict[str, PlanInput]] = WeakKeyDictionary()


def plan_rate(archive: Archive, version: Version[Rate]) -> Plan:
    """Made once and shared by all who ask, so copy it before changing it."""
    if version not in _PLANS:
        _PLANS[version] = _plan(archive, version)
    return _PLANS[version]


def plan_inputs(tariff: Tariff) -> dict[str, PlanInput]:
    if tariff not in _INPUTS:
        _INPUTS[tariff] = {name: _input(tariff, name) for name in tariff.inputs}
    return _INPUTS[tariff]


def _input(tariff: Tariff, name: str) -> PlanInput:
    about, look_back = tariff.inputs[name], None
    if about.peak_of:
        look_back = PlanLookBack(of=about.peak_of, months=about.months, is_peak=True)
    elif name.endswith(_LAST_MONTH) and name.removesuffix(_LAST_MONTH) in tariff.inputs:
        look_back = PlanLookBack(of=name.removesuffix(_LAST_MONTH), months=2, is_peak=False)
    return PlanInput(
        label=about.label,
        unit=about.unit,
        kind=about.kind,
        help=about.help,
        default=about.default,
        season=about.season,
        look_back=look_back,
    )


def _plan(archive: Archive, version: Version[Rate]) -> Plan:
    sheet, tariff, utility = version.sheet, version.tariff, archive.utilities[version.utility]
    planners = {
        name: _SchedulePlanner(archive, applicable(version, name)) for name in sheet.variants or ("",)
    }
    together = next(iter(planners.values())).view.rates
    withdrawn = withdrawn_from(archive, version)
    rate = PlanRate(
        id=version.id,
        tariff=tariff.id,
        title=version.title,
        source=version.address,
        start=str(version.start),
        until=str(version.until),
        status=version.status,
        replaced=tariff.replaced_by is not None,
        withdrawn=str(withdrawn) if withdrawn else None,
        not_held=[
            (str(later.effective), str(later.until))
            for later in archive.tariffs_of(version.utility)
            if later.effective > version.until and version.code in later.not_held("rates")
        ],
        limits={key: limit for rate in together for key, limit in limits_of(rate.sheet).items()},
        metering=_metering(sheet, [rate.sheet for rate in together]),
        seasons={key: season for rate in together for key, season in rate.sheet.seasons.items()},
        default_variant=sheet.default_variant,
        variants={name: planner.schedule() for name, planner in planners.items()},
    )
    return Plan(
        utility=version.utility,
        utility_name=utility.name,
        commodity=utility.commodity,
        code=version.code,
        rate=rate,
        inputs=plan_inputs(tariff),
        tables={key: table for planner in planners.values() for key, table in planner.tables.items()},
    )


def _metering(sheet: Rate, together: list[Rate]) -> PlanMetering:
    peak = next((rate.on_peak for rate in together if rate.on_peak), None)
    hours = None
    if peak:
        hours = PlanOnPeak(
            start=peak.start, end=peak.end, weekdays=list(peak.weekdays), except_holidays=peak.except_holidays
        )
    return PlanMetering(on_peak=hours, demand_minutes=sheet.demand_minutes, day_starts=sheet.day_starts)


class _SchedulePlanner(ChargePlanner):
    def schedule(self) -> PlanSchedule:
        view, sheet, pricing = self.view, self.view.rate.sheet, self.view.pricing
        own = [self.sheet_charge(item.key, item) for item in view.charges]
        needs = self._needs()
        riders: list[PlanCharge] = []
        options = dict(self._options(needs))
        for code, about in self._riders():
            if about.by_agreement:
                options |= self._rider_by_agreement(code)
            elif about.billed:
                riders += self.rider_charges(code)
        quantities = {key: _quantity(key, quantity) for key, quantity in pricing.quantities.items()}
        seasons = [season for rate in view.rates for season in rate.sheet.seasons]
        optional = [charge for option in options.values() for charge in option["charges"]]
        lacking = view.rate.tariff.not_held("options")
        return PlanSchedule(
            name=sheet.variants[view.variant].name if view.variant else sheet.name,
            closed=pricing.closed,
            needs=needs,
            inputs=list(dict.fromkeys([name for need in needs for name in need] + _inputs_of(own + riders))),
            quantities=quantities,
            factors={
                key: plan_factor(factor, rate.address)
                for rate in view.rates
                for key, factor in rate.sheet.pricing(view.variant).factors.items()
            },
            charges=own + riders,
            options=options,
            supply=plan_supply(self, any(charge["is_energy"] for charge in riders)),
            by_period=works_by_period(
                own + riders + optional, plan_inputs(view.rate.tariff), quantities, seasons
            ),
            not_held_options={code: lacking[code].title for code in sheet.options if code in lacking},
            notes=list(_notes(view)),
        )

    def _needs(self) -> Needs:
        needs: list[tuple[str, ...]] = []
        for rate in self.view.rates:
            stated = rate.sheet.pricing(self.view.variant).needs
            parts = [part for item in self.view.charges if item.version is rate for part in item.parts]
            used = [
                name for part in parts if not part.of for name in self.inputs_behind(part.multiplier.names)
            ]
            needs += (
                [(name,) for name in used if self.inputs[name].is_essential] if stated is None else stated
            )
        return [list(need) for need in dict.fromkeys(needs)]

    def _riders(self) -> Iterator[tuple[str, Rider | NotHeld]]:
        tariff = self.view.rate.tariff
        for code in self.view.rider_codes:
            if (
                about := tariff.riders[code].sheet
                if code in tariff.riders
                else tariff.not_held("riders").get(code)
            ):
                yield code, about

    def _rider_by_agreement(self, code: str) -> dict[str, PlanOption]:
        tariff, charges = self.view.rate.tariff, self.rider_charges(code)
        if rider := tariff.riders.get(code):
            name, summary, source = rider.title, rider.sheet.summary, rider.address
        elif charges:
            name, summary, source = charges[0]["name"], "Its sheet is not held.", charges[0]["source"]
        else:
            return {}
        inputs = _inputs_of(charges)
        return {
            f"rider-{code}": PlanOption(
                name=name,
                summary=summary,
                source=source,
                sets={},
                keep=None,
                needs=None,
                inputs=inputs,
                charges=charges,
            )
        }

    def _options(self, rate_needs: Needs) -> Iterator[tuple[str, PlanOption]]:
        for offer in self.view.options:
            option, case = offer.option, offer.case
            charges = [self.sheet_charge(offer.line_id(item), item) for item in offer.charges]
            needs = _needs_with(case, rate_needs)
            used = [name for formula in case.sets.values() for name in formula.names]
            needed = [name for need in needs or () for name in need]
            planned = PlanOption(
                name=f"{option.label}: {case.name}" if case.choice else option.title,
                summary=case.summary or option.sheet.summary,
                source=option.address,
                sets={name: formula.tree for name, formula in case.sets.items()},
                keep=None if case.keep is None else list(case.keep),
                needs=needs,
                inputs=self.inputs_behind([*needed, *used, *_inputs_of(charges)]),
                charges=charges,
            )
            yield offer.id, planned


def _notes(view: Applicable) -> Iterator[str]:
    for rate in view.rates:
        if rate is not view.rate:
            yield f"The bill includes {rate.title}, which the same site always pays."
        if rate.sheet.partial:
            yield f"{rate.label} is held only in part. {rate.sheet.partial}"
    for gap in view.gaps:
        if gap.about.may_apply and gap.about.billed and not gap.about.by_agreement:
            yield f"{gap.about.title} may also apply. It is not held."


def _quantity(key: str, quantity: Quantity) -> PlanQuantity:
    labels: list[str | None] = [*quantity.greatest_of] or [None]
    candidates = [(label, formula.tree) for label, formula in zip(labels, quantity.formulas, strict=True)]
    return PlanQuantity(name=quantity.title(key), unit=quantity.unit, candidates=candidates)


def _needs_with(case: OptionCase, rate_needs: Needs) -> Needs | None:
    """A case that only adds charges leaves the rate needing all that it did."""
    if case.needs is None:
        return None
    own = [list(need) for need in case.needs]
    if case.sets or case.keep is not None:
        return own
    return own + [need for need in rate_needs if not any(set(narrower) <= set(need) for narrower in own)]


def _inputs_of(charges: list[PlanCharge]) -> list[str]:
    return list(
        dict.fromkeys(name for charge in charges for term in charge["terms"] for name in term["inputs"])
    )
