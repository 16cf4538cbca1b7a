"""The Alberta Tariff Archive. `bill` prices a period; see docs/library.md."""

from tariff_archive.billing.one_bill import bill
from tariff_archive.billing.results import Bill, Determinant, Line, Missing, Remark
from tariff_archive.errors import ArchiveError, DataError, RequestError

__all__ = [
    "ArchiveError",
    "Bill",
    "DataError",
    "Determinant",
    "Line",
    "Missing",
    "Remark",
    "RequestError",
    "bill",
]
