"""The records that sheets refer to: utilities, tariffs, places, classes, topics and the glossary."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, PositiveInt, model_validator

from tariff_archive.model.answer import Question
from tariff_archive.model.base import Day, Id, Name, Record, Text
from tariff_archive.model.document import Copier, Url
from tariff_archive.model.inputs import Input
from tariff_archive.model.not_held import EarlierFigure, NotHeld
from tariff_archive.model.price import PriceField
from tariff_archive.model.rate import Number, Season
from tariff_archive.model.sheet import Status

Commodity = Literal["electricity", "gas"]
Sector = Literal["residential", "commercial", "industrial", "lighting"]
Kind = Literal["rates", "options", "riders", "supply", "fees", "terms"]


class Advocate(Record):
    """Who helps a customer with a bill or a disconnection."""

    name: Text
    phone: Text
    document: Id


class SalesTax(Record):
    price: PriceField
    document: Id


class MicroGeneration(Record):
    under_kw: Number
    """A smaller generator is credited for its exports at its retail energy price."""
    document: Id


class Settings(Record):
    format: PositiveInt
    redirects: dict[Text, Text] = {}
    """A published address that has moved, and where it is now."""
    synonyms: dict[Text, tuple[Text, ...]] = {}
    """Words that people search for, and the tariffs' own words for them."""
    copiers: dict[Id, Copier] = {}
    advocate: Advocate | None = None
    gst: SalesTax | None = None
    micro_generation: MicroGeneration | None = None


class Utility(Record):
    name: Text
    legal_name: Text | None = None
    commodity: Commodity
    summary: Text
    aliases: tuple[Text, ...] = ()
    home: tuple[Id, ...] = ()
    """Cities whose own distributor this is, whatever other tariffs name them."""
    rates_page: Url | None = None
    """Where it lists its current documents."""


class TariffInfo(Record):
    decision: Id | None = None
    document: Id | None = None
    """Its main source, where that is not a decision."""
    status: Status
    until: Day
    """The last day that the tariff can speak for."""
    added: Day
    """The day that it entered the archive."""
    summary: Text
    notes: tuple[Text, ...] = ()
    slips: tuple[Text, ...] = ()
    inputs: dict[Name, Input] = {}
    input_seasons: dict[Name, Season] = {}
    """The season that each seasonal look-back counts."""
    partial: bool = False
    """It has sheets that the archive lacks. Implied by `not_held`."""
    not_held: dict[Kind, dict[Id, NotHeld]] = {}
    earlier_figures: tuple[EarlierFigure, ...] = ()

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if bool(self.decision) == bool(self.document):
            raise ValueError("give either decision or document")
        return self


def _aliases(value: object) -> object:
    return [alias for alias in value.split("|") if alias.strip()] if isinstance(value, str) else value


class Place(Record):
    slug: Id
    name: Text
    kind: Id | None = None
    aliases: Annotated[tuple[Text, ...], BeforeValidator(_aliases)] = ()
    own_system: Commodity | None = None
    """It runs its own system, whose tariff is not held."""
    became: Id | None = None
    """The place that it has merged into."""
    source: Id | None = None
    """The document that says who serves it."""
    note: Text | None = None
    csv_line: int = 0


class CustomerClass(Record):
    name: Text
    summary: Text
    commodity: Commodity
    sector: Sector | None = None
    """As URDB classes it."""
    household: bool = False
    general: bool = False
    """Size alone decides between the rates of such classes, so the estimator compares them."""
    typical: dict[Name, Number] = {}
    """A month's use, chosen to illustrate bills. It is no statistic."""


class Topic(Record):
    name: Text
    summary: Text
    also: tuple[Text, ...] = ()
    commodity: Commodity | None = None
    """Where it concerns only one."""
    questions: dict[Id, Question] = {}
    see: tuple[Id, ...] = ()
    """Documents whose summaries bear on it, whatever the utility."""

    def concerns(self, utility: Utility) -> bool:
        return self.commodity in (None, utility.commodity)


class GlossaryEntry(Record):
    term: Text
    meaning: Text
    also: tuple[Text, ...] = ()
    asked: tuple[Text, ...] = ()
    """How people who do not know the term ask about it. Only search reads these."""
