"""Python and the browser give the same bill, or refuse the same field, for any request."""

import random
from collections import Counter
from datetime import date, timedelta

import pytest

from tariff_archive.archive import load_archive
from tariff_archive.billing.plan import plan_rate

SEED = 20130401
REQUESTS = 2400
BAD_FIGURES = ["-5", "abc", "1,20", "1e3", "NaN", "", "1.2.3", "٣"]
ENERGY = ["kwh", "kwh_on_peak", "kwh_off_peak"]


def figure(chance):
    value = chance.choice([0, 1, 1, 1, 1, 1, 1]) * 10 ** chance.uniform(0, 5.5)
    return chance.choice(["{:.0f}", "{:.1f}", "{:.3f}", "{:,.0f}", " {:,.2f} "]).format(value)


def spoil(chance, request):
    name, value = chance.choice(
        [
            ("inputs", request["inputs"] | {"kwh": chance.choice(BAD_FIGURES)}),
            ("inputs", request["inputs"] | {"constructor": "1"}),
            ("inputs", dict.fromkeys(ENERGY, "10")),
            ("inputs", {}),
            ("prices", {chance.choice(["toString", "gst"]): "-1"}),
            ("daily", {chance.choice(["kwh", "kw"]): ["1"] * 400}),
            ("from", chance.choice(["2013-02-30", "01/02/2024", "1899-12-31", "2199-01-01"])),
            ("to", "2190-01-01"),
            ("place", "__proto__"),
            ("variant", chance.choice(["valueOf", None])),
            ("options", ["hasOwnProperty"]),
            ("version", "1999-01-01"),
        ]
    )
    return request | {name: value}


def make_request(chance, plan, variant, option):
    rate = plan["rate"]
    schedule = rate["variants"][variant]
    first, last = date.fromisoformat(rate["start"]), date.fromisoformat(rate["until"])
    start = first + timedelta(chance.randrange((last - first).days + 1))
    days = chance.choice([1, 28, 30, 31, 33, chance.randint(1, 200)])
    keys = [option] if option else [key for key in schedule["options"] if chance.random() < 0.1]
    parts = [schedule, *(schedule["options"][key] for key in keys)]
    needed = {name for part in parts for need in part["needs"] or () for name in need}
    used = dict.fromkeys(name for part in parts for name in part["inputs"])
    inputs = {name: figure(chance) for name in used if chance.random() < (0.98 if name in needed else 0.6)}
    if all(name in inputs for name in ENERGY[1:]):
        inputs.pop("kwh", None)
    unpriced = [charge["id"] for part in parts for charge in part["charges"] if charge["missing"]]
    unpriced += [name for name, factor in schedule["factors"].items() if factor["missing"]]
    prices = {key: f"{chance.uniform(-1, 5):.4f}" for key in unpriced if chance.random() < 0.4}
    prices |= {
        key: f"{chance.uniform(0, 15):.2f}"
        for key in ("energy", "retailer-fee", "gst")
        if chance.random() < 0.15
    }
    rows = [(slug, row) for table in plan["tables"].values() for slug, own in table.items() for row in own]
    unusual = [slug for slug, row in rows if set(row) - {"price", "printed", "method"}]
    cities = [charge["place"] for charge in schedule["charges"] if charge["place"]]
    places = chance.choice([[slug for slug, _ in rows], unusual, cities, []])
    version = rate["id"] if rate["replaced"] or chance.random() < 0.15 else None
    if version and chance.random() < 0.7:
        start += timedelta(chance.randint(-2000, 2000))
    elif chance.random() < 0.9:
        days = min(days, (last - start).days + 1)
    flows = [name for name in used if plan["inputs"][name]["kind"] == "energy" and chance.random() < 0.2]
    request = {
        "utility": plan["utility"],
        "rate": plan["code"],
        "from": str(start),
        "to": str(start + timedelta(days - 1)),
        "inputs": inputs,
        "place": chance.choice(places) if places else None,
        "variant": variant,
        "options": keys,
        "version": version,
        "prices": prices,
        "daily": {name: [figure(chance) for _ in range(days)] for name in flows},
    }
    return spoil(chance, request) if chance.random() < 0.08 else request


def every_choice(plans):
    return [
        (plan, variant, option)
        for plan in plans
        for variant, schedule in plan["rate"]["variants"].items()
        for option in [None, *schedule["options"]]
    ]


def test_on_every_rate_variant_and_option(plans, python_bill, engine):
    chance = random.Random(SEED)
    versions = [plan for history in plans.values() for plan in history]
    choices = every_choice(versions) * 2
    while len(choices) < REQUESTS:
        plan = chance.choice(versions)
        choices.append((plan, chance.choice(list(plan["rate"]["variants"])), None))
    requests = [make_request(chance, *choice) for choice in choices]
    bills = engine("bills", requests)
    for request, bill in zip(requests, bills, strict=True):
        assert bill == python_bill(request), request

    priced = [bill for bill in bills if "refused" not in bill]
    assert len(priced) > 0.75 * len(bills)
    billed = {version["source"] for bill in priced for version in bill["versions"]}
    assert billed == {plan["rate"]["source"] for plan in versions}
    refused = Counter(bill["refused"] for bill in bills if "refused" in bill)
    assert {"from", "to", "place", "variant", "option", "version", "kwh", "price.gst"} <= set(refused)
    assert {line["group"] for bill in priced for line in bill["lines"] if line["own"]} >= {
        "rider",
        "municipal",
    }


def test_on_periods_that_cross_two_versions(root, python_bill, engine):
    """No two real tariffs of one utility are neighbours, so this uses the made-up ones."""
    archive = load_archive(root / "tests/made-up-tariffs")
    plans = [
        plan_rate(archive, each) for each in archive.versions if (each.kind, each.code) == ("rates", "r1")
    ]
    names = {slug: place.name for slug, place in archive.places.items()}
    chance = random.Random(SEED)
    change = date.fromisoformat(plans[1]["rate"]["start"])
    requests = [
        make_request(chance, *choice)
        | {
            "from": str(change - timedelta(chance.randint(1, 40))),
            "to": str(change + timedelta(12)),
            "daily": {},
        }
        for choice in every_choice(plans) * 20
    ]
    bills = engine("billsOnPlans", {"plans": plans, "requests": requests, "names": names})
    assert bills == [python_bill(request, plans, names) for request in requests]
    assert sum(len(bill.get("versions", ())) == 2 for bill in bills) > 10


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


@pytest.mark.parametrize(
    ("kwh", "amount"), [("115000", "18.98"), ("1000", "0.17"), ("114999", "18.97"), ("1 000", "0.17")]
)
def test_a_half_cent_rounds_away_from_zero(python_bill, engine, kwh, amount):
    request = {
        "utility": "enmax",
        "rate": "d100",
        "from": "2026-01-01",
        "to": "2026-01-31",
        "inputs": {"kwh": kwh},
    }
    for sign in ("", "-"):
        asked = request | {"prices": {"quarterly-tac": f"{sign}0.000165"}}
        for bill in (python_bill(asked), *engine("bills", [asked])):
            assert [line["amount"] for line in bill["lines"] if line["own"]] == [sign + amount]
