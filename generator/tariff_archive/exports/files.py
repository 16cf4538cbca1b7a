"""What every export yields."""

from collections.abc import Iterator
from typing import Any

from pydantic_core import to_json

Json = dict[str, Any]
Files = Iterator[tuple[str, bytes]]
"""Each file's address and content."""


def asset_file(address: str, content: object) -> tuple[str, bytes]:
    """A file that only our own scripts read, so it has no layout."""
    return address, to_json(content)
