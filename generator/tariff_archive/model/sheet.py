"""What every sheet of a tariff has, whatever its kind."""

from typing import Literal

from tariff_archive.model.base import Day, Id, Record, Text
from tariff_archive.model.example import Example
from tariff_archive.model.source import OtherFigures, Source
from tariff_archive.model.tables import TableFile

Status = Literal["interim", "final", "not-stated"]


class Correction(Record):
    """A change to something that the archive had already published."""

    date: Day
    anchor: Id | None = None
    text: Text


class Cited(Record):
    notes: tuple[Text, ...] = ()
    slips: tuple[Text, ...] = ()
    """The filing's own mistakes, which are noted and never mended silently."""
    corrections: tuple[Correction, ...] = ()
    other_figures: tuple[OtherFigures, ...] = ()


class Sheet(Cited):
    name: Text
    code: Text | None = None
    """As people write it, such as "Rate 11"."""
    summary: Text
    source: Source
    effective: Day | None = None
    """The sheet's own effective date, where it differs from its tariff's."""
    until: Day | None = None
    """Its last day, where it ends sooner than its tariff."""
    version: Id | None = None
    """The last part of its address, where an earlier sheet already has its date: <date>-<decision id>."""
    status: Status | None = None
    decision: Id | None = None
    """The decision whose filing prints it, where that is not its tariff's."""
    approved_in: Text | None = None
    """The decision that the sheet prints as its authority, where that is not its source."""
    follows: tuple[Id, ...] = ()
    """Codes in the previous tariff that this sheet succeeds, where they differ from its own."""
    change_note: Text | None = None
    """Why this version cannot be compared line by line with the one before."""
    partial: Text | None = None
    """Which of its charges or rules are cut off from our copy. Nothing absent from it counts as removed."""
    refs: tuple[Text, ...] = ()
    example: Example | None = None
    tables: dict[Id, TableFile] = {}
    tables_not_held: dict[Id, Text] = {}
    """The names of tables that it has and the archive lacks. A rider's municipal tables go here too."""
