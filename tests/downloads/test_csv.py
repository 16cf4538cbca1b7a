"""The CSV of every price."""

import io
import re
import shutil
from collections import defaultdict
from decimal import Decimal

import pandas as pd
import pytest
import yaml

from made_up import RATE, TARIFF
from tariff_archive.archive.figures import find_all
from tariff_archive.model.charge import Figure
from tariff_archive.model.price import Price

DATES = ("version", "effective", "held_from", "held_until", "retrieved")
NUMBERS = ("value", "printed_figure")


@pytest.fixture(scope="module")
def rows(downloads):
    return downloads.rows


@pytest.fixture(scope="module")
def live_rows(live_downloads):
    return live_downloads.rows


def one(rows, **wanted):
    [row] = [row for row in rows if wanted.items() <= row.items()]
    return row


def test_it_has_every_price_and_every_missing_one(live_archive, live_rows):
    """Counted by walking the records, whatever field they are in. A worked example's sums are not prices."""
    exported = defaultdict(dict)
    for row in (row for row in live_rows if row["type"] != "not-held"):
        page = f"{row['utility']}/{row['kind']}/{row['code']}/{row['version']}/"
        exported[page][row["item"]] = row["printed_figure"] + row["printed_unit"] or row["missing_reason"]
    for version in live_archive.versions:
        prices = [price for keys, price in find_all(version.sheet, Price) if keys[0] != "example"]
        prices += [cell for table in version.tables.values() for row in table.rows for cell in row.cells]
        for row in (row for table in version.place_rows.values() for row in table):
            prices += [price for _, price in find_all(row, Price)] * len(row.place)
        held = [
            f"{price.digits.replace(',', '')}{price.unit}" for price in prices if isinstance(price, Price)
        ]
        held += [figure.missing for _, figure in find_all(version.sheet, Figure) if figure.missing]
        assert sorted(filter(None, exported[version.address].values())) == sorted(held), version


def test_it_has_each_price_of_the_worked_bills_for_that_rate_place_and_day(shared, live_rows):
    cases = yaml.load((shared / "worked-bills.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    assert len(cases) >= 15
    for case in cases:
        held = {
            (row["group"], Decimal(row["value"]) / (100 if row["unit"].startswith("%") else 1))
            for row in live_rows
            if row["utility"] == case["utility"]
            and row["value"]
            and row["rate"] in (case["rate"], "")
            and row["place"] in (case.get("place"), "")
            and row["held_from"] <= case["to"]
            and case["from"] <= row["held_until"]
        }
        assert {(line[0], Decimal(line[3])) for line in case["lines"]} - held == set(), case["name"]


def test_a_row_says_what_when_and_where(rows, site_base_url):
    row = one(rows, id="fortisalberta/rates/11/2013-04-01/transmission-variable")
    expected = {
        "class": "residential",
        "value": "0.022808",
        "unit": "$/kWh",
        "printed_figure": "2.2808",
        "printed_unit": "¢/kWh",
        "held_from": "2013-04-01",
        "held_until": "2013-12-31",
        "decision": "Decision 2013-112",
        "url": f"{site_base_url}fortisalberta/rates/11/2013-04-01/#transmission-variable",
    }
    assert {name: row[name] for name in expected} == expected
    assert one(rows, series=row["series"], version="2024-01-01")["value"] == "0.048476"


def test_the_lesser_of_two_credits_is_the_one_nearest_to_zero(rows):
    row = one(rows, id="fortisalberta/options/a/2024-01-01/primary-distribution-credit/2/61")
    assert (row["value"], row["unit"]) == ("-0.0163053", "$/kVA/day")
    assert "nearest to zero" in row["conditions"]


def test_no_row_is_vouched_for_outside_its_sheets_days(live_archive, live_rows):
    spans = {version.address: (str(version.start), str(version.until)) for version in live_archive.versions}
    for row in (row for row in live_rows if row["held_from"] and row["version"]):
        first, last = spans["/".join(row["id"].split("/")[:4]) + "/"]
        assert first <= row["held_from"] <= row["held_until"] <= last, row["id"]


def test_a_quarter_printed_for_a_gap_is_listed_and_held_for_no_days(downloads, rows):
    """The tariff of April 1, 2013 also prints the first quarter's rider."""
    sheet = "fortisalberta/riders/quarterly-transmission/2013-01-01"
    row = one(rows, id=f"{sheet}/price-q1-rate-11/11")
    assert (row["effective"], row["held_from"], row["held_until"]) == ("2013-01-01", "", "")
    assert "January 1 to March 31, 2013" in row["conditions"]
    prices = downloads.json(sheet)["prices"]
    assert all(price["in_gap"] == price["anchor"].startswith("price-q1-") for price in prices)


def test_unknown_is_not_zero(rows):
    blank = [row for row in rows if row["id"].startswith("enmax/riders/quarterly-tac/2026-01-01/")]
    assert {(row["state"], row["value"], row["missing_reason"]) for row in blank} == {
        ("missing", "", "blank")
    }
    assert all((row["value"] == "") == bool(row["missing_reason"]) for row in rows)


def test_ids_are_unique_and_spans_run_forwards(live_rows):
    rows = live_rows
    assert len({row["id"] for row in rows}) == len(rows)
    assert [row["id"] for row in rows if row["held_from"] > row["held_until"]] == []


@pytest.mark.filterwarnings("error")
def test_pandas_reads_it_with_no_options(live_downloads, live_rows):
    downloads, rows = live_downloads, live_rows
    table = pd.read_csv(io.BytesIO(downloads.files["data/v1/prices.csv"]))
    assert list(table.columns[:2]) == ["utility", "commodity"]
    assert [table[name].dtype for name in NUMBERS] == ["float64", "float64"]
    # No text, such as "None" or "N/A", is taken for an empty cell.
    assert table.notna().sum().to_dict() == {name: sum(bool(row[name]) for row in rows) for name in rows[0]}


def test_excel_is_given_nothing_that_it_would_change(live_downloads, live_rows):
    downloads, rows = live_downloads, live_rows
    assert downloads.files["data/v1/prices.csv"].startswith(b"\xef\xbb\xbfutility,")
    months = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    # A formula, a date, a time, a padded or decimal number, or scientific notation.
    changed = re.compile(
        rf"[=+@-].*|(\d+|{months})([-/:. e](\d+|{months}))+|0\d+|\d{{12,}}|true|false", re.IGNORECASE
    )
    texts = {text for row in rows for name, text in row.items() if name not in DATES + NUMBERS + ("times",)}
    # A rate whose own code is 1.1 keeps it, so that it joins with the JSON. The guide warns of it.
    codes = {row["code"] for row in rows if re.fullmatch(r"\d\.\d", row["code"])}
    assert [text for text in texts - codes if changed.fullmatch(text)] == []


@pytest.mark.parametrize("name", ["=1+1", "+1", "-2+3", "@SUM(A1)", '=A1,"x"', "＝1+1"])
def test_a_formula_stays_text_while_a_credit_stays_a_number(data, export, name):
    data.edit(RATE, "name: Service Charge\n    price: 0.50", f"name: '{name}'\n    price: -0.50")
    row = one(export().rows, id="prairie/rates/r1/2030-01-01/distribution-service")
    assert (row["name"], row["value"], row["printed_figure"]) == (f"'{name}", "-0.50", "-0.50")


def test_a_later_rider_filing_marks_only_the_rows_that_it_overrides(export, later_rider):
    rows = [row for row in export().rows if row["code"] == "quarterly"]
    assert [(row["value"], row["held_from"], row["held_until"], row["replaced_by"]) for row in rows] == [
        ("0.0100", "2030-01-01", "2030-03-31", ""),
        ("", "2030-04-01", "2030-12-31", later_rider),
        ("0.0150", "2030-04-01", "2030-06-30", ""),
    ]


def test_interim_rows_name_the_final_tariff(data, export):
    final = f"{TARIFF}-2031-001"
    shutil.copytree(data.root / TARIFF, data.root / final)
    data.edit(f"{final}/tariff.yaml", "decision: 2030-001", "decision: 2031-001")
    rows = [row for row in export().rows if row["series"] == "prairie/rates/r1/distribution-service"]
    assert [row["replaced_by"] for row in rows] == [f"{final}/", "", ""]
