"""The digest of a terms document, clause by clause."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from tariff_archive.model.base import Id, Record, Text
from tariff_archive.model.sheet import Sheet
from tariff_archive.model.source import Located, NotClauses

Binds = Literal["customers", "retailers", "producers", "both", "utility"]


def _clause_anchor(anchor: str) -> str:
    if not re.match(r"(s|sch|p)-", anchor):
        raise ValueError(f"{anchor!r} is not a clause's anchor such as s-11.8.2, sch-a-1 or p-45")
    return anchor


ClauseAnchor = Annotated[Id, AfterValidator(_clause_anchor)]


def clause_number(anchor: str) -> str:
    """The number to cite: 11.8.2, Schedule A, or Schedule A, 1. A repeat's -2 is dropped."""
    prefix, first, *rest = anchor.split("-")
    if prefix == "sch":
        return f"Schedule {first.upper()}" + (f", {rest[0]}" if rest else "")
    return first


class Clause(Located):
    heading: Text | None = None
    own_heading: bool = False
    printed: Text | None = None
    summary: Text | None = None
    formulas: dict[Text, Text] = {}
    """Each amount that it says how to work out, and the sum in words."""
    topics: tuple[Id, ...] = ()
    binds: Binds | None = None
    refs: tuple[Text, ...] = ()
    fees: Id | None = None
    same_as: Id | None = None
    was: tuple[Id, ...] = ()
    change: Text | None = None
    slips: tuple[Text, ...] = ()

    @property
    def is_numbered(self) -> bool:
        return self.printed != "none"

    @property
    def fee_refs(self) -> list[str]:
        return [f"fees/{self.fees}"] if self.fees else []

    @model_validator(mode="after")
    def _summarised_once(self) -> Self:
        if self.same_as and (self.summary or self.topics or self.was or self.change):
            raise ValueError("same_as reuses the earlier clause: leave out summary, topics, was and change")
        if not (self.heading or self.summary):
            raise ValueError("give a heading or a summary")
        return self


class Definition(Record):
    """A defined term, with a line in our own words."""

    clause: ClauseAnchor
    key: Id
    term: Text
    meaning: Text
    csv_line: int = 0

    @property
    def anchor(self) -> str:
        return f"def-{self.key}"


class Terms(Sheet):
    binds: Binds
    not_clauses: tuple[NotClauses, ...] = ()
    clauses: dict[ClauseAnchor, Clause]
