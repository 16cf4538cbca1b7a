"""What surrounds every page: its colours, its menu, its shortcuts, and its word when a script fails."""

import pytest
from playwright.sync_api import expect

LIGHT, DARK = "rgb(251, 250, 246)", "rgb(17, 23, 30)"
FAILURES = {
    "does not load": lambda route: route.abort(),
    "cannot be parsed": lambda route: route.fulfill(content_type="text/javascript", body="const = ;"),
    "throws": lambda route: route.fulfill(content_type="text/javascript", body="null.size;"),
    "throws later": lambda route: route.fulfill(
        content_type="text/javascript", body="(async () => null.size)();"
    ),
}


@pytest.mark.parametrize("failure", FAILURES)
def test_a_script_that_fails_leaves_a_message(page, site_url, faults, failure):
    for expected in ("main.js", "uncaught error"):
        faults.allow(expected)
    page.route("**/estimator/main.js", FAILURES[failure])
    page.goto(f"{site_url}estimator/")
    expect(page.get_by_role("alert").first).to_contain_text("Part of this page did not work")
    expect(page.get_by_text("Loading")).to_be_hidden()


@pytest.mark.parametrize(
    ("system", "first", "switched"), [("light", LIGHT, DARK), ("dark", DARK, LIGHT)], ids=["light", "dark"]
)
def test_the_system_picks_the_colours_until_the_visitor_does(new_page, site_url, system, first, switched):
    page = new_page(color_scheme=system)
    page.goto(site_url)
    expect(page.locator("body")).to_have_css("background-color", first)
    page.click(".theme-switch")
    expect(page.locator("body")).to_have_css("background-color", switched)


def test_the_menu_and_footer_fit_a_phone_with_large_text(new_page, site_url):
    page = new_page(viewport={"width": 320, "height": 640})
    page.goto(site_url)
    page.add_style_tag(content="html:root { font-size: 200% !important }")
    controls = page.locator(".masthead :is(a, input, button), .colophon a")
    assert controls.count() > 10
    boxes = [control.bounding_box() for control in controls.all()]
    assert [box for box in boxes if box["x"] < 0 or box["x"] + box["width"] > 320] == []


@pytest.mark.parametrize(("guess", "found"), [("terms/", "topics/"), ("downloads", "data/")])
def test_an_address_guessed_from_the_menu_leads_to_its_page(page, site_url, guess, found):
    page.goto(site_url + guess, wait_until="commit")
    expect(page).to_have_url(site_url + found)
