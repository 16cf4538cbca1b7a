"""A rider's second price stays apart from its first in every command."""

import csv

import pytest

from made_up import TARIFF
from tariff_archive import bill
from tariff_archive.exports import prices_csv

RIDER = f"{TARIFF}/riders/quarterly.yaml"
LATER = f"{TARIFF}/riders/quarterly.2030-04-01.yaml"
METER = "meter: {name: Meter, price: 0.25 $/day, separate: true, note: May be refunded., note_on_bills: true}"


@pytest.fixture(autouse=True)
def second_price(data):
    data.edit(RIDER, "prices:\n", f"prices:\n  {METER}\n")


@pytest.mark.parametrize(
    ("price", "billed", "shown"),
    [
        ("all: {price: 2 ¢/kWh}", {"quarterly": "2.00", "quarterly-meter": "2.50"}, ["2¢/kWh", "$0.25/day"]),
        (METER.replace("0.25", "0.30"), {"quarterly-meter": "3.00"}, ["$0.30/day", "Missing"]),
    ],
)
def test_a_later_filing_replaces_only_the_price_that_it_gives(data, run, price, billed, shown):
    data.write(LATER, f"decision: 2031-001\nsource: {{part: Q, lines: 1}}\nprices:\n  {price}\n")
    result = bill("prairie", "r1", "2030-04-01", "2030-04-10", {"kwh": 100, "kw": 0})
    assert {line.id: line.amount for line in result.lines if line.group == "rider"} == billed
    assert result.complete == ("quarterly" in billed)
    rows = run("show prairie r1 --on 2030-04-01").out.splitlines()
    assert [row.split()[-1] for row in rows if row.startswith("  Quarterly Rider")] == shown


def test_a_new_quarter_starts_with_both_prices(data, run):
    assert run("new prairie 2030-04-01 --rider quarterly --decision 2031-001").status == 0
    for line in (
        "unconfirmed 1.00 ¢/kWh",
        "  meter:\n    name: Meter",
        "separate: true",
        "note_on_bills: true",
    ):
        assert line in data.read(LATER)


def test_the_csv_marks_only_the_price_that_was_replaced(data):
    data.write(LATER, "decision: 2031-001\nsource: {part: Q, lines: 1}\nprices: {all: {price: 2 ¢/kWh}}\n")
    text = dict(prices_csv.files(data.load(), ""))["data/v1/prices.csv"].decode("utf-8-sig")
    assert [row["item"] for row in csv.DictReader(text.splitlines()) if row["replaced_by"]] == ["price-rest"]
