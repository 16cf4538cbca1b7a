"""The worked bills, line by line, in both engines."""

import pytest

import tariff_archive
from folders import FROZEN, LIVE
from worked_bills import CASES_OF_2026, FROZEN_CASES, assert_matches


def choices_of(case):
    return {name: case[name] for name in ("place", "variant", "options", "version", "prices") if name in case}


def bill_of(case, engines):
    return engines.bill(
        case["utility"], case["rate"], case["from"], case["to"], case["use"], **choices_of(case)
    )


@pytest.mark.parametrize("case", FROZEN_CASES)
def test_on_the_first_release(case, frozen):
    assert_matches(bill_of(case, frozen), case)


@pytest.mark.parametrize("case", CASES_OF_2026)
def test_on_the_2026_sheets(case, live):
    assert_matches(bill_of(case, live), case)
    asked = case["utility"], case["rate"], case["from"], case["to"], case["use"]
    assert_matches(tariff_archive.bill(*asked, **choices_of(case), tariffs=LIVE).as_json(), case)


def test_the_library_function_takes_numbers_and_own_prices():
    prices = {"local-access-fee": "9.10", "quarterly-tac": -0.001, "energy": 12, "retailer-fee": 8, "gst": 5}
    bill = tariff_archive.bill(
        "enmax", "D100", "2026-01-01", "2026-01-31", {"kwh": 600}, prices=prices, tariffs=FROZEN
    )
    # 57.60 + 9.10 - 0.60, then 72.00 of energy, 8.00 of fee and 5% of 146.10.
    assert (bill.total, bill.complete, bill.whole_total) == ("66.10", True, "153.41")
    assert {line.id for line in bill.lines if line.own} == {"local-access-fee", "quarterly-tac"}
