"""Data arrives by pull request, so nothing in it may become markup, a template or a path."""

import csv
import io
import json
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from made_up import RATE, MadeUp
from tariff_archive.cli import main

HOSTILE = (
    '=1+1 <b data-x>b</b> <script>x()</script> " data-x="1 \' {{ 7*7 }} {% raw %} *em* `code` '
    "[link](https://other.example) ![i](https://other.example/i.png) ../../up &amp; {: data-x=1 }"
)
TEXT_FIELD = re.compile(
    r"^( *)(name|code|title|summary|note|per|heading|term|meaning|tribunal|how_to_get|change|number): .*$",
    re.MULTILINE,
)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text, self.injected = "", []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        outside = "other.example" in (given.get("href") or given.get("src") or "").split("?")[0]
        if "data-x" in given or outside or tag in ("em", "img"):
            self.injected.append((tag, given))

    def handle_data(self, data):
        self.text += data


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hostile")
    data, quoted = MadeUp(folder), json.dumps(HOSTILE)
    for path in data.root.rglob("*.yaml"):
        text = TEXT_FIELD.sub(lambda found: f"{found[1]}{found[2]}: {quoted}", data.read(path))
        for old in ("One meter only.", "Read monthly.", "Metered demand", "Schedule R1"):
            text = text.replace(old, quoted)
        data.write(path, text)
    cell = '"' + HOSTILE.replace('"', '""') + '"'
    for path in data.root.rglob("*.csv"):
        data.write(
            path, re.sub("Under review.|Five years|Investment|(?<=,)(ELM|Elm)(?=,)", cell, data.read(path))
        )
    data.edit(
        RATE,
        "class:",
        f"corrections:\n  - {{date: 2030-05-06, anchor: distribution-service, text: {quoted}}}\nclass:",
    )
    arguments = [
        "--tariffs",
        str(data.root),
        "--out",
        str(folder / "site"),
        "--base-url",
        "https://a.example/x/",
    ]
    assert main(["build", *arguments]) == 0
    assert sorted(path.name for path in folder.iterdir()) == ["site", "tariffs"]
    return folder / "site"


def test_no_page_gains_an_element_or_an_attribute(site):
    pages = {str(path.relative_to(site)): path.read_text(encoding="utf-8") for path in site.rglob("*.html")}
    assert len(pages) > 25
    assert {name: found for name, html in pages.items() if (found := Page(html).injected)} == {}
    assert not [name for name, html in pages.items() if "<script>x()" in html]


def test_the_text_is_shown_as_it_was_written_with_the_date_of_a_correction(site):
    text = Page((site / "prairie/rates/r1/2030-01-01/index.html").read_text(encoding="utf-8")).text
    assert f"May 6, 2030. {HOSTILE}" in text
    assert "Corrected May 6, 2030" in text


def test_the_feed_holds_it_as_text(site):
    feed = ElementTree.parse(site / "feed.xml")
    assert HOSTILE in "".join(feed.getroot().itertext())
    assert not [node for node in feed.iter() if node.tag.endswith("script") or node.get("type") == "html"]


def test_no_cell_of_the_csv_is_a_formula(site):
    rows = list(csv.reader(io.StringIO((site / "data/v1/prices.csv").read_text(encoding="utf-8-sig"))))
    assert any(HOSTILE in cell for row in rows for cell in row)
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "@"))]
