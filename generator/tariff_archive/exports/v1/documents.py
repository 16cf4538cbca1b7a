"""A decision, a bylaw or any other source."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, Self

from pydantic import PositiveInt

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.exports.printed_in import documents_of
from tariff_archive.exports.v1.clauses import DigestJson, digest
from tariff_archive.exports.v1.fields import Day, Id, OwnData, OwnPage, Published, Slips, Texts
from tariff_archive.exports.v1.prices import Cell, TableJson, cell_of
from tariff_archive.exports.v1.sheets import SheetListingJson, sheet_listing
from tariff_archive.exports.v1.sources import (
    Corrections,
    HowClose,
    Retrieved,
    Tribunal,
    corrections_of,
    page_numbers,
    tribunal_of,
)
from tariff_archive.model.decision import Decision, Reset
from tariff_archive.model.document import DocumentKind
from tariff_archive.model.tables import Table


class DocumentListingJson(Published):
    id: Id
    label: str
    title: str
    tribunal: Tribunal
    issued: Day | None
    page: OwnPage
    data: OwnData
    kind: DocumentKind
    publisher: str
    closeness: HowClose


def document_listing(archive: Archive, key: str) -> DocumentListingJson:
    document, page = archive.documents[key], archive.document_address(key)
    return DocumentListingJson(
        id=key,
        label=document.label,
        title=document.title,
        tribunal=tribunal_of(document),
        issued=document.issued if isinstance(document, Decision) else None,
        page=page,
        data=data_address(page),
        kind=document.kind,
        publisher=document.issuer,
        closeness=document.closeness,
    )


def named_as_decisions(archive: Archive) -> dict[str, str]:
    """A file for every id that a `decision` field can hold, where scripts have always looked for it."""
    sources = {tariff.document for tariff in archive.tariffs} | {
        key for version in archive.versions for key in documents_of(version)
    }
    keys = [*archive.decisions, *sorted(sources - archive.decisions.keys())]
    return {key: data_address(f"decisions/{key}/") for key in keys}


class ResetFigureJson(Published):
    id: Id
    name: str
    figure: Cell
    scale: Literal["thousand", "million", "billion"] | None
    """Multiply the figure by it."""
    summary: str | None


class ResetJson(Published):
    """How rates are reset from year to year."""

    name: str
    formula: str | None
    explanation: Texts
    figures: Sequence[ResetFigureJson]
    tables: Sequence[TableJson]

    @classmethod
    def of(cls, reset: Reset, tables: Mapping[str, Table]) -> Self:
        figures = [
            ResetFigureJson(
                id=key,
                name=figure.name,
                figure=cell_of(figure.value),
                scale=figure.scale,
                summary=figure.summary,
            )
            for key, figure in reset.figures.items()
        ]
        return cls(
            name=reset.name,
            formula=reset.formula,
            explanation=reset.explanation,
            figures=figures,
            tables=TableJson.all(reset.tables, tables),
        )


class CitationJson(Published):
    number: str
    about: str | None


class CopierJson(Published):
    name: str
    url: str
    notice: str | None
    """What its licence asks to be printed wherever it is named."""


class DocumentJson(DocumentListingJson):
    number: str
    """Empty unless it is a decision or a bylaw."""
    proceeding: str | None
    summary: str
    how_to_get: str
    filing_url: str | None
    """The original's address: as recorded, not checked."""
    notes: Texts
    slips: Slips
    corrections: Corrections
    schedules: Sequence[SheetListingJson]
    """Those that it prints, in whole or in part."""
    paragraphs: Sequence[DigestJson]
    reset: ResetJson | None
    cites: Sequence[CitationJson]
    retrieved: Retrieved
    copied_by: CopierJson | None
    pages_held: Sequence[PositiveInt]
    """Empty unless the copy has only some of its pages."""


def _decided(archive: Archive, key: str) -> dict[str, Any]:
    """The fields that only a decision or a bylaw fills."""
    decision = archive.decisions.get(key)
    if decision is None:
        return {"number": "", "proceeding": None, "paragraphs": [], "reset": None, "cites": []}
    return {
        "number": decision.number,
        "proceeding": decision.proceeding,
        "paragraphs": [digest(archive, key, anchor, text) for anchor, text in decision.paragraphs.items()],
        "reset": decision.reset and ResetJson.of(decision.reset, archive.decision_tables.get(key, {})),
        "cites": [CitationJson(number=cited.number, about=cited.about) for cited in decision.cites],
    }


def all_documents(archive: Archive) -> Iterator[DocumentJson]:
    printed = defaultdict(list)
    for version in archive.versions:
        for key in documents_of(version):
            printed[key].append(sheet_listing(version))
    for key, document in archive.documents.items():
        copier = archive.settings.copiers.get(document.copied_by or "")
        yield DocumentJson(
            **vars(document_listing(archive, key)),
            **_decided(archive, key),
            summary=document.summary,
            how_to_get=document.how_to_get or document.url,
            filing_url=document.url,
            notes=document.notes,
            slips=document.slips,
            corrections=corrections_of(document),
            schedules=printed[key],
            retrieved=document.retrieved,
            copied_by=copier and CopierJson(name=copier.name, url=copier.url, notice=copier.notice),
            pages_held=page_numbers(document.pages_held),
        )
