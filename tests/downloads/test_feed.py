"""The Atom feed, against RFC 4287."""

import re
from datetime import datetime
from xml.etree import ElementTree

from made_up import TARIFF

ATOM = {"": "http://www.w3.org/2005/Atom"}


def parsed(downloads):
    return ElementTree.fromstring(downloads.files["feed.xml"])


def entries(downloads):
    """By the address that each links to."""
    found = parsed(downloads).findall("entry", ATOM)
    return {entry.find("link[@rel='alternate']", ATOM).get("href"): entry for entry in found}


def ids(downloads):
    return [entry.text for entry in parsed(downloads).iterfind(".//id", ATOM)]


def test_it_has_what_atom_requires_and_an_entry_for_each_tariff(archive, downloads, site_base_url):
    feed, listed = parsed(downloads), entries(downloads)
    assert feed.findtext("author/name", namespaces=ATOM)
    assert feed.find("link[@rel='self']", ATOM).get("href") == f"{site_base_url}feed.xml"
    for element in (feed, *listed.values()):
        [identity], [title], [updated] = (element.findall(tag, ATOM) for tag in ("id", "title", "updated"))
        assert re.fullmatch(r"urn:uuid:[0-9a-f-]{36}", identity.text)
        assert title.text
        assert datetime.fromisoformat(updated.text).tzinfo
    assert len(set(ids(downloads))) == len(listed) + 1
    assert listed.keys() >= {site_base_url + tariff.address for tariff in archive.tariffs}


def test_ids_survive_a_move_and_a_new_summary(data, export):
    before = ids(export())
    data.edit(f"{TARIFF}/tariff.yaml", "summary: ", "summary: Reworded. ")
    assert ids(export("https://elsewhere.example/")) == before
    assert list(entries(export())) == ["prairie/2031-01-01/", "prairie/2030-01-01/"]


def test_a_later_rider_filing_comes_first(export, later_rider):
    downloads = export()
    address, entry = next(iter(entries(downloads).items()))
    assert address == later_rider
    assert "Quarterly Rider from April 1, 2030" in entry.findtext("title", namespaces=ATOM)
    assert parsed(downloads).findtext("updated", namespaces=ATOM).startswith("2035-03-20")


def test_markup_stays_text(data, export):
    data.edit(f"{TARIFF}/tariff.yaml", "summary: ", "summary: <b>A & B</b> ]]> ")
    summary = entries(export())[f"{TARIFF}/"].find("summary", ATOM)
    assert summary.text.startswith("<b>A & B</b> ]]> ")
    assert summary.get("type", "text") == "text"
