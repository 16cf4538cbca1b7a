"""Rates side by side, by class and on the home page. The made-up month costs $55 in 2031."""

import re
import shutil

import pytest

from tariff_archive.archive import load_archive
from tariff_archive.pages import compare, home

LATER_RATE = "prairie/2031-01-01/rates/r1.yaml"
HOMES = "compare/homes/"


def add_utility(data, name, year, daily):
    """A copy of the 2031 tariff in another year, with its own daily price."""
    folder = f"{name.lower()}/{year}-01-01"
    shutil.copytree(data.root / "prairie/2031-01-01", data.root / folder)
    data.write(f"{name.lower()}/utility.yaml", f"name: {name}\ncommodity: electricity\nsummary: Another.\n")
    data.edit(f"{folder}/tariff.yaml", "2031-12-31", f"{year}-12-31")
    data.edit(f"{folder}/rates/r1.yaml", "0.60 $/day", f"{daily} $/day")
    return folder


def bars(page):
    return [[part.text() for part in bar.css("a, b")] for bar in page.css_first(".chart").css("li")]


@pytest.mark.parametrize(
    ("field", "section"),
    [
        ("limits: {kw: {at_most: 4}}", "latest"),
        ("limits: {kw: {under: 4}}", "other-sizes"),
        ("limits: {kva: {under: 4}}", "other-sizes"),
        ("limits: {kwh_month: {over: 500}}", "other-sizes"),
        ("closed: true", "restricted"),
        ("restricted: Members only", "restricted"),
        ("sample: {kwh: 9, kw: 1}", "not-priced"),
    ],
)
def test_rates_that_do_not_compare_fairly_are_set_apart(data, rendered, field, section):
    data.edit(LATER_RATE, "riders:", f"{field}\nriders:")
    page = rendered(data.load(), compare).html(HOMES).html
    assert re.findall(r'<h2 id="([^"]+)"', page.partition("rates/r1/2031-01-01/")[0])[-1] == section


def test_one_month_leads_cheapest_first_and_other_years_are_folded(data, rendered):
    add_utility(data, "Coulee", 2031, "0.40")
    add_utility(data, "Ridge", 2029, "0.10")
    page = rendered(load_archive(data.root), compare).html(HOMES)
    assert page.css_first("#latest").text() == "Delivery in November 2031"
    assert [(label[-4:], total) for label, total in bars(page)] == [("2031", "$49.00"), ("2031", "$55.00")]
    assert [label[-4:] for label, _ in bars(page.css_first("details"))] == ["2030", "2029"]
    assert "priced for that month from Ridge" in " ".join(page.text().split())


def test_the_month_is_the_latest_with_no_price_unknown(data, rendered):
    data.write(
        "prairie/2031-01-01/riders/quarterly.yaml",
        "name: Quarterly Rider\nsummary: Set each quarter.\nsource: {part: Q, lines: 1}\nprices:\n"
        "  known: {price: 1 ¢/kWh, until: 2031-09-30}\n  rest: {missing: blank, from: 2031-10-01}\n",
    )
    data.edit(LATER_RATE, "[town-fee]", "[quarterly, town-fee]")
    page = rendered(load_archive(data.root), home)
    assert "in September 2031" in page.text("")
    assert [total for _, total in bars(page.html(""))] == ["$60.00"]


def test_one_utility_s_new_year_does_not_empty_the_home_page_s_chart(data, rendered):
    for name in ("Coulee", "Ridge"):
        add_utility(data, name, 2031, "0.40")
    add_utility(data, "Bluff", 2032, "0.10")
    page = rendered(load_archive(data.root), home).html("")
    assert [total for _, total in bars(page)] == ["$49.00", "$49.00", "$55.00"]
    assert len(page.css(".chart")) == 1


def test_a_bar_says_what_it_lacks(archive, rendered):
    said = rendered(archive, compare).text("compare/residential/")
    # 30 days at $0.48511 and 600 kWh at $0.00707.
    assert re.search(r"EPCOR DAS-R, 2013 \$18\.79 [^$]* Lacks all transmission charges", said)
