"""An Atom feed (RFC 4287) of the tariffs and later rider filings that have been added."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from uuid import UUID, uuid5
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.exports.files import Files
from tariff_archive.wording.words import day, span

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
        info, name = tariff.info, archive.utilities[tariff.utility].name
        held = f"Held for {span(tariff.effective, tariff.until)}."
        title = f"{name} tariff from {day(tariff.effective)} ({archive.decisions[info.decision].label})"
        yield _Addition(
            info.added, tariff.effective, tariff.address, title, f"{info.summary} {held}", tariff.utility
        )
        for rider in (version for version in tariff.versions if version.amends):
            decision = archive.decisions[rider.decision]
            title = f"{name} {rider.title} from {day(rider.effective)} ({decision.label})"
            summary = f"New prices for {span(rider.start, rider.until)}. {rider.sheet.summary}"
            # A rider file does not say when it was added. It cannot have been before either of these.
            added = max(info.added, decision.issued or info.added)
            yield _Addition(added, rider.effective, rider.address, title, summary, tariff.utility)
