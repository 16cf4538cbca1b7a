"""What the archive has of a document, ready to print."""

from dataclasses import dataclass

from tariff_archive.archive import Archive
from tariff_archive.model.document import Closeness, Copier
from tariff_archive.views.figure_counts import Waiver
from tariff_archive.views.verification import Verification
from tariff_archive.wording.sources import CLOSENESS_NAMES
from tariff_archive.wording.words import day


@dataclass(frozen=True)
class DocumentCopy:
    closeness: Closeness
    name: str
    facts: dict[str, str]
    """The day it was retrieved and the pages held, where they are recorded."""
    copier: Copier | None
    claim: str
    waivers: list[Waiver]


def document_copy(archive: Archive, key: str, verification: Verification) -> DocumentCopy:
    document, facts = archive.documents[key], {}
    if document.retrieved:
        facts["Retrieved"] = day(document.retrieved)
    if document.pages_held:
        pages = (str(first) if first == last else f"{first}–{last}" for first, last in document.pages_held)
        facts["Pages held"] = ", ".join(pages)
    return DocumentCopy(
        closeness=document.closeness,
        name=CLOSENESS_NAMES[document.closeness],
        facts=facts,
        copier=archive.settings.copiers.get(document.copied_by or ""),
        claim=verification.claim(key),
        waivers=verification.waivers[key],
    )
