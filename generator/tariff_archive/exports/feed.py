"""An Atom feed (RFC 4287) of the tariffs, later rider filings and default supply prices added."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from uuid import UUID, uuid5
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.exports.files import Files
from tariff_archive.model.decision import Decision
from tariff_archive.wording.sources import cited_document, printed_place
from tariff_archive.wording.words import KIND_NAMES, counted, day, listed, sentences, span

# Ids come from this and the address alone, so moving the site does not make old additions new.
_ARCHIVE_ID = UUID("b6f1c0de-5a73-4d0e-9c41-7e2a8f35d916")
_NAME = "Alberta Tariff Archive"


@dataclass(frozen=True, order=True)
class _Addition:
    added: date
    effective: date
    address: str
    title: str
    summary: str
    utility: str


def files(archive: Archive, base_url: str) -> Files:
    additions = sorted(_additions(archive), reverse=True)
    feed = Element("feed", {"xmlns": "http://www.w3.org/2005/Atom", "xml:lang": "en-CA"})
    updated = additions[0].added if additions else archive.last_changed
    _add_text(feed, id=_ARCHIVE_ID.urn, title=f"{_NAME}: tariffs added", updated=_instant(updated))
    _add_text(SubElement(feed, "author"), name=_NAME)
    SubElement(feed, "link", rel="self", type="application/atom+xml", href=f"{base_url}feed.xml")
    SubElement(feed, "link", rel="alternate", type="text/html", href=base_url or "./")
    for addition in additions:
        entry = SubElement(feed, "entry")
        entry_id, added = uuid5(_ARCHIVE_ID, addition.address).urn, _instant(addition.added)
        _add_text(entry, id=entry_id, title=addition.title, updated=added, summary=addition.summary)
        SubElement(entry, "link", rel="alternate", type="text/html", href=base_url + addition.address)
        data = base_url + data_address(addition.address)
        SubElement(entry, "link", rel="related", type="application/json", href=data)
        SubElement(entry, "category", term=addition.utility, label=archive.utilities[addition.utility].name)
    ElementTree.indent(feed)
    yield "feed.xml", ElementTree.tostring(feed, encoding="utf-8", xml_declaration=True) + b"\n"


def _add_text(parent: Element, **children: str) -> None:
    for tag, text in children.items():
        SubElement(parent, tag).text = text


def _instant(when: date) -> str:
    # Noon UTC falls on the same day everywhere in Canada.
    return f"{when}T12:00:00Z"


def _additions(archive: Archive) -> Iterator[_Addition]:
    for tariff in archive.tariffs:
        yield _tariff(archive, tariff)
        later = (version for version in tariff.versions if version.amends or version.kind == "supply")
        yield from (_sheet(archive, version) for version in later)


def _tariff(archive: Archive, tariff: Tariff) -> _Addition:
    source = archive.documents[tariff.document]
    lacking = [
        counted(len(sheets), KIND_NAMES[kind].lower())
        for kind, sheets in tariff.info.not_held.items()
        if sheets
    ]
    summary = sentences(
        tariff.info.summary,
        f"Held for {span(tariff.effective, tariff.until)}.",
        tariff.is_partial and f"Not held: {listed(lacking) or 'some of its sheets'}.",
        f"Source: {cited_document(source)}.",
    )
    title = f"{archive.utilities[tariff.utility].name} tariff from {day(tariff.effective)} ({source.label})"
    return _Addition(tariff.info.added, tariff.effective, tariff.address, title, summary, tariff.utility)


def _sheet(archive: Archive, version: AnyVersion) -> _Addition:
    source, name = archive.documents[version.document], archive.utilities[version.utility].name
    title = f"{name} {version.title} from {day(version.effective)} ({source.label})"
    summary = sentences(
        f"New prices for {span(version.start, version.until)}." if version.amends else None,
        version.sheet.summary,
        f"Source: {cited_document(source)}, {printed_place(version.sheet.source)}.",
    )
    # A sheet does not say when it was added. It cannot have been before any of these.
    issued = source.issued if isinstance(source, Decision) else None
    added = max(filter(None, (version.tariff.info.added, issued, source.retrieved)))
    return _Addition(added, version.effective, version.address, title, summary, version.utility)
