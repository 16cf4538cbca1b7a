"""Files that go into the site as they are: JSON, CSV, URDB and the feed."""

from collections.abc import Callable, Iterator

from tariff_archive.archive import Archive
from tariff_archive.exports import (
    decisions,
    feed,
    index,
    on_date,
    places,
    plans,
    prices_csv,
    schedules,
    schemas,
    search,
    tariffs,
    urdb,
)

KINDS_OF_FILE: tuple[Callable[[Archive, str], Iterator[tuple[str, bytes]]], ...] = (
    index.files,
    tariffs.files,
    schedules.files,
    decisions.files,
    places.files,
    prices_csv.files,
    urdb.files,
    schemas.files,
    feed.files,
    search.files,
    on_date.files,
    plans.files,
)


def export_files(archive: Archive, base_url: str = "") -> Iterator[tuple[str, bytes]]:
    """Each file's address and content."""
    for files in KINDS_OF_FILE:
        yield from files(archive, base_url)
