"""Two versions of a sheet, and two tariffs. Real figures are the filings'; the sums are worked here."""

from decimal import Decimal

import pytest

from made_up import RATE, TARIFF
from tariff_archive.archive import load_archive
from tariff_archive.archive.changes import compare_tariffs, compare_versions

LATER = "prairie/2031-01-01"
LATER_RATE = f"{LATER}/rates/r1.yaml"
R1 = "prairie/rates/r1/"


def changes_of(archive, history):
    later = archive.histories[history][-1]
    return compare_versions(archive.predecessors(later)[0], later)


def named(changes, name):
    [change] = [change for change in changes if change.name == name]
    return change


def states(changes, *subjects):
    return {change.name: change.state for change in changes if change.subject in subjects}


def edited(data, old, new, name):
    data.edit(LATER_RATE, old, new)
    return named(changes_of(load_archive(data.root), R1), name)


def percents(change):
    return [step.percent and round(step.percent, 1) for step in change.steps]


def test_cents_and_dollars_meet_in_the_later_unit(archive):
    change = named(changes_of(archive, "fortisalberta/rates/11/"), "Variable Charge")
    [step] = change.steps
    assert (str(change.before), str(change.after)) == ("2.2808¢/kWh", "$0.048476/kWh")
    assert (str(step.before), str(step.difference)) == ("$0.022808/kWh", "$0.025668/kWh")
    assert percents(change) == [Decimal("112.5")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("3.00 ¢/kWh", "0.03 $/kWh"),
        ("3.00 ¢/kWh", "30 $/MWh"),
        ("price: 3.00 ¢/kWh", "sum_of: [{price: 1 ¢/kWh}, {price: 0.02 $/kWh}]"),
        ("  demand:", "  capacity:"),
        ("  demand:\n    name: Demand Charge", "  capacity:\n    name: Capacity Charge"),
        ("Ratchet:", "Look-back:"),
        ("transmission:\n", "transmission:\n  idle: {name: Idle Charge, price: 0.000 $/day}\n"),
        ("0.8 * kw_12m", "kw_12m * 0.80"),
        ("0.8 * kw_12m", "4 * max(kw_12m, kw) / 5"),
        ("0.8 * kw_12m\n", "0.8 * peak\n  peak: {unit: kW, formula: 'max(kw, kw_12m)'}\n"),
        ("times: billing_demand", "times: max(0.8 * kw_12m, kw)"),
    ],
)
def test_the_same_rate_typed_another_way_is_unchanged(data, old, new):
    data.edit(LATER_RATE, "0.60 $/day", "0.50 $/day")
    data.edit(LATER_RATE, old, new)
    found = states(changes_of(load_archive(data.root), R1), "charge", "rule")
    assert {name for name, state in found.items() if state != "unchanged"} == {"Own Meter Credit"}
    assert len(found) >= 4


def test_a_charge_that_moves_into_variants_is_compared_in_each(data):
    data.edit(LATER_RATE, "  service:\n    name: Service Charge\n    price: 0.60 $/day\n", "")
    variants = (
        f"  {key}: {{name: {key}, distribution: {{daily: {{name: Daily, price: {price} $/day}}}}}}\n"
        for key, price in (("town", "0.55"), ("rural", "0.75"))
    )
    data.edit(LATER_RATE, "riders:", f"variants:\n{''.join(variants)}riders:")
    changes = [change for change in changes_of(load_archive(data.root), R1) if change.subject == "charge"]
    assert [(change.section, percents(change)) for change in changes if change.state != "unchanged"] == [
        ("town: distribution", [10]),
        ("rural: distribution", [50]),
    ]
    assert len(changes) == 5


@pytest.mark.parametrize(
    ("old", "new", "name", "caveat"),
    [
        ("0.60 $/day", "18 $/month", "Service Charge", "The units differ."),
        ("0.10 $/kW/day", "0.20 $/kVA/day", "Demand Charge", "The units differ."),
        ("times: billing_demand", "times: above(billing_demand, 2)", "Demand Charge", "different basis"),
        (
            "price: 0.60 $/day",
            "sum_of: [{price: 0.6 $/day}, {price: 1 ¢/kWh}]",
            "Service Charge",
            "worked out",
        ),
        (
            "price: 0.60 $/day",
            "greater_of: [{price: 0.6 $/day}, {price: 1 $/day}]",
            "Service Charge",
            "worked out",
        ),
    ],
)
def test_unlike_prices_get_no_difference(data, old, new, name, caveat):
    change = edited(data, old, new, name)
    assert (change.state, change.steps) == ("changed", ())
    assert caveat in change.caveat


def test_a_whole_price_is_set_against_the_whole_of_a_sum(archive):
    # 15.0¢, then $0.265952 + $0.025028.
    assert percents(named(changes_of(archive, "fortisalberta/rates/66/"), "Minimum Charge")) == [
        Decimal("94.0")
    ]


@pytest.mark.parametrize("rate", ["61", "63"])
def test_a_charge_under_a_new_key_is_not_both_added_and_removed(archive, rate):
    changes = changes_of(archive, f"fortisalberta/rates/{rate}/")
    [capacity] = [change for change in changes if change.name.lower() == "capacity charge"]
    assert (capacity.state, capacity.caveat) == ("changed", "It is worked out differently.")
    assert "Metered demand" not in states(changes, "rule")


def test_a_minimum_is_not_added_where_the_earlier_sheet_has_one_in_words(archive):
    change = named(changes_of(archive, "fortisalberta/rates/21/"), "Distribution Minimum Charge")
    assert (change.state, "5 kVA" in str(change.before)) == ("changed", True)


def test_peak_hours_that_the_earlier_sheet_used_and_did_not_print_are_not_added(archive):
    assert named(changes_of(archive, "epcor/rates/das-tou/"), "On-peak hours").state == "unknown"


def test_a_charge_that_moves_to_another_season_has_changed(data):
    for rate, season in ((RATE, "summer"), (LATER_RATE, "winter")):
        data.edit(rate, "2.00 ¢/kWh", f"2.00 ¢/kWh\n    season: {season}")
        data.edit(rate, "riders:", "seasons: {summer: 04-01 to 10-31, winter: 11-01 to 03-31}\nriders:")
    assert named(changes_of(load_archive(data.root), R1), "Energy Charge").caveat == "Its conditions changed."


def test_a_missing_price_is_not_a_fall_to_zero(data):
    change = edited(data, "price: 0.60 $/day", "missing: blank\n    unit: $/day", "Service Charge")
    assert (change.state, change.steps) == ("unknown", ())


def test_a_charge_that_becomes_a_credit_has_a_difference_and_no_percentage(data):
    [step] = edited(data, "0.60 $/day", "-0.10 $/day", "Service Charge").steps
    assert (str(step.difference), step.percent) == ("-$0.60/day", None)


def test_a_new_ratchet_is_noticed_and_withholds_the_percentage_of_its_charge(data):
    data.edit(LATER_RATE, "0.10 $/kW/day", "0.15 $/kW/day")
    assert edited(data, "0.8 * kw_12m", "0.9 * kw_12m", "Billing demand").state == "changed"
    changes = changes_of(load_archive(data.root), R1)
    demand = named(changes, "Demand Charge")
    assert (percents(demand), demand.caveat) == ([None], "The rule for its quantity changed.")
    assert percents(named(changes, "Service Charge")) == [20]


def test_versions_may_come_from_two_archives(data):
    before = data.load()
    data.edit(RATE, "0.50 $/day", "0.55 $/day")
    after = data.load()
    differing = [
        (change.name, percents(change))
        for pair in zip(before.versions, after.versions, strict=True)
        for change in compare_versions(*pair)
        if change.state in ("changed", "added", "removed")
    ]
    assert differing == [("Service Charge", [10])]


def test_no_sheet_differs_from_itself(live_archive):
    found = {change.state for sheet in live_archive.versions for change in compare_versions(sheet, sheet)}
    assert "unchanged" in found
    assert not found & {"changed", "added", "removed"}


def test_an_option_is_compared_by_rate_and_not_by_how_its_cases_are_grouped(archive):
    assert set(states(changes_of(archive, "fortisalberta/options/d/"), "rule").values()) == {"unchanged"}
    idle = changes_of(archive, "fortisalberta/options/c/")
    assert [change.name for change in idle if change.state == "removed"] == ["Rate 26: Idle charge"]
    added = {change.name.partition(":")[0] for change in idle if change.state == "added"}
    assert added == {"Rate 31, Rate 33, Rate 38", "Rate 62, Rate 63", "Rate 62", "Rate 63"}


@pytest.mark.parametrize("rate", ["11", "41"])
def test_an_option_that_names_no_rates_is_not_called_removed_from_one(archive, rate):
    changes = changes_of(archive, f"fortisalberta/rates/{rate}/")
    assert named(changes, "Option I Interval Metering").state == "unknown"


def test_an_option_that_names_its_rates_is_added_to_one(archive):
    assert named(changes_of(archive, "fortisalberta/rates/63/"), "Option C Idle Service").state == "added"


def test_a_rate_shows_its_own_price_of_each_rider(archive):
    changes = changes_of(archive, "fortisalberta/rates/11/")
    base = named(changes, "Base Transmission Adjustment Rider")
    assert (str(base.before), str(base.after), str(base.steps[0].difference)) == ("-3.84%", "4.20%", "8.04%")
    assert named(changes, "Distribution Adjustment Rider").state == "removed"


def test_rider_prices_are_matched_by_rate_and_differ_in_points(archive):
    changes = changes_of(archive, "fortisalberta/riders/base-transmission/")
    # Rate 22 follows Rate 21. 2.84 less -3.05.
    [step] = named(changes, "Rate 21, Rate 22, Rate 23").steps
    assert (str(step.difference), step.percent) == ("5.89%", None)
    assert (named(changes, "Rate 62").state, named(changes, "Rate 24").state) == ("added", "removed")


def test_a_blank_year_takes_one_row_against_all_the_earlier_quarters(archive):
    change = named(changes_of(archive, "fortisalberta/riders/quarterly-transmission/"), "Rate 11")
    assert (change.state, len(change.before.amounts)) == ("unknown", 4)


def test_a_separate_price_is_never_paired_with_the_rider_s_other(data):
    rider = data.read(f"{TARIFF}/riders/quarterly.yaml").replace("2030-", "2031-")
    data.write(
        f"{LATER}/riders/quarterly.yaml", rider + "  meter: {name: Meter, price: 2 ¢/kWh, separate: true}\n"
    )
    data.edit(LATER_RATE, "[town-fee]", "[quarterly, town-fee]")
    changes = changes_of(load_archive(data.root), "prairie/riders/quarterly/")
    assert sorted((change.name, change.state) for change in changes) == [
        ("R1", "unchanged"),
        ("R1", "unknown"),
        ("R1: Meter", "added"),
    ]


def test_municipal_rows_are_matched_by_place_whatever_their_spelling(data):
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent\nelm,Elm Town,15\n")
    changes = {change.place: change for change in changes_of(data.load(), "prairie/riders/town-fee/")}
    assert str(changes["elm"].steps[0].difference) == "2.5%"
    assert changes["lac-vert"].state == "removed"


def test_a_new_cap_is_a_change(data):
    data.write(f"{LATER}/riders/town-fee.csv", "place,printed,percent,cap\nelm,ELM,12.5,10000\n")
    assert named(changes_of(data.load(), "prairie/riders/town-fee/"), "ELM").state == "changed"


def test_fees_and_table_cells(data):
    data.edit(f"{LATER}/fees/service-charges.yaml", "40.00 $", "50.00 $")
    data.edit(f"{LATER}/fees/investment.csv", "250.50", "501.00")
    changes = changes_of(data.load(), "prairie/fees/service-charges/")
    assert [(change.name, percents(change)) for change in changes] == [
        ("Reconnection", [25]),
        ("Five years: Investment", [100]),
        ("Ten years: Investment", [0]),
    ]


def test_a_row_that_is_only_labelled_anew_is_unchanged(archive):
    assert {change.state for change in changes_of(archive, "epcor/options/unmetered/")} == {"unchanged"}


def test_what_is_cut_off_a_sheet_is_not_removed(data):
    data.edit(LATER_RATE, "  service:\n    name: Service Charge\n    price: 0.60 $/day\n", "")
    data.edit(LATER_RATE, "      Ratchet: 0.8 * kw_12m\n", "")
    data.edit(LATER_RATE, "riders:", "partial: Page 2 is not held.\nriders:")
    found = states(changes_of(load_archive(data.root), R1), "charge", "rule")
    assert (found["Service Charge"], found["Billing demand"]) == ("not-held", "unknown")


def test_a_table_that_is_not_held_takes_one_row_and_removes_no_place(data):
    rider = data.read(f"{LATER}/riders/town-fee.yaml").partition("places:")[0]
    data.write(f"{LATER}/riders/town-fee.yaml", rider + "tables_not_held: {municipal: Fees by town}\n")
    (data.root / LATER / "riders/town-fee.csv").unlink()
    changes = changes_of(load_archive(data.root), "prairie/riders/town-fee/")
    assert [(change.name, change.state) for change in changes] == [("Fees by town", "not-held")]


def codes(versions, kind="rates"):
    return [version.code for version in versions if version.kind == kind]


def test_rates_that_are_followed_are_not_withdrawn(archive):
    found = compare_tariffs(*archive.tariffs_of("fortisalberta")[:2])
    assert (codes(found.opened), codes(found.withdrawn)) == (["62"], [])
    assert codes(found.closed) == ["21", "23", "33"]
    assert {("21", "22"), ("24", "rea-wire-owner")} <= {(old.code, new.code) for old, new in found.continued}


@pytest.mark.parametrize(("mark", "withdrawn"), [("", ["quarterly"]), ("partial: true\n", [])])
def test_only_a_whole_tariff_can_withdraw_a_sheet(data, mark, withdrawn):
    data.write(f"{LATER}/tariff.yaml", data.read(f"{LATER}/tariff.yaml") + mark)
    archive = load_archive(data.root)
    assert codes(compare_tariffs(*archive.tariffs).withdrawn, "riders") == withdrawn
    assert named(changes_of(archive, R1), "Quarterly Rider").state == ("removed" if withdrawn else "unknown")


def test_transmission_rates_outside_the_later_filing_are_not_withdrawn(archive):
    found = compare_tariffs(*archive.tariffs_of("epcor")[:2])
    assert {"sas-r", "sas-dgen", "deferral"} <= {sheet.code for sheet in found.earlier_only}
    assert (
        "removed" not in states(changes_of(archive, "epcor/riders/local-access-fee/"), "rider-price").values()
    )


def test_rates_are_not_called_opened_when_the_earlier_filing_holds_none(archive):
    found = compare_tariffs(*archive.tariffs_of("atco-gas")[:2])
    assert "rates" in found.kinds_not_held
    assert codes(found.opened) == []
