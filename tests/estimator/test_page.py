"""The estimator's page, with typed figures."""

import csv
import io
import re
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

JANUARY = "utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31"
HOME = f"{JANUARY}&kwh=600"


def address(page):
    return {name: values[0] for name, values in parse_qs(urlsplit(page.url).query).items()}


def test_a_householder_in_calgary_needs_no_rate_code(visit):
    page = visit()
    expect(page.locator("#bill-total")).to_be_empty()
    page.get_by_label("City, town or county").fill("calgary")
    expect(page.locator("#bill-total")).to_have_text("$57.60")
    expect(page.locator("#bill-facts")).to_contain_text("600 kWh (example)")
    expect(page.locator("#bill-missing .missing a")).to_have_text(
        ["Quarterly TAC Adjustment Rider", "Local Access Fee"]
    )
    expect(page.locator("#bill-warnings")).to_be_empty()
    page.get_by_label("Electricity used").fill(" 1,200 ")
    # 23.85 + 18.57 + 46.80 + 1.55 + 0.58
    expect(page.locator("#bill-total")).to_have_text("$91.35")
    page.reload()
    expect(page.locator("#bill-total")).to_have_text("$91.35")
    expect(page.get_by_label("City, town or county")).to_have_value("Calgary")


def test_use_typed_before_the_place_is_kept_and_an_old_tariff_is_flagged_first(visit):
    page = visit()
    page.get_by_label("Electricity used").fill("300")
    page.get_by_label("City, town or county").fill("Edmonton")
    # 14.55 + 300 x 0.00707
    expect(page.locator("#bill-total")).to_have_text("$16.67")
    expect(page.locator("#bill-warnings")).to_contain_text("newest EPCOR tariff in the archive is for 2013")
    assert (
        page.locator("#bill-warnings").bounding_box()["y"] < page.locator("#bill-total").bounding_box()["y"]
    )


def test_the_visitor_picks_where_two_utilities_name_a_place(visit, archive):
    named = {
        slug: {mention.rider.utility for mention in mentions}
        for slug, mentions in archive.place_mentions.items()
    }
    place = min(slug for slug, utilities in named.items() if {"atco-electric", "fortisalberta"} <= utilities)
    page = visit(f"place={place}")
    expect(page.locator("#bill-total")).to_be_empty()
    page.locator("#local").get_by_label("ATCO Electric").check()
    expect(page.locator("#bill-title")).to_contain_text("ATCO Electric D11")
    expect(page.locator("#bill-total")).to_contain_text("$")


@pytest.mark.parametrize(
    ("query", "rate", "dates"),
    [
        ("place=edmonton&service=gas", "north-low-use", ("2013-04-01", "2013-04-30")),
        ("place=calgary&service=gas", "south-low-use", ("2013-04-01", "2013-04-30")),
        ("utility=atco-gas&place=calgary", "south-low-use", ("2013-04-01", "2013-04-30")),
        ("utility=fortisalberta", "11", ("2024-01-01", "2024-01-31")),
        ("utility=fortisalberta&rate=41&from=2013-05-15", "41", ("2013-05-15", "2013-06-14")),
        ("utility=fortisalberta&rate=11&from=2013-12-20", "11", ("2013-12-20", "2013-12-31")),
        ("utility=ENMAX&rate=D300&to=2026-02-28", "d300", ("2026-02-01", "2026-02-28")),
    ],
)
def test_a_partial_link_is_completed_from_the_data(estimate_at, query, rate, dates):
    bill = estimate_at(query)["bill"]
    assert (bill["rate"], (bill["from"], bill["to"])) == (rate, dates)


def test_the_form_asks_only_for_what_the_rate_needs_and_names_the_ratchet(visit):
    page = visit("utility=enmax&from=2026-02-01&to=2026-02-28&kwh=18000")
    fields = page.locator("#main-figures input")
    expect(fields).to_have_count(1)
    page.get_by_label("Rate", exact=True).select_option("d300")
    expect(fields).to_have_count(2)
    expect(page.locator("#bill-total")).to_be_empty()
    expect(page.locator("#fault-kva")).to_contain_text("Enter highest apparent demand")
    page.get_by_label("Highest apparent demand").fill("70")
    expect(page.get_by_label("12-month peak")).to_be_hidden()
    page.get_by_text("More details").click()
    page.get_by_label("12-month peak").fill("120")
    expect(page.locator("#bill-total")).to_have_text("$1,625.37")
    expect(page.locator("#bill-demands")).to_contain_text("108 kVA. Set by: ratchet")
    assert address(page)["kva_12m"] == "120"


def test_each_line_shows_its_working_and_leads_to_its_source(visit):
    page = visit(HOME)
    expect(page.locator("tr.line").first).to_contain_text("31 days × $0.769463/day")
    expect(page.locator(".money-key strong")).to_have_text(["$33.14", "$23.40", "$1.06"])
    page.get_by_role("link", name="Service and Facilities Charge").click()
    expect(page.locator(":target")).to_contain_text("0.769463")


def test_own_figures_make_a_whole_bill_and_are_marked(visit):
    page = visit(HOME)
    page.get_by_role("button", name="Add your own figures").click()
    page.keyboard.type("-0.001")
    for figure in ("9.10", "12", "8", "5"):
        # Past the list of units.
        page.keyboard.press("Tab")
        page.keyboard.press("Tab")
        page.keyboard.type(figure)
    for _ in range(2):
        expect(page.locator("#bill-total")).to_have_text("$66.10")
        expect(page.locator("#bill-whole")).to_contain_text("$153.41")
        expect(page.locator(".tag-own")).to_have_count(5)
        expect(page.locator("#bill-missing")).to_have_count(0)
        page.reload()


def test_a_gap_gives_no_bill_until_the_visitor_chooses_a_version(visit):
    page = visit("utility=fortisalberta&rate=11&from=2018-02-01&to=2018-03-01&kwh=640&place=airdrie")
    expect(page.locator("#bill-total")).to_be_empty()
    expect(page.locator(".nearest a")).to_have_text(
        ["The version of April 1, 2013", "The version of January 1, 2024"]
    )
    page.get_by_role("button", name="Price my use at 2024 rates").click()
    expect(page.locator("#bill-total")).to_have_text("$98.98")
    expect(page.locator("#bill-warnings")).to_contain_text("not what your dates were billed")
    assert address(page)["version"] == "2024-01-01"


def test_bad_typing_gets_a_message_at_its_field_and_no_total(visit):
    page = visit(HOME)
    for name, bad, good, message in [
        ("kwh", "-5", "600", "cannot be negative"),
        ("kwh", "lots", "600", "Enter a number"),
        ("kwh", "1,20", "600", "Enter a number"),
        ("to", "2025-12-31", "2026-01-31", "before the first"),
        ("from", "", "2026-01-01", "Enter a whole date"),
        ("place", "<b>Atlantis", "", "no place called “<b>Atlantis”"),
        ("price.gst", "five", "", "Enter a figure"),
    ]:
        field = page.locator(f'[name="{name}"]')
        field.fill(bad)
        expect(page.locator(f'[id="fault-{name}"]')).to_contain_text(message)
        expect(field).to_have_attribute("aria-invalid", "true")
        expect(field).to_have_value(bad)
        expect(page.locator("#bill-total")).to_be_empty()
        expect(page.locator("#bill-body")).not_to_contain_text("$")
        field.fill(good)
        expect(page.locator("#bill-total")).to_have_text("$57.60")


def test_a_tampered_address_gets_a_message_and_no_total(visit):
    for query, where, named in [
        (f"{HOME}&kwhh=5", "#bill", "kwhh"),
        (f"{HOME}&kwh=700", "#bill", "twice"),
        (f"{HOME}&kva=lots", "#bill", "lots"),
        (f"{HOME}&price.balancing-poll=0", "#bill", "balancing-poll"),
        (f"{JANUARY}&kwh=Infinity", "#fault-kwh", "Enter a number"),
        (JANUARY, "#fault-kwh", "Enter electricity used"),
        (f"{HOME}&place=constructor", "#fault-place", "constructor"),
        (f"{HOME}&variant=<img src=x>", "#fault-variant", "<img src=x>"),
        (f"{HOME}&option=free", "#fault-option", "free"),
        (f"{HOME}&version=1999-01-01", "#fault-version", "1999-01-01"),
        ("utility=enmax&rate=d100&from=2026-02-30&kwh=1", "#fault-from", "2026-02-30"),
        ("utility=enmax&rate=../d999", "#fault-rate", "../d999"),
        ("utility=__proto__&rate=d100", "#fault-utility", "__proto__"),
    ]:
        page = visit(query)
        expect(page.locator(where)).to_be_visible()
        expect(page.locator(where)).to_contain_text(named)
        expect(page.locator("#bill-total")).to_be_empty()


def test_tracking_parameters_are_ignored(visit):
    page = visit(f"{HOME}&utm_source=mail&fbclid=1&gclid=2&mc_cid=3&_gl=4")
    expect(page.locator("#bill-total")).to_have_text("$57.60")
    assert urlsplit(page.url).query == HOME


def test_prices_that_fail_to_load_leave_no_total_and_can_be_tried_again(visit, faults):
    faults.allow("d200.json")
    page = visit(HOME)
    page.route("**/d200.json", lambda route: route.fulfill(status=503), times=1)
    page.get_by_label("Rate", exact=True).select_option("d200")
    expect(page.locator("#bill-problem")).to_contain_text("could not be loaded")
    expect(page.locator("#bill-total")).to_be_empty()
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#bill-total")).to_contain_text("$")


def test_the_csv_holds_the_lines_and_what_is_missing(visit):
    page = visit(f"{HOME}&price.quarterly-tac=-0.001")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as CSV").click()
    content = download.value.path().read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
    amounts = [row["Amount ($)"] for row in rows if row["Amount ($)"]]
    assert amounts == ["23.85", "9.29", "23.40", "0.77", "-0.60", "0.29", "57.00"]
    assert [row["Price as printed"] for row in rows if "Your figure" in row["Note"]] == ["'-$0.001/kWh"]
    assert [row["Charge"] for row in rows if row["Group"] == "Missing"] == ["Local Access Fee"]
    assert page.url in [row["Source"] for row in rows]


def test_print_shows_the_bill_and_its_address_without_the_form(visit):
    page = visit(HOME)
    page.emulate_media(media="print")
    expect(page.locator("#estimator :is(input, select, button):visible")).to_have_count(0)
    expect(page.locator("#bill-total")).to_be_visible()
    assert page.url in page.inner_text("#bill")


def test_without_javascript_the_page_says_so(new_page, site_url):
    page = new_page(java_script_enabled=False)
    page.goto(f"{site_url}estimator/")
    assert "The estimator needs JavaScript" in page.inner_text("article")
    assert "Loading" not in page.inner_text("article")


def test_a_new_town_leads_to_its_utility_unless_the_rate_was_chosen(visit):
    page = visit("place=calgary")
    page.reload()
    page.get_by_label("City, town or county").fill("Airdrie")
    expect(page.locator("#bill-title")).to_contain_text("FortisAlberta")
    visit(f"{HOME}&place=edmonton")
    expect(page.locator("#bill-warnings")).to_contain_text("A home in Edmonton is more likely on EPCOR")


CHOOSE_EVERY_RATE = """async () => {
  const field = (name) => document.getElementById(`field-${name}`);
  const values = (name) => [...field(name).options].map((option) => option.value).filter(Boolean);
  const seen = {};
  async function choose(name, value) {
    field(name).value = value;
    field(name).dispatchEvent(new Event("input", { bubbles: true }));
    while (document.getElementById("bill-problem").textContent.startsWith("Loading")) {
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  }
  for (const utility of values("utility")) {
    await choose("utility", utility);
    for (const rate of values("rate")) {
      await choose("rate", rate);
      if (!field("variant").value && values("variant").length) await choose("variant", values("variant")[0]);
      seen[`${utility}/${rate}`] = document.getElementById("estimator").innerText;
    }
  }
  return seen;
}"""


def test_every_rate_can_be_chosen_and_shows_no_raw_value(visit, plans):
    seen = visit().evaluate(CHOOSE_EVERY_RATE)
    assert set(seen) == {f"{utility}/{code}" for utility, code in plans}
    for rate, text in seen.items():
        assert "Delivery total" in text or "to get a bill" in text, rate
        assert not re.findall(r"NaN|undefined|\bnull\b|\bfalse\b|\[object|\w_\w", text), rate


def test_a_town_in_only_some_municipal_tables_is_not_taken_for_a_customer(visit):
    """Lethbridge has an assessment rider from FortisAlberta, and no franchise fee."""
    page = visit("place=lethbridge")
    expect(page.locator("#bill-warnings")).to_contain_text("Check that your bill names FortisAlberta")
    page.get_by_label("City, town or county").fill("Airdrie")
    expect(page.locator("#bill-warnings")).not_to_contain_text("Check that")
