"""The days on which a download vouches for a price."""

from tariff_archive.archive.prices import PriceItem
from tariff_archive.model.dates import Days


def held_days(item: PriceItem) -> Days | None:
    """Its own days, within its sheet's. None where the sheet prints it only for days that are not held."""
    first, last = max(item.days[0], item.version.start), min(item.days[1], item.version.until)
    return (first, last) if first <= last else None
