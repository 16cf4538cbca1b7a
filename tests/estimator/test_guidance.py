"""What the estimator says and keeps, so that a visitor is neither misled nor stuck."""

import csv
import io

from playwright.sync_api import expect

HOME = "utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31"
FEBRUARY = "utility=fortisalberta&from=2024-02-01&to=2024-02-29"
TWO_DAYS = "Start,kWh\n" + "".join(
    f"2026-01-{day} {hour:02}:00,100\n" for day in (14, 15) for hour in range(24)
)


def test_a_business_on_the_home_rate_is_warned_and_offered_business_rates(visit, drop):
    page = visit("place=calgary")
    drop(page, TWO_DAYS)
    expect(page.locator("#bill-warnings")).to_contain_text("far more than most homes use")
    page.get_by_label("Other rates").check()
    expect(page.locator(".comparison tr", has_text="D300")).to_have_count(1)
    expect(page.locator(".comparison tr", has_text="D200")).to_have_count(0)


def test_use_outside_a_rates_size_is_flagged(visit):
    for query, said, expected in [
        ("rate=41&kwh=300000&kw=900&kva=1000", "under 75 kW", True),
        ("rate=41&kwh=3000&kw=12&kva=13", "under 75 kW", False),
        ("rate=11&kwh=6000", "most homes", True),
        ("rate=11&kwh=6000&units=10", "most homes", False),
    ]:
        page = visit(f"{FEBRUARY}&{query}")
        expect(page.locator("#bill-total")).to_contain_text("$")
        assert (said in page.inner_text("#bill-warnings")) is expected, query


def test_monthly_readings_on_a_time_of_use_rate_are_told_what_to_add(visit, drop):
    page = visit("utility=enmax&rate=d310")
    drop(page, "Month,kWh,Peak kW\n2026-01,40000,180\n2026-02,40000,180\n")
    expect(page.locator("#bill-problem")).to_contain_text(
        "add columns headed “On-peak kWh” and “Off-peak kWh”"
    )
    drop(page, "Month,On-peak kWh,Off-peak kWh,kVA\n2026-01,25000,15000,180\n2026-02,25000,15000,180\n")
    expect(page.locator("#bill-label")).to_contain_text("Delivery total of 2 bills")


def test_months_that_are_held_are_said_to_keep_their_own_riders(visit, drop):
    page = visit("utility=fortisalberta&rate=11&version=2013-04-01")
    drop(page, "Month,kWh\n2013-03,600\n2013-04,600\n")
    expect(page.locator("#bill-warnings")).to_contain_text(
        "April 1, 2013, except in the months that are held"
    )


def test_examples_stay_marked_in_a_link_until_they_are_changed(visit):
    page = visit("place=calgary")
    expect(page.locator("#bill-total")).to_have_text("$57.60")
    page.reload()
    expect(page.locator("#bill-facts")).to_contain_text("600 kWh (example)")
    page.goto(page.url.replace("kwh=600", "kwh=1200"))
    expect(page.locator("#bill-total")).to_have_text("$91.35")
    expect(page.locator("#bill-facts")).not_to_contain_text("example")


def saved_rows(page, label):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    return list(csv.DictReader(io.StringIO(download.value.path().read_text(encoding="utf-8-sig"))))


def test_the_csv_keeps_the_example_mark_and_the_whole_total_of_several_bills(visit, drop):
    page = visit(f"{HOME}&kwh=600&example=kwh&price.energy=10")
    assert "Electricity used: 600 kWh (example)." in [row["Note"] for row in saved_rows(page, "Save as CSV")]
    drop(page, "Month,kWh\n2026-01,600\n2026-03,600\n")
    page.locator(".months").wait_for()
    totals = [row["Amount ($)"] for row in saved_rows(page, "Save as CSV") if row["Group"] == "Total"]
    assert totals[-2:] == ["115.20", "235.20"]


def test_changing_my_dates_keeps_the_length_of_the_period(visit):
    page = visit("utility=fortisalberta&rate=11&from=2018-05-10&to=2018-08-09&kwh=1900")
    page.get_by_role("button", name="Change my dates to 2024").click()
    expect(page.locator("#bill-facts")).to_contain_text("May 10 to August 9, 2024 (92 days)")


def test_readings_are_billed_by_cycle_day_or_read_dates_and_saved_as_a_plain_csv(visit, drop):
    page = visit("utility=enmax&rate=d100")
    days = [f"2026-01-{day}" for day in range(10, 32)] + [f"2026-02-{day:02}" for day in range(1, 20)]
    drop(page, "Date,kWh,Exported kWh\n" + "".join(f"{day},20,5\n" for day in days))
    expect(page.locator("#bill-export")).to_contain_text("Exports earn a credit")
    page.get_by_text("Match my billing periods").click()
    page.get_by_label("Day of the month").fill("10th")
    expect(page.locator(".month-name")).to_have_text(["Jan 10 to Feb 9, 2026", "Feb 10 to Feb 19, 2026"])
    page.get_by_label("dates that the meter was read").fill("2026-01-12, 2026-02-11")
    expect(page.locator("#fault-read-dates")).to_contain_text("not both")
    page.get_by_label("Day of the month").fill("")
    # 600 kWh in 30 days: 23.08 + 9.29 + 23.40 + 0.77 + 0.29
    expect(page.locator("#bill-total")).to_have_text("$56.83")
    assert len(saved_rows(page, "Save as a plain CSV")) == len(days)


def test_a_contract_demand_in_the_file_is_used_until_one_is_typed(visit, drop):
    page = visit("utility=fortisalberta&rate=61")
    drop(page, "Month,kWh,kW,Contract demand (kW)\n2024-02,30000,100,400\n")
    expect(page.locator("#bill-demands")).to_contain_text("400 kW")
    page.get_by_text("More details").click()
    page.fill('[name="contract_kw"]', "250")
    expect(page.locator("#bill-demands")).to_contain_text("250 kW")


def test_a_link_made_with_a_file_asks_for_it_and_keeps_the_power_factor(visit, drop):
    page = visit("utility=enmax&rate=d300")
    drop(page, TWO_DAYS)
    page.fill('[name="power-factor"]', "0.8")
    expect(page.locator("#bill-demands")).to_contain_text("125 kVA")
    page.reload()
    expect(page.locator("#bill-problem")).to_contain_text("made with a usage file")
    expect(page.locator("#bill-total")).to_be_empty()
    drop(page, TWO_DAYS)
    expect(page.locator("#bill-demands")).to_contain_text("125 kVA")


def test_a_figure_may_be_typed_with_its_own_unit_but_not_another(visit):
    """$57.60, a fee of $8.50, 600 kWh at 10¢ and a credit of $1.10 come to $125, and GST to $6.25."""
    page = visit(f"{HOME}&kwh=1")
    typed = {"kwh": "600 KWH", "price.retailer-fee": "$8.50", "price.energy": "10¢", "price.gst": "5 %"}
    for name, text in (typed | {"price.local-access-fee": "-$1.10"}).items():
        page.fill(f'[name="{name}"]', text)
    expect(page.locator("#bill-whole")).to_contain_text("$131.25")
    page.fill('[name="price.energy"]', "$3/GJ")
    expect(page.locator('[id="fault-price.energy"]')).to_contain_text("$/GJ")
    expect(page.locator("#bill-total")).to_be_empty()


def test_a_rate_that_sells_the_gas_asks_for_its_price_once(visit):
    page = visit("utility=altagas&rate=1&from=2013-04-01&to=2013-04-30&gj=12&price.d=4")
    expect(page.locator("#bill-label")).to_contain_text("Delivery and energy total")
    expect(page.locator('[name="price.energy"]')).to_have_count(0)
    expect(page.locator("#bill-missing")).not_to_contain_text("gas itself")


def test_a_place_with_one_service_says_so(page, site_url):
    for slug, count in (("sherwood-park", 1), ("airdrie", 0)):
        page.goto(f"{site_url}places/{slug}/")
        expect(page.get_by_text("does not show who delivers electricity")).to_have_count(count)
