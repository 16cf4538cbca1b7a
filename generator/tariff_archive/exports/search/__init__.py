"""The look-up index that search reads beside Pagefind's.

Pagefind searches the full text of pages, but it matches codes and figures by prefix, and it can rank a
clause only by fetching its whole document. This index covers both, in files that stay small as it grows.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from pydantic_core import to_json

from tariff_archive.archive import Archive
from tariff_archive.exports.files import Files, Json, asset_file
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.changes import change_entries
from tariff_archive.exports.search.documents import document_entries
from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.exports.search.guides import guide_entries
from tariff_archive.exports.search.names import names_catalogue
from tariff_archive.exports.search.sheets import sheet_entries
from tariff_archive.exports.search.subjects import subject_entries
from tariff_archive.exports.search.weights import WEIGHT_STEPS, word_weights

FOLDER = "assets/search/"
ENTRIES_PER_FILE = 8
SHARD_BYTES = 6000


def files(archive: Archive, base_url: str = "") -> Files:
    # In this order, the catalogue can describe whole runs of entries, and a search can filter unread ones.
    entries = sorted(_entries(archive), key=_facets)
    for number, start in enumerate(range(0, len(entries), ENTRIES_PER_FILE)):
        batch = [list(map(_shown, entry.editions)) for entry in entries[start : start + ENTRIES_PER_FILE]]
        yield asset_file(f"{FOLDER}entries/{number}.json", batch)
    first_keys = []
    for number, (first, content) in enumerate(_shards(_look_ups(entries))):
        first_keys.append(first)
        yield f"{FOLDER}keys/{number}.json", content.encode()
    catalogue = {
        **names_catalogue(archive, entries),
        "synonyms": archive.settings.synonyms,
        "glossary": [[word.term, *word.also] for word in archive.glossary.values()],
        "runs": [[len(list(run)), *facets] for facets, run in groupby(entries, _facets)],
        "firstKeys": first_keys,
        "entriesPerFile": ENTRIES_PER_FILE,
        "weightSteps": WEIGHT_STEPS,
    }
    yield asset_file(f"{FOLDER}catalogue.json", catalogue)


def _entries(archive: Archive) -> list[SearchEntry]:
    versioned = [*sheet_entries(archive), *subject_entries(archive)]
    return [*versioned, *change_entries(versioned), *document_entries(archive), *guide_entries(archive)]


def _facets(entry: SearchEntry) -> tuple[tuple[str, ...], str, list[int], str, bool]:
    years = sorted({year for edition in entry.editions for year in edition.years})
    return entry.utilities, entry.kind, years, entry.audience, entry.lapsed


def _shown(edition: SearchEdition) -> Json:
    fields = {
        "address": edition.address,
        "title": edition.title,
        "text": edition.text,
        "within": edition.within,
        "day": str(edition.day or ""),
        "held": list(map(str, edition.held or ())),
        "years": edition.years,
        "changes": edition.changes,
        "parts": edition.parts,
        "phrasings": edition.phrasings,
        "answers": edition.answers,
        "notHeld": edition.not_held,
    }
    return {name: value for name, value in fields.items() if value}


def _look_ups(entries: list[SearchEntry]) -> dict[str, list[Any]]:
    """A word lists one number for each entry: the step from the entry before, and the word's weight.

    Any other key lists an entry's number and its edition's, then for a price its figure, anchor and name.
    """
    found: dict[str, list[Any]] = defaultdict(list)
    last_entry: dict[str, int] = {}
    for number, entry in enumerate(entries):
        for word, weight in word_weights(entry).items():
            found[f"word:{word}"].append((number - last_entry.get(word, 0)) * WEIGHT_STEPS + weight)
            last_entry[word] = number
        for position, edition in enumerate(entry.editions):
            for key in dict.fromkeys(edition.keys):
                found[key].append([number, position])
            for price, anchor, name in edition.prices:
                if price.figure:
                    found[keys.price(price)].append([number, position, str(price), anchor, name])
    return found


def _shards(look_ups: dict[str, list[Any]]) -> Iterator[tuple[str, str]]:
    """Keys in order, cut into files of about one size, each with its first key."""
    first, size = "", 0
    members: list[str] = []
    for key in sorted(look_ups):
        member = f"{to_json(key).decode()}:{to_json(look_ups[key]).decode()}"
        if members and size + len(member) > SHARD_BYTES:
            yield first, f"{{{','.join(members)}}}"
            first, size, members = key, 0, []
        members.append(member)
        size += len(member)
    yield first, f"{{{','.join(members)}}}"
