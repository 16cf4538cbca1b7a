"""A filing that changes one rider, and a final decision that replaces an interim one."""

import shutil

import pytest

from made_up import SECOND_QUARTER, TARIFF
from tariff_archive import bill
from tariff_archive.pages import render_pages


def priced(data, start, end, **more):
    return bill("prairie", "r1", start, end, {"kwh": 300, "kw": 0}, tariffs=data.root, **more)


def test_one_small_file_prices_one_quarter(data):
    data.write(f"{TARIFF}/riders/quarterly.2030-04-01.yaml", SECOND_QUARTER)
    result = priced(data, "2030-06-21", "2030-07-20")
    # Ten of the thirty days are in June: 100 kWh at 1.5 cents.
    assert [(line.until, line.amount) for line in result.lines if line.id == "quarterly"] == [
        ("2030-06-30", "1.50")
    ]
    assert [(gap.start, gap.until) for gap in result.missing] == [("2030-07-01", "2030-07-20")]
    pages = dict(render_pages(data.load()))
    assert {f"prairie/riders/quarterly/2030-0{month}-01/index.md" for month in (1, 4)} <= set(pages)


def test_two_files_cannot_price_the_same_day(data):
    for day in ("04-01", "06-01"):
        data.write(f"{TARIFF}/riders/quarterly.2030-{day}.yaml", SECOND_QUARTER)
    assert "overlaps quarterly.2030-04-01.yaml" in data.problems()[0]


@pytest.fixture
def replaced(data):
    final = f"{TARIFF}-2031-001"
    shutil.copytree(data.root / TARIFF, data.root / final)
    data.edit(f"{final}/tariff.yaml", "decision: 2030-001", "decision: 2031-001")
    data.edit(f"{final}/rates/r1.yaml", "0.50 $/day", "0.55 $/day")
    return data


def test_bills_use_the_final_rates_unless_the_interim_ones_are_named(replaced):
    assert priced(replaced, "2030-01-01", "2030-01-10").lines[0].amount == "5.50"
    interim = priced(replaced, "2030-01-01", "2030-01-10", version="2030-01-01")
    assert interim.lines[0].amount == "5.00"
    assert "A later decision replaced that version from the same date." in interim.notes


def test_the_interim_pages_stay_and_each_links_to_the_other(replaced):
    pages = dict(render_pages(replaced.load()))
    interim, final = "prairie/rates/r1/2030-01-01/", "prairie/rates/r1/2030-01-01-2031-001/"
    assert "$0.50" in pages[f"{interim}index.md"]
    assert f"{final})" in pages[f"{interim}index.md"]
    assert f"{interim})" in pages[f"{final}index.md"]


def test_a_final_rider_follows_the_interim_one_and_not_its_last_quarter(data):
    data.write(f"{TARIFF}/riders/quarterly.2030-04-01.yaml", SECOND_QUARTER)
    shutil.copytree(data.root / TARIFF, data.root / f"{TARIFF}-2031-001")
    data.edit(f"{TARIFF}-2031-001/tariff.yaml", "decision: 2030-001", "decision: 2031-001")
    archive = data.load()
    sheet, quarter, final_sheet, final_quarter = archive.histories["prairie/riders/quarterly/"]
    assert [archive.earlier(version) for version in (final_sheet, final_quarter)] == [sheet, quarter]
    assert [archive.overriding(version) for version in (sheet, quarter)] == [
        [quarter, final_sheet],
        [final_quarter],
    ]


def test_a_period_across_two_versions_is_split(data):
    result = priced(data, "2030-12-22", "2031-01-20")
    # 10 days at 50 cents and 20 at 60; 100 and 200 kWh at 5 cents.
    assert [line.amount for line in result.lines if line.id == "distribution-service"] == ["5.00", "12.00"]
    assert result.total == "32.00"


def test_a_bill_reads_nothing_but_its_own_rate(data):
    data.write("other/utility.yaml", "[broken")
    data.write(f"{TARIFF}/rates/r2.yaml", "[broken")
    data.write(f"{TARIFF}/terms/customer.yaml", "[broken")
    assert priced(data, "2030-01-01", "2030-01-10").total == "23.00"


def test_a_rider_can_have_two_prices_on_the_same_days(data):
    daily = "prices:\n  meter: {name: Meter, price: 0.25 $/day, separate: true}\n"
    data.edit(f"{TARIFF}/riders/quarterly.yaml", "prices:\n", daily)
    data.load()
    lines = priced(data, "2030-01-01", "2030-01-10").lines
    assert {line.id: line.amount for line in lines if line.group == "rider"} == {
        "quarterly-meter": "2.50",
        "quarterly": "3.00",
    }


def test_a_doubt_about_a_price_is_repeated_only_on_bills_that_use_it(data):
    doubt = "name: First quarter\n    note: May be refunded.\n    note_on_bills: true"
    data.edit(f"{TARIFF}/riders/quarterly.yaml", "name: First quarter", doubt)
    assert "Quarterly Rider: May be refunded." in priced(data, "2030-01-01", "2030-01-10").notes
    assert "refunded" not in str(priced(data, "2030-05-01", "2030-05-10").notes)
