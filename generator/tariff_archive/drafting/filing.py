"""The filing that is being added, and the first draft of its decision's record."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.drafting.yaml_text import marker, scalar
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.document import checksum, is_pdf
from tariff_archive.model.base import parse_id
from tariff_archive.model.sheet import Status


@dataclass(frozen=True)
class NewFiling:
    utility: str
    effective: date
    number: str
    """The decision's number, as printed."""
    until: date | None = None
    status: Status | None = None
    file: Path | None = None

    @property
    def bare_number(self) -> str:
        return re.sub(r"(?i)^\s*decision\b", "", self.number).strip()

    @property
    def decision(self) -> str:
        slug = re.sub(r"[\W_]+", "-", self.bare_number.lower()).strip("-")
        try:
            # The id also ends a folder's name, after a date.
            return parse_id(f"{self.effective}-{slug}")[11:]
        except ValueError:
            raise ArchiveError(
                f"--decision {self.number!r} is not a number such as 30299-D01-2025."
            ) from None

    @property
    def unit(self) -> str:
        """What its sources count in. Filings come as PDFs unless one is given that is not."""
        return "pages" if self.file is None or is_pdf(self.file) else "lines"

    @property
    def checksum(self) -> str:
        return checksum(self.file) if self.file else ""

    def last_day(self, usual: date, latest: date | None) -> date:
        """The `until` that was asked for, or else the usual one."""
        until = self.until or min(usual, latest or usual)
        if until < self.effective:
            raise ArchiveError(f"--until {until} is before the effective date, {self.effective}.")
        if latest and until > latest:
            raise ArchiveError(f"--until {until} is too late: the last day that it can have is {latest}.")
        return until


def decision_record(archive: Archive, filing: NewFiling, earlier: str | None) -> list[str]:
    """Its lines, with blanks for what only the filing can tell. None are needed if the archive holds it."""
    if held := archive.decisions.get(filing.decision):
        if filing.file and held.filing.sha256 != filing.checksum:
            raise ArchiveError(
                f"{held.label} is already held, and its filing is not {filing.file}: the checksums differ."
            )
        return []
    if any(path.parent.name == "decisions" and path.stem == filing.decision for path in archive.unread):
        return []
    before = archive.decisions.get(earlier or "")
    return [
        marker("Fill in the blanks from the decision. Delete proceeding or issued if it prints none."),
        f"number: {scalar(filing.bare_number)}",
        "title:",
        f"tribunal: {scalar(before.tribunal)}" if before else "tribunal:",
        "proceeding:",
        "issued:",
        "summary:  # what it approved, in your own words",
        "how_to_get:  # how to ask the tribunal for the filing",
        "filing:",
        f"  sha256: {filing.checksum or ' # the SHA-256 checksum of the filing'}",
    ]
