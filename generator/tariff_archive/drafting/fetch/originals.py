"""Saves each document that has a recorded address, and says whether it is the one seen before."""

from collections.abc import Iterator
from hashlib import sha256

from tariff_archive.archive import Archive
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.drafting.fetch.download import Download, DownloadError, Limits, download
from tariff_archive.drafting.fetch.finding import Finding, Outcome
from tariff_archive.drafting.fetch.folder import FetchFolder
from tariff_archive.drafting.fetch.web_page import WebPage
from tariff_archive.model.document import Document

# Readers of PDF look this far into a file for its first and last marks.
_PDF_MARGIN = 1024


def fetch_originals(archive: Archive, folder: FetchFolder, limits: Limits) -> Iterator[Finding]:
    record = VerifiedRecord(archive)
    confirmed = {key: known for passed in record.passed.values() for key, known in passed.confirmed.items()}
    for key, document in sorted(archive.documents.items()):
        if not document.url:
            yield Finding(Outcome.NOT_CHECKED, f"{key} has no recorded address.")
            continue
        try:
            original = download(document.url, limits)
            suffix, checksum = _identify(document, original)
        except DownloadError as error:
            yield Finding(Outcome.FAILED, f"{key}, because {error}. {document.url}")
            continue
        before = folder.last_checksum(key) or confirmed.get(key)
        is_same = bool(before and checksum.startswith(before))
        folder.keep(key + suffix, original.body, keep_earlier=suffix == ".pdf" or not is_same)
        folder.seen.checksums[key] = checksum
        if is_same:
            yield Finding(Outcome.UNCHANGED, key)
        elif before:
            yield Finding(Outcome.CHANGED, f"{key} is not what was there before. {document.url}")
        elif _is_not_our_filing(document, suffix, checksum):
            yield Finding(Outcome.CHANGED, f"{key} is not the file that `verify` reads. {document.url}")
        else:
            yield Finding(Outcome.SAVED, key + suffix)


def _identify(document: Document, original: Download) -> tuple[str, str]:
    """Its file's ending, and the checksum of what matters in it."""
    if b"%PDF-" in original.body[:_PDF_MARGIN]:
        if b"%%EOF" not in original.body.rstrip(b"\0\r\n ")[-_PDF_MARGIN:]:
            raise DownloadError("the PDF is cut short")
        return ".pdf", sha256(original.body).hexdigest()
    if document.kind != "web-page":
        raise DownloadError("the answer is not a PDF, so the document may have moved")
    if not (words := WebPage(original).words):
        raise DownloadError("the page is empty")
    return ".html", sha256(words.encode()).hexdigest()


def _is_not_our_filing(document: Document, suffix: str, checksum: str) -> bool:
    """A second-hand copy is never the same file as its original."""
    filing = document.filing if document.closeness == "filing" and suffix == ".pdf" else None
    return filing is not None and filing.sha256 != checksum
