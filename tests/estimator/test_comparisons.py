"""The same use on other rates, versions and utilities."""

from playwright.sync_api import expect

AIRDRIE = "utility=fortisalberta&rate=11&from=2013-05-01&to=2013-05-31&kwh=640&place=airdrie"
OTHER_YEARS = "Price my use on tariffs from other years too"


def row(page, text):
    return page.locator(".comparison tbody tr").filter(has_text=text)


def test_another_version_is_priced_only_when_the_visitor_chooses(visit):
    page = visit(AIRDRIE)
    page.get_by_label("Other years", exact=True).check()
    expect(row(page, "Your estimate")).to_contain_text("$56.30")
    expect(row(page, "2024")).to_contain_text("Not held for your dates")
    page.get_by_label(OTHER_YEARS).check()
    # 31.02 + 20.44 + 30.59 + 1.30 + 0.81, and 0.96% and 20% of 82.05
    for text in ("$101.36", "$45.06 more", "with the riders of January 1, 2024", "Missing"):
        expect(row(page, "2024")).to_contain_text(text)
    row(page, "2024").get_by_role("button").click()
    expect(page.locator("#bill-total")).to_have_text("$101.36")


def test_other_utilities_are_compared_without_municipal_charges(visit):
    page = visit(AIRDRIE)
    page.get_by_label("Other utilities").check()
    expect(row(page, "Your estimate")).to_contain_text("$51.19")
    # 31 x 0.48511 + 640 x 0.00707
    expect(row(page, "EPCOR")).to_contain_text("$19.56")
    expect(row(page, "EPCOR").locator(".gaps")).to_contain_text("Missing")
    expect(row(page, "ENMAX")).to_contain_text("Not held for your dates")
    widths = [
        row(page, name).locator(".money-bar").bounding_box()["width"] for name in ("EPCOR", "Your estimate")
    ]
    assert round(widths[0] / widths[1], 2) == round(19.56 / 51.19, 2)


def test_other_rates_are_those_that_the_size_allows(visit):
    page = visit("utility=enmax&rate=d200&from=2026-02-01&to=2026-02-28&kwh=18000")
    page.get_by_label("Other rates").check()
    expect(row(page, "D300")).to_contain_text("needs a figure for highest apparent demand")
    row(page, "D300").get_by_role("button", name="Enter it").click()
    page.keyboard.type("70")
    # 270.05 + 128.33 + 123.69 + 531.33 + 166.27 + 23.22 + 24.39
    expect(row(page, "D300")).to_contain_text("$1,267.28")
    expect(row(page, "D310")).to_have_count(0)
    page.get_by_label("Highest apparent demand").fill("200")
    expect(page.locator(".comparison tbody th")).to_contain_text(["D200", "D310"])


def test_gas_rates_of_another_territory_are_not_offered(visit):
    page = visit("utility=atco-gas&rate=north-low-use&from=2013-04-01&to=2013-04-30&gj=400")
    page.get_by_label("Other rates").check()
    expect(page.locator(".comparison tbody th")).to_contain_text(["North Low Use", "North Mid Use"])
    expect(page.locator(".comparison tbody tr")).to_have_count(2)


def test_a_peak_given_in_kva_reaches_a_rate_in_kw_by_a_stated_power_factor(visit):
    site = "from=2013-06-01&to=2013-06-30&kwh=100000&kw=270&kva=300"
    page = visit(f"utility=atco-electric&rate=d31&{site}&kw_12m=810")
    in_kw = page.inner_text("#bill-total")
    visit(f"utility=fortisalberta&rate=61&{site}&kva_12m=900&scope=utilities")
    expect(row(page, "Electric D31")).to_contain_text(in_kw)
    expect(row(page, "Electric D31")).to_contain_text("12-month peak 810 kW")
    expect(page.locator("#compare")).to_contain_text("power factor of 0.9")
    row(page, "Electric D31").get_by_role("button").click()
    expect(page.locator("#bill-total")).to_have_text(in_kw)


def test_back_from_an_opened_row_restores_the_estimate(visit):
    page = visit(f"{AIRDRIE}&price.energy=10")
    page.get_by_label("Other utilities").check()
    row(page, "EPCOR").get_by_role("button").click()
    expect(page.locator("#bill-total")).to_have_text("$19.56")
    page.go_back()
    expect(page.locator("#bill-total")).to_have_text("$56.30")
    expect(page.locator("#bill-whole")).to_have_text("$120.30")
    expect(row(page, "Your estimate")).to_contain_text("FortisAlberta")
