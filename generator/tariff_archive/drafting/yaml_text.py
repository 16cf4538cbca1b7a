"""Edit YAML as text, so that its layout, quotes and comments stay as their author left them."""

import json
import re
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import yaml

from tariff_archive.archive.yaml_file import TEXT_LOADER, Keys
from tariff_archive.model.price import UNCONFIRMED

Edit = tuple[int, int, str]


def scalar(text: object) -> str:
    """A value as YAML, in quotes only if it needs them."""
    plain = re.fullmatch(r"(?:\w|-\d|[$¢%]/)[\w ./$¢%()*+&-]*(?<! )", str(text))
    return str(text) if plain else json.dumps(str(text), ensure_ascii=False)


def flow(fields: Mapping[str, object]) -> str:
    """Those that have a value, on one line."""

    def written(value: object) -> str:
        if isinstance(value, tuple):
            return f"[{', '.join(map(scalar, value))}]"
        return str(value).lower() if isinstance(value, bool) else scalar(value)

    given = (f"{name}: {written(value)}" for name, value in fields.items() if value or value is False)
    return f"{{{', '.join(given)}}}"


def marker(question: str) -> str:
    """A comment that `check` and `build` refuse until someone deletes it."""
    return f"# {UNCONFIRMED}: {''.join(filter(str.isprintable, ' '.join(question.split())))}"


@dataclass(eq=False)
class _Node:
    keys: Keys
    first: int
    """Where its key starts, or in a list its value."""
    start: int
    end: int
    parent: "_Node | None"
    is_list: bool = False
    in_brackets: bool = False
    """Whether its children are inside { } or [ ]."""
    children: list["_Node"] = field(default_factory=list)


class YamlText:
    """Keys that the text lacks are passed over. Each method is one pass over the text."""

    def __init__(self, text: str) -> None:
        self._load(text if text.endswith("\n") else text + "\n")

    def _load(self, text: str) -> None:
        self.text, self._nodes = text, {node.keys: node for node in _parse(text)}

    def _apply(self, edits: Iterable[Edit]) -> None:
        pieces, done = [], 0
        for start, end, new in sorted(edits, key=lambda edit: edit[:2]):
            pieces += [self.text[done:start], new]
            done = max(done, end)
        if pieces:
            self._load("".join(pieces) + self.text[done:])

    def _line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def _line_end(self, position: int) -> int:
        return self.text.index("\n", position) + 1

    def __contains__(self, keys: Keys) -> bool:
        return keys in self._nodes

    def set(self, values: dict[Keys, str]) -> None:
        """Replace values by YAML text. A key that its mapping lacks is added at the end."""
        self._apply(edit for keys, value in values.items() for edit in self._setting(keys, value))

    def _setting(self, keys: Keys, value: str) -> Iterator[Edit]:
        if (node := self._nodes.get(keys)) and node.start == node.end:
            # A blank's comment only says what to put there.
            yield node.start, self._line_end(node.start) - 1, f" {value}"
        elif node:
            yield node.start, node.end, value
        elif (parent := self._nodes.get(keys[:-1])) and parent.children:
            last = parent.children[-1]
            if parent.in_brackets:
                yield last.end, last.end, f", {keys[-1]}: {value}"
            else:
                indent, at = last.first - self._line_start(last.first), self._line_end(last.end)
                yield at, at, f"{' ' * indent}{keys[-1]}: {value}\n"

    def unfold(self) -> None:
        """Give each top-level field its own line, in a file that is written inside { }."""
        root = self._nodes[()]
        if root.in_brackets:
            fields = (self.text[child.first : child.end].replace("\n", "\n  ") for child in root.children)
            self._load(self.text[: root.start] + "".join(f"{field}\n" for field in fields))

    def set_block(self, name: str, lines: list[str]) -> None:
        """Write a top-level field afresh, in its place or else at the end."""
        block = f"{name}:\n" + "".join(f"  {line}\n" for line in lines) if lines else ""
        if node := self._nodes.get((name,)):
            self._apply([(self._line_start(node.first), self._line_end(node.end), block)])
        else:
            self._load(self.text + block)

    def rename(self, names: dict[Keys, str]) -> None:
        nodes = ((self._nodes[keys], name) for keys, name in names.items() if keys in self._nodes)
        self._apply((node.first, self.text.index(":", node.first), name) for node, name in nodes)

    def prefix(self, wanted: Iterable[Keys], word: str) -> None:
        """Put a word before each value, inside its quotes. An alias follows the value that it names."""
        edits = []
        for node in (self._nodes[keys] for keys in wanted if keys in self._nodes):
            if opening := re.match(r"(?!\*)(?:[>|].*\n\s*|[\"']?)", self.text[node.start : node.end]):
                at = node.start + opening.end()
                edits.append((at, at, f"{word} "))
        self._apply(edits)

    def comment(self, comments: Iterable[tuple[Keys, str]]) -> None:
        """Put each comment on its own line, above the entry that holds its keys."""
        edits = []
        for keys, comment in comments:
            node = next(self._nodes[keys[:n]] for n in range(len(keys), -1, -1) if keys[:n] in self._nodes)
            while node.parent and node.parent.in_brackets:
                node = node.parent
            at = self._line_start(node.first)
            line = self.text[at : self._line_end(at)]
            edits.append((at, at, f"{line[: len(line) - len(line.lstrip(' '))]}{comment}\n"))
        self._apply(dict.fromkeys(edits))

    def drop(self, unwanted: Iterable[Keys]) -> None:
        """Remove entries, and any list or mapping that this leaves empty."""
        gone = {self._nodes[keys] for keys in unwanted if keys in self._nodes}
        for node in reversed(self._nodes.values()):
            if node.children and gone.issuperset(node.children):
                gone.add(node)
        parents = {node.parent for node in gone if node.parent} - gone
        self._apply(edit for parent in parents for edit in self._removals(parent, gone))

    def _removals(self, parent: _Node, gone: Container[_Node]) -> Iterator[Edit]:
        children = parent.children
        first_kept = next(n for n, child in enumerate(children) if child not in gone)
        # A mapping in a list starts on the line of its dash, which must stay.
        after_dash = not parent.is_list and self.text[self._line_start(parent.start) : parent.start].strip()
        for n, child in enumerate(children):
            if child not in gone:
                continue
            if n < first_kept and (parent.in_brackets or after_dash):
                yield child.first, children[n + 1].first, ""
            elif parent.in_brackets:
                yield children[n - 1].end, child.end, ""
            else:
                yield self._line_start(child.first), self._line_end(child.end), ""


def _parse(text: str) -> list[_Node]:
    """Every value with its place in the text, parents first."""
    nodes: list[_Node] = []
    parent: _Node | None = None
    key: tuple[str, int] | None = None
    for event in yaml.parse(text, Loader=TEXT_LOADER):
        assert event.start_mark
        assert event.end_mark
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.CollectionEndEvent) and parent:
            parent.end = end if parent.in_brackets else parent.children[-1].end
            parent = parent.parent
        elif isinstance(event, yaml.NodeEvent):
            if parent and not parent.is_list and key is None:
                key = getattr(event, "value", "").strip(), start
                continue
            keys: Keys = (*parent.keys, key[0] if key else len(parent.children)) if parent else ()
            written = text[start:end]
            anchor = re.match(r"(&\S+\s*)?", written)
            value_start = start + (anchor.end() if anchor else 0)
            node = _Node(keys, key[1] if key else start, value_start, start + len(written.rstrip()), parent)
            nodes.append(node)
            key = None
            if parent:
                parent.children.append(node)
            if isinstance(event, yaml.CollectionStartEvent):
                node.is_list = isinstance(event, yaml.SequenceStartEvent)
                node.in_brackets = bool(event.flow_style)
                parent = node
    return nodes
