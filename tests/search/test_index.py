"""The look-up index: what it links to, and how it grows."""

import gzip
import json
import re
from dataclasses import replace
from functools import cache
from html import unescape

import pytest

from tariff_archive.exports import search


def read_index(files):
    """The entries in order, and every key."""
    named = {name.removeprefix(search.FOLDER): json.loads(content) for name, content in files}
    entries = [entry for name, batch in named.items() if name.startswith("entries/") for entry in batch]
    keys = {
        key: rows for name, shard in named.items() if name.startswith("keys/") for key, rows in shard.items()
    }
    return entries, keys


@pytest.fixture(scope="module")
def files(live_archive):
    return list(search.files(live_archive))


def test_every_result_leads_to_a_page_and_an_anchor_that_exist(files, live_site_dir):
    @cache
    def anchors_on(page):
        return {
            "",
            *re.findall(r' id="([^"]+)"', unescape((live_site_dir / page / "index.html").read_text("utf-8"))),
        }

    entries, keys = read_index(files)
    editions = [edition for entry in entries for edition in entry]
    addresses = {edition[name] for edition in editions for name in ("address", "changes") if name in edition}
    addresses |= {
        f"{edition['address']}#{anchor}" for edition in editions for anchor, _ in edition.get("parts", ())
    }
    prices = [row for key, rows in keys.items() if key.startswith("price:") for row in rows]
    addresses |= {f"{entries[entry][at]['address']}#{anchor}" for entry, at, _, anchor, _ in prices if anchor}
    answers = [answer for edition in editions for answer in edition.get("answers", ())]
    addresses |= {address for *_, grounds in answers for _, address in grounds}
    assert len(addresses) > 4000
    assert [
        link for link in addresses if link.partition("#")[2] not in anchors_on(link.partition("#")[0])
    ] == []


def test_every_sheet_clause_definition_and_fee_is_listed_exactly_once(files, live_archive):
    expected = []
    for version in live_archive.versions:
        anchors = [
            *getattr(version.sheet, "clauses", ()),
            *(definition.anchor for definition in version.definitions),
            *(f"fee-{key}" for key in getattr(version.sheet, "items", ())),
        ]
        expected += [version.address, *(f"{version.address}#{anchor}" for anchor in anchors)]
    listed = [edition["address"] for entry in read_index(files)[0] for edition in entry]
    assert sorted(address for address in listed if address.count("/") == 4) == sorted(expected)


def test_every_municipal_figure_is_found_at_its_row(files, live_archive):
    """Read from the tables themselves, not through the walk that the index uses."""
    entries, keys = read_index(files)
    indexed = {
        (entries[entry][at]["address"], printed, anchor.rstrip("-0123456789"))
        for key, rows in keys.items()
        if key.startswith("price:")
        for entry, at, printed, anchor, _ in rows
    }
    printed = {
        (version.address, str(price), f"{table}-{slug}".rstrip("-0123456789"))
        for version in live_archive.versions
        for table, rows in version.place_rows.items()
        for row in rows
        for price in (row.percent, row.tax, row.fee, row.cap)
        for slug in row.place
        if price and price.figure
    }
    assert any(figure.endswith("/year") for _, figure, _ in printed)
    assert printed - indexed == set()


def test_files_stay_small_at_ten_times_the_data(archive):
    copies = {
        f"{key}-{copy}": (key, utility) for key, utility in archive.utilities.items() for copy in range(10)
    }
    tariffs = []
    for name, (key, _) in copies.items():
        for tariff in archive.tariffs_of(key):
            twin = replace(tariff, utility=name, versions=[])
            twin.versions += [replace(version, tariff=twin) for version in tariff.versions]
            tariffs.append(twin)
    larger = replace(
        archive, tariffs=tariffs, utilities={name: utility for name, (_, utility) in copies.items()}
    )
    sizes = {name: len(gzip.compress(content, 5)) for name, content in search.files(larger)}
    assert sum(sizes.values()) > 2_000_000
    assert sizes.pop(f"{search.FOLDER}catalogue.json") < 20_000
    assert max(sizes.values()) < 12_000
