"""The Alberta Tariff Archive. `bill` prices a period; see docs/commands.md."""

from tariff_archive.billing import bill
from tariff_archive.billing.results import Bill, Determinant, Line, Missing
from tariff_archive.errors import ArchiveError, DataError, RequestError

__all__ = ["ArchiveError", "Bill", "DataError", "Determinant", "Line", "Missing", "RequestError", "bill"]
