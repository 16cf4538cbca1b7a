"""The records that sheets refer to: utilities, tariffs, places, classes, topics and the glossary."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, PositiveInt

from tariff_archive.model.base import Day, Id, Name, Record, Text
from tariff_archive.model.inputs import Input
from tariff_archive.model.rate import Number
from tariff_archive.model.sheet import Status

Commodity = Literal["electricity", "gas"]


class Settings(Record):
    format: PositiveInt
    redirects: dict[Text, Text] = {}
    """A published address that has moved, and where it is now."""
    synonyms: dict[Text, tuple[Text, ...]] = {}
    """Words that people search for, and the tariffs' own words for them."""


class Utility(Record):
    name: Text
    legal_name: Text | None = None
    commodity: Commodity
    summary: Text
    aliases: tuple[Text, ...] = ()
    home: tuple[Id, ...] = ()
    """Cities whose own distributor this is, whatever other tariffs name them."""


class TariffInfo(Record):
    decision: Id
    status: Status
    until: Day
    """The last day that the tariff can speak for."""
    added: Day
    """The day that it entered the archive."""
    summary: Text
    notes: tuple[Text, ...] = ()
    slips: tuple[Text, ...] = ()
    inputs: dict[Name, Input] = {}


def _aliases(value: object) -> object:
    return [alias for alias in value.split("|") if alias.strip()] if isinstance(value, str) else value


class Place(Record):
    slug: Id
    name: Text
    kind: Id | None = None
    aliases: Annotated[tuple[Text, ...], BeforeValidator(_aliases)] = ()
    csv_line: int = 0


class CustomerClass(Record):
    name: Text
    summary: Text
    commodity: Commodity
    household: bool = False
    general: bool = False
    """Size alone decides between the rates of such classes, so the estimator compares them."""
    typical: dict[Name, Number] = {}
    """A month's use, chosen to illustrate bills. It is no statistic."""


class Topic(Record):
    name: Text
    summary: Text
    also: tuple[Text, ...] = ()


class GlossaryEntry(Record):
    term: Text
    meaning: Text
    also: tuple[Text, ...] = ()
