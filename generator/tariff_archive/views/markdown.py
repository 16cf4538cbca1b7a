"""How a value is written into Markdown so that it stays text, and how a link is written."""

import re
from collections.abc import Sequence
from functools import lru_cache
from urllib.parse import quote

from markupsafe import Markup

# Character references mean the same in Markdown and in HTML, so one escape serves both.
_MARKUP_ANYWHERE = r"""[&<>"'\\`*_{}\[\]|#!\n\r\t]"""
# Runs of spaces make a code block at the start of a line, and a line break at its end.
_OUTER_SPACES = r"\A (?= )|(?<= ) \Z"
_MARKUP = re.compile(f"{_MARKUP_ANYWHERE}|{_OUTER_SPACES}")
# Any value may start a line, where these open a list, a rule, a fence or a definition.
_LINE_OPENING = re.compile(r"\A( ?)(?:([-+=~:])(?=[-+=~ &]|\Z)|(\d+)([.)])(?=[ &]|\Z))")
_LAYOUT = re.compile(r" *\n[ \n]*")


def _reference(character: str) -> str:
    return f"&#{ord(character)};"


def _closed(opening: re.Match[str]) -> str:
    space, symbol, digits, stop = opening.groups("")
    return space + digits + _reference(symbol or stop)


@lru_cache(maxsize=8192)
def _escaped(text: str) -> Markup:
    text = _MARKUP.sub(lambda found: _reference(found[0]), text)
    return Markup(_LINE_OPENING.sub(_closed, text))


def as_text(value: object) -> Markup:
    """Applied to everything that a template prints, apart from the output of other templates."""
    if isinstance(value, Markup):
        return value
    return _escaped("" if value is None else str(value))


def as_url(url: str) -> Markup:
    """Safe in a Markdown link and in an HTML attribute."""
    return Markup(quote(url, safe="/:?=&#%+,;@").replace("&", "&amp;"))


def link(label: object, url: str) -> Markup:
    return Markup(f"[{as_text(label)}]({as_url(url)})")


def compact(html: Markup) -> Markup:
    """A macro's HTML without its indentation, which Markdown can take for code. A row keeps to one line."""
    return Markup(_LAYOUT.sub(" ", html).strip().replace(" <tr", "\n<tr"))


def separator(labels: Sequence[str]) -> str:
    """What parts a run of labels, where one may hold a comma."""
    return "; " if any("," in label for label in labels) else ", "
