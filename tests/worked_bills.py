"""Bills worked out from the filings, independently of the generator, and how one is compared."""

from decimal import Decimal

import pytest
import yaml

from folders import ROOT

# Cases write a quantity such as a third of a month to a few places.
QUANTITY_TOLERANCE = Decimal("0.0001")
# The shared cases name what is missing in words, of which these are the first.
SHARED_LABELS = {
    "Quarterly TAC": ["quarterly-tac"],
    "Quarterly transmission": ["quarterly-transmission"],
    "Local access fee": ["local-access-fee"],
    "Transmission": ["transmission-system-access"],
    "Municipal riders": ["a-1", "franchise-fee"],
    "Rider D": ["d"],
    "Rider G": ["g"],
    "Rider S": ["s"],
}


def _read(file):
    for case in yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader):
        yield pytest.param(case, id=f"{file.stem}: {case['rate']} {case['from'][:4]} {case['name']}")


def _shared(name):
    file = ROOT.parent / "shared" / name
    if not file.exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason=f"needs ../shared/{name}"))]
    cases = list(_read(file))
    for [case] in (param.values for param in cases):
        starts = [
            next(start for start in SHARED_LABELS if label.startswith(start)) for label in case["missing"]
        ]
        case["missing"] = [charge for start in starts for charge in SHARED_LABELS[start]]
    return cases


OWN_FILES = sorted((ROOT / "tests/cases").glob("*.yaml"))
FROZEN_CASES = [*_shared("worked-bills.yaml"), *(case for file in OWN_FILES for case in _read(file))]
FILES_OF_2026 = sorted((ROOT / "tests/cases/2026").glob("*.yaml"))
CASES_OF_2026 = [
    *_shared("worked-bills-2026.yaml"),
    *(case for file in FILES_OF_2026 for case in _read(file)),
]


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
    assert sorted(charge["id"] for charge in bill["missing"]) == sorted(case["missing"])
    assert bill["complete"] == (not case["missing"])
