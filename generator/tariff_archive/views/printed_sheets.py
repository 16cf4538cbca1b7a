"""The sheets that each document prints, by tariff."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.model.sheet import Status
from tariff_archive.views.cross_links import Link
from tariff_archive.wording.words import KIND_HEADINGS, day, short_day


@dataclass(frozen=True)
class PrintedSheet:
    link: Link
    remark: str
    """What follows its name: its own first day, and a dagger if a decision's sheet names another."""


@dataclass(frozen=True)
class SheetGroup:
    """Sheets of one kind and one status."""

    heading: str
    status: Status | None
    """None where the document does not state it."""
    sheets: list[PrintedSheet]


@dataclass
class PrintedTariff:
    """The sheets of one tariff that a document prints."""

    tariff: Tariff
    link: Link
    is_main_source: bool
    replaced_by: Link | None
    versions: list[AnyVersion] = field(default_factory=list)

    @property
    def groups(self) -> list[SheetGroup]:
        groups = []
        for kind, heading in KIND_HEADINGS.items():
            of_kind = [version for version in self.versions if version.kind == kind]
            for status in sorted({version.status for version in of_kind}):
                sheets = [_printed(version) for version in of_kind if version.status == status]
                groups.append(SheetGroup(heading, None if status == "not-stated" else status, sheets))
        return groups


def printed_by_document(archive: Archive) -> dict[str, list[PrintedTariff]]:
    found = defaultdict(list)
    for tariff in archive.tariffs:
        link = Link(
            f"{archive.utilities[tariff.utility].name} tariff of {day(tariff.effective)}", tariff.address
        )
        later = tariff.replaced_by.document if tariff.replaced_by else None
        replaced_by = Link(archive.documents[later].label, archive.document_address(later)) if later else None
        own = {tariff.document: PrintedTariff(tariff, link, is_main_source=True, replaced_by=replaced_by)}
        for version in tariff.versions:
            apart = PrintedTariff(tariff, link, is_main_source=False, replaced_by=None)
            own.setdefault(version.document, apart).versions.append(version)
        for key, printed in own.items():
            found[key].append(printed)
    return found


def versions_in(printed: list[PrintedTariff]) -> list[AnyVersion]:
    return [version for tariff in printed for version in tariff.versions]


def first_day(printed: list[PrintedTariff]) -> date | None:
    return min((version.start for version in versions_in(printed)), default=None)


def only_utility(printed: list[PrintedTariff]) -> str | None:
    utilities = {part.tariff.utility for part in printed}
    return utilities.pop() if len(utilities) == 1 else None


def _printed(version: AnyVersion) -> PrintedSheet:
    remark = "" if version.start == version.tariff.effective else f" (from {short_day(version.start)})"
    if version.decision and version.sheet.approved_in:
        remark += "†"
    return PrintedSheet(Link(version.label, version.address), remark)
