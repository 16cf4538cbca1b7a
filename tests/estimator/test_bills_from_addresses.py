"""The estimator's logic in Chromium, on the files of a built site."""

from urllib.parse import urlencode

import pytest

from worked_bills import FROZEN_CASES, assert_matches


@pytest.mark.parametrize("case", FROZEN_CASES)
def test_a_worked_bill(case, engine):
    query = {
        name: case[name]
        for name in ("utility", "rate", "from", "to", "place", "variant", "version")
        if name in case
    }
    query |= case["use"] | {f"price.{key}": figure for key, figure in case.get("prices", {}).items()}
    estimate = engine("estimate", urlencode(query | {"option": case.get("options", [])}, doseq=True))
    assert estimate["faults"] == {}
    assert_matches(estimate["bill"], case)


def test_every_rate_version_gives_a_bill_or_says_what_it_needs(plans, engine):
    for plan in (plan for history in plans.values() for plan in history):
        for variant in plan["rate"]["variants"]:
            query = f"utility={plan['utility']}&rate={plan['code']}&version={plan['rate']['id']}"
            query += f"&variant={variant}"
            estimate = engine("estimate", query)
            if bill := estimate["bill"]:
                assert bill["lines"] or bill["missing"], query
                assert all(each["why"] for each in bill["missing"]), query
            else:
                assert estimate["faults"], query
                assert set(estimate["faults"]) <= set(estimate["fields"]), query


def test_the_total_stands_beside_what_it_leaves_out(visit):
    page = visit("utility=enmax&rate=d100&from=2026-01-01&to=2026-01-31&kwh=600")
    assert "without 2 missing charges" in page.inner_text("#bill-status")
    assert "The electricity itself, the retailer’s fees and GST" in page.inner_text("#bill-missing")
    total, left_out = (page.locator(name).bounding_box() for name in ("#bill-total", "#bill-missing"))
    assert 0 <= left_out["y"] - total["y"] - total["height"] < 40
