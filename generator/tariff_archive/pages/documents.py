"""Each source that is not a decision or a bylaw, and the index of sources with those that are not held."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.views.cited_decisions import authorities, cited_by_document
from tariff_archive.views.cross_links import Link
from tariff_archive.views.document_copy import document_copy
from tariff_archive.views.document_uses import uses_by_document
from tariff_archive.views.printed_sheets import first_day, only_utility, printed_by_document
from tariff_archive.views.site import Page, Site
from tariff_archive.views.verification import Verification
from tariff_archive.wording.sources import CLOSENESS_NAMES, cited_document
from tariff_archive.wording.words import day

_INDEX = Link("Source documents", "documents/")
_KIND_NAMES = {
    "bylaw": "Bylaw",
    "rate-book": "Rate book",
    "rider-sheet": "Rider sheet",
    "web-page": "Web page",
}


@dataclass(frozen=True)
class ListedDocument:
    link: Link
    about: str


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    yield Page(
        address=_INDEX.address,
        template="documents.md.j2",
        title=_INDEX.label,
        description="The rate books, rider sheets, bylaws and web pages that the archive cites.",
        kind="Document",
        values={"by_publisher": _by_publisher(archive), "not_held": _not_held(archive)},
        styles=["terms.css"],
        searchable=False,
    )
    printed, verification = printed_by_document(archive), Verification(archive)
    cites, uses = (
        cited_by_document(archive, authorities(archive)),
        uses_by_document(archive, verification.figures),
    )
    for key, document in archive.documents.items():
        if key in archive.decisions:
            continue
        kind = _KIND_NAMES[document.kind]
        name = ", ".join(filter(None, (document.issuer, document.title)))
        yield Page(
            address=archive.document_address(key),
            template="document.md.j2",
            title=name,
            description=f"{name}. {document.summary}",
            kind="Document",
            values={
                "document": document,
                "eyebrow": " · ".join(filter(None, (document.issuer, kind))),
                "copy": document_copy(archive, key, verification),
                "printed": printed[key],
                "uses": uses[key],
                "cites": cites[key],
            },
            crumbs=[_INDEX],
            utility=only_utility(printed[key]),
            day=first_day(printed[key]),
            citation=cited_document(document),
            data=data_address(archive.document_address(key)),
            styles=["terms.css"],
        )


def _by_publisher(archive: Archive) -> dict[str, list[ListedDocument]]:
    """Bylaws are listed too. Decisions, which are many, have an index of their own."""
    found: dict[str, list[ListedDocument]] = {}
    for key, document in sorted(
        archive.documents.items(), key=lambda item: (item[1].issuer.casefold(), item[0])
    ):
        if document.kind != "decision":
            about = [_KIND_NAMES[document.kind], CLOSENESS_NAMES[document.closeness]]
            if document.retrieved:
                about.append(f"Retrieved {day(document.retrieved)}")
            listed = ListedDocument(Link(document.label, archive.document_address(key)), " · ".join(about))
            found.setdefault(document.issuer or "Publisher not recorded", []).append(listed)
    return found


def _not_held(archive: Archive) -> dict[str, list[ListedDocument]]:
    """By the utility's name, newest first."""
    return {
        archive.utilities[utility].name: [
            ListedDocument(
                Link(edition.title, edition.url),
                edition.listed_as or (day(edition.effective) if edition.effective else "No date listed"),
            )
            for edition in sorted(editions, key=lambda edition: edition.effective or date.min, reverse=True)
        ]
        for utility, editions in archive.editions.items()
        if editions
    }
