"""Read YAML as plain text values, with the line of every key."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from tariff_archive.archive.text_file import read_text, refuse
from tariff_archive.errors import DataError, Problem

MAX_DEPTH = 20
MAX_ALIASES = 200
MAX_VALUES = 200_000
Keys = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class _Open:
    """A mapping or list whose end has not been read yet."""

    value: Any
    keys: Keys
    anchor: str | None = None
    first: int = 0
    key: str | None = None


@dataclass
class Document:
    value: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)
    duplicates: list[Problem] = field(default_factory=list)

    def line_of(self, keys: Keys) -> int:
        """The line of the deepest of these keys that the file has."""
        return next((self.lines[keys[:n]] for n in range(len(keys), 0, -1) if keys[:n] in self.lines), 1)


def read_yaml(path: Path) -> Document:
    """Built from parser events, so that no value is typed by guess and limits bite before memory does."""
    text = read_text(path)
    try:
        return _build(path, text)
    except yaml.MarkedYAMLError as error:
        raise _broken(path, error) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise refuse(path, line, f"broken YAML: {error.reason}") from None


def _broken(path: Path, error: yaml.MarkedYAMLError) -> DataError:
    mark, opened = error.problem_mark, error.context_mark
    line = mark.line + 1 if mark else 1
    context = f" ({error.context} from line {opened.line + 1})" if opened and opened.line + 1 != line else ""
    return refuse(path, line, f"broken YAML: {error.problem}{context}")


def _build(path: Path, text: str) -> Document:
    document = Document()
    root = _Open([], ())
    stack = [root]
    anchors: dict[str, tuple[Any, int]] = {}
    values = aliases = 0
    for event in yaml.parse(text, Loader=_LOADER):
        top = stack[-1]
        if isinstance(event, yaml.CollectionEndEvent):
            stack.pop()
            if top.anchor:
                anchors[top.anchor] = (top.value, values - top.first + 1)
            continue
        if not isinstance(event, yaml.NodeEvent):
            continue
        line = event.start_mark.line + 1 if event.start_mark else 1
        value: Any
        values += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise refuse(path, line, f"the alias *{event.anchor} names nothing above it")
            value, size = anchors[event.anchor]
            aliases, values = aliases + 1, values + size
            if aliases > MAX_ALIASES:
                raise refuse(path, line, f"has more aliases than the limit of {MAX_ALIASES}")
        elif tag := getattr(event, "tag", None):
            raise refuse(path, line, f"YAML tags such as {tag} are not allowed: put the value in quotes")
        elif isinstance(event, yaml.ScalarEvent):
            value = event.value.strip()
            if event.anchor:
                anchors[event.anchor] = (value, 1)
        else:
            value = {} if isinstance(event, yaml.MappingStartEvent) else []
        if values > MAX_VALUES:
            raise refuse(path, line, f"has more values, aliases expanded, than the limit of {MAX_VALUES:,}")
        keys = _place(path, document, top, value, line, top is root)
        if isinstance(event, yaml.CollectionStartEvent):
            if len(stack) > MAX_DEPTH:
                raise refuse(path, line, f"is nested deeper than the limit of {MAX_DEPTH}")
            stack.append(_Open(value, keys, event.anchor, values))
    if not root.value:
        raise refuse(path, 1, "is empty")
    document.value = root.value[0]
    return document


def _place(path: Path, document: Document, top: _Open, value: Any, line: int, at_root: bool) -> Keys:
    """Put a value in the open collection, and return the keys that lead to it."""
    keys: Keys
    if isinstance(top.value, list):
        if at_root and top.value:
            raise refuse(path, line, "holds a second YAML document: keep one to a file")
        keys = () if at_root else (*top.keys, len(top.value))
        document.lines[keys] = line
        top.value.append(value)
    elif top.key is None:
        if not isinstance(value, str):
            raise refuse(
                path, line, "a key must be plain text: put a value that starts with { or [ in quotes"
            )
        keys = (*top.keys, value)
        if value in top.value:
            message = f"duplicate key {value!r}, first given on line {document.lines[keys]}"
            document.duplicates += refuse(path, line, message).problems
        document.lines[keys] = line
        top.key = value
    else:
        keys = (*top.keys, top.key)
        top.value[top.key], top.key = value, None
    return keys
