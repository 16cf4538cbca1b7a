"""Search entries for the pages that compare a sheet or a tariff with its version before."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tariff_archive.exports.search.entries import SearchEdition, SearchEntry


def change_entries(entries: Iterable[SearchEntry]) -> Iterator[SearchEntry]:
    for entry in entries:
        if editions := [_changes(edition) for edition in entry.editions if edition.changes]:
            audience = "everyone" if entry.kind == "Tariff" else entry.audience
            yield replace(entry, kind="Changes", editions=editions, audience=audience)


def _changes(later: SearchEdition) -> SearchEdition:
    return SearchEdition(
        later.changes,
        f"What changed in {later.title}",
        "Beside the version held before it.",
        later.day,
        later.held,
        later.years,
        tags=later.tags,
        keys=[key for key in later.keys if key.startswith("code:")],
    )
