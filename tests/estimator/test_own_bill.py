"""Checking a paper bill, and the visitor's own prices. The logic is tested under Node."""

from playwright.sync_api import expect

HOME = "utility=enmax&rate=d100&place=calgary&from=2026-01-01&to=2026-01-31&kwh=600"


def test_a_paper_bill_gets_a_verdict_a_cause_and_the_clause(visit):
    page = visit(HOME)
    page.get_by_role("button", name="Check my bill").click()
    # 30 days at $0.769463 and 600 kWh at $0.015477 are 23.08 and 9.29.
    page.keyboard.type("$32.37")
    page.get_by_label("Transmission on your bill").fill("23.40")
    expect(page.locator("#check .verdict .tag")).to_have_text(["Differs", "Matches"])
    expect(page.locator("#check-verdict")).to_contain_text("cannot tell")
    expect(page.locator("#check-causes")).to_contain_text("A day less")
    page.get_by_label("Distribution on your bill").fill("33.14")
    page.get_by_label("Local access fee on your bill").fill("9.30")
    page.reload()
    expect(page.locator("#check-causes")).to_contain_text("implies about 1.55¢/kWh")
    page.locator("#check-help").get_by_role("link", name="Billing Adjustments").click()
    expect(page.locator(":target")).to_contain_text("Billing Adjustments")


def test_a_ratchet_and_another_rate_are_found_through_the_engine(visit):
    february = "utility=enmax&from=2026-02-01&to=2026-02-28&kwh=18000"
    # On 108 kVA: 270.05 + 197.99 + 123.69, and 819.76 + 166.27.
    page = visit(f"{february}&rate=d300&kva=70&billed.distribution=591.73&billed.transmission=986.03")
    expect(page.locator("#check-causes")).to_contain_text("12-month peak of about 120 kVA")
    visit(f"{HOME.replace('d100', 'd200')}&billed.distribution=33.14&billed.transmission=23.40")
    expect(page.locator("#check-causes")).to_contain_text("The same use on D100")


def test_a_missing_charge_is_given_as_an_amount_or_as_a_price(visit):
    page = visit(HOME)
    fee = page.locator('[name="price.local-access-fee"]')
    fee.fill("1.55")
    expect(page.locator("#bill-total")).to_have_text("$59.15")
    page.locator('[name="unit.price.local-access-fee"]').select_option("¢/kWh")
    for _ in range(2):
        expect(page.locator("#bill-total")).to_have_text("$66.90")
        page.reload()


def test_an_implausible_figure_is_questioned_at_its_field_and_above_the_total(visit):
    page = visit(HOME)
    for name, mistyped, meant in [
        ("energy", "0.0879", "8.79c"),
        ("gst", "6.42", "5"),
        ("quarterly-tac", "1.31", "$1.31"),
    ]:
        page.fill(f'[name="price.{name}"]', mistyped)
        expect(page.locator(f'[id="fault-price.{name}"]')).to_contain_text(mistyped)
        expect(page.locator("#bill-warnings")).to_contain_text(mistyped)
        page.fill(f'[name="price.{name}"]', meant)
        expect(page.locator("#bill-warnings")).to_be_empty()
    # 57.60 + 1.31 + 52.74, and 5.58 of GST.
    expect(page.locator("#bill-whole")).to_have_text("$117.23")


def test_a_proposed_price_is_tabled_at_any_levels(visit):
    page = visit(HOME)
    page.get_by_label("Rate impact").check()
    page.get_by_role("button", name="Propose prices").click()
    page.keyboard.type("0.869463")
    expect(page.locator("#bill-total")).to_have_text("$60.70")
    page.get_by_label("Levels of electricity used").fill("0; 1,000")
    page.reload()
    rows = page.locator(".impact tbody tr")
    # Ten cents on each of 31 days. With no use, that is on $23.85.
    expect(rows).to_have_count(2)
    expect(rows.first).to_contain_text("+$3.10+13.00%")
    expect(rows.last).to_contain_text("1,000 kWh")
