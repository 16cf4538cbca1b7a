"""From a town and one number to a whole bill, on the live tariffs. Figures are those of the 2026 sheets."""

from decimal import Decimal

import pytest
from playwright.sync_api import expect

PHONE = {"viewport": {"width": 375, "height": 667}}
NOVEMBER = "from=2026-11-01&to=2026-11-30&kwh=600"
EDMONTON = f"utility=epcor&rate=das-r&place=edmonton&{NOVEMBER}"
DISTRIBUTORS = {
    "Calgary, AB": "ENMAX",
    "Edmonton": "EPCOR",
    "Airdrie": "FortisAlberta",
    "grande prairie": "ATCO Electric",
    "City of Red Deer": "Red Deer",
    "Lethbridge": "Lethbridge",
    "Medicine Hat": "Medicine Hat",
}


@pytest.fixture
def site_url(snapshot_site_url):
    return snapshot_site_url


def amount(page, selector):
    return Decimal(page.inner_text(selector).lstrip("$").replace(",", ""))


def test_on_a_phone_a_town_and_one_number_give_a_whole_bill(visit, new_page, snapshot_archive, axe):
    page = new_page(**PHONE)
    for town, utility in DISTRIBUTORS.items():
        visit("", page).get_by_label("City, town or county").fill(town)
        expect(page.locator("#bill-title")).to_contain_text(utility)
        page.get_by_label("Electricity used").fill("700")
        expect(page.locator("#bill-whole-label")).to_contain_text("Whole bill")
        [tariff] = [
            tariff
            for key, tariff in snapshot_archive.latest_with_rates.items()
            if f"utility={key}&" in page.url
        ]
        expect(page.locator("#bill-facts")).to_contain_text(f", {tariff.until.year} (")
        expect(page.locator(".bill")).to_contain_text("700 kWh ×")
        # 700 kWh of default energy has cost at least 7¢ each in every town.
        assert amount(page, "#bill-whole") > amount(page, "#bill-total") + 49
        expect(page.locator("#bill-sources")).to_contain_text("GST")
        expect(page.locator(".tag-own")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert axe(page) == []


def test_the_default_retailer_and_gst_are_one_click_from_an_old_link_and_can_be_replaced(visit):
    page = visit(EDMONTON)
    expect(page.locator("#bill-total")).to_have_text("$58.16")
    expect(page.locator("#bill-whole")).to_be_empty()
    page.get_by_role("button", name="Add energy and GST").click()
    # 600 x 12.01¢ is 72.06, 30 x $0.230 is 6.90, and GST on 137.12 is 6.86.
    expect(page.locator("#bill-whole")).to_have_text("$143.98")
    expect(page.locator("#bill-sources")).to_contain_text("Second-hand copy")
    page.get_by_role("button", name="Use my own plan").click()
    page.keyboard.type("$0.0879")
    # 52.74 of energy, and GST on 117.80 is 5.89.
    for _ in range(2):
        expect(page.locator("#bill-whole")).to_have_text("$123.69")
        expect(page.locator("#bill-total")).to_have_text("$58.16")
        page.reload()
    page.get_by_text("I have solar panels").click()
    page.get_by_label("Electricity exported").fill("200")
    expect(page.locator("#bill-export")).to_contain_text("$17.58")
    expect(page.locator("#bill-total")).to_have_text("$58.16")


def test_the_manuals_worked_example(visit):
    amounts = {"distribution": "31.83", "transmission": "24.30", "rider": "1.30", "municipal": "8.10"}
    page = visit(EDMONTON + "".join(f"&billed.{group}={amount}" for group, amount in amounts.items()))
    expect(page.locator("#check .verdict .tag")).to_have_text(
        ["Differs", "Matches", "Matches", "Cannot tell"]
    )
    expect(page.locator("#check-causes")).to_contain_text("29 days")
    page.get_by_label("Last day").fill("2026-11-29")
    expect(page.locator("#check-causes")).to_contain_text("implies about 1.35¢/kWh")


def test_a_rate_impact_takes_the_riders_of_the_day_that_it_is_given(visit):
    page = visit(f"utility=fortisalberta&rate=11&{NOVEMBER}&scope=impact&impact.before=2013-05-01")
    expect(page.locator(".impact tbody tr").nth(1)).to_contain_text("$77.32")
    expect(page.locator("#compare-body")).to_contain_text("“Before” has the riders of May 1, 2013")


def test_an_earlier_figure_is_shown_with_its_year_and_used_only_when_asked(visit):
    page = visit(f"utility=fortisalberta&rate=11&place=airdrie&{NOVEMBER}")
    expect(page.locator("#bill-total")).to_have_text("$77.32")
    expect(page.locator("#bill-missing")).to_contain_text("In 2024 it was 20%")
    page.get_by_role("button", name="Use the 2024 figures").click()
    # 20% and 0.96% of 76.66 are 15.33 and 0.74.
    expect(page.locator("#bill-total")).to_have_text("$93.39")
    expect(page.locator("#bill-label")).to_contain_text("assumed")
    assert "assume=last-known" in page.url
    page.get_by_role("button", name="Stop assuming").click()
    expect(page.locator("#bill-total")).to_have_text("$77.32")


def test_days_after_the_last_tariff_are_billed_in_one_click(visit, snapshot_archive):
    year = snapshot_archive.latest_with_rates["red-deer"].until.year
    page = visit(f"utility=red-deer&rate=61&place=red-deer&from={year}-12-15&to={year + 1}-01-14&kwh=600")
    expect(page.locator("#bill-total")).to_be_empty()
    page.get_by_role("button", name=f"Bill those days at {year} prices").click()
    expect(page.locator("#bill-assumed")).to_contain_text(f"January 14, {year + 1}")
    expect(page.locator("#bill-total")).to_contain_text("$")


def test_what_is_not_held_is_said_so_and_leads_somewhere(visit):
    page = visit("place=calgary")
    for town in ("Ponoka", "Town of Cardston"):
        page.get_by_label("City, town or county").fill(town)
        expect(page.locator("#bill-problem")).to_contain_text("runs its own electricity system")
        expect(page.locator("#bill-total")).to_be_empty()
    visit("utility=fortisalberta&rate=45&from=2024-02-01&to=2024-02-29&kwh=900&kw=10")
    expect(page.locator("#bill-warnings")).to_contain_text("for this rate are not held. These are from 2024")
    visit("utility=atco-electric&rate=d23")
    expect(page.locator("#bill-problem")).to_contain_text("holds no version of it")
    visit("utility=fortisalberta&rate=11&from=2025-07-01&to=2025-07-31&kwh=600")
    expect(page.locator(".editions a[href^='https://www.fortisalberta.com/']").first).to_be_visible()
    visit("utility=epcor&rate=das-r&from=2026-05-01&to=2026-05-31&kwh=600")
    expect(page.locator(".missing", has_text="Rider K").locator("a[href*='epcor.com']")).to_have_count(1)
