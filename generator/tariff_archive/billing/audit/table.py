"""An audit as the rows of a spreadsheet."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from tariff_archive.billing.results import AuditRow
from tariff_archive.billing.sheet_files import write_sheet

HEADINGS = (
    "site",
    "utility",
    "rate",
    "from",
    "to",
    "total",
    "billed",
    "difference",
    "complete",
    "missing",
    "error",
    "notes",
)


def audit_table(rows: Sequence[AuditRow]) -> list[list[str | Decimal | None]]:
    table: list[list[str | Decimal | None]] = [[*HEADINGS]]
    for row in rows:
        amounts = [Decimal(amount) if amount else None for amount in (row.total, row.billed, row.difference)]
        notes = " ".join(remark.message for remark in row.remarks)
        said = ["yes" if row.complete else "no", "; ".join(row.missing), row.error or "", notes]
        table.append([row.site, row.utility, row.rate, row.start, row.until, *amounts, *said])
    return table


def write_audit(rows: Sequence[AuditRow], path: Path | str) -> None:
    """As xlsx if the file's name ends so, else as CSV."""
    write_sheet(Path(path), audit_table(rows))
