"""Two versions of a sheet, and two tariffs. Real figures are the filings'; the sums are worked here."""

from decimal import Decimal

import pytest

from made_up import RATE
from tariff_archive.archive import load_archive
from tariff_archive.archive.changes import compare_tariffs, compare_versions

LATER = "prairie/2031-01-01"
LATER_RATE = f"{LATER}/rates/r1.yaml"


def changes_of(archive, history):
    earlier, later = archive.histories[history][-2:]
    return compare_versions(earlier, later)


def named(changes, name):
    [change] = [each for each in changes if each.name == name]
    return change


def edited(data, old, new, name):
    data.edit(LATER_RATE, old, new)
    return named(changes_of(load_archive(data.root), "prairie/rates/r1/"), name)


def test_cents_and_dollars_meet_in_the_later_unit(archive):
    change = named(changes_of(archive, "fortisalberta/rates/11/"), "Variable Charge")
    assert (change.before.value, change.after.value) == ("2.2808¢/kWh", "$0.048476/kWh")
    assert (str(change.converted), str(change.difference)) == ("$0.022808/kWh", "$0.025668/kWh")
    assert round(change.percent, 1) == Decimal("112.5")


@pytest.mark.parametrize("price", ["0.03 $/kWh", "30 $/MWh", "3.000 ¢/kWh"])
def test_the_same_price_written_another_way_is_unchanged(data, price):
    assert edited(data, "3.00 ¢/kWh", price, "Wires Charge").state == "unchanged"


@pytest.mark.parametrize(
    ("old", "new", "name", "caveat"),
    [
        ("0.60 $/day", "18 $/month", "Service Charge", "The units differ."),
        ("0.10 $/kW/day", "0.20 $/kVA/day", "Demand Charge", "The units differ."),
        ("times: billing_demand", "times: above(billing_demand, 2)", "Demand Charge", "different basis"),
    ],
)
def test_unlike_prices_get_no_difference(data, old, new, name, caveat):
    change = edited(data, old, new, name)
    assert (change.state, change.difference, change.percent) == ("changed", None, None)
    assert caveat in change.caveat


def test_a_missing_price_is_not_a_fall_to_zero(data):
    change = edited(data, "price: 0.60 $/day", "missing: blank\n    unit: $/day", "Service Charge")
    assert (change.state, change.difference, change.percent) == ("unknown", None, None)


def test_a_charge_that_becomes_a_credit_has_a_difference_and_no_percentage(data):
    change = edited(data, "0.60 $/day", "-0.10 $/day", "Service Charge")
    assert (str(change.difference), change.percent) == ("-$0.60/day", None)


def test_a_new_ratchet_is_noticed_and_withholds_the_percentage_of_its_charge(data):
    data.edit(LATER_RATE, "0.10 $/kW/day", "0.15 $/kW/day")
    assert edited(data, "0.8 * kw_12m", "0.9 * kw_12m", "Billing demand").state == "changed"
    changes = changes_of(load_archive(data.root), "prairie/rates/r1/")
    demand = named(changes, "Demand Charge")
    assert (demand.percent, demand.caveat) == (None, "The rule for its quantity changed.")
    assert named(changes, "Service Charge").percent == 20


def test_rewording_a_rule_does_not_change_it(data):
    assert edited(data, "Ratchet:", "Look-back:", "Billing demand").state == "unchanged"


def test_versions_may_come_from_two_archives(data):
    before = data.load()
    data.edit(RATE, "0.50 $/day", "0.55 $/day")
    after = data.load()
    differing = [
        (change.name, change.percent)
        for pair in zip(before.versions, after.versions, strict=True)
        for change in compare_versions(*pair)
        if change.state not in ("unchanged", "unknown")
    ]
    assert differing == [("Service Charge", 10)]


def test_no_real_sheet_differs_from_itself(live_archive):
    states = {change.state for each in live_archive.versions for change in compare_versions(each, each)}
    assert states == {"unchanged", "unknown"}


def test_rider_prices_are_matched_by_rate_and_differ_in_points(archive):
    changes = changes_of(archive, "fortisalberta/riders/base-transmission/")
    farms = named(changes, "Rate 21, Rate 23")
    assert (str(farms.difference), farms.percent) == ("5.89%", None)  # 2.84 less -3.05
    assert (named(changes, "Rate 22").state, named(changes, "Rate 24").state) == ("added", "removed")


def test_a_blank_year_stands_against_each_earlier_quarter(archive):
    changes = changes_of(archive, "fortisalberta/riders/quarterly-transmission/")
    assert [each.state for each in changes if each.name == "Rate 11"] == ["unknown"] * 4


def test_a_charge_for_the_whole_rate_is_matched_in_each_later_variant(archive):
    variable = [
        each for each in changes_of(archive, "fortisalberta/rates/23/") if each.name == "Variable Charge"
    ]
    assert [each.before.value for each in variable] == ["2.402¢/kWh"] * 2


def test_municipal_rows_are_matched_by_place_whatever_their_spelling(data):
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent\nelm,Elm Town,15\n")
    changes = {each.entry.place: each for each in changes_of(data.load(), "prairie/riders/town-fee/")}
    assert str(changes["elm"].difference) == "2.5%"
    assert changes["lac-vert"].state == "removed"


def test_a_new_cap_is_a_change(data):
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent,cap\nelm,ELM,12.5,10000\n")
    assert named(changes_of(data.load(), "prairie/riders/town-fee/"), "ELM").state == "changed"


def test_fees_and_table_cells(data):
    data.edit(f"{LATER}/fees/service-charges.yaml", "40.00 $", "50.00 $")
    data.edit(f"{LATER}/fees/investment.csv", "250.50", "501.00")
    changes = changes_of(data.load(), "prairie/fees/service-charges/")
    assert [(each.name, each.percent) for each in changes] == [
        ("Reconnection", 25),
        ("Five years: Investment", 100),
        ("Ten years: Investment", None),
    ]


def rate_codes(versions):
    return [each.code for each in versions if each.kind == "rates"]


def test_rates_that_are_followed_are_not_withdrawn(archive):
    found = compare_tariffs(*archive.tariffs_of("fortisalberta")[:2])
    assert (rate_codes(found.opened), rate_codes(found.withdrawn)) == (["62"], [])
    assert rate_codes(found.closed) == ["21", "23", "33"]
    assert {("21", "22"), ("24", "rea-wire-owner")} <= {(old.code, new.code) for old, new in found.continued}


def test_transmission_rates_outside_the_later_filing_are_told_apart(archive):
    found = compare_tariffs(*archive.tariffs_of("epcor")[:2])
    assert {"sas-r", "sas-dgen", "deferral"} <= {each.code for each in found.priced_elsewhere}


def test_rates_are_not_called_opened_when_the_earlier_filing_holds_none(archive):
    found = compare_tariffs(*archive.tariffs_of("atco-gas")[:2])
    assert "rates" in found.not_held
    assert rate_codes(found.opened) == []
