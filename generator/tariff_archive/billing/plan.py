"""Turn a rate, its riders and its options into a plan."""

from collections.abc import Iterator
from typing import cast
from weakref import WeakKeyDictionary

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.billing.plan_charges import ChargePlanner
from tariff_archive.billing.plan_tables import tables_of
from tariff_archive.billing.plan_types import (
    Plan,
    PlanCharge,
    PlanInput,
    PlanOption,
    PlanQuantity,
    PlanRate,
    PlanSchedule,
)
from tariff_archive.model.inputs import ESSENTIAL_KINDS
from tariff_archive.model.rate import OptionCase, Rate

Needs = list[list[str]]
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
        variants={name: _SchedulePlanner(version, name).schedule() for name in sheet.variants or ("",)},
    )
    return Plan(
        utility=version.utility,
        utility_name=utility.name,
        commodity=utility.commodity,
        code=version.code,
        rate=rate,
        inputs={name: cast(PlanInput, vars(each)) for name, each in tariff.inputs.items()},
        tables={key: table for rider in riders for key, table in tables_of(rider).items()},
    )


class _SchedulePlanner(ChargePlanner):
    def schedule(self) -> PlanSchedule:
        version, sheet = self.version, self.version.sheet
        own = [
            self.sheet_charge(key, key, charge, version, sheet.anchor(self.variant, key))
            for key, charge in self.pricing.charges.items()
        ]
        inputs = self.tariff.inputs
        essential = [[name] for name in _inputs_of(own) if inputs[name].kind in ESSENTIAL_KINDS]
        needs = essential if self.pricing.needs is None else [list(need) for need in self.pricing.needs]
        riders: list[PlanCharge] = []
        options = dict(self._options(needs))
        for rider in (self.tariff.riders[code] for code in sheet.riders if code in self.tariff.riders):
            if rider.sheet.by_agreement:
                options[f"rider-{rider.code}"] = self._option(
                    rider, None, list(self.rider_charges(rider)), None
                )
            elif rider.sheet.billed:
                riders += self.rider_charges(rider)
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
                    self.sheet_charge(f"option-{key}-{own}", own, charge, option, f"{name}-{own}")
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
            inputs=self.inputs_behind(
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
