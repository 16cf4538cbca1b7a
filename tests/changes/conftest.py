import markdown
import pytest
from selectolax.lexbor import LexborHTMLParser

from tariff_archive.views.site import Site


@pytest.fixture(scope="session")
def rendered():
    """`rendered(archive, module)` gives each of a module's pages by address, parsed when it is asked for."""

    def pages_of(archive, module):
        site = Site(archive)
        return Rendered(site, {page.address: page for page in module.pages(site)})

    return pages_of


class Rendered:
    def __init__(self, site, pages):
        self._site, self.pages = site, pages

    def html(self, address):
        body = self._site.render(self.pages[address]).split("---\n", 2)[2]
        return LexborHTMLParser(
            markdown.markdown(body, extensions=["attr_list", "def_list", "md_in_html", "tables"])
        )

    def text(self, address):
        return " ".join(self.html(address).body.text(separator=" ").split())
