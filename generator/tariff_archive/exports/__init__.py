"""Files that go into the site as they are: JSON, CSV, URDB and the feed."""

from collections.abc import Callable

from tariff_archive.archive import Archive
from tariff_archive.exports import (
    audit_names,
    audit_template,
    estimator_index,
    feed,
    on_date,
    plans,
    prices_csv,
    search,
    v1,
)
from tariff_archive.exports.files import Files

KINDS_OF_FILE: tuple[Callable[[Archive, str], Files], ...] = (
    v1.files,
    prices_csv.files,
    feed.files,
    search.files,
    on_date.files,
    plans.files,
    estimator_index.files,
    audit_names.files,
    audit_template.files,
)


def export_files(archive: Archive, base_url: str = "") -> Files:
    for files in KINDS_OF_FILE:
        yield from files(archive, base_url)
