"""What is said of every version of a sheet, whatever its kind."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.versions import Kind
from tariff_archive.exports.v1.fields import (
    Day,
    HeldFrom,
    HeldUntil,
    Id,
    OwnData,
    OwnPage,
    PageAddress,
    Published,
    Related,
    ReplacedBy,
    Slips,
    Texts,
)
from tariff_archive.exports.v1.prices import TableJson
from tariff_archive.exports.v1.sources import (
    Corrections,
    SourceJson,
    corrections_of,
    related_pages,
    sheet_source,
)
from tariff_archive.model.sheet import Status


class SheetListingJson(Published):
    """What lists say of a schedule version, and what its own file starts with."""

    utility: Id
    kind: Kind
    code: Id
    version: Id
    """Its effective date, then a decision's id if it replaces one of that date."""
    tariff: Id
    title: str
    effective: Day
    """The sheet's own date, which can be before its tariff's."""
    held_from: HeldFrom
    held_until: HeldUntil
    status: Status
    page: OwnPage
    data: OwnData


SupplyList = Annotated[
    Sequence[SheetListingJson], Field(description="Default retailers' prices, which are no part of delivery.")
]


def sheet_listing(version: AnyVersion) -> SheetListingJson:
    return SheetListingJson(
        utility=version.utility,
        kind=version.kind,
        code=version.code,
        version=version.id,
        tariff=version.tariff.id,
        title=version.title,
        effective=version.effective,
        held_from=version.start,
        held_until=version.until,
        status=version.status,
        page=version.address,
        data=data_address(version.address),
    )


class SheetJson(SheetListingJson):
    name: str
    printed_code: str | None
    """As people write it."""
    summary: str
    """Model-written."""
    source: SourceJson
    approved_in: str | None
    """Another decision that the sheet names as its authority."""
    replaced_by: ReplacedBy
    earlier: Sequence[PageAddress]
    """The versions that it follows."""
    later: Sequence[PageAddress]
    """The versions that follow it."""
    change_note: str | None
    """Why it cannot be compared line by line with the earlier version."""
    related: Related
    notes: Texts
    slips: Slips
    corrections: Corrections
    tables: Sequence[TableJson]
    partial: str | None
    """Which of its charges or rules are cut off from the archive's copy."""
    tables_not_held: Texts
    """The names of tables that it has and the archive lacks."""


def sheet_json(archive: Archive, version: AnyVersion) -> SheetJson:
    sheet, replacement = version.sheet, version.tariff.replaced_by or version.replacement
    return SheetJson(
        **vars(sheet_listing(version)),
        name=sheet.name,
        printed_code=sheet.code,
        summary=sheet.summary,
        source=sheet_source(archive, version),
        approved_in=sheet.approved_in,
        replaced_by=replacement.address if replacement else None,
        earlier=[before.address for before in archive.predecessors(version)],
        later=[after.address for after in archive.successors(version)],
        change_note=sheet.change_note,
        related=related_pages(archive, sheet.refs, version),
        notes=sheet.notes,
        slips=sheet.slips,
        corrections=corrections_of(sheet),
        tables=TableJson.all(sheet.tables, version.tables),
        partial=sheet.partial,
        tables_not_held=list(sheet.tables_not_held.values()),
    )


def listed_by(version: AnyVersion) -> list[str]:
    """The codes of the rates that a rider or option applies to."""
    return [rate.code for rate in version.tariff.rates_listing(version)]
