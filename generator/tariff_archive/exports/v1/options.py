"""One version of an option."""

from collections.abc import Sequence
from typing import Literal, Self

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.exports.v1.charges import ChargeJson
from tariff_archive.exports.v1.fields import FormulaName, Id, Ids, ListedBy, OnlyVariants, Published, Texts
from tariff_archive.exports.v1.sheets import SheetJson, listed_by, sheet_json
from tariff_archive.model.rate import Option


class OverrideJson(Published):
    id: FormulaName
    formula: str


class OptionCaseJson(Published):
    id: Id
    name: str
    summary: str | None
    rates: Ids
    variants: OnlyVariants
    by_choice: bool
    """The customer picks it. Otherwise the first case for a rate applies."""
    charges: Sequence[ChargeJson]
    sets: Sequence[OverrideJson]
    """Inputs or quantities that it replaces."""
    keeps_only: Ids | None
    """The rate's charges that are still billed. Null for all."""


class OptionJson(SheetJson):
    kind: Literal["options"]
    eligibility: Texts
    rates: ListedBy
    cases: Sequence[OptionCaseJson]

    @classmethod
    def build(cls, archive: Archive, version: Version[Option]) -> Self:
        rates, charges = listed_by(version), items_of(version, ChargeItem)
        cases = [
            OptionCaseJson(
                id=key,
                name=case.name,
                summary=case.summary,
                rates=case.rates or rates,
                variants=case.variants,
                by_choice=case.choice,
                charges=[ChargeJson.of(archive, item) for item in charges if item.case == key],
                sets=[OverrideJson(id=name, formula=formula.text) for name, formula in case.sets.items()],
                keeps_only=case.keep,
            )
            for key, case in version.sheet.cases.items()
        ]
        common = sheet_json(archive, version)
        return cls(**vars(common), eligibility=version.sheet.eligibility, rates=rates, cases=cases)
