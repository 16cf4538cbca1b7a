"""Finds the ids and references in a built page or stylesheet."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser

_LINKS = ("href", "xlink:href")
_LOADS = ("src", "poster", "data", "action")
_WORTH_READING = ", ".join(f"[{name}]" for name in ("id", "href", r"xlink\:href", "srcset", *_LOADS))
_STYLE_REFERENCE = re.compile(r"""(?:url\(|@import(?!\s*url))\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))""")
# A <link> with one of these relations points somewhere without loading anything.
_POINTER_RELATIONS = {"alternate", "canonical", "license", "next", "prev"}


class Reference(NamedTuple):
    url: str
    is_loaded: bool


@dataclass
class Markup:
    ids: list[str] = field(default_factory=list)
    cited_ids: list[str] = field(default_factory=list)
    references: set[Reference] = field(default_factory=set)


def read_markup(html: str) -> Markup:
    markup = Markup()
    for element in LexborHTMLParser(html).css(f":is({_WORTH_READING})"):
        attributes = {name: value or "" for name, value in element.attributes.items()}
        if anchor := attributes.get("id"):
            markup.ids.append(anchor)
            if "data-cite" in attributes:
                markup.cited_ids.append(anchor)
        markup.references.update(_references(element.tag, attributes))
    return markup


def read_stylesheet(css: str) -> set[Reference]:
    return {Reference("".join(url), is_loaded=True) for url in _STYLE_REFERENCE.findall(css)}


def _references(tag: str | None, attributes: Mapping[str, str]) -> Iterator[Reference]:
    points_only = tag in ("a", "area") or attributes.get("rel") in _POINTER_RELATIONS
    for name, value in attributes.items():
        if name in _LINKS:
            yield Reference(value.strip(), is_loaded=not points_only)
        elif name in _LOADS:
            yield Reference(value.strip(), is_loaded=True)
        elif name == "srcset":
            yield from (Reference(url, is_loaded=True) for url in re.findall(r"(?:^|,)\s*([^\s,]+)", value))
