"""Sentences that the generator puts together, and what it says about a total that lacks too much."""

import html
import re
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tariff_archive.wording.plain_rules import use_in_words
from tariff_archive.wording.quantities import billed_quantity

CLUMSY = re.compile(
    r"(?i:\b([a-z]{2,}) \1\b)|[a-z]_[a-z]|\*\*|\{:|\.\.|(?<![\d.,-])\b1 (?:day|month|year|rate|change)s\b"
)
_CODE = re.compile(r"<(script|pre|code)\b.*?</\1>", re.DOTALL)


def test_no_page_has_doubled_words_raw_ids_or_leftover_markup(live_site_dir):
    pages, found = list(live_site_dir.rglob("index.html")), {}
    for path in pages:
        article = path.read_text(encoding="utf-8").partition("<article")[2].partition("</article>")[0]
        for piece in re.findall(r">([^<]+)", _CODE.sub("<i>", article)):
            if match := CLUMSY.search(html.unescape(piece)):
                found[str(path.parent.relative_to(live_site_dir))] = match[0]
    assert len(pages) > 500
    assert found == {}


@pytest.mark.parametrize(
    ("use", "said"),
    [
        ({"kwh": "1500", "kw": "12"}, "1,500 kWh of electricity and a highest demand of 12 kW"),
        ({"fixtures": "1", "watts": "150"}, "1 light fixture and a total wattage of 150 W"),
        ({"kwh_on_peak": "260", "mantles": "2"}, "260 kWh of on-peak electricity and 2 gas light mantles"),
    ],
)
def test_use_reads_as_a_phrase(archive, use, said):
    assert use_in_words(archive.tariffs[0], use) == said


@pytest.mark.parametrize(
    ("quantity", "unit", "price", "amount", "said"),
    [
        ("1", "months", "10", "10.00", "1 month"),
        ("30", "days", "0.5", "15.00", "30 days"),
        ("10", "fixture", "2", "20.00", "10 fixtures"),
        # $180,486 a year for April 2024, a leap year, is $14,793.934.
        ("0.0819672131", "years", "180486", "14793.93", "30/366 of a year"),
        # 12.35 would give $1,235.00.
        ("12.3456789", "kW", "100", "1234.57", "12.3457 kW"),
    ],
)
def test_a_quantity_agrees_with_its_unit_and_recomputes(quantity, unit, price, amount, said):
    line = SimpleNamespace(
        quantity=quantity, unit=unit, price=price, amount=amount, start="2024-04-01", until="2024-04-30"
    )
    assert billed_quantity(line) == said


def test_a_title_says_its_code_once_and_a_citation_keeps_the_printed_name(page, site_url):
    page.goto(site_url + "epcor/riders/local-access-fee/")
    expect(page.locator("h1")).to_have_text("Local Access Fee (Rider LAF)")
    page.goto(site_url + "fortisalberta/riders/a-1/2023-07-01/")
    expect(page.locator("h1")).to_have_text("Rider A-1 Municipal Assessment")
    expect(page.locator(".citation")).to_contain_text("Rider A-1 Municipal Assessment Rider")


def test_a_rate_with_unreadable_prices_shows_no_total(page, site_url):
    for address in ("epcor/rates/das-r/2001-01-01/", "epcor/rates/das-r/changes/2013-04-01/"):
        page.goto(site_url + address)
        assert "Delivery total" not in page.inner_text("article")
    page.goto(site_url + "estimator/?utility=epcor&rate=das-sc&version=2001-01-01")
    expect(page.locator("#bill-total")).to_have_text("Not known")
    expect(page.locator("#bill-warnings")).to_contain_text("cannot be read in the filing")


def test_a_total_with_no_transmission_says_that_it_is_a_part(page, site_url):
    for address in ("epcor/rates/das-r/2013-04-01/", "estimator/?place=edmonton"):
        page.goto(site_url + address)
        expect(page.locator("article")).to_contain_text(
            "only part of a delivery bill. Its transmission charges are missing"
        )


@pytest.mark.parametrize(("place", "doubted"), [("lethbridge", True), ("airdrie", False), ("calgary", False)])
def test_a_town_with_no_franchise_fee_may_have_another_utility(page, site_url, place, doubted):
    page.goto(f"{site_url}places/{place}/")
    assert ("Check that your bill names FortisAlberta" in page.inner_text("article")) is doubted


def test_a_franchise_fee_is_enough_to_trust_the_utility(page, site_url):
    page.goto(site_url + "estimator/?place=calgary&service=gas")
    expect(page.locator("#bill-title")).to_contain_text("ATCO Gas South")
    expect(page.locator("#bill-warnings")).not_to_contain_text("Check that")


def test_a_misspelt_town_is_offered_and_an_unknown_one_is_not_sent_next_door(page, site_url):
    page.goto(site_url + "estimator/?place=Medicine+Hat")
    expect(page.locator("#fault-place")).to_contain_text("It may run its own system")
    page.goto(site_url + "estimator/?place=Grand+Prairie")
    page.get_by_role("button", name="I live in Grande Prairie").click()
    expect(page.locator("#bill-title")).to_contain_text("ATCO Electric D11")


def test_a_comparison_claims_no_saving_on_a_rate_that_lacks_transmission(page, site_url):
    page.goto(site_url + "estimator/?place=calgary")
    page.get_by_label("Other utilities").check()
    page.get_by_label("Price my use on tariffs from other years too").check()
    total = page.locator(".comparison tr", has_text="EPCOR DAS-R").locator(".total")
    expect(total).to_contain_text("Leaves out transmission")
    expect(total).not_to_contain_text("less")


def test_a_gap_is_named_for_the_whole_usage_file(page, site_url):
    page.goto(site_url + "estimator/?utility=enmax&rate=d100")
    days = b"Date,kWh\n2019-01-30,5\n2019-01-31,6\n2019-02-01,4\n2019-02-02,5\n"
    page.set_input_files("#usage-file", {"name": "use.csv", "mimeType": "text/csv", "buffer": days})
    expect(page.locator("#bill-problem")).to_contain_text("January 30, 2019 to February 2, 2019")
