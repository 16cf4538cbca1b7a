"""Usage files on the estimator's page."""

from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

SLOW = 30_000
MONTHS = "From,To,kWh,kVA\n2026-01-01,2026-01-31,20000,120\n2026-02-01,2026-02-28,18000,70\n"


def hourly(first, hours, kwh):
    return "\n".join(["Start,kWh", *(f"{first + timedelta(hours=n)},{kwh}" for n in range(hours))])


@pytest.mark.parametrize(
    ("name", "total"),
    [
        ("gba-hourly-9days.xml", "199.563 kWh"),
        ("gba-daily-15months.xml", "9,917.817 kWh"),
        ("apuc-hourly.xml", "248.530 kWh"),
        ("unitedpower-solar-daily.xml", "72.630 kWh"),
        ("enbridge-gas-monthly.xml", "999 m³"),
        ("ameren-15min-year.csv", "25,083.350 kWh"),
    ],
)
def test_a_real_file_gives_its_total_with_no_rate_chosen(visit, shared, name, total):
    page = visit()
    page.set_input_files("#usage-file", shared / "usage" / name)
    expect(page.locator("#usage-total")).to_have_text(total, timeout=SLOW)
    expect(page.locator("#usage-total")).to_be_visible()


def test_months_are_billed_with_the_ratchet_carried_and_the_file_is_sent_nowhere(visit, drop):
    page = visit("utility=enmax&rate=d300")
    requests = []
    page.context.on("request", lambda request: requests.append((request.method, "?" in request.url)))
    drop(page, MONTHS)
    months = page.locator(".months summary")
    # January: 298.98 + 243.56 + 234.76 + 1008.44 + 184.74 + 25.80 + 27.10
    expect(months.locator("strong")).to_have_text(["$2,023.38", "$1,625.37"], timeout=SLOW)
    expect(page.locator("#bill-total")).to_have_text("$3,648.75")
    expect(months.last).to_contain_text("108 kVA. Set by: ratchet")
    expect(page.locator(".usage-plot svg")).to_be_visible()
    assert set(requests) == {("GET", False)}
    months.last.click()
    page.get_by_role("link", name="Open this month’s figures").click()
    expect(page.locator("#bill-total")).to_have_text("$1,625.37")


def test_kva_needs_a_power_factor_and_the_holiday_list_is_named(visit, drop):
    page = visit("utility=enmax&rate=d310")
    drop(page, hourly(datetime(2026, 1, 5), 48, 180))
    expect(page.locator("#fault-power-factor")).to_contain_text("Enter your power factor", timeout=SLOW)
    page.locator("#field-power-factor").fill("90")
    expect(page.locator("#fault-power-factor")).to_contain_text("from 0.1 to 1")
    expect(page.locator("#bill-total")).to_be_empty()
    page.locator("#field-power-factor").fill("0.9")
    expect(page.locator("#bill-demands")).to_contain_text("200 kVA")
    expect(page.locator("#bill")).to_contain_text("Alberta statutory holidays")


def test_a_file_from_outside_the_tariff_is_priced_only_by_choice(visit, drop):
    page = visit("utility=enmax&rate=d100")
    drop(page, hourly(datetime(2019, 1, 1), 744, 1))
    choose = page.get_by_role("button", name="Price my use at 2026 rates")
    expect(choose).to_be_visible(timeout=SLOW)
    expect(page.locator("#bill-total")).to_be_empty()
    choose.click()
    # 23.85 + 11.51 + 29.01 + 0.96 + 0.36
    expect(page.locator("#bill-total")).to_have_text("$65.69")
    expect(page.locator("#bill-warnings")).to_contain_text("as you chose")


def test_gas_by_volume_asks_for_its_factor_and_finds_the_gas_utility(visit, drop):
    page = visit("place=calgary")
    drop(page, "From,To,Usage (m³)\n2013-04-01,2013-04-30,250\n")
    expect(page.locator("#usage-total")).to_have_text("250 m³", timeout=SLOW)
    expect(page.locator("#bill-total")).to_be_empty()
    page.get_by_label("What factor does your bill use").fill("0.04")
    page.keyboard.press("Enter")
    # 10 GJ: 23.04 + 7.03 + 5.28 + 3.93
    expect(page.locator("#bill-total")).to_have_text("$39.28", timeout=SLOW)


def test_an_ambiguous_date_is_asked_about(visit, drop):
    page = visit("utility=enmax&rate=d100")
    drop(page, "Date,kWh\n01/02/2026,10\n01/03/2026,10\n01/04/2026,10\n")
    choices = page.locator("#usage-questions").get_by_role("radio")
    expect(choices).to_have_count(2, timeout=SLOW)
    expect(page.locator("#bill-total")).to_be_empty()
    page.locator("#usage-questions").get_by_label("January 2").check()
    expect(page.locator("#bill-facts")).to_contain_text("January 2 to January 4, 2026", timeout=SLOW)


def test_a_bad_file_leaves_no_total_and_loses_nothing_typed(visit, drop):
    page = visit("utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31&kwh=600")
    drop(page, "Dear customer", "<b>letter.csv")
    expect(page.locator("#usage-error")).to_contain_text("<b>letter.csv: No readings", timeout=SLOW)
    expect(page.locator("#bill-total")).to_be_empty()
    page.get_by_role("button", name="Remove the file").click()
    expect(page.locator("#bill-total")).to_have_text("$57.60")


def test_a_file_that_cannot_price_the_rate_says_why(visit, drop):
    page = visit("utility=enmax&rate=d310")
    drop(page, MONTHS)
    expect(page.locator("#fault-usage-file")).to_contain_text("prices on-peak use apart", timeout=SLOW)
    page.get_by_label("Utility", exact=True).select_option("altagas")
    expect(page.locator("#fault-usage-file")).to_contain_text("This file is for electricity")
    expect(page.locator("#bill-total")).to_be_empty()


DROP = """(content) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([content ?? new Uint8Array(60e6)], "dropped.csv"));
  document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


def test_a_file_can_be_dropped_anywhere_and_a_huge_one_is_refused(visit):
    page = visit()
    page.evaluate(DROP, MONTHS)
    expect(page.locator("#usage-total")).to_have_text("38,000 kWh", timeout=SLOW)
    page.evaluate(DROP, None)
    expect(page.locator("#usage-error")).to_contain_text("50 MB")
    expect(page.locator("#usage-total")).to_be_empty()


def test_the_reading_is_shown_and_can_be_changed_from_the_keyboard(visit, drop):
    page = visit("utility=enmax&rate=d100")
    drop(page, "Month,Total kWh,<b>Shop kWh,Cost\n2026-01,500,100,90.10\n2026-02,450,80,85.00\n")
    expect(page.locator("#usage-total")).to_have_text("950 kWh", timeout=SLOW)
    expect(page.locator("#usage-rows th")).to_have_text(
        ["Month Date", "Total kWh Energy used, kWh", "<b>Shop kWh Not used", "Cost Not used"]
    )
    expect(page.locator("#usage-summary")).to_contain_text("“Cost” (a price or a cost)")
    page.get_by_text("Change how it is read").click()
    role = page.get_by_role("group", name="<b>Shop kWh").get_by_label("Holds")
    role.focus()
    role.select_option("Energy used")
    expect(page.locator("#usage-total")).to_have_text("1,130 kWh", timeout=SLOW)
    expect(role).to_be_focused()
    page.get_by_role("button", name="Undo my changes").click()
    expect(page.locator("#usage-total")).to_have_text("950 kWh", timeout=SLOW)


def test_a_dial_gives_no_total_until_the_visitor_agrees(visit, drop, new_page, axe):
    page = visit("utility=enmax&rate=d100", new_page(viewport={"width": 375, "height": 667}))
    drop(page, "Date,Reading (kWh),Read by\n2026-01-01,71300,Me\n2026-02-01,71900,The meter reader\n")
    agree = page.get_by_label("Readings of a meter's dial")
    expect(agree).to_be_visible(timeout=SLOW)
    expect(page.locator("#usage-total")).to_be_empty()
    expect(page.locator("#bill-total")).to_be_empty()
    agree.check()
    expect(page.locator("#usage-total")).to_have_text("600 kWh", timeout=SLOW)
    expect(page.locator("#bill-total")).to_have_text("$57.60")
    page.get_by_text("Change how it is read").click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert axe(page) == []


def test_export_in_a_file_earns_its_credit_and_lowers_no_delivery(visit, drop):
    page = visit("utility=enmax&rate=d100&price.energy=10")
    drop(page, "Month,Import kWh,Export kWh\n2026-01,600,250\n")
    expect(page.locator("#bill-total")).to_have_text("$57.60", timeout=SLOW)
    # 250 kWh at 10 cents
    expect(page.locator("#bill")).to_contain_text("−$25.00")


def test_files_chosen_together_are_read_together(visit):
    page = visit()
    files = {"a.csv": "Month,kWh\n2026-01,600\n", "b.csv": "Month,kWh\n2026-02,550\n"}
    chosen = [{"name": name, "mimeType": "text/csv", "buffer": text.encode()} for name, text in files.items()]
    page.set_input_files("#usage-file", chosen)
    expect(page.locator("#usage-total")).to_have_text("1,150 kWh", timeout=SLOW)
