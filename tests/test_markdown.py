"""Text from the data stays text wherever a template prints it."""

import markdown
import pytest
import yaml
from selectolax.lexbor import LexborHTMLParser

from folders import ROOT
from tariff_archive.views.markdown import link
from tariff_archive.views.templates import template_environment

TEXTS = [
    "2013. The year that this rate began.",
    "7) Seventh",
    "- a dash",
    " + a plus",
    "---",
    "=== ",
    ": a colon",
    "    four spaces",
    "\ta tab",
    "two lines  \nof it\r\n\n# and a heading",
    "a | b",
    "> quoted",
    "~~~ fence",
    "**bold** _em_ `code` <b>b</b> &amp; \\",
    "[a](https://other.example) ![i](x) [TOC] <https://other.example>",
    '" onclick="x {: #id .class } #',
]
# Each place, and the element that must then hold the text and nothing else.
PLACES = {
    "{{ text }}": "p",
    "First line\n{{ text }}": "p",
    "## {{ text }} {: #here }": "h2",
    "- {{ text }}": "li",
    "| A | B |\n|---|---|\n| {{ text }} | |": "td",
    "Term\n: {{ text }}": "dd",
    '{{ link(text, "a/?b=1&c=(2)") }}': "a",
    '{% import "parts.j2" as parts %}{% call parts.fold("More") %}{{ text }}{% endcall %}': "p",
}
EXTENSIONS = ["toc", "fenced_code", *yaml.safe_load((ROOT / "mkdocs.yml").read_text())["markdown_extensions"]]


@pytest.fixture(scope="module")
def render():
    environment = template_environment()
    environment.globals["link"] = link
    converter = markdown.Markdown(extensions=EXTENSIONS)

    def rendered(template, text):
        return LexborHTMLParser(
            converter.reset().convert(environment.from_string(template).render(text=text))
        )

    return rendered


@pytest.mark.parametrize(("template", "tag"), PLACES.items())
def test_text_makes_no_markup_and_loses_nothing(render, template, tag):
    def shape(page):
        return [(node.tag, node.attributes) for node in page.css("body *")]

    for text in TEXTS:
        page = render(template, text)
        assert shape(page) == shape(render(template, "plain")), text
        assert page.css_first(tag).text().removeprefix("First line").split() == text.split()


def test_a_citation_label_keeps_its_text(render):
    for text in TEXTS:
        heading = render('## A {: #a data-cite="{{ text }}" }', text).css_first("h2")
        assert (heading.attributes.keys(), heading.attributes["data-cite"].split()) == (
            {"id", "data-cite"},
            text.split(),
        )
