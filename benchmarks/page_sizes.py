"""The sizes of a site's pages, by kind of page."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

_PLACEHOLDERS = (
    (r"\d{4}-\d\d-\d\d[^/]*/", "DATE/"),
    (r"^UTILITY/(rates|options|riders|fees|terms)/[^/]+/", r"UTILITY/\1/CODE/"),
    (r"^(about|compare|decisions|documents|places|topics)/(?!all/)[^/]+/", r"\1/ID/"),
)


def kind_of(address: str, utilities: Collection[str]) -> str:
    """The address, with placeholders for its ids."""
    first, _, rest = address.partition("/")
    kind = f"UTILITY/{rest}" if first in utilities else address
    for pattern, placeholder in _PLACEHOLDERS:
        kind = re.sub(pattern, placeholder, kind)
    return kind or "./"


def by_kind(sizes: Iterable[tuple[str, int]], utilities: Collection[str]) -> dict[str, list[int]]:
    found = defaultdict(list)
    for address, size in sizes:
        found[kind_of(address, utilities)].append(size)
    return dict(sorted(found.items()))
