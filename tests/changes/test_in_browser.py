"""Rates on a date, the list of places and the home page, in Chromium."""

import re

import pytest
from playwright.sync_api import expect


def visit(page, site_url, query):
    page.goto(f"{site_url}on-date/?{query}")
    return page.locator("#verdict"), page.locator("#holdings")


def test_picking_a_day_lists_what_is_held_and_keeps_the_address(page, site_url):
    _, holdings = visit(page, site_url, "")
    page.get_by_label("Utility").select_option(label="FortisAlberta")
    page.get_by_label("Day", exact=True).fill("2024-12-31")
    expect(page).to_have_url(f"{site_url}on-date/?utility=fortisalberta&date=2024-12-31")
    blank = holdings.locator("li", has_text="Quarterly Transmission Adjustment Rider").first
    expect(blank).to_contain_text("Price missing")
    holdings.get_by_role("link", name="Rate 11 Residential Service").click()
    expect(page).to_have_url(f"{site_url}fortisalberta/rates/11/2024-01-01/")


def test_a_gap_names_the_nearest_tariffs_and_the_terms_that_outlast_one(page, site_url):
    verdict, holdings = visit(page, site_url, "utility=epcor&date=2003-05-01")
    expect(verdict).to_contain_text("falls in a gap")
    expect(verdict.get_by_role("link")).to_have_text(
        ["January 1, 2001 to December 31, 2001", "April 1, 2013 to December 31, 2013"]
    )
    expect(holdings.get_by_role("link")).to_have_text(["Incentive Regulation Plan"])


@pytest.mark.parametrize(("day", "listed"), [("2013-05-31", 1), ("2013-06-01", 0)])
def test_a_rider_is_listed_only_on_its_own_days(page, site_url, day, listed):
    verdict, holdings = visit(page, site_url, f"utility=atco-gas&date={day}")
    expect(verdict).to_contain_text("falls in the tariff")
    expect(holdings.locator("a[href*='/riders/north-l/']")).to_have_count(listed)


def test_a_tariff_without_rates_says_so(page, site_url):
    verdict, _ = visit(page, site_url, "utility=atco-gas&date=2011-09-01")
    expect(verdict).to_contain_text("holds no rates for this day")


def test_bad_input_is_reported_at_its_field_as_text(page, site_url):
    verdict, _ = visit(page, site_url, "utility=<b>acme</b>&date=2023-02-29")
    expect(page.locator("#utility-error")).to_contain_text("<b>acme</b>")
    expect(page.locator("#date-error")).to_contain_text("“2023-02-29” is not a date")
    expect(page.locator("#on-date [aria-invalid=true]")).to_have_count(2)
    expect(verdict).to_be_empty()


def test_without_scripts_the_held_spans_are_a_table(new_page, site_url):
    page = new_page(java_script_enabled=False)
    page.goto(f"{site_url}on-date/")
    expect(page.locator("#on-date")).to_be_hidden()
    expect(page.get_by_role("row", name="Jan 1, 2014 to Dec 31, 2023")).to_contain_text("No tariff held")


def test_the_filter_leads_to_a_place(page, site_url):
    page.goto(f"{site_url}places/")
    page.get_by_label("Find a place").fill("st albert")
    page.locator("tbody tr:visible").get_by_role("link").click()
    expect(page).to_have_url(f"{site_url}places/st-albert/")


def test_the_filter_reads_names_and_not_utilities_and_says_so_in_print(page, site_url):
    page.goto(f"{site_url}places/")
    page.get_by_label("Find a place").fill("Fort")
    names = page.locator("tbody tr:visible a").all_inner_texts()
    assert names
    assert all("Fort" in name for name in names)
    page.emulate_media(media="print")
    expect(page.locator("caption")).to_contain_text("Filtered by “Fort”")
    expect(page.locator("caption")).to_be_visible()


def test_a_town_and_one_number_lead_to_a_bill_on_a_phone(new_page, site_url, axe):
    page = new_page(viewport={"width": 375, "height": 667})
    page.goto(site_url)
    expect(page.get_by_role("button", name="Show my bill")).to_be_in_viewport()
    assert axe(page) == []
    page.get_by_label("Your city, town or county").fill("Calgary")
    page.get_by_label("Electricity in a month (kWh)").fill("600")
    page.get_by_role("button", name="Show my bill").click()
    expect(page.locator("#bill-total")).to_contain_text("$")
    expect(page).to_have_url(re.compile(r"estimator/\?utility=enmax&rate=d100&.*kwh=600"))
