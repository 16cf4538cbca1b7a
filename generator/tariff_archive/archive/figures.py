"""Walk every figure of a record, wherever it sits."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from pydantic import BaseModel

from tariff_archive.archive.yaml_file import Keys

T = TypeVar("T")


def find_all(value: object, wanted: type[T], keys: Keys = ()) -> Iterator[tuple[Keys, T]]:
    """Every instance of a type inside a record, with the keys that lead to it in the file."""
    if isinstance(value, wanted):
        yield keys, value
    children: Iterable[tuple[str | int, object]] = ()
    if isinstance(value, BaseModel):
        children = vars(value).items()
    elif isinstance(value, dict):
        children = value.items()
    elif isinstance(value, tuple):
        children = enumerate(value)
    for key, child in children:
        if child and not isinstance(child, str | int):
            yield from find_all(child, wanted, (*keys, key))
