"""Remembers the HTML that MkDocs made of each page, so that `serve` converts only what has changed."""

from collections.abc import Iterable
from pathlib import Path

from tariff_archive.site.addresses import html_of
from tariff_archive.site.files import write_files
from tariff_archive.site.staging import HOME_PAGE


class PageCache:
    """Good for as long as the theme, the base URL and the address of the assets stay the same."""

    def __init__(self) -> None:
        self._wanted: list[tuple[str, str]] = []
        self._html: dict[tuple[str, str], bytes] = {}

    def unconverted(self, pages: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
        self._wanted = list(pages)
        return [page for page in self._wanted if page not in self._html or page[0] == HOME_PAGE]

    def complete(self, site: Path) -> None:
        """Keep what MkDocs has just written into the site, and add the pages that it was spared."""
        html = {}
        for page in self._wanted:
            file = html_of(page[0])
            if (site / file).exists():
                html[page] = (site / file).read_bytes()
            else:
                html[page] = self._html[page]
                write_files(site, [(file, html[page])])
        self._html = html
