"""A bill that a filing works out, as an example."""

from tariff_archive.model.base import Id, Record, Text
from tariff_archive.model.charge import Factor


class Example(Record):
    name: Text
    given: Text
    """The use that it supposes, in a sentence."""
    amounts: dict[Id, Factor]
