"""A sheet as a flat list of the prices and rules on it, so that two sheets can be set side by side."""

from collections.abc import Iterator

from tariff_archive.archive.entries.entry import Entry
from tariff_archive.archive.entries.rates import option_entries, rate_entries
from tariff_archive.archive.entries.riders import rider_entries
from tariff_archive.archive.entries.tables import cell_entries, fee_entries
from tariff_archive.archive.versions import AnyVersion
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.rate import Option, Rate
from tariff_archive.model.rider import Rider

__all__ = ["Entry", "entries"]


def entries(version: AnyVersion) -> list[Entry]:
    """Terms have none: their clauses are compared by wording."""
    found: Iterator[Entry] = iter(())
    match version.sheet:
        case Rate():
            found = rate_entries(version)
        case Option():
            found = option_entries(version)
        case Rider():
            found = rider_entries(version)
        case FeeSchedule():
            found = fee_entries(version)
    return [*found, *cell_entries(version)]
