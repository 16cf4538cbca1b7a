"""The search page in Chromium, served under a path. Its answers are tested under Node."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

RATE_PAGE = "fortisalberta/rates/41/2024-01-01/"
PAGE_ONLY, PAGE_ONLY_FOUND = "ENMAX medium commercial ratchet", "enmax/rates/d300/2026-01-01/#quantities"


class SearchPage:
    def __init__(self, page, site_url):
        self.page, self.site_url = page, site_url

    def open(self, **parameters):
        self.page.goto(f"{self.site_url}search/?{urlencode(parameters)}")
        return self.results()

    def ask(self, query):
        """Submits the form without reloading the page."""
        self.page.evaluate(
            "(query) => { const form = document.getElementById('search-form');"
            " form.q.value = query; form.requestSubmit(); }",
            query,
        )
        return self.results()

    def results(self):
        self.page.wait_for_selector("#search-results[aria-busy=false]", state="attached")
        return self.links("#search-results a.result")

    def links(self, selector):
        found = self.page.eval_on_selector_all(selector, "(links) => links.map((link) => link.href)")
        return [link.removeprefix(self.site_url) for link in found]

    @property
    def notice(self):
        return self.page.inner_text("#search-notices")


@pytest.fixture
def search(page, site_url):
    opened = SearchPage(page, site_url)
    opened.open()
    return opened


def test_a_shared_code_shows_each_utility_once_with_other_versions_as_small_links(search):
    assert search.ask("rate 11") == ["fortisalberta/rates/11/2024-01-01/", "altagas/rates/11/2013-04-01/"]
    first = search.page.locator("#search-results li").first
    expect(first.locator(".about")).to_have_text("FortisAlberta · Rate · Jan 1, 2024")
    assert search.links("#search-results .versions a")[0] == "fortisalberta/rates/11/2013-04-01/"
    assert sum("fortisalberta/rates/26/" in address for address in search.ask("irrigation")) == 1


def test_a_notice_stands_above_the_results(search):
    assert search.ask("fortis rate 11 2022") == ["fortisalberta/rates/11/2024-01-01/"]
    assert "no match for 2022" in search.notice


def test_pagefind_finds_text_that_only_a_page_has(search):
    assert search.ask(PAGE_ONLY)[0] == PAGE_ONLY_FOUND
    assert search.ask("method and holdings")[0] == "about/"


def test_filters_narrow_the_results_and_stay_in_the_address(search):
    page = search.page
    assert len({address.split("/")[0] for address in search.ask("street lighting")}) > 2
    for label, choice in (("Utility", "epcor"), ("Kind", "rates"), ("Year", "2001")):
        page.get_by_label(label).select_option(choice)
    narrowed = search.results()
    assert narrowed[0] == "epcor/rates/das-sl/2001-01-01/"
    assert all(link.startswith("epcor/rates/") and "/2001-01-01/" in link for link in narrowed)
    assert page.url.endswith("search/?q=street+lighting&utility=epcor&kind=rates&year=2001")
    page.reload()
    assert search.results() == narrowed
    page.go_back()
    expect(page.get_by_label("Year")).to_have_value("")
    assert search.results()[0] == "epcor/rates/das-sl/2013-04-01/"


def test_more_results_follow_those_already_shown_and_back_keeps_them(search):
    first = search.ask("meter")
    search.page.get_by_role("button", name="Show more results").click()
    longer = search.results()
    assert longer[: len(first)] == first
    assert len(set(longer)) == len(longer) > len(first)
    last = search.page.locator("#search-results a.result").last
    with search.page.expect_navigation():
        last.click()
    search.page.go_back()
    expect(search.page.locator("#search-results a.result")).to_have_count(len(longer))
    assert search.results() == longer
    expect(last).to_be_in_viewport()


def test_a_query_stays_text_and_odd_input_is_answered(search):
    markup = "<img src=x> D999"
    search.open(q=markup, utility="<b>", kind="constructor", year="never")
    assert "holds no “D999”" in search.notice
    expect(search.page.locator("#search-form [name=q]")).to_have_value(markup)
    assert search.page.locator("article img").count() == 0
    for query in ("(*[\\", "%", "the", "constructor __proto__", "電気", "meter " * 300, "9" * 40):
        search.ask(query)
        assert "could not load" not in search.notice, query


@pytest.mark.parametrize(
    ("files", "notice"),
    [
        ("**/search/catalogue.json", "could not load"),
        ("**/search/keys/*", "could not load"),
        ("**/pagefind/pagefind.js", "could not be searched"),
        # Pagefind keeps this failure to itself.
        ("**/pagefind/index/*", ""),
        ("**/pagefind/fragment/*", "could not be searched"),
    ],
)
def test_a_failed_load_is_reported_and_the_next_search_works(page, site_url, faults, files, notice):
    for expected in ("/search/", "pagefind", "Pagefind", "503"):
        faults.allow(expected)
    page.route(files, lambda route: route.fulfill(status=503))
    search = SearchPage(page, site_url)
    assert PAGE_ONLY_FOUND not in search.open(q=PAGE_ONLY)
    assert notice in search.notice
    page.unroute(files)
    assert search.ask(PAGE_ONLY)[0] == PAGE_ONLY_FOUND
    assert "could not" not in search.notice


@pytest.mark.parametrize(("address", "box"), [("", "#home-q"), (RATE_PAGE, ".site-search input")])
def test_suggestions_work_by_keyboard_and_enter_goes_to_search(page, site_url, axe, address, box):
    page.goto(site_url + address)
    field = page.locator(box)
    field.fill("D31")
    options = page.get_by_role("option")
    expect(options).to_contain_text(["D31 Large General", "D310 Large Commercial", "Search everything"])
    expect(field).to_have_attribute("aria-expanded", "true")
    field.press("Escape")
    expect(options).to_have_count(0)
    field.press("ArrowDown")
    field.press("ArrowDown")
    expect(field).to_have_attribute("aria-activedescendant", options.nth(1).get_attribute("id"))
    assert axe(page) == []
    field.press("Enter")
    page.wait_for_url(f"{site_url}enmax/rates/d310/2026-01-01/")

    page.goto(site_url + address)
    field.fill("airdr")
    expect(options.first).to_contain_text("Airdrie")
    field.press("Enter")
    page.wait_for_url(f"{site_url}search/?q=airdr")


def test_a_suggestion_can_be_clicked(page, site_url):
    page.goto(site_url)
    page.fill("#home-q", "st alb")
    page.get_by_role("option", name="St. Albert").click()
    page.wait_for_url(f"{site_url}places/st-albert/")
    assert "St. Albert" in page.inner_text("h1")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_results_are_accessible_on_a_phone(new_page, site_url, axe, scheme):
    page = new_page(color_scheme=scheme, viewport={"width": 375, "height": 800})
    assert SearchPage(page, site_url).open(q="irrigation zeppelin", kind="rates")
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def transferred(page):
    """Bytes over the wire for each of this page's files so far, headers included."""
    return dict(
        page.evaluate(
            "['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type))"
            ".map((entry) => [entry.name, entry.transferSize])"
        )
    )


def test_a_rate_page_is_light_and_loads_no_search(page, site_dir, site_url):
    largest = max(site_dir.glob("*/rates/*/[0-9]*/index.html"), key=lambda file: file.stat().st_size)
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(f"{site_url}{largest.parent.relative_to(site_dir).as_posix()}/", wait_until="networkidle")
    assert 10_000 < sum(transferred(page).values()) <= 80_000
    assert not [url for url in requested if "search" in url or "pagefind" in url]


@pytest.mark.parametrize(
    "query",
    [
        "D310",
        "delivery charge",
        "who pays for a new power line to my farm",
        "can AltaGas cut off my gas in winter",
        "Fortis overbilled refund",
    ],
)
def test_a_first_search_adds_at_most_250_kb(page, site_url, query):
    # The test server forbids caching. A real host allows it, so each file counts once.
    page.goto(site_url + RATE_PAGE)
    had = transferred(page)
    page.fill(".site-search input", query)
    expect(page.get_by_role("option").first).to_be_visible()
    sizes = transferred(page)
    page.keyboard.press("Enter")
    assert SearchPage(page, site_url).results()
    sizes |= transferred(page)
    assert 20_000 < sum(size for url, size in sizes.items() if url not in had) <= 250_000
