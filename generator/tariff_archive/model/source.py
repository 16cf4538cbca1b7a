"""Where a record is printed in its filing."""

import re
from typing import Annotated, Literal, Self

from pydantic import PositiveInt, WithJsonSchema, model_validator

from tariff_archive.model.base import Id, Record, Text, from_text

Ranges = tuple[tuple[int, int], ...]


def parse_ranges(text: str) -> Ranges:
    ranges = []
    for part in text.split(","):
        found = re.fullmatch(r"\s*([0-9]{1,7})(?:\s*[-\u2013]\s*([0-9]{1,7}))?\s*", part)
        if not found or not 0 < int(found[1]) <= int(found[2] or found[1]):
            raise ValueError(f"{text[:100]!r} is not a range such as 616-669, or several such as 3-9, 12")
        ranges.append((int(found[1]), int(found[2] or found[1])))
    return tuple(ranges)


RangesField = Annotated[
    Ranges, from_text(parse_ranges, "616-669"), WithJsonSchema({"type": ["string", "integer"]})
]


class Located(Record):
    lines: RangesField = ()
    """Lines of the filing's text file."""
    pages: RangesField = ()
    """Pages of a PDF, or of a text file with form feeds, counted from its first."""

    @model_validator(mode="after")
    def _lines_or_pages(self) -> Self:
        if bool(self.lines) == bool(self.pages):
            raise ValueError("give either lines or pages")
        return self


class Source(Located):
    part: Text
    """The printed place to cite: appendix, schedule or clause."""
    document: Id | None = None
    """Where it is not the document of its sheet, or of its tariff."""
    starts_at: Text | None = None
    """Words on the sheet's first row, where it shares a page with others."""
    stops_at: Text | None = None
    """Words on the first row after it."""

    @model_validator(mode="after")
    def _lines_or_pages(self) -> Self:
        """A fact with no text has neither. `check` asks for one wherever there is a text."""
        if self.lines and self.pages:
            raise ValueError("give either lines or pages")
        return self


class Printed(Record):
    """How `verify` finds one figure inside its record's source."""

    row: Text | None = None
    """Words printed on the figure's row, where they differ from its name."""
    line: PositiveInt | None = None
    under: Text | None = None
    """A heading printed above the row, where several rows have the same label and no line is given."""
    column: PositiveInt | None = None
    """The figure's cell, counting the row's first as 1, where the row prints several figures."""
    nth: PositiveInt | None = None
    """Which of the figures printed after its label. Unlike `column`, it does not depend on cell borders."""
    waiver: Text | None = None
    """Why `verify` cannot locate it. Waivers are counted, and shown beside the figure."""


class OtherFigures(Located):
    """Figures that the source prints and the data does not hold, with the reason."""

    reason: Literal["total", "repeat", "example", "ocr-noise", "other-sheet", "not-a-price"]
    figures: tuple[Text, ...] = ()
    note: Text | None = None

    @model_validator(mode="after")
    def _named(self) -> Self:
        if not self.figures and self.reason != "ocr-noise":
            raise ValueError("list the figures: only ocr-noise may cover whole lines")
        return self


class NotClauses(Located):
    why: Text
