"""A tariff: its span, its schedules and the inputs that their formulas use."""

from collections.abc import Sequence
from typing import Self

from tariff_archive.archive import Archive, Tariff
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
from tariff_archive.exports.v1.not_held import EarlierFigureJson, NotHeldList, sheets_not_held
from tariff_archive.exports.v1.sheets import SheetListingJson, SupplyList, sheet_listing
from tariff_archive.exports.v1.sources import HowClose, SourceId
from tariff_archive.model.document import DocumentKind
from tariff_archive.model.sheet import Status


class TariffListingJson(Published):
    utility: Id
    id: Id
    effective: Day
    held_until: HeldUntil
    status: Status
    decision: SourceId
    added: Day
    """The day that it entered the archive."""
    replaced_by: ReplacedBy
    page: OwnPage
    data: OwnData
    source_kind: DocumentKind
    closeness: HowClose
    partial: bool
    """It has sheets that the archive lacks. One that is absent was not necessarily withdrawn."""


def tariff_listing(archive: Archive, tariff: Tariff) -> TariffListingJson:
    source = archive.documents[tariff.document]
    return TariffListingJson(
        utility=tariff.utility,
        id=tariff.id,
        effective=tariff.effective,
        held_until=tariff.until,
        status=tariff.info.status,
        decision=tariff.document,
        added=tariff.info.added,
        replaced_by=tariff.replaced_by.address if tariff.replaced_by else None,
        page=tariff.address,
        data=data_address(tariff.address),
        source_kind=source.kind,
        closeness=source.closeness,
        partial=tariff.is_partial,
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
    supply: SupplyList
    not_held: NotHeldList
    earlier_figures: Sequence[EarlierFigureJson]

    @classmethod
    def build(cls, archive: Archive, tariff: Tariff) -> Self:
        return cls(
            **vars(tariff_listing(archive, tariff)),
            summary=tariff.info.summary,
            notes=tariff.info.notes,
            slips=tariff.info.slips,
            schedules=[sheet_listing(version) for version in tariff.versions if version.kind != "supply"],
            inputs=[
                InputJson(id=key, name=asked.label, unit=asked.unit, default=asked.default)
                for key, asked in tariff.inputs.items()
            ],
            supply=[sheet_listing(version) for version in tariff.versions if version.kind == "supply"],
            not_held=sheets_not_held(archive, tariff),
            earlier_figures=[
                EarlierFigureJson.of(archive, tariff, figure) for figure in tariff.info.earlier_figures
            ],
        )
