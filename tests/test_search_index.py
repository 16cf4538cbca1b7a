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
def files(archive):
    return list(search.files(archive))


def test_every_result_leads_to_a_page_and_an_anchor_that_exist(files, site_dir):
    @cache
    def anchors_on(page):
        return {
            "",
            *re.findall(r' id="([^"]+)"', unescape((site_dir / page / "index.html").read_text("utf-8"))),
        }

    entries, keys = read_index(files)
    editions = [edition for entry in entries for edition in entry]
    addresses = {edition[name] for edition in editions for name in ("address", "changes") if name in edition}
    addresses |= {f"{each['address']}#{anchor}" for each in editions for anchor, _ in each.get("parts", ())}
    prices = [row for key, rows in keys.items() if key.startswith("price:") for row in rows]
    addresses |= {f"{entries[entry][at]['address']}#{anchor}" for entry, at, _, anchor, _ in prices if anchor}
    assert len(addresses) > 4000
    assert [
        each for each in addresses if each.partition("#")[2] not in anchors_on(each.partition("#")[0])
    ] == []


def test_every_sheet_clause_and_fee_is_listed_exactly_once(files, archive):
    expected = []
    for version in archive.versions:
        anchors = [
            *getattr(version.sheet, "clauses", ()),
            *(f"fee-{key}" for key in getattr(version.sheet, "items", ())),
        ]
        expected += [version.address, *(f"{version.address}#{anchor}" for anchor in anchors)]
    listed = [edition["address"] for entry in read_index(files)[0] for edition in entry]
    assert sorted(each for each in listed if each.count("/") == 4) == sorted(expected)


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
    assert max(sizes.values()) < 12_000
