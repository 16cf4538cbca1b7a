"""A tariff: its span, its schedules and the inputs that their formulas use."""

from collections.abc import Sequence
from typing import Self

from tariff_archive.archive import Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.exports.v1.fields import (
    Day,
    FormulaName,
    HeldUntil,
    Id,
    OwnData,
    OwnPage,
    Published,
    ReplacedBy,
    Slips,
    Texts,
)
from tariff_archive.exports.v1.sheets import SheetListingJson, sheet_listing
from tariff_archive.model.sheet import Status


class TariffListingJson(Published):
    utility: Id
    id: Id
    effective: Day
    held_until: HeldUntil
    status: Status
    decision: Id
    added: Day
    """The day that it entered the archive."""
    replaced_by: ReplacedBy
    page: OwnPage
    data: OwnData


def tariff_listing(tariff: Tariff) -> TariffListingJson:
    return TariffListingJson(
        utility=tariff.utility,
        id=tariff.id,
        effective=tariff.effective,
        held_until=tariff.until,
        status=tariff.info.status,
        decision=tariff.info.decision,
        added=tariff.info.added,
        replaced_by=tariff.replaced_by.address if tariff.replaced_by else None,
        page=tariff.address,
        data=data_address(tariff.address),
    )


class InputJson(Published):
    """One of the customer's figures that formulas can use."""

    id: FormulaName
    name: str
    unit: str | None
    default: str | None


class TariffJson(TariffListingJson):
    summary: str
    notes: Texts
    slips: Slips
    schedules: Sequence[SheetListingJson]
    inputs: Sequence[InputJson]

    @classmethod
    def build(cls, tariff: Tariff) -> Self:
        return cls(
            **vars(tariff_listing(tariff)),
            summary=tariff.info.summary,
            notes=tariff.info.notes,
            slips=tariff.info.slips,
            schedules=[sheet_listing(version) for version in tariff.versions],
            inputs=[
                InputJson(id=key, name=asked.label, unit=asked.unit, default=asked.default)
                for key, asked in tariff.inputs.items()
            ],
        )
