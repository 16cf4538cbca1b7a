"""The pages about terms and sources, rendered one at a time without a site build."""

import re
from functools import cache
from html import unescape

import yaml
from markdown import markdown
from selectolax.lexbor import LexborHTMLParser

from folders import ROOT
from tariff_archive.pages import about, decisions, documents, glossary, terms, terms_changes, topics
from tariff_archive.views.site import Site

KINDS = (terms, terms_changes, topics, decisions, documents, glossary, about)
# MkDocs adds fenced code to those that it is given.
EXTENSIONS = ["fenced_code", *yaml.safe_load((ROOT / "mkdocs.yml").read_text("utf-8"))["markdown_extensions"]]


class Pages:
    def __init__(self, archive, wording=None, kinds=KINDS):
        self._site = Site(archive, "", wording)
        self.by_address = {page.address: page for kind in kinds for page in kind.pages(self._site)}
        self.html = cache(self._html)

    def _html(self, address):
        return markdown(
            self._site.render(self.by_address[address]).split("\n---\n", 1)[1], extensions=EXTENSIONS
        )

    def tree(self, address):
        return LexborHTMLParser(self.html(address))

    def text(self, address):
        return text(self.html(address))

    def part(self, address, anchor, end=None):
        """From an anchor to another piece of markup, or else the whole clause or column that it heads."""
        if end is None:
            return self.tree(address).css_first(f'[id="{anchor}"]').parent.html
        return self.html(address).split(f'id="{anchor}"', 1)[1].split(">", 1)[1].split(end, 1)[0]


def text(html):
    return " ".join(unescape(re.sub("<[^>]+>", "", re.sub("</(td|th|p|h.)>", " ", html))).split())
