"""The columns that say where a figure is printed."""

from tariff_archive.exports.files import Json
from tariff_archive.exports.v1.sources import SourceJson


def source_columns(source: SourceJson) -> Json:
    # Labels and words, because a spreadsheet takes a bare 2030-001 or 3-4 for a date.
    pages = f"{'page' if len(source.pages) == 1 else 'pages'} {' '.join(map(str, source.pages))}"
    return {
        "decision": source.label if source.kind in ("decision", "bylaw") else None,
        "cited_part": source.part,
        "document": source.label,
        "publisher": source.publisher,
        "cited_pages": pages if source.pages else None,
        "approved_in": source.approved_in and _labelled(source.approved_in),
        "closeness": source.closeness,
        "original_url": source.original_url,
        "retrieved": source.retrieved,
    }


def _labelled(decision: str) -> str:
    return f"Decision {decision}" if decision[0].isdigit() else decision
