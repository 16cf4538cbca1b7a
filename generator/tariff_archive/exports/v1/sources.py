"""Where a sheet is printed, and what the archive has to say about its text."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.refs import resolve
from tariff_archive.exports.v1.fields import Day, Id, Published
from tariff_archive.model.sheet import Cited


class SourceJson(Published):
    decision: Id
    label: str
    tribunal: str
    part: str
    """The printed place to cite."""

    @classmethod
    def of(cls, archive: Archive, version: AnyVersion) -> Self:
        decision = archive.decisions[version.decision]
        return cls(
            decision=version.decision,
            label=decision.label,
            tribunal=decision.tribunal,
            part=version.sheet.source.part,
        )


class CorrectionJson(Published):
    date: Day
    anchor: Id | None
    text: str


Corrections = Annotated[
    Sequence[CorrectionJson], Field(description="Changes to what the archive had published.")
]


def corrections_of(record: Cited) -> Corrections:
    return [CorrectionJson(date=fix.date, anchor=fix.anchor, text=fix.text) for fix in record.corrections]


def related_pages(archive: Archive, refs: tuple[str, ...], within: AnyVersion | str) -> list[str]:
    targets = (resolve(archive, ref, within) for ref in refs)
    return [target.address for target in targets if target]
