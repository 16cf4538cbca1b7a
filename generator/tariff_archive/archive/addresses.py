"""The addresses and anchors that pages, downloads and checks must agree on."""

from collections import Counter

from tariff_archive.archive.versions import AnyVersion

DATA_FOLDER = "data/v1/"
# First parts of the site's own addresses, which a utility's id must leave free.
RESERVED = frozenset(
    {"about", "assets", "compare", "data", "decisions", "documents", "estimator", "audit"}
    | {"glossary", "on-date", "pagefind", "places", "search", "topics"}
)


def data_address(page: str) -> str:
    """The JSON file that holds a page's data."""
    return f"{DATA_FOLDER}{page.rstrip('/')}.json"


def row_anchor(table: str, slug: str, nth: int) -> str:
    """Of a place's first, second or later row in a municipal table."""
    return f"{table}-{slug}" + (f"-{nth}" if nth > 1 else "")


def row_anchors(version: AnyVersion) -> dict[tuple[str, int, str], str]:
    """By table, position of the row, and place."""
    anchors = {}
    for key, rows in version.place_rows.items():
        seen = Counter[str]()
        for n, row in enumerate(rows):
            for slug in row.place:
                seen[slug] += 1
                anchors[key, n, slug] = row_anchor(key, slug, seen[slug])
    return anchors
