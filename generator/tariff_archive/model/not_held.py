"""What exists, or once did, and is not in the archive."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, model_validator

from tariff_archive.model.base import Day, Id, Record, Text
from tariff_archive.model.charge import Term
from tariff_archive.model.document import Url
from tariff_archive.model.price import UnitField
from tariff_archive.model.source import Source
from tariff_archive.model.tables import split_words


class NotHeld(Record):
    """A sheet that the tariff has and the archive lacks. The fields from `group` on are a rider's."""

    name: Text
    code: Text | None = None
    note: Text | None = None
    group: Literal["rider", "municipal"] = "rider"
    place: Id | None = None
    """The one municipality in which it applies. A municipal rider without one is a table of places."""
    unit: UnitField | None = None
    billed: bool = True
    by_agreement: bool = False
    franchise_fee: bool = False
    may_apply: bool = False
    """Rates name it as possible, and nothing shows that it ran. Bills note it, and do not call it missing."""

    @property
    def label(self) -> str:
        return self.code or self.name

    @property
    def title(self) -> str:
        return f"{self.code} {self.name}" if self.code else self.name

    @property
    def is_place_table(self) -> bool:
        return self.group == "municipal" and not self.place


class EarlierFigure(Term):
    """A rider's price from before its tariff, known from outside any tariff that the archive holds."""

    rider: Id
    place: Id | None = None
    plus: Id | None = None
    """For a percentage, an unbilled rider whose amount is added to the base."""
    as_of: Day
    source: Source

    @model_validator(mode="after")
    def _is_a_price(self) -> Self:
        if not self.price:
            raise ValueError("an earlier figure needs its price")
        return self


class Edition(Record):
    """A document that the utility has published and the archive does not hold."""

    title: Text
    effective: Day | None = None
    """The first day of the month, where only that is listed."""
    listed_as: Text | None = None
    """Its date, as the utility's site gave it."""
    sheets: Annotated[tuple[Text, ...], BeforeValidator(split_words)] = ()
    """What it prints, such as `rates` or `riders/s`. Empty for a whole rate book."""
    url: Url
    csv_line: int = 0

    def prints(self, kind: str, code: str) -> bool:
        return not self.sheets or kind in self.sheets or f"{kind}/{code}" in self.sheets
