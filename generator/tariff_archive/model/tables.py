"""Long tables, which are kept as CSV beside the sheet that names them."""

import re
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, PositiveInt, model_validator

from tariff_archive.model.base import Day, Id, Record, Text, from_text
from tariff_archive.model.price import Price, parse_price


def _beside(name: str) -> str:
    if not re.fullmatch(r"[a-z0-9][a-z0-9.-]{0,100}\.csv", name):
        raise ValueError(f"{name[:100]!r} must be the lower-case name of a .csv file in the same folder")
    return name


def split_words(value: object) -> object:
    return value.split() if isinstance(value, str) else value


def _percent(text: str) -> Price:
    if "," in text:
        raise ValueError(f"{text[:100]!r} has a comma: write a percentage with a decimal point")
    return parse_price(text.removesuffix("%") + " %")


CsvName = Annotated[str, AfterValidator(_beside)]
IdWords = Annotated[tuple[Id, ...], BeforeValidator(split_words)]
Percent = Annotated[Price, from_text(_percent, "6.25")]
PercentOrNone = Annotated[
    Price | None, from_text(lambda text: None if text.lower() == "none" else _percent(text), "6.25")
]
Dollars = Annotated[Price, from_text(lambda text: parse_price(f"{text} $/year"), "10000")]


class TableFile(Record):
    name: Text
    file: CsvName
    note: Text | None = None


@dataclass(frozen=True)
class TableRow:
    label: str
    cells: tuple[Price | str, ...]
    line: int | None
    csv_line: int


@dataclass(frozen=True)
class Table:
    """`headings` starts with the heading of the row labels."""

    headings: tuple[str, ...]
    rows: tuple[TableRow, ...]


class PlaceRow(Record):
    """One row of a municipal table."""

    place: IdWords
    printed: Text
    code: Text | None = None
    percent: PercentOrNone
    """Written `none` where the filing prints that the rider does not apply. An empty cell is an error."""
    tax: Percent | None = None
    fee: Percent | None = None
    effective: Day | None = None
    printed_date: Text | None = None
    method: Text | None = None
    cap: Dollars | None = None
    rates: IdWords = ()
    except_rates: IdWords = ()
    order: Text | None = None
    district: Text | None = None
    note: Text | None = None
    line: PositiveInt | None = None
    csv_line: int = 0

    def applies_to(self, rate: str) -> bool:
        return rate not in self.except_rates and (not self.rates or rate in self.rates)

    @model_validator(mode="after")
    def _blank_is_explained(self) -> Self:
        if self.percent is None and not self.note:
            raise ValueError("percent is none: add a note on why nothing is charged")
        return self
