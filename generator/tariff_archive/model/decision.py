"""A decision or bylaw, and the filing that prints it."""

from typing import Annotated, Literal

from pydantic import WithJsonSchema

from tariff_archive.model.base import Day, Id, Record, Text, from_text
from tariff_archive.model.document import Document
from tariff_archive.model.price import Price, looks_like_price, parse_price
from tariff_archive.model.source import NotClauses, Printed, Source
from tariff_archive.model.tables import TableFile
from tariff_archive.model.terms import Clause, ClauseAnchor

PriceOrNumber = Annotated[
    Price | str,
    from_text(lambda text: parse_price(text) if looks_like_price(text) else text.strip(), "2.50 %"),
    WithJsonSchema({"type": ["string", "number"]}),
]


class ResetFigure(Printed):
    name: Text
    value: PriceOrNumber
    scale: Literal["thousand", "million", "billion"] | None = None
    summary: Text | None = None


class Reset(Record):
    """How rates are reset from year to year."""

    name: Text
    formula: Text | None = None
    explanation: tuple[Text, ...] = ()
    figures: dict[Id, ResetFigure] = {}
    tables: dict[Id, TableFile] = {}
    source: Source | None = None
    """Where it is printed, if outside the decision's own text."""


class Citation(Record):
    number: Text
    about: Text | None = None


class Decision(Document):
    number: Text
    kind: Literal["decision", "bylaw"] = "decision"
    tribunal: Text
    proceeding: Text | None = None
    issued: Day | None = None
    source: Source | None = None
    paragraphs: dict[ClauseAnchor, Clause] = {}
    reset: Reset | None = None
    cites: tuple[Citation, ...] = ()
    not_clauses: tuple[NotClauses, ...] = ()

    @property
    def label(self) -> str:
        kind = self.kind.capitalize()
        return self.number if self.number.startswith(kind) else f"{kind} {self.number}"

    @property
    def issuer(self) -> str:
        return self.tribunal
