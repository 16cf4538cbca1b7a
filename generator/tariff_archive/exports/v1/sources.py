"""Where a sheet is printed, and what the archive has to say about its text."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field, PositiveInt

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.refs import resolve
from tariff_archive.exports.v1.fields import Day, FileAddress, Id, PageAddress, Published
from tariff_archive.model.charge import Figure
from tariff_archive.model.document import Closeness, Document, DocumentKind
from tariff_archive.model.sheet import Cited
from tariff_archive.model.source import Ranges, Source

# These two fields were promised as text before any source was anything but a decision or a bylaw.
SourceId = Annotated[
    Id,
    Field(description="The id of its source. That is a decision or a bylaw only if its kind says so."),
]
Tribunal = Annotated[str, Field(description="Empty unless it is a decision or a bylaw.")]
HowClose = Annotated[
    Closeness,
    Field(
        description="What was read: the filing itself, someone else's copy of its text, "
        "or nothing that a figure can be verified against."
    ),
]
Retrieved = Annotated[Day | None, Field(description="The day that a copy was taken.")]
Waiver = Annotated[str | None, Field(description="Why the figure could not be located in its source's text.")]


class SourceJson(Published):
    decision: SourceId
    label: str
    """A decision's number, or another document's title."""
    tribunal: Tribunal
    part: str
    """The printed place to cite."""
    pages: Sequence[PositiveInt]
    """Counted from the document's first. Empty where it is not cited by page."""
    kind: DocumentKind
    publisher: str
    approved_in: str | None
    """A decision that the document prints as the authority, in its own words."""
    closeness: HowClose
    original_url: str | None
    """As recorded, not checked."""
    retrieved: Retrieved
    page: PageAddress
    """The archive's page about the document."""
    data: FileAddress


OwnSource = Annotated[SourceJson | None, Field(description="Null where it is the same as its sheet's.")]


def tribunal_of(document: Document) -> str:
    return document.issuer if document.kind in ("decision", "bylaw") else ""


def page_numbers(ranges: Ranges) -> list[int]:
    return [page for first, last in ranges for page in range(first, last + 1)]


def source_json(archive: Archive, key: str, source: Source, approved_in: str | None = None) -> SourceJson:
    document, page = archive.documents[key], archive.document_address(key)
    return SourceJson(
        decision=key,
        label=document.label,
        tribunal=tribunal_of(document),
        part=source.part,
        pages=page_numbers(source.pages),
        kind=document.kind,
        publisher=document.issuer,
        approved_in=approved_in,
        closeness=document.closeness,
        original_url=document.url,
        retrieved=document.retrieved,
        page=page,
        data=data_address(page),
    )


def sheet_source(archive: Archive, version: AnyVersion) -> SourceJson:
    return source_json(archive, version.document, version.sheet.source, version.approval_of())


def own_source(archive: Archive, version: AnyVersion, *figures: Figure) -> OwnSource:
    """Of the first of these figures that is printed or approved apart from its sheet."""
    for figure in figures:
        source, approval = version.source_of(figure), version.approval_of(figure)
        if figure.source or figure.borrowed_from or approval != version.approval_of():
            return source_json(archive, source.document or version.document, source, approval)
    return None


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
