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
TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class _Open:
    """A mapping or list whose end has not been read yet."""

    value: Any
    keys: Keys
    anchor: str | None = None
    first: int = 0
    key: str | None = None


@dataclass
class YamlFile:
    value: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)
    duplicates: list[Problem] = field(default_factory=list)

    def line_of(self, keys: Keys) -> int:
        """The line of the deepest of these keys that the file has."""
        return next((self.lines[keys[:n]] for n in range(len(keys), 0, -1) if keys[:n] in self.lines), 1)


def read_yaml(path: Path) -> YamlFile:
    """Built from parser events, so that no value is typed by guess and limits bite before memory does."""
    text = read_text(path)
    try:
        return _Builder(path).build(text)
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


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


class _Builder:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._document = YamlFile()
        self._stack = [_Open([], ())]
        self._anchors: dict[str | None, tuple[Any, int]] = {}
        self._values = self._aliases = 0

    def build(self, text: str) -> YamlFile:
        for event in yaml.parse(text, Loader=TEXT_LOADER):
            if isinstance(event, yaml.ScalarEvent) and not (event.tag or event.anchor):
                self._add(event.value.strip(), _line(event))
            elif isinstance(event, yaml.NodeEvent):
                self._start(event, _line(event))
            elif isinstance(event, yaml.CollectionEndEvent):
                closed = self._stack.pop()
                self._anchors[closed.anchor] = (closed.value, self._values - closed.first + 1)
        if not self._stack[0].value:
            raise refuse(self._path, 1, "is empty")
        self._document.value = self._stack[0].value[0]
        return self._document

    def _start(self, event: yaml.NodeEvent, line: int) -> None:
        value = self._value(event, line)
        keys = self._add(value, line)
        if isinstance(event, yaml.CollectionStartEvent):
            if len(self._stack) > MAX_DEPTH:
                raise refuse(self._path, line, f"is nested deeper than the limit of {MAX_DEPTH}")
            self._stack.append(_Open(value, keys, event.anchor, self._values))

    def _value(self, event: yaml.NodeEvent, line: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise refuse(self._path, line, f"the alias *{event.anchor} names nothing above it")
            value, size = self._anchors[event.anchor]
            self._aliases, self._values = self._aliases + 1, self._values + size
            if self._aliases > MAX_ALIASES:
                raise refuse(self._path, line, f"has more aliases than the limit of {MAX_ALIASES}")
            return value
        if tag := getattr(event, "tag", None):
            raise refuse(self._path, line, f"YAML tags such as {tag} are not allowed: quote the value")
        if isinstance(event, yaml.ScalarEvent):
            self._anchors[event.anchor] = (event.value.strip(), 1)
            return self._anchors[event.anchor][0]
        return {} if isinstance(event, yaml.MappingStartEvent) else []

    def _add(self, value: Any, line: int) -> Keys:
        """Put a value in the open collection, and return the keys that lead to it."""
        self._values += 1
        if self._values > MAX_VALUES:
            raise refuse(self._path, line, f"has more values, with aliases, than the limit of {MAX_VALUES:,}")
        top, lines = self._stack[-1], self._document.lines
        keys: Keys
        if isinstance(top.value, list):
            at_root = len(self._stack) == 1
            if at_root and top.value:
                raise refuse(self._path, line, "holds a second YAML document: keep one to a file")
            keys = () if at_root else (*top.keys, len(top.value))
            lines[keys] = line
            top.value.append(value)
        elif top.key is None:
            if not isinstance(value, str):
                raise refuse(self._path, line, "a key must be text: quote a value that starts with { or [")
            keys = (*top.keys, value)
            if value in top.value:
                message = f"duplicate key {value!r}, first given on line {lines[keys]}"
                self._document.duplicates += refuse(self._path, line, message).problems
            lines[keys], top.key = line, value
        else:
            keys = (*top.keys, top.key)
            top.value[top.key], top.key = value, None
        return keys
