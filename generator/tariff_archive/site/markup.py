"""Finds the ids and references in a built page.

A pattern for tags is several times quicker than html.parser, and most tags repeat on every page, so
each is taken apart once.
"""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from html import unescape
from typing import NamedTuple

_ATTRIBUTES = r"""\s(?:[^>"']++|"[^"]*+"|'[^']*+')*+"""
_TAG = re.compile(
    rf"<(?:!--.*?--|(?P<raw>script|style|textarea)(?P<raw_attributes>{_ATTRIBUTES})?>.*?</(?P=raw)"
    rf"|(?P<tag>[a-zA-Z][\w-]*+{_ATTRIBUTES}))>",
    re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?""")
_PLAIN_LINK = re.compile(r'a href="([^"&\s]*)"')
_TELLING_NAME = re.compile(r"(?:id|href|src|srcset|poster|data|action)(?![\w-])", re.IGNORECASE)
_STYLE_REFERENCE = re.compile(r"""(?:url\(|@import(?!\s*url))\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))""")
# A <link> with one of these relations points somewhere without loading anything.
_POINTER_RELATIONS = {"alternate", "canonical", "license", "next", "prev"}


class Reference(NamedTuple):
    url: str
    is_loaded: bool


class _Element(NamedTuple):
    id: str
    is_cited: bool
    references: tuple[Reference, ...]


@dataclass
class Markup:
    ids: list[str] = field(default_factory=list)
    cited_ids: list[str] = field(default_factory=list)
    references: set[Reference] = field(default_factory=set)


def read_markup(html: str) -> Markup:
    markup = Markup()
    for element in filter(None, map(_read_element, _TAG.findall(html))):
        if element.id:
            markup.ids.append(element.id)
            if element.is_cited:
                markup.cited_ids.append(element.id)
        markup.references.update(element.references)
    return markup


def read_stylesheet(css: str) -> set[Reference]:
    return {Reference("".join(url), is_loaded=True) for url in _STYLE_REFERENCE.findall(css)}


@lru_cache(maxsize=16384)
def _read_element(found: tuple[str, str, str]) -> _Element | None:
    """None for a tag that can hold no id and no reference."""
    tag = found[2] or found[0] + found[1]
    if link := _PLAIN_LINK.fullmatch(tag):
        return _Element("", is_cited=False, references=(Reference(link[1], is_loaded=False),))
    if not _TELLING_NAME.search(tag):
        return None
    (name, *_), *pairs = _ATTRIBUTE.findall(tag)
    attributes = {key.lower(): double or single or bare for key, double, single, bare in reversed(pairs)}
    points_only = name.lower() in ("a", "area") or attributes.get("rel") in _POINTER_RELATIONS
    urls = [(attributes[key], not points_only) for key in ("href", "xlink:href") if key in attributes]
    urls += [(attributes[key], True) for key in ("src", "poster", "data", "action") if key in attributes]
    if "srcset" in attributes:
        urls += [(url, True) for url in re.findall(r"(?:^|,)\s*([^\s,]+)", attributes["srcset"])]
    references = tuple(Reference(unescape(url).strip(), is_loaded) for url, is_loaded in urls)
    return _Element(unescape(attributes.get("id", "")), "data-cite" in attributes, references)
