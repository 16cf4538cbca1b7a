"""Fee, investment, contribution and buy-down schedules."""

from tariff_archive.model.base import Id, Text
from tariff_archive.model.charge import Figure
from tariff_archive.model.sheet import Sheet


class Fee(Figure):
    name: Text
    per: Text | None = None
    """Words that follow the price, such as "per hour" or "minimum, or the actual cost"."""
    section: Text | None = None
    topics: tuple[Id, ...] = ()
    refs: tuple[Text, ...] = ()


class FeeSchedule(Sheet):
    items: dict[Id, Fee] = {}
