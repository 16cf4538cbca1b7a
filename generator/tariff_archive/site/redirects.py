"""Keeps renamed pages, anchors and data files reachable at their old addresses."""

import json
import posixpath
from collections.abc import Callable, Iterator, Mapping
from html import escape
from pathlib import Path

from tariff_archive.site.addresses import file_of, is_page, is_plain_path, shown, split_anchor, with_anchor
from tariff_archive.site.files import write_files
from tariff_archive.site.survey import Survey

_MOVED_PAGE = """<!doctype html>
<html lang="en-CA">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>This page has moved</title>
<link rel="canonical" href="{canonical}">
<link rel="icon" href="data:,">
<script>location.replace(({moves})[location.hash] ?? {page} + location.search + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url={link}"></noscript>
</head>
<body><main><h1>This page has moved</h1><p><a href="{link}">Go to its new address</a>.</p></main></body>
</html>
"""
_MOVED_ANCHORS = """<style>.moved-anchor:not(:target){{display:none}}</style>
<script>{{const follow=()=>{{const to=({moves})[location.hash];if(to)location.replace(to)}};\
addEventListener("hashchange",follow);follow()}}</script>
"""
_MOVED_NOTE = '<p class="moved-anchor" id="{anchor}">This part <a href="{link}">has a new address</a>.</p>\n'


class Redirects:
    """Old addresses and their new ones. Either side may end in an anchor."""

    def __init__(
        self, moves: Mapping[str, str], locate: Callable[[str, str], str] = "The redirect from {} {}".format
    ) -> None:
        """`locate` words a fault, given the old address as it was written."""
        self._locate = locate
        self._written = list(moves)
        self._moves = {split_anchor(old): split_anchor(new) for old, new in moves.items()}
        self._old_anchors = sorted({anchor for _, anchor in self._moves if anchor})

    @property
    def paths(self) -> set[str]:
        """Every page and file on either side."""
        return {path for move in self._moves.items() for path, _ in move}

    def follow(self, path: str, anchor: str = "") -> tuple[str, str]:
        """Where the address ends up. In a loop, it is an address that still redirects."""
        for _ in self._moves:
            if (path, anchor) in self._moves:
                path, anchor = self._moves[path, anchor]
            elif (path, "") in self._moves:
                path = self._moves[path, ""][0]
            else:
                break
        return path, anchor

    def faults(self, survey: Survey) -> Iterator[str]:
        for old in self._written:
            if fault := self._fault(survey, *split_anchor(old)):
                yield self._locate(old, fault)

    def _fault(self, survey: Survey, path: str, anchor: str) -> str | None:
        target = self.follow(path, anchor)
        if not is_plain_path(file_of(path)):
            return "is not an address in the site"
        if survey.resolves(path, anchor):
            return "would hide an address that is still published"
        if anchor and path not in survey.ids and (path, "") not in self._moves:
            return f"needs a redirect for the page {path} too"
        if not survey.resolves(*target):
            return f"leads to {shown(with_anchor(*target))}, which does not exist"
        if is_page(path) != is_page(target[0]):
            return "must join two pages, which end in a slash, or two files"
        return None

    def write(self, site: Path, base_url: str) -> None:
        for path in {path for path, _ in self._moves}:
            if (path, "") not in self._moves:
                _add_moved_anchors(site / file_of(path), self._moved_anchors(path))
            elif is_page(path):
                write_files(site, [(file_of(path), self._moved_page(path, base_url).encode())])
            else:
                # A script that fetches data follows no HTML redirect, so the old address gets a copy.
                write_files(site, [(path, (site / self.follow(path)[0]).read_bytes())])

    def _moved_anchors(self, path: str) -> dict[str, str]:
        """Links for the anchors that do not simply go where the page goes, through any later moves."""
        page = self.follow(path)[0]
        targets = {anchor: self.follow(path, anchor) for anchor in self._old_anchors}
        return {f"#{old}": _link(path, *new) for old, new in targets.items() if new != (page, old)}

    def _moved_page(self, path: str, base_url: str) -> str:
        target, anchor = self.follow(path)
        page = _link(path, target)
        link = with_anchor(page, anchor)
        return _MOVED_PAGE.format(
            canonical=escape(base_url + target if base_url else page),
            moves=_script_value(self._moved_anchors(path) | ({"": link} if anchor else {})),
            page=_script_value(page),
            link=escape(link),
        )


def _add_moved_anchors(file: Path, moves: dict[str, str]) -> None:
    """A script follows each move. Without scripts, the old anchor shows a link to the new one."""
    html = file.read_bytes().decode()
    notes = "".join(_MOVED_NOTE.format(anchor=escape(old[1:]), link=escape(to)) for old, to in moves.items())
    html = html.replace("</head>", _MOVED_ANCHORS.format(moves=_script_value(moves)) + "</head>", 1)
    end = next(tag for tag in ("</article>", "</main>", "</body>") if tag in html)
    before, _, after = html.rpartition(end)
    file.write_bytes((before + notes + end + after).encode())


def _link(page: str, target: str, anchor: str = "") -> str:
    if page == target and anchor:
        return f"#{anchor}"
    return with_anchor(posixpath.relpath(f"/{target}", f"/{page}") + "/", anchor)


def _script_value(value: object) -> str:
    return json.dumps(value).replace("<", "\\u003c")
