"""Bills worked out from the filings, independently of the generator, checked line by line."""

from decimal import Decimal
from pathlib import Path
from urllib.parse import urlencode

import pytest
import yaml

import tariff_archive
from folders import FROZEN

TESTS = Path(__file__).resolve().parents[1]
SHARED_CASES = TESTS.parents[1] / "shared/worked-bills.yaml"
# Cases write a quantity such as a third of a month to a few places.
QUANTITY_TOLERANCE = Decimal("0.0001")


def cases():
    for file in [SHARED_CASES, *sorted((TESTS / "cases").glob("*.yaml"))]:
        if not file.exists():
            yield pytest.param(None, marks=pytest.mark.skip(reason="needs ../shared/worked-bills.yaml"))
            continue
        for case in yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader):
            yield pytest.param(case, id=f"{file.stem}: {case['rate']} {case['from'][:4]} {case['name']}")


CASES = list(cases())


def assert_matches(bill, case):
    expected = sorted(
        (group, Decimal(amount), Decimal(count), Decimal(price))
        for group, _, count, price, amount in case["lines"]
    )
    found = sorted(
        (line["group"], Decimal(line["amount"]), Decimal(line["quantity"]), Decimal(line["price"]))
        for line in bill["lines"]
    )
    assert [line[:2] for line in found] == [line[:2] for line in expected]
    for line, wanted in zip(found, expected, strict=True):
        assert line[2] == pytest.approx(wanted[2], abs=QUANTITY_TOLERANCE)
        assert line[3] == wanted[3]
    assert bill["total"] == case["total"]
    assert len(bill["missing"]) == len(case["missing"]), bill["missing"]
    assert bill["complete"] == (not case["missing"])


@pytest.mark.parametrize("case", CASES)
def test_in_python(case, python_bill):
    choices = {
        name: case[name] for name in ("place", "variant", "options", "version", "prices") if name in case
    }
    request = {name: case[name] for name in ("utility", "rate", "from", "to")} | choices
    assert_matches(python_bill(request | {"inputs": case["use"]}), case)


@pytest.mark.parametrize("case", CASES)
def test_in_chromium_from_an_address(case, engine):
    query = {
        name: case[name]
        for name in ("utility", "rate", "from", "to", "place", "variant", "version")
        if name in case
    }
    query |= case["use"] | {f"price.{key}": figure for key, figure in case.get("prices", {}).items()}
    estimate = engine("estimate", urlencode(query | {"option": case.get("options", [])}, doseq=True))
    assert estimate["faults"] == {}
    assert_matches(estimate["bill"], case)


def test_the_library_function_takes_numbers_and_own_prices():
    prices = {"local-access-fee": "9.10", "quarterly-tac": -0.001, "energy": 12, "retailer-fee": 8, "gst": 5}
    bill = tariff_archive.bill(
        "enmax", "D100", "2026-01-01", "2026-01-31", {"kwh": 600}, prices=prices, tariffs=FROZEN
    )
    # 57.60 + 9.10 - 0.60, then 72.00 of energy, 8.00 of fee and 5% of 146.10.
    assert (bill.total, bill.complete, bill.whole_total) == ("66.10", True, "153.41")
    assert {line.id for line in bill.lines if line.own} == {"local-access-fee", "quarterly-tac"}
