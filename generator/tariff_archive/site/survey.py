"""Reads a built site once and keeps what the checks need: its files, anchors and references."""

import posixpath
import re
import sys
from collections import Counter, defaultdict
from pathlib import Path
from urllib.parse import unquote, urlsplit

from tariff_archive.site.addresses import NOT_FOUND_PAGE, address_of, file_of, shown
from tariff_archive.site.files import files_in
from tariff_archive.site.markup import Reference, read_markup, read_stylesheet

_OTHER_HOST = re.compile(r"[a-z][a-z0-9+.-]*:|//", re.IGNORECASE)
_LINK_SCHEMES = ("http:", "https:", "mailto:", "tel:")


class Survey:
    def __init__(self, site: Path, base_url: str) -> None:
        self.files = set(files_in(site))
        self.ids: dict[str, frozenset[str]] = {}
        self.cited_ids: dict[str, list[str]] = {}
        # Only the first source of each target is kept, so memory follows the targets and not the links.
        self.targets: defaultdict[str, dict[str, str]] = defaultdict(dict)
        self.faults: list[str] = []
        self._sound_from_root: set[tuple[str, bool]] = set()
        self._base_url = base_url
        self._base_path = urlsplit(base_url).path or "/"
        for file in sorted(self.files):
            if file.endswith(".html"):
                self._read_page(address_of(file), (site / file).read_bytes().decode())
            elif file.endswith(".css"):
                self._note(file, read_stylesheet((site / file).read_bytes().decode()))

    def resolves(self, path: str, anchor: str = "") -> bool:
        if anchor and path in self.ids:
            return anchor in self.ids[path]
        return file_of(path) in self.files

    def _read_page(self, page: str, html: str) -> None:
        markup = read_markup(html)
        self.ids[page] = frozenset(map(sys.intern, markup.ids))
        self.cited_ids[page] = markup.cited_ids
        if len(self.ids[page]) < len(markup.ids):
            repeated = (name for name, count in Counter(markup.ids).items() if count > 1)
            self.faults += (f"{shown(page)}: the id {name} is used more than once" for name in repeated)
        self._note(page, markup.references)

    def _note(self, source: str, references: set[Reference]) -> None:
        # Most references climb to the root first. Those lead to the same place from every page.
        climb = "../" * source.count("/")
        for url, is_loaded in references:
            from_root = (url[len(climb) :], is_loaded) if climb and url.startswith(climb) else None
            if from_root in self._sound_from_root:
                continue
            if fault := self._follow(source, url, is_loaded):
                self.faults.append(f"{shown(source)}: {url} {fault}")
            elif from_root:
                self._sound_from_root.add(from_root)

    def _follow(self, source: str, url: str, is_loaded: bool) -> str | None:
        """Record where the reference leads, or say what is wrong with its form."""
        if self._base_url and url.startswith(self._base_url):
            url = self._base_path + url[len(self._base_url) :]
        elif _OTHER_HOST.match(url):
            if is_loaded:
                return None if url.startswith("data:") else "is loaded from another host"
            return None if url.lower().startswith(_LINK_SCHEMES) else "is not a web or mail address"

        path, _, anchor = url.partition("#")
        path = unquote(path.partition("?")[0])
        if path.startswith("/"):
            if not path.startswith(self._base_path) or not (self._base_url or source == NOT_FOUND_PAGE):
                return "starts at the host's root, so it breaks under a path"
            target = _join("", path[len(self._base_path) :])
        elif path and source == NOT_FOUND_PAGE:
            return "is relative, but this page is served at any depth"
        else:
            target = _join(source, path) if path else source
        if target.startswith("../"):
            return "leads out of the site"
        self.targets[target].setdefault(unquote(anchor), source)
        return None


def _join(source: str, path: str) -> str:
    joined = posixpath.normpath(source[: source.rfind("/") + 1] + path)
    if joined == ".":
        return ""
    return f"{joined}/" if path.rpartition("/")[2] in ("", ".", "..") else address_of(joined)
