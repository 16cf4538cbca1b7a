"""The home, utility, tariff and sheet pages, in Chromium. Figures are the filings'."""

import re
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect
from selectolax.lexbor import LexborHTMLParser

from tariff_archive.site.build import SHORTCUTS

D300 = "enmax/rates/d300/2026-01-01/"
KINDS_OF_PAGE = [
    "",
    "about/",
    "fortisalberta/",
    "epcor/2001-01-01/",
    "fortisalberta/rates/41/",
    "fortisalberta/rates/41/2013-04-01/",
    "atco-electric/rates/d61/2013-04-01/",
    "fortisalberta/rates/rea-wire-owner/2024-01-01/",
    "atco-electric/options/h/2013-04-01/",
    "fortisalberta/riders/quarterly-transmission/2013-01-01/",
    "atco-gas/riders/south-a/",
    "altagas/riders/a/2013-04-01/",
    "atco-electric/fees/buydown-investment/2013-04-01/",
    "enmax/fees/service-charges/2026-01-01/",
]


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
def test_each_kind_of_page_is_accessible_and_fits(new_page, site_url, axe, scheme, width):
    page = new_page(color_scheme=scheme, viewport={"width": width, "height": 800})
    for address in KINDS_OF_PAGE:
        page.goto(site_url + address)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, address
        assert axe(page) == [], address


def test_what_is_partly_held_is_accessible_and_fits(new_page, live_site_url, axe):
    page = new_page(color_scheme="dark", viewport={"width": 320, "height": 800})
    for address in ("epcor/2026-01-01/", "epcor/rates/das-r/2026-01-01/", "epcor/rates/das-r/"):
        page.goto(live_site_url + address)
        assert page.evaluate("document.documentElement.scrollWidth") <= 320, address
        assert axe(page) == [], address


def test_a_rate_shows_the_one_that_is_billed_with_it(page, live_site_url):
    page.goto(live_site_url + "epcor/rates/das-r/2026-01-01/")
    expect(page.locator("#billed-with + div")).to_contain_text("$0.04050/kWh")
    # 600 kWh at SAS-R's $0.04050 is $24.30.
    expect(page.locator(".bill")).to_contain_text("$24.30")


def test_a_rate_says_what_its_sample_leaves_out_and_which_rider_is_second_hand(built_pages):
    assert "fees, municipal charges and GST" in built_pages["red-deer/rates/61/2026-03-01/"]
    assert "Oct 1 to Dec 31, 2026. Second-hand copy." in built_pages[D300]


def test_a_filings_own_example_is_shown_with_its_waivers(built_pages):
    def rows(code):
        page = LexborHTMLParser(built_pages[f"epcor/rates/{code}/2001-01-01/"])
        return [
            (row.css_first(".amount").text(), "Not verified" in row.text())
            for row in page.css("#example ~ table")[0].css("tbody tr")
        ]

    # Bylaw 12367, Application Guide, Appendix A.
    assert rows("sas-ci") == [(amount, False) for amount in ("$15.50", "$12.00", "$5.31", "$32.81")]
    assert rows("sas-r")[0] == ("$0.067", True)


def test_a_history_states_only_the_use_of_the_bills_that_it_draws(built_pages):
    assert "for 600 kWh of electricity. Not adjusted" in built_pages["epcor/rates/das-r/"]


def test_a_rate_reads_whole_without_scripts(new_page, site_url):
    page = new_page(java_script_enabled=False)
    page.goto(site_url + D300)
    expect(page.locator("#distribution-service")).to_contain_text("$9.644493/day")
    expect(page.locator("#distribution-facilities")).to_contain_text("$0.065473/kVA/day")
    text = page.inner_text("article")
    # 30 days at $9.644493 is $289.33479.
    for said in ("Ratchet, 90%", "$0.001355", "Blank in the filing", "Interim", "Appendix 3", "$289.33"):
        assert said in text
    assert "January 1 to December 31, 2026" in page.inner_text(".facts")


def test_an_old_version_points_to_the_later_one_and_shows_the_gap(page, site_url):
    page.goto(site_url + "fortisalberta/rates/11/2013-04-01/")
    expect(page.locator(".stretches .gap")).to_contain_text("January 1, 2014 to December 31, 2023")
    page.click(".banner a")
    expect(page).to_have_url(site_url + "fortisalberta/rates/11/2024-01-01/")
    expect(page.locator(".banner")).to_have_count(0)


def test_a_rate_and_its_rider_link_to_each_other(page, site_url):
    page.goto(site_url + D300)
    page.get_by_role("link", name="TAC Deferral Account Rider").click()
    expect(page.locator("tr:target")).to_contain_text("$0.001355/kWh")
    page.locator("tr:target a").click()
    expect(page).to_have_url(site_url + D300)


def test_a_charges_link_and_citation_can_be_copied(new_page, site_url, site_base_url):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(site_url + D300)
    address = f"{site_base_url}{D300}#distribution-service"
    page.click("#distribution-service .copy-link")
    assert page.evaluate("navigator.clipboard.readText()") == address
    page.click("#distribution-service .copy-citation")
    assert page.evaluate("navigator.clipboard.readText()") == (
        "ENMAX, D300 Medium Commercial, effective January 1, 2026 (interim), Alberta Utilities Commission "
        "Decision 30299-D01-2025 (read from the filing itself), Appendix 3, rate code D300, "
        f"Distribution, Service Charge, {address}"
    )


def test_a_printed_page_keeps_its_citation_and_drops_its_controls(new_page, site_url, site_base_url):
    page = new_page(color_scheme="dark")
    page.goto(site_url + D300)
    page.emulate_media(media="print")
    expect(page.locator(".citation")).to_contain_text(site_base_url + D300)
    expect(page.locator("button:visible, input:visible")).to_have_count(0)
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")


def test_the_chosen_theme_lasts_from_page_to_page(page, site_url):
    page.goto(site_url)
    light = page.evaluate("getComputedStyle(document.body).backgroundColor")
    page.click(".theme-switch")
    page.goto(site_url + D300)
    expect(page.locator("body")).not_to_have_css("background-color", light)


def test_the_largest_municipal_table_can_be_filtered_on_a_phone(new_page, site_url):
    page = new_page(viewport={"width": 375, "height": 700})
    page.goto(site_url + "fortisalberta/riders/a-1/2023-07-01/")
    page.fill(".table-filter input", "st albert")
    expect(page.locator(".places tbody tr:visible")).to_have_text(
        [re.compile(r"St\. Albert.*1\.33%", re.DOTALL)]
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


@pytest.fixture(scope="module")
def built_pages(live_site_dir):
    files = live_site_dir.rglob("index.html")
    return {
        file.relative_to(live_site_dir).as_posix()[:-10]: file.read_text(encoding="utf-8") for file in files
    }


def test_every_page_can_be_reached_from_the_home_page(built_pages, live_archive):
    reached = [""]
    unseen = set(built_pages) - {"", "search/", *live_archive.redirects, *SHORTCUTS}
    for address in reached:
        for href in set(re.findall(r'<a [^>]*href="([^"#?]*)', built_pages[address])):
            if (target := urljoin(f"/{address}", href)[1:]) in unseen:
                unseen.remove(target)
                reached.append(target)
    assert unseen == set()
    assert {version.address for version in live_archive.versions} <= set(reached)


def test_every_page_is_named_described_and_called_unofficial(
    built_pages, live_site_dir, site_base_url, live_archive
):
    pages = {
        address: html
        for address, html in built_pages.items()
        if address not in {*live_archive.redirects, *SHORTCUTS}
    }
    sitemap = (live_site_dir / "sitemap.xml").read_text(encoding="utf-8")
    titles = {}
    for address, html in pages.items():
        assert "This archive is unofficial. The filing governs." in html, address
        assert f'<link rel="canonical" href="{site_base_url}{address}">' in html, address
        assert '<meta name="description"' in html, address
        assert f"<loc>{site_base_url}{address}</loc>" in sitemap
        assert titles.setdefault(re.search("<title>(.*)</title>", html)[1], address) == address
