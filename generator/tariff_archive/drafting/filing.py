"""The files that are being added, and the first draft of each one's record."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from tariff_archive.archive import Archive
from tariff_archive.drafting.yaml_text import marker, scalar
from tariff_archive.errors import ArchiveError
from tariff_archive.filings.document import checksum, is_pdf
from tariff_archive.model.base import parse_id
from tariff_archive.model.dates import long_date
from tariff_archive.model.decision import Decision
from tariff_archive.model.document import DocumentKind
from tariff_archive.model.sheet import Status

# An id also ends a folder's name, after a date.
_LONGEST_ID = 69


def _slug(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")


@dataclass(frozen=True)
class NewFiling:
    utility: str
    effective: date
    number: str | None
    """The decision's number, as printed."""
    until: date | None = None
    status: Status | None = None
    files: tuple[Path, ...] = ()
    kind: DocumentKind | None = None
    """What the first file is, if the maintainer has said."""

    @property
    def bare_number(self) -> str:
        return re.sub(r"(?i)^\s*decision\b", "", self.number or "").strip()

    @property
    def decision(self) -> str:
        try:
            return parse_id(f"{self.effective}-{_slug(self.bare_number)}")[11:]
        except ValueError:
            raise ArchiveError(
                f"--decision {self.number!r} is not a number such as 30299-D01-2025."
            ) from None

    @property
    def unit(self) -> str:
        """What its sources count in. Filings come as PDFs unless one is given that has no pages."""
        has_pages = not self.files or is_pdf(self.files[0]) or b"\f" in self.files[0].read_bytes()
        return "pages" if has_pages else "lines"

    def last_day(self, usual: date, latest: date | None) -> date:
        """The `until` that was asked for, or else the usual one."""
        until = self.until or min(usual, latest or usual)
        if until < self.effective:
            raise ArchiveError(f"--until {until} is before the effective date, {self.effective}.")
        if latest and until > latest:
            raise ArchiveError(f"--until {until} is too late: the last day that it can have is {latest}.")
        return until


@dataclass(frozen=True)
class NewDocument:
    id: str
    is_decision: bool
    file: Path | None
    record: list[str]
    """Its lines, with blanks for what only the file can tell. Empty if the archive holds it already."""

    @property
    def field(self) -> str:
        """The name under which a tariff or a sheet cites it."""
        return "decision" if self.is_decision else "document"

    def path(self, root: Path) -> Path:
        return root / f"{self.field}s" / f"{self.id}.yaml"


def new_documents(archive: Archive, filing: NewFiling, earlier: str | None) -> list[NewDocument]:
    """One for each file, the main source first. `earlier` is the document that it follows."""
    checksums = [checksum(file) for file in filing.files]
    if len(set(checksums)) < len(checksums):
        raise ArchiveError("--filing: two of the files are the same.")
    held = {document.filing.sha256: key for key, document in archive.documents.items() if document.filing}
    documents: list[NewDocument] = []
    for file, own in zip(filing.files or [None], checksums or [""], strict=True):
        is_first = not documents
        if own in held and (not is_first or held[own] not in archive.decisions or not filing.number):
            documents.append(NewDocument(held[own], held[own] in archive.decisions, file, []))
        elif archive.settings.format == 1 and filing.number:
            # Format 1 has only decisions, so each further file gets a record of the same one.
            key = filing.decision if is_first else f"{filing.decision}-{len(documents) + 1}"
            documents.append(
                NewDocument(key, True, file, _decision_record(archive, filing, key, own, earlier))
            )
        elif is_first and _is_the_decision(archive, filing, earlier):
            record = _decision_record(archive, filing, filing.decision, own, earlier)
            documents.append(NewDocument(filing.decision, True, file, record))
        elif archive.settings.format == 1:
            raise ArchiveError("An archive in format 1 holds only decisions: give --decision.")
        else:
            key = _free_id(filing, file, {*archive.documents, *(document.id for document in documents)})
            documents.append(NewDocument(key, False, file, _document_record(archive, filing, own, is_first)))
    return documents


def _is_the_decision(archive: Archive, filing: NewFiling, earlier: str | None) -> bool:
    """A rate book is not a decision, even if it names one. It is taken to be what the last source was."""
    if filing.kind in ("decision", "bylaw") and not filing.number:
        raise ArchiveError(f"--kind {filing.kind} needs its number, in --decision.")
    if filing.kind or not filing.number:
        return filing.kind in ("decision", "bylaw")
    follows_a_book = earlier in archive.documents and earlier not in archive.decisions
    return not (follows_a_book and filing.files) or filing.decision in archive.decisions


def _free_id(filing: NewFiling, file: Path | None, taken: set[str]) -> str:
    stem = _slug(file.stem) if file else ""
    utility = "" if filing.utility in stem else filing.utility
    day = "" if re.search(r"\d{4}-\d\d-\d\d", stem) else filing.effective
    key = _slug(f"{utility} {stem[: _LONGEST_ID - 14 - len(utility)]} {day}")
    return next(own for own in (key, *(f"{key}-{n}" for n in range(2, len(taken) + 3))) if own not in taken)


def _checksum_lines(sha256: str) -> list[str]:
    return ["filing:", f"  sha256: {sha256 or ' # the SHA-256 checksum of the filing'}"]


def _decision_record(
    archive: Archive, filing: NewFiling, key: str, sha256: str, earlier: str | None
) -> list[str]:
    if held := archive.decisions.get(key):
        if sha256 and held.filing and held.filing.sha256 != sha256:
            raise ArchiveError(
                f"{held.label} is already held, and its filing is not {filing.files[0]}: "
                "the checksums differ. If this file is a rate book, add --kind rate-book."
            )
        return []
    if any(path.parent.name == "decisions" and path.stem == key for path in archive.unread):
        return []
    before = archive.documents.get(earlier or "")
    return [
        marker("Fill in the blanks from the decision. Delete proceeding or issued if it prints none."),
        f"number: {scalar(filing.bare_number)}",
        *(["kind: bylaw"] if filing.kind == "bylaw" else []),
        "title:",
        f"tribunal: {scalar(before.tribunal)}" if isinstance(before, Decision) else "tribunal:",
        "proceeding:",
        "issued:",
        "summary:  # what it approved, in your own words",
        "how_to_get:  # how to ask the tribunal for the filing",
        *_checksum_lines(sha256),
    ]


def _document_record(archive: Archive, filing: NewFiling, sha256: str, is_first: bool) -> list[str]:
    utility = archive.utilities.get(filing.utility)
    publisher = utility.name if utility else filing.utility
    day = long_date(filing.effective)
    approval = f", approved in Decision {filing.bare_number}" if filing.number and is_first else ""
    where = f"It is listed at {utility.rates_page}" if utility and utility.rates_page else f"Ask {publisher}."
    return [
        marker("Give its printed title, kind and publisher, and add the original's address as url."),
        f"title: {scalar(f'Rates from {day}')}",
        f"kind: {filing.kind if filing.kind and is_first else 'rate-book'}",
        f"publisher: {scalar(publisher)}",
        f"summary: {scalar(f'Prices of {publisher} from {day}{approval}.')}",
        f"how_to_get: {scalar(where)}",
        *_checksum_lines(sha256),
    ]
