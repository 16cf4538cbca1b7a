"""A citation names one price, in words that are printed or marked as ours, and says what it rests on."""

from collections import Counter

import pytest
from playwright.sync_api import expect
from pypdfium2 import PdfDocument

from made_up import RATE, TARIFF
from tariff_archive.archive.prices import CellItem, PlaceItem, price_items
from tariff_archive.wording.citations import figure_of, price_label, sheet_citation

D300 = "enmax/rates/d300/2026-01-01/"


def price_citation(archive, item):
    """As a page's button joins it."""
    return f"{sheet_citation(archive, item.version, figure_of(item))}, {price_label(item)}"


def item_at(archive, address):
    page, _, anchor = address.partition("#")
    version = next(version for version in archive.versions if version.address == page)
    return next(item for item in price_items(version) if item.id == anchor)


def test_no_two_prices_share_a_citation(live_archive):
    items = [item for version in live_archive.versions for item in price_items(version)]
    # A row that names several places is one price.
    priced = [item for item in items if not isinstance(item, PlaceItem) or item.place == item.row.place[0]]
    citations = Counter(
        price_citation(live_archive, item) for item in priced if not isinstance(item, CellItem)
    )
    assert len(citations) > 2000
    assert [citation for citation, count in citations.items() if count > 1] == []


def test_prices_that_nothing_tells_apart_are_numbered(data):
    data.edit(RATE, "name: Demand Charge", "name: Service Charge")
    archive = data.load()
    labels = [
        price_label(item_at(archive, f"prairie/rates/r1/2030-01-01/#distribution-{key}"))
        for key in ("service", "demand")
    ]
    assert labels == [f"Distribution, Service Charge [our label: entry {n} of 2]" for n in (1, 2)]


def test_only_words_that_verify_found_stand_unmarked(data):
    data.edit(RATE, "name: Demand Charge", "name: Demand Charge\n    row: For each kW")
    data.edit(f"{TARIFF}/riders/quarterly.yaml", "    missing:", "    name: Later quarters\n    missing:")
    archive = data.load()
    labels = [
        price_label(item_at(archive, f"prairie/{sheet}/2030-01-01/#{anchor}"))
        for sheet, anchor in (
            ("rates/r1", "distribution-service"),
            ("rates/r1", "distribution-demand"),
            ("rates/r1", "total-1"),
            ("riders/quarterly", "price-rest"),
        )
    ]
    assert labels == [
        "Distribution, Service Charge",
        "row “For each kW” [our label: Distribution, Demand Charge]",
        "[our label: total of Distribution and Transmission: Energy Charge + Wires Charge]",
        "Apr 1 to Dec 31, 2030 [our label: Later quarters]",
    ]


def test_a_citation_says_interim_only_where_it_is(live_archive):
    said = {
        (version.status == "interim", "(interim)" in sheet_citation(live_archive, version))
        for version in live_archive.versions
    }
    assert said == {(True, True), (False, False)}


def test_a_rate_book_is_cited_by_page_with_the_decision_printed_for_each_quarter(live_archive):
    rider = live_archive.histories["fortisalberta/riders/quarterly-transmission/"]
    version = next(version for version in rider if version.id == "2026-01-01")
    citations = [price_citation(live_archive, item) for item in price_items(version) if "11" in item.rates]
    assert (
        len(citations)
        == len({citation.partition("which names")[2].partition(" as its")[0] for citation in citations})
        == 4
    )
    for said in (
        "second-hand text copy of https://www.fortisalberta.com/",
        "retrieved October 9, 2026",
        "42",
    ):
        assert all(said in citation for citation in citations)


def test_a_total_can_be_linked_and_cited(new_page, site_url, site_base_url):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    address = "atco-electric/rates/d11/2013-04-01/#total-2"
    page.goto(site_url + address)
    expect(page.locator("tr:target th")).to_contain_text("Distribution and Transmission")
    page.click("tr:target .copy-citation")
    assert page.evaluate("navigator.clipboard.readText()").endswith(
        f"row “TOTAL PRICE” [our label: total of Distribution and Transmission: Energy Charge], "
        f"{site_base_url}{address}"
    )


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("fortisalberta/riders/a-1/2023-07-01/#municipal-st-albert", ("FortisAlberta", "2024")),
        ("atco-electric/terms/customer/2013-04-01/#s-11.6.1", ("ATCO Electric", "2013")),
    ],
)
def test_a_deep_link_on_a_phone_shows_its_utility_and_year(new_page, site_url, address, said):
    page = new_page(viewport={"width": 375, "height": 667})
    page.goto(site_url + address)
    eyebrow, target = page.locator(".eyebrow"), page.locator(":target")
    expect(target).to_be_in_viewport()
    expect(eyebrow).to_be_in_viewport(ratio=1)
    assert all(words in eyebrow.text_content() for words in said)
    assert target.bounding_box()["y"] >= eyebrow.bounding_box()["y"] + eyebrow.bounding_box()["height"]


def printed(page):
    return [" ".join(sheet.get_textpage().get_text_range().split()) for sheet in PdfDocument(page.pdf())]


def test_every_printed_page_carries_the_title_and_the_address(page, site_url, site_base_url):
    page.goto(site_url + D300)
    sheets = printed(page)
    assert len(sheets) > 1
    for text in sheets:
        assert "ENMAX D300 Medium Commercial, January 1, 2026" in text
        assert site_base_url + D300 in text


def test_a_filtered_table_says_so_in_print(page, site_url):
    page.goto(site_url + "fortisalberta/riders/a-1/2023-07-01/")
    assert "Filtered" not in " ".join(printed(page))
    page.fill(".table-filter input", "st albert")
    assert "Filtered by “st albert”: 1 of" in " ".join(printed(page))


@pytest.mark.parametrize(
    ("row", "label"),
    [
        ("Demand charge for each kW", "Distribution, row “Demand charge for each kW”"),
        ("Distribution", "row “Distribution” [our label: Demand Charge]"),
        ("Demand Charges", "row “Demand Charges” [our label: Distribution, Demand Charge]"),
    ],
)
def test_words_that_the_row_prints_are_not_called_ours(data, row, label):
    data.edit(RATE, "name: Demand Charge", f"name: Demand Charge\n    row: {row}")
    assert price_label(item_at(data.load(), "prairie/rates/r1/2030-01-01/#distribution-demand")) == label
