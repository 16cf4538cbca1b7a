"""The Alberta Tariff Archive: bills, audits and rate impacts. See docs/library.md."""

from tariff_archive.billing.audit.table import write_audit
from tariff_archive.billing.library import TariffArchive, audit, bill_readings, open_archive, rate_impact
from tariff_archive.billing.one_bill import bill
from tariff_archive.billing.results import AuditRow, Bill, Bills, Determinant, Impact, Line, Missing, Remark
from tariff_archive.errors import ArchiveError, DataError, RequestError

__all__ = [
    "ArchiveError",
    "AuditRow",
    "Bill",
    "Bills",
    "DataError",
    "Determinant",
    "Impact",
    "Line",
    "Missing",
    "Remark",
    "RequestError",
    "TariffArchive",
    "audit",
    "bill",
    "bill_readings",
    "open_archive",
    "rate_impact",
    "write_audit",
]
