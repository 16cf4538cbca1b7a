"""The estimator's logic in Chromium, on the files of a built site."""

from urllib.parse import urlencode

import pytest

from worked_bills import CASES_OF_2026, FROZEN_CASES, assert_matches


def assert_priced(case, estimate_at):
    query = {
        name: case[name]
        for name in ("utility", "rate", "from", "to", "place", "variant", "version")
        if name in case
    }
    query |= case["use"] | {f"price.{key}": figure for key, figure in case.get("prices", {}).items()}
    estimate = estimate_at(urlencode(query | {"option": case.get("options", [])}, doseq=True))
    assert estimate["faults"] == {}
    assert_matches(estimate["bill"], case)


@pytest.mark.parametrize("case", FROZEN_CASES)
def test_a_worked_bill(case, estimate_at):
    assert_priced(case, estimate_at)


@pytest.mark.parametrize("case", CASES_OF_2026)
def test_a_worked_bill_of_2026(case, live_estimate_at):
    assert_priced(case, live_estimate_at)


def test_every_rate_version_gives_a_bill_or_says_what_it_needs(plans, estimate_at):
    for plan in (plan for history in plans.values() for plan in history):
        for variant in plan["rate"]["variants"]:
            query = f"utility={plan['utility']}&rate={plan['code']}&version={plan['rate']['id']}"
            query += f"&variant={variant}"
            estimate = estimate_at(query)
            if bill := estimate["bill"]:
                assert bill["lines"] or bill["missing"], query
                assert all(charge["why"] for charge in bill["missing"]), query
            else:
                assert estimate["faults"], query
                assert set(estimate["faults"]) <= set(estimate["fields"]), query


def test_the_total_stands_beside_what_it_leaves_out(visit):
    page = visit("utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31&kwh=600")
    assert "without 2 missing charges" in page.inner_text("#bill-status")
    assert "The electricity itself, the retailer’s fees and GST" in page.inner_text("#bill-missing")
    total, left_out = (page.locator(name).bounding_box() for name in ("#bill-total", "#bill-missing"))
    assert 0 <= left_out["y"] - total["y"] - total["height"] < 40
