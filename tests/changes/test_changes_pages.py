"""The pages of changes.

The made-up month is 500 kWh and 4 kW for 30 days. In 2030 that is $15 + $12 + $10 of distribution and $15 of
transmission, with a rider missing. In 2031 the service charge is $18.
"""

import re
from collections import defaultdict
from decimal import Decimal

import pytest

from made_up import RATE
from tariff_archive import open_archive
from tariff_archive.archive import load_archive
from tariff_archive.pages import changes
from tariff_archive.views.charts import Bar, Breakdown, Scale

LATER = "prairie/2031-01-01"
LATER_RATE = f"{LATER}/rates/r1.yaml"
CHANGES = "prairie/rates/r1/changes/2031-01-01/"


@pytest.fixture
def text(data, rendered):
    return lambda address=CHANGES: rendered(load_archive(data.root), changes).text(address)


@pytest.fixture(scope="module")
def frozen(archive, rendered):
    return rendered(archive, changes)


@pytest.fixture(scope="module")
def live_rows(live_archive, rendered):
    """Every table of every sheet's page, with its two versions."""
    pages = rendered(live_archive, changes).pages.values()
    compared = [sheets for page in pages for sheets in page.values.get("comparisons", ())]
    return [(sheets, table.rows) for sheets in compared for table in sheets.tables]


def test_totals_that_lack_different_things_get_no_percentage_but_their_like_parts_do(text):
    said = text()
    assert "Distribution $37.00 $40.00 +$3.00 +8.1%" in said
    assert "Distribution and transmission $52.00 $55.00 +$3.00 +5.8%" in said
    assert "Delivery total $52.00 Incomplete $55.00 Not alike" in said
    assert "Lacks Quarterly Rider" in said
    assert "holds no version" not in said


def test_whole_totals_get_a_percentage(data, text):
    data.edit(RATE, "[quarterly, town-fee]", "[town-fee]")
    assert "Delivery total $52.00 $55.00 +$3.00 +5.8%" in text()


def test_the_impact_is_given_at_several_levels_of_use(data, text):
    # $27 then $30 whatever the energy, and 5 cents then 6 for each kWh. Over 600 kWh, the rate is not open.
    data.edit(LATER_RATE, "3.00 ¢/kWh", "4.00 ¢/kWh")
    data.edit(LATER_RATE, "riders:", "limits: {kwh_month: {at_most: 600}}\nriders:")
    assert re.findall(r"\d+ kWh \$\S+ \$\S+ \S+ \S+%", text()) == [
        "250 kWh $39.50 $45.00 +$5.50 +13.9%",
        "375 kWh $45.75 $52.50 +$6.75 +14.8%",
        "500 kWh $52.00 $60.00 +$8.00 +15.4%",
    ]


def test_a_seasonal_charge_is_shown_in_its_season(data, text):
    data.edit(LATER_RATE, "0.60 $/day", "0.60 $/day\n    season: summer")
    data.edit(LATER_RATE, "riders:", "seasons: {summer: 05-01 to 09-30}\nriders:")
    assert "Jun 1 to Jun 30, 2031" in text()
    assert "Distribution $37.00 $40.00" in text()


def test_a_long_table_lists_only_the_cells_that_differ(data, text):
    table = "Term,Investment\n" + "".join(f"Year {n},{n}.50 $/kW\n" for n in range(1, 31))
    for tariff in ("prairie/2030-01-01", LATER):
        data.write(f"{tariff}/fees/investment.csv", table)
    address = "prairie/fees/service-charges/changes/2031-01-01/"
    assert "All 30 cells are unchanged." in text(address)
    data.edit(f"{LATER}/fees/investment.csv", "Year 12,12.50", "Year 12,25.00")
    said = text(address)
    assert "Cells that differ: 1 of 30" in said
    assert (re.findall(r"Year \d+", said), said.count("+100.0%")) == (["Year 12"], 1)


def test_both_bills_have_the_same_use(data, text):
    data.edit(LATER_RATE, "riders:", "sample: {kwh: 1000, kw: 4}\nriders:")
    assert "Transmission $30.00 $30.00 No change" in text()


def test_a_rule_that_changed_under_the_same_words_shows_its_formulas(data, text):
    data.edit(LATER_RATE, "0.8 * kw_12m", "0.9 * kw_12m")
    assert re.search(r"Ratchet \(0\.8 × .* Ratchet \(0\.9 × .* Changed", text())


def test_an_amendment_is_priced_in_a_month_of_its_own(data, text):
    data.edit("prairie/2030-01-01/riders/quarterly.yaml", "missing: to-be-determined\n    unit:", "price: 2")
    data.write(
        "prairie/2030-01-01/riders/quarterly.2030-07-01.yaml",
        "source: {part: Rider Q, lines: 1-5}\ndecision: 2031-001\nuntil: 2030-09-30\n"
        "prices:\n  third: {price: 3 ¢/kWh}\n",
    )
    said = text("prairie/riders/quarterly/changes/2030-07-01/")
    assert "This rider $10.00 $15.00 +$5.00 +50.0%" in said
    assert "Prices: 1 higher." in said


def test_a_new_structure_and_the_years_between_are_stated(frozen):
    said = frozen.text("fortisalberta/rates/41/changes/2024-01-01/")
    assert "These versions are not alike." in said
    assert "holds no version for January 1, 2014 to December 31, 2023" in said


def test_a_changed_rule_shows_the_step_that_differs(frozen):
    assert "90% of the highest kVA reading" in frozen.text("fortisalberta/rates/61/changes/2024-01-01/")


def test_a_rate_that_bills_associations_is_not_priced_against_a_farm(frozen):
    said = frozen.text("fortisalberta/rates/rea-wire-owner/changes/2024-01-01/")
    assert said.count("the two rates bill different kinds of customer") == 2


def test_a_rider_is_shown_on_a_household_bill(frozen):
    # 600 kWh of transmission is $13.68 at 2.2808¢ and $29.09 at $0.048476. The rider is -3.84%, then 4.20%.
    said = frozen.text("fortisalberta/riders/base-transmission/changes/2024-01-01/")
    assert "This rider −$0.53 $1.22 +$1.75" in said


def test_a_partial_tariff_lists_what_it_does_not_hold_and_withdraws_nothing(data, text):
    listed = "not_held: {riders: {quarterly: {name: Quarterly Rider}}}\n"
    data.write(f"{LATER}/tariff.yaml", data.read(f"{LATER}/tariff.yaml") + listed)
    said = text(f"{LATER}/changes/")
    assert re.search(
        "Still listed, but not held .* Quarterly Rider .* only for the earlier .* Own Meter", said
    )
    assert not re.search("(?i)withdrawn|removed", said + text())


def test_no_page_calls_removed_what_is_only_not_held(live_rows):
    checked = 0
    for sheets, rows in live_rows:
        not_held = [about for kind in sheets.later.tariff.info.not_held.values() for about in kind.values()]
        for row in rows:
            is_not_held = any(
                about.label in re.split("[,:] ", row.name) or row.name.startswith(about.title)
                for about in not_held
            )
            checked += is_not_held
            assert not (is_not_held and row.verdict == "Removed"), (sheets.later, row.name)
    assert checked


def test_no_row_is_changed_between_identical_texts_or_both_added_and_removed(live_rows):
    for sheets, rows in live_rows:
        verdicts = defaultdict(set)
        for row in rows:
            verdicts[row.name.casefold()].add(row.verdict)
            assert row.verdict != "Changed" or row.caveat or row.sides[0] != row.sides[1], (
                sheets.later,
                row.name,
            )
        assert [name for name, found in verdicts.items() if {"Added", "Removed"} <= found] == [], sheets.later


def test_credits_run_left_of_zero_on_the_same_scale():
    parts = Breakdown({"distribution": Decimal(60), "transmission": Decimal(22), "rider": Decimal(-10)}, {})
    scale = Scale([Bar("", "", "", parts)])
    assert [(piece.left, piece.width, piece.style) for piece in scale.pieces(parts)] == [
        ("10.0", "60.0", "distribution"),
        ("70.0", "22.0", "transmission"),
        ("0.0", "10.0", "rider credit"),
    ]


def test_the_lede_and_the_impact_count_the_riders_that_both_versions_price(data, text):
    # A rider goes from a charge of 2 cents to a credit of 1, which outweighs the $3 rise on 500 kWh.
    for tariff, price in (("prairie/2030-01-01", "2.00"), (LATER, "-1.00")):
        rider = "name: Pool Rider\nsource: {part: Rider P, lines: 1}\nsummary: For the pool.\n"
        data.write(f"{tariff}/riders/pool.yaml", f"{rider}prices:\n  all:\n    price: {price} ¢/kWh\n")
        data.edit(f"{tariff}/rates/r1.yaml", "riders: [", "riders: [pool, ")
    quarterly = f"{rider.replace('Pool', 'Quarterly')}prices:\n  all:\n    price: 9.00 ¢/kWh\n"
    data.write(f"{LATER}/riders/quarterly.yaml", quarterly)
    data.edit(LATER_RATE, "riders: [", "riders: [quarterly, ")
    said = text()
    assert "Delivery in a typical month, without Quarterly Rider: $62.00 to $50.00 (−19.4%)." in said
    assert "Delivery, like for like $62.00 $50.00 −$12.00 −19.4%" in said
    assert "250 kWh $44.50 $40.00 −$4.50 −10.1%" in said
    levels = open_archive(data.root).rate_impact(
        "prairie", "r1", [{"kwh": "250", "kw": "4"}], before="2030-04-01", after="2031-04-01"
    )
    assert (levels.rows[0].before, levels.rows[0].after) == ("44.50", "40.00")


def test_a_table_that_only_one_version_has_counts_once(data, text):
    data.write(f"{LATER}/fees/investment.csv", "Term,Investment\nYear 1,1.50 $/kW\nYear 2,2.50 $/kW\n")
    sheet = "prairie/2030-01-01/fees/service-charges.yaml"
    data.write(sheet, re.sub(r"(?m)^tables:.*\n(?: .*\n)*", "", data.read(sheet)))
    (data.root / "prairie/2030-01-01/fees/investment.csv").unlink()
    said = text("prairie/fees/service-charges/changes/2031-01-01/")
    assert "1 table added." in said
    assert "Only the 2031 version has this table." in said
    assert "2 added" not in said


def test_a_fee_printed_outside_the_earlier_filing_is_not_called_added(live_rows):
    """ATCO Gas's terms of 2011 charge interest under a rate schedule, which that filing leaves out."""
    rows = [
        row
        for sheets, rows in live_rows
        for row in rows
        if sheets.later.address == "atco-gas/fees/service-charges/2013-04-01/" and "Late Payment" in row.name
    ]
    assert [row.verdict for row in rows] == ["Not known"] * 2
