"""What the pages for documents, the method and topics say of second-hand and partial sources."""

import re

import pytest

from source_pages import Pages, text
from tariff_archive.archive.verified import Passed, VerifiedRecord

BOOK = "documents/book/"
NOTICE = "Copied under the Gopher Licence"
ADDRESS = "https://prairie.example/book_(2032).pdf?a=1&b=2"
COPY = f"""
closeness: second-hand
copied_by: gophers
retrieved: 2032-03-04
url: {ADDRESS}
filing: {{sha256: {"b" * 64}}}
"""
# The book prints two of its rate's figures and the rider's second quarter. The leaflet prints the first.
FILES = {
    "archive.yaml": f"""
format: 2
copiers:
  gophers: {{name: Gopher Copies, url: "https://gophers.example/", notice: {NOTICE}}}
""",
    "documents/book.yaml": f"title: Rate Book\nkind: rate-book\npublisher: Prairie Inc.\nsummary: Prices.\n"
    f"pages_held: 1, 3-5{COPY}",
    "documents/leaflet.yaml": "title: Leaflet\nkind: web-page\nsummary: One price.\ncloseness: unverified\n"
    "url: https://prairie.example/leaflet\n",
    "prairie/not-held.csv": "title,effective,listed_as,sheets,url\n"
    "Summer book,2032-07-01,July 2032,,https://prairie.example/summer.pdf\n",
    "prairie/2032-01-01/tariff.yaml": """
document: book
status: final
until: 2032-12-31
added: 2032-03-05
summary: Part of 2032.
not_held:
  rates:
    r2: {code: Rate 2, name: Farms}
""",
    "prairie/2032-01-01/rates/r1.yaml": """
code: Rate 1
name: Homes
class: homes
source: {part: Rate 1, pages: 3}
summary: For homes.
approved_in: PUB Decision 2031-001
distribution:
  service: {name: Service Charge, price: 1.00 $/day}
  energy: {name: Energy Charge, price: 2.00 ¢/kWh, waiver: The row is torn.}
riders: [q]
""",
    "prairie/2032-01-01/riders/q.yaml": """
code: Rider Q
name: Quarterly
source: {part: Rider Q, pages: 4}
summary: Set each quarter.
prices:
  first: {price: 0.10 ¢/kWh, until: 2032-03-31, source: {part: Prices, document: leaflet}}
  second: {price: 0.20 ¢/kWh, from: 2032-04-01, until: 2032-06-30, approved_in: 2032-077}
  rest: {missing: not-held, unit: ¢/kWh, from: 2032-07-01}
""",
}


@pytest.fixture
def partial(data):
    """The made-up archive, with a third tariff that is second-hand and has no terms or fees."""
    for name, content in FILES.items():
        data.write(name, content)
    name = "prairie/2030-01-01/riders/quarterly.yaml"
    data.write(name, f"free_on_other_days: true\n{data.read(name)}")
    return data


def rows(pages, address):
    return [text(row.html) for row in pages.tree(address).css("tr")]


def record_rate(data, confirmed=None):
    record, name = VerifiedRecord(data.load()), "prairie/2032-01-01/rates/r1"
    record.passed[name] = Passed(record.digest(name), 1, 1, {"book": "b" * 12}, confirmed or {})
    data.write("verified.txt", record.text)


def test_a_document_says_how_to_get_it_and_how_close_our_copy_is(partial):
    pages = Pages(partial.load())
    said = pages.text(BOOK)
    assert "Our copy Second-hand copy Retrieved March 4, 2032 Pages held 1, 3–5" in said
    assert f"{ADDRESS} That is the original’s address as it was recorded. We have not checked it." in said
    link = pages.tree(BOOK).css_first("a.original").attributes["href"]
    assert link == "https://prairie.example/book_%282032%29.pdf?a=1&b=2"
    assert "Energy Charge: The row is torn." in said
    assert "We hold no text of it" in pages.text("documents/leaflet/")
    assert "We worked from the filing itself" in pages.text("decisions/2030-001/")


def test_a_document_lists_its_sheets_and_the_single_figures_taken_from_it(partial):
    pages = Pages(partial.load())
    assert re.findall(r'href="\.\./\.\./([^"]+)"', pages.part(BOOK, "prints", "<h2")) == [
        "prairie/2032-01-01/",
        "prairie/rates/r1/2032-01-01/",
        "prairie/riders/q/2032-01-01/",
    ]
    assert "Prairie Power Rider Q Quarterly, 2032: 1 figure" in pages.text("documents/leaflet/")


def test_the_decisions_that_a_book_prints_are_named_and_linked_if_held(partial):
    pages = Pages(partial.load())
    named = pages.part(BOOK, "cites", "</dl>")
    assert "decisions/2031-001/" in named
    assert (
        "2032-077 Not held Named as the authority for Prairie Power, 2032: Rider Q (Apr 1 to Jun 30"
        in text(named)
    )
    assert "Named as the authority for Prairie Power, 2032: Rate 1." in pages.text("decisions/2031-001/")
    assert "rates/r1/2032-01-01/" not in pages.part("decisions/2031-001/", "approved", "<h2")


def test_a_copier_is_never_named_without_its_notice(partial):
    pages = Pages(partial.load())
    naming = {address for address in pages.by_address if "Gopher Copies" in pages.text(address)}
    assert naming == {BOOK, "about/"}
    assert all(NOTICE in pages.text(address) for address in naming)


def test_the_index_lists_documents_and_offers_the_editions_not_held(partial):
    pages = Pages(partial.load())
    said = pages.text("documents/")
    assert "Prairie Inc. Rate Book Rate book · Second-hand copy · Retrieved March 4, 2032" in said
    assert "we have not opened them" in said
    assert pages.tree("documents/").css_first("details a").attributes["href"].endswith("example/summer.pdf")


def test_the_method_page_counts_closeness_waivers_and_what_is_not_held(partial):
    pages = Pages(partial.load())
    table, said = rows(pages, "about/"), pages.text("about/")
    assert "Second-hand copy 1 3 0" in table
    assert "Not verified 1 1 0" in table
    assert "Prairie Power 2032 Jan 1 to Dec 31, 2032 1 of 2 0 1 0 0 4 1" in table
    assert "1 figure has one" in said
    assert "1 figure missing, 1 sheet not held" in said
    assert "Rate 2 Farms: not held" in said
    assert "1 document that we do not hold" in said


def test_a_waiver_outside_any_sheet_is_counted_too(partial):
    reset = "reset: {name: Cap, figures: {i: {name: Inflation, value: 2 %, waiver: It is smudged.}}}"
    partial.write("decisions/2031-001.yaml", f"{reset}\n{partial.read('decisions/2031-001.yaml')}")
    pages = Pages(partial.load())
    assert "2 figures have one" in pages.text("about/")
    assert "Inflation: It is smudged." in pages.text("decisions/2031-001/")


def test_nothing_is_called_verified_without_a_record(partial):
    pages = Pages(partial.load())
    assert "We take 3 figures from it, and have no record of verifying any." in pages.text(BOOK)
    assert "keeps no record of a check" in pages.text("about/")


def test_the_record_decides_what_is_called_verified_and_a_waived_figure_is_not(partial):
    record_rate(partial)
    pages = Pages(partial.load())
    assert "verified 1 of them against that copy. None has been compared with the original." in pages.text(
        BOOK
    )
    assert "Second-hand copy 1 3 1" in rows(pages, "about/")
    record_rate(partial, confirmed={"book": "c" * 12})
    assert "It has confirmed 1 in the original." in Pages(partial.load()).text(BOOK)
    partial.edit("prairie/2032-01-01/rates/r1.yaml", "1.00 $/day", "1.01 $/day")
    assert "no record of verifying any" in Pages(partial.load()).text(BOOK)


def test_topics_keep_the_latest_terms_when_a_newer_tariff_holds_none(partial):
    pages = Pages(partial.load())
    column = text(pages.part("topics/deposits/", "prairie"))
    assert "tariff of January 1, 2031. Its terms for 2032 are not held." in column
    assert "3 months of bills" in column
    assert "topics/deposits/#prairie" in pages.html("prairie/terms/customer/2031-01-01/")
    assert "prairie/2031-01-01/topics/" not in pages.by_address


def test_terms_and_fees_each_keep_their_own_latest_version(partial):
    fees = partial.read("prairie/2031-01-01/fees/service-charges.yaml").split("tables:")[0]
    partial.write("prairie/2032-01-01/fees/service-charges.yaml", fees.replace("lines: 56-70", "pages: 5"))
    pages = Pages(partial.load())
    column = pages.part("topics/deposits/", "prairie")
    assert "terms/customer/2031-01-01/#s-3.10" in column
    assert re.findall(r"service-charges/([\d-]+)/", column) == ["2032-01-01"]
    assert "Later fees are held" in pages.text("prairie/2031-01-01/topics/")


@pytest.mark.parametrize(
    ("year", "absent", "present"), [(2031, "removed", "added"), (2030, "added", "removed")]
)
def test_a_clause_that_a_partial_copy_lacks_is_neither_removed_nor_added(partial, year, absent, present):
    partial.edit(
        "prairie/2031-01-01/terms/customer.yaml",
        "    was: [s-3.10]\n    change: A deposit is 3 months, not 2.\n",
        "",
    )
    name = f"prairie/{year}-01-01/terms/customer.yaml"
    partial.write(name, f"partial: Its last page is cut off.\n{partial.read(name)}")
    headings = Pages(partial.load()).tree("prairie/terms/customer/changes/2031-01-01/").css("h2")
    assert {heading.id for heading in headings} & {absent, present, "not-held"} == {present, "not-held"}


def test_text_about_a_document_stays_text(partial):
    hostile = "<script>alert(1)</script> *a* [b](c) {: #e } | &amp;"
    for name, old in (
        ("documents/book.yaml", "Rate Book"),
        ("documents/book.yaml", "Prairie Inc."),
        ("archive.yaml", NOTICE),
        ("archive.yaml", "Gopher Copies"),
        ("prairie/2032-01-01/rates/r1.yaml", "The row is torn."),
        ("prairie/2032-01-01/tariff.yaml", "Farms"),
    ):
        partial.edit(name, old, f"'{hostile}'")
    partial.edit("prairie/not-held.csv", "Summer book", hostile)
    pages = Pages(partial.load())
    for address in (BOOK, "documents/", "about/"):
        assert hostile in pages.text(address)
        assert not re.search('<script|<em>|href="c"|id="e"', pages.html(address)), address


def test_every_source_of_the_live_archive_has_a_page_with_its_address(live_archive):
    pages = Pages(live_archive)
    for key, document in live_archive.documents.items():
        said = pages.text(live_archive.document_address(key))
        assert (document.url or document.how_to_get) in said, key
        if copier := live_archive.settings.copiers.get(document.copied_by):
            assert (copier.notice or copier.name) in said, key
