"""A rider: a charge or credit laid on top of the rates that list it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from tariff_archive.model.base import Day, Id, Record, Text
from tariff_archive.model.charge import Term
from tariff_archive.model.decision import Decision
from tariff_archive.model.scope import ForRates
from tariff_archive.model.sheet import Sheet
from tariff_archive.model.tables import TableFile


class RiderPrice(Term, ForRates):
    name: Text | None = None
    """The printed class, where the list of rates does not say enough."""
    start: Day | None = Field(None, alias="from")
    until: Day | None = None
    separate: bool = False
    """A line of its own, <rider>-<key>, billed on the same days as the rider's other price."""
    approved_in: Text | None = None
    """The decision printed as this price's authority, where it differs from the sheet's."""


class Method(Record):
    """The base of the municipal rows that name this method."""

    name: Text
    summary: Text
    of: tuple[Id, ...]
    plus: Id | None = None
    """An unbilled rider whose amount is added to the base, on the rates that list it."""


class PlaceTable(TableFile):
    of: tuple[Id, ...] = ()
    methods: dict[Text, Method] = {}
    unlisted: Text | None = None
    """Why a place with no row may still pay. Its bills then list the charge as missing."""

    @model_validator(mode="after")
    def _has_a_base(self) -> Self:
        if bool(self.of) == bool(self.methods):
            raise ValueError("give the base of the percentages, as either of or methods")
        return self


class Rider(Sheet):
    group: Literal["rider", "municipal"] = "rider"
    billed: bool = True
    """False for a rider that only feeds another calculation, or is paid in kind."""
    by_agreement: bool = False
    """Only some customers pay it, so it is left out of a bill unless it is asked for as an option."""
    is_energy: bool = False
    """It prices the electricity or gas itself, and not its delivery."""
    franchise_fee: bool = False
    """A town charges one to the utility that serves it, but taxes any that owns property there."""
    free_on_other_days: bool = False
    """The source shows that nothing is charged on the days that no price covers."""
    place: Id | None = None
    """The one municipality in which it applies."""
    exemptions: tuple[Text, ...] = ()
    prices: dict[Id, RiderPrice] = {}
    places: dict[Id, PlaceTable] = {}
    new_decision: Decision | None = None
    """The record of `decision`, where it has no file of its own."""

    @model_validator(mode="after")
    def _has_prices(self) -> Self:
        if not (self.prices or self.places or self.tables_not_held):
            raise ValueError("a rider needs prices or places")
        if self.new_decision and not self.decision:
            raise ValueError("new_decision needs its id, in decision")
        return self
