"""Terms, topics and decisions as a visitor meets them, with no JavaScript needed."""

import pytest
from playwright.sync_api import expect

PHONE = {"width": 375, "height": 700}
TERMS = "fortisalberta/terms/customer/2024-01-01/"


def test_the_contents_lead_to_a_clause_and_back_on_a_phone(new_page, site_url):
    page = new_page(viewport=PHONE, java_script_enabled=False)
    page.goto(site_url + TERMS)
    contents = page.get_by_role("navigation", name="Contents")
    contents.get_by_role("link", name="11 BILLING").click()
    expect(page.locator('[id="s-11"]')).to_be_in_viewport()
    back = page.get_by_role("link", name="Contents", exact=True)
    expect(back).to_be_in_viewport()
    back.click()
    expect(contents).to_be_in_viewport()


def test_a_mark_on_a_clause_leads_to_its_change(page, site_url):
    page.goto(f"{site_url}{TERMS}#s-11.8.2")
    page.locator(".clause:has(:target)").get_by_role("link", name="Changed since the 2013 version").click()
    line = page.locator(".change:has(:target) .line")
    expect(line).to_be_in_viewport()
    expect(line).to_contain_text("8 years")


def test_an_earlier_version_leads_to_its_own_entries_under_a_topic(page, site_url):
    page.goto(f"{site_url}fortisalberta/terms/customer/2013-04-01/")
    page.locator(".chips").get_by_role("link", name="Billing errors").click()
    entry = page.locator(":target ~ dl dd").first
    expect(entry).to_be_visible()
    expect(entry).to_contain_text("2013 · Binds customers")


@pytest.mark.parametrize(
    "address",
    ["fortisalberta/terms/customer/changes/2024-01-01/", "topics/meter-tests/", "decisions/bylaw-12367/"],
)
def test_pages_fit_a_phone_and_are_accessible_with_everything_unfolded(new_page, site_url, axe, address):
    page = new_page(viewport=PHONE, color_scheme="dark")
    page.goto(site_url + address)
    page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert axe(page) == []
