"""A decision or bylaw."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, Self

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.exports.v1.clauses import DigestJson, digest
from tariff_archive.exports.v1.fields import Day, Id, OwnData, OwnPage, Published, Slips, Texts
from tariff_archive.exports.v1.prices import Cell, TableJson, cell_of
from tariff_archive.exports.v1.sheets import SheetListingJson, sheet_listing
from tariff_archive.exports.v1.sources import Corrections, corrections_of
from tariff_archive.model.decision import Reset
from tariff_archive.model.tables import Table


class DecisionListingJson(Published):
    id: Id
    label: str
    title: str
    tribunal: str
    issued: Day | None
    page: OwnPage
    data: OwnData


def decision_listing(archive: Archive, key: str) -> DecisionListingJson:
    decision, page = archive.decisions[key], f"decisions/{key}/"
    return DecisionListingJson(
        id=key,
        label=decision.label,
        title=decision.title,
        tribunal=decision.tribunal,
        issued=decision.issued,
        page=page,
        data=data_address(page),
    )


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


class DecisionJson(DecisionListingJson):
    kind: Literal["decision", "bylaw"]
    number: str
    proceeding: str | None
    summary: str
    how_to_get: str
    filing_url: str | None
    notes: Texts
    slips: Slips
    corrections: Corrections
    schedules: Sequence[SheetListingJson]
    """Those that its filing prints."""
    paragraphs: Sequence[DigestJson]
    reset: ResetJson | None
    cites: Sequence[CitationJson]


def all_decisions(archive: Archive) -> Iterator[DecisionJson]:
    printed = defaultdict(list)
    for version in archive.versions:
        printed[version.decision].append(sheet_listing(version))
    for key, decision in archive.decisions.items():
        yield DecisionJson(
            **vars(decision_listing(archive, key)),
            kind=decision.kind,
            number=decision.number,
            proceeding=decision.proceeding,
            summary=decision.summary,
            how_to_get=decision.how_to_get,
            filing_url=decision.url,
            notes=decision.notes,
            slips=decision.slips,
            corrections=corrections_of(decision),
            schedules=printed[key],
            paragraphs=[digest(archive, key, anchor, text) for anchor, text in decision.paragraphs.items()],
            reset=decision.reset and ResetJson.of(decision.reset, archive.decision_tables.get(key, {})),
            cites=[CitationJson(number=cited.number, about=cited.about) for cited in decision.cites],
        )
