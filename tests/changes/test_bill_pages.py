"""The pages that set bills side by side.

The made-up month is 500 kWh and 4 kW for 30 days. In 2030 that is $15 + $12 + $10 of distribution and $15 of
transmission, with a rider missing. In 2031 the service charge is $18.
"""

import html
import re
from decimal import Decimal

import pytest

from made_up import RATE
from tariff_archive.archive import load_archive
from tariff_archive.pages import changes, compare, places
from tariff_archive.views.charts import Bar, Breakdown, Scale
from tariff_archive.views.site import Site

LATER = "prairie/2031-01-01"
LATER_RATE = f"{LATER}/rates/r1.yaml"
CHANGES = "prairie/rates/r1/changes/2031-01-01/"


def page_at(archive, module, address):
    site = Site(archive)
    [page] = [each for each in module.pages(site) if each.address == address]
    return site, page


def text_at(archive, module, address):
    site, page = page_at(archive, module, address)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", site.render(page))).split())


def test_totals_that_lack_different_things_get_no_percentage_but_their_like_parts_do(data):
    text = text_at(data.load(), changes, CHANGES)
    assert "Distribution $37.00 $40.00 +$3.00 +8.1%" in text
    assert "Distribution and transmission $52.00 $55.00 +$3.00 +5.8%" in text
    assert "Delivery total $52.00 Incomplete $55.00 Not alike" in text
    assert "Lacks Quarterly Rider" in text
    assert "holds no version" not in text


def test_whole_totals_get_a_percentage(data):
    data.edit(RATE, "[quarterly, town-fee]", "[town-fee]")
    assert "Delivery total $52.00 $55.00 +$3.00 +5.8%" in text_at(load_archive(data.root), changes, CHANGES)


def test_a_long_table_lists_only_the_cells_that_differ(data):
    table = "Term,Investment\n" + "".join(f"Year {n},{n}.50 $/kW\n" for n in range(1, 31))
    for tariff in ("prairie/2030-01-01", LATER):
        data.write(f"{tariff}/fees/investment.csv", table)
    address = "prairie/fees/service-charges/changes/2031-01-01/"
    assert "All 30 cells are unchanged." in text_at(data.load(), changes, address)
    data.edit(f"{LATER}/fees/investment.csv", "Year 12,12.50", "Year 12,25.00")
    text = text_at(data.load(), changes, address)
    assert "Cells that differ: 1 of 30" in text
    assert (re.findall(r"Year \d+", text), text.count("+100.0%")) == (["Year 12"], 1)


def test_both_bills_have_the_same_use(data):
    data.edit(LATER_RATE, "riders:", "sample: {kwh: 1000, kw: 4}\nriders:")
    assert "Transmission $30.00 $30.00 No change" in text_at(data.load(), changes, CHANGES)


def test_a_new_structure_and_the_years_between_are_stated(archive):
    text = text_at(archive, changes, "fortisalberta/rates/41/changes/2024-01-01/")
    assert "These versions are not alike." in text
    assert "holds no version for January 1, 2014 to December 31, 2023" in text


def test_a_rate_that_bills_associations_is_not_priced_against_a_farm(archive):
    text = text_at(archive, changes, "fortisalberta/rates/rea-wire-owner/changes/2024-01-01/")
    assert text.count("the two rates bill different kinds of customer") == 2


def test_a_rider_is_shown_on_a_household_bill(archive):
    # 600 kWh of transmission is $13.68 at 2.2808¢ and $29.09 at $0.048476. The rider is -3.84%, then 4.20%.
    text = text_at(archive, changes, "fortisalberta/riders/base-transmission/changes/2024-01-01/")
    assert "This rider −$0.53 $1.22 +$1.75" in text


def test_an_amendment_is_priced_in_a_month_of_its_own(data):
    data.edit("prairie/2030-01-01/riders/quarterly.yaml", "missing: to-be-determined\n    unit:", "price: 2")
    data.write(
        "prairie/2030-01-01/riders/quarterly.2030-07-01.yaml",
        "source: {part: Rider Q, lines: 1-5}\ndecision: 2031-001\nuntil: 2030-09-30\n"
        "prices:\n  third: {price: 3 ¢/kWh}\n",
    )
    text = text_at(load_archive(data.root), changes, "prairie/riders/quarterly/changes/2030-07-01/")
    assert "This rider $10.00 $15.00 +$5.00 +50.0%" in text
    assert "Prices: 1 higher." in text


def test_credits_run_left_of_zero_on_the_same_scale():
    parts = Breakdown({"distribution": Decimal(60), "transmission": Decimal(22), "rider": Decimal(-10)}, {})
    scale = Scale([Bar("", "", "", parts)])
    assert [(piece.left, piece.width, "credit" in piece.style) for piece in scale.pieces(parts)] == [
        ("10.0", "60.0", False),
        ("70.0", "22.0", False),
        ("0.0", "10.0", True),
    ]


@pytest.mark.parametrize(
    ("field", "lands_in"),
    [
        ("limits: {kw: {at_most: 4}}", "latest"),
        ("limits: {kw: {under: 4}}", "wrong_size"),
        ("limits: {kwh_month: {over: 500}}", "wrong_size"),
        ("closed: true", "restricted"),
        ("restricted: Members only", "restricted"),
        ("sample: {kwh: 9, kw: 1}", "unpriced"),
    ],
)
def test_rates_that_do_not_compare_fairly_are_set_apart(data, field, lands_in):
    data.edit(LATER_RATE, "riders:", f"{field}\nriders:")
    found = page_at(data.load(), compare, "compare/homes/")[1].values["found"]
    assert {name for name, rates in vars(found).items() if rates} == {lands_in, "older", "years"}


def test_every_bar_has_its_year_and_what_it_lacks(archive):
    text = text_at(archive, compare, "compare/residential/")
    # 30 days at $0.48511 and 600 kWh at $0.00707.
    assert re.search(r"EPCOR DAS-R, 2013 \$18\.79 [^$]* Lacks all transmission charges", text)
    assert "These prices are from different years" in text
    assert text.index("Rate 11, 2024") < text.index("Older versions") < text.index("Rate 11, 2013")


def test_each_place_has_its_own_fee_in_the_household_bill(data):
    archive = data.load()
    # 12.5% and 4.25% of $55.00.
    assert "$6.88 $61.88" in text_at(archive, places, "places/elm/")
    assert "$2.34 $57.34" in text_at(archive, places, "places/lac-vert/")


def test_a_place_that_the_latest_tariff_drops_gets_no_bill(data):
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent\nelm,ELM,15\n")
    text = text_at(data.load(), places, "places/lac-vert/")
    assert "latest tariff held does not" in text
    assert "Delivery for a household" not in text


def test_a_city_lists_its_own_distributor_first_and_its_unpriced_fee(archive):
    site, page = page_at(archive, places, "places/calgary/")
    assert page.values["named_by"][0] == "ENMAX"
    assert "Set by the city" in site.render(page)
    assert "does not prove that a utility serves the whole place" in site.render(page)
    # The fee on the deemed value of gas is a municipal charge, though its missing price is a rider's.
    [gas] = [bar for bar in page.values["chart"].bars if bar.address.startswith("atco-gas/")]
    assert ("/south-" in gas.address, list(gas.parts.missing)) == (True, ["municipal"])


def test_places_with_like_names_point_to_each_other(archive):
    similar = places.similar_names(archive.places)
    assert "leduc-county" in [each.slug for each in similar["leduc"]]
    assert [each.slug for each in similar["taber-md"]] == ["taber"]
    assert similar["airdrie"] == []
