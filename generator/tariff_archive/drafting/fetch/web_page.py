"""The words and links of a downloaded web page."""

from contextlib import suppress
from urllib.parse import urldefrag, urljoin

from selectolax.lexbor import LexborHTMLParser

from tariff_archive.drafting.fetch.download import Download


class WebPage:
    def __init__(self, download: Download) -> None:
        try:
            html = download.body.decode(download.charset or "utf-8", "replace")
        except LookupError:
            html = download.body.decode("utf-8", "replace")
        self._url = download.url
        self._tree = LexborHTMLParser(html)
        self._tree.strip_tags(["script", "style"])

    @property
    def words(self) -> str:
        """What a reader sees. The markup around it changes with every request."""
        part = self._tree.css_first("main") or self._tree.body
        return " ".join(part.text(separator=" ").split()) if part else ""

    @property
    def links(self) -> dict[str, str]:
        """Each whole address, with the words that lead to it."""
        base = self._tree.css_first("base[href]")
        links: dict[str, str] = {}
        for link in self._tree.css("a[href]"):
            with suppress(ValueError):
                start = urljoin(self._url, base.attributes["href"]) if base else self._url
                url = urldefrag(urljoin(start, (link.attributes["href"] or "").strip())).url
                if url.startswith(("http://", "https://")):
                    links[url] = links.get(url) or " ".join(link.text(separator=" ").split())
        return links
