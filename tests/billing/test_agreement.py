"""Python and the browser give the same bill, or refuse the same field, for any request."""

import random
import runpy
from collections import Counter
from datetime import date, timedelta
from fractions import Fraction

from tariff_archive.billing.eligibility import limits_passed, qualifies, size_of

SEED = 20130401
BAD_FIGURES = ["-5", "abc", "1,20", "1e3", "NaN", "", "1.2.3", "٣"]
ENERGY = ["kwh", "kwh_on_peak", "kwh_off_peak"]
EXTRAS = ["energy", "retailer-fee", "gst", "export-credit"]
PRICES = (
    ["{:.4f}"] * 12 + ["${:.2f}/bill"] * 4 + ["{:.2f}¢/kWh", "{:.1f} $ per MWh", "${:.3f}/GJ", "{:.0f}c/day"]
)
PRICES += ["{:.1f}%", "${:.2f}", "${:.4f}", "{:.2f}c", "${:.2f}/kW/month", "{:.2f}/kWh", "${:.2f}/week"]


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
            ("supply", "cheapest"),
            ("assume", "zero"),
        ]
    )
    return request | {name: value}


def make_prices(chance, schedule, parts):
    charges = [charge for part in parts for charge in part["charges"]]
    charges += [
        deemed for charge in charges for method in charge["methods"].values() for deemed in method["plus"]
    ]
    odds = {charge["id"]: 0.25 if charge["missing"] else 0.03 for charge in charges}
    odds |= dict.fromkeys(schedule["factors"], 0.1) | dict.fromkeys(EXTRAS[:3], 0.12) | {EXTRAS[3]: 0.02}
    return {
        key: chance.choice(PRICES).format(
            chance.uniform(0 if key in EXTRAS else -1, 5) * 10 ** chance.randint(-2, 1)
        )
        for key, share in odds.items()
        if chance.random() < share
    }


def make_request(chance, plan, variant, option):
    rate = plan["rate"]
    schedule = rate["variants"][variant]
    first, last = date.fromisoformat(rate["start"]), date.fromisoformat(rate["until"])
    start = first + timedelta(chance.randrange((last - first).days + 1))
    days = chance.choice([1, 28, 30, 31, 33, chance.randint(1, 200)])
    keys = [option] if option else []
    keys += [key for key in schedule["options"] if chance.random() < 0.08]
    parts = [schedule, *(schedule["options"][key] for key in keys)]
    needed = {name for part in parts for need in part["needs"] or () for name in need}
    used = dict.fromkeys(name for part in parts for name in part["inputs"])
    inputs = {name: figure(chance) for name in used if chance.random() < (0.98 if name in needed else 0.6)}
    if chance.random() < 0.15:
        inputs["kwh_exported"] = figure(chance)
    if all(name in inputs for name in ENERGY[1:]):
        inputs.pop("kwh", None)
    rows = [(slug, row) for table in plan["tables"].values() for slug, own in table.items() for row in own]
    unusual = [slug for slug, row in rows if set(row) - {"price", "printed", "method"}]
    charges = [known for charge in schedule["charges"] for known in (charge, *charge["earlier"])]
    cities = [charge["place"] for charge in charges if charge["place"]]
    places = chance.choice([[slug for slug, _ in rows], unusual, cities, []])
    version = chance.choice([rate["id"], str(start)]) if chance.random() < 0.15 else None
    version = rate["id"] if rate["replaced"] else version
    assume = chance.choice([None, None, "last-known"])
    if version and chance.random() < 0.7:
        start += timedelta(chance.randint(-2000, 2000))
    elif assume and chance.random() < 0.3:
        start = last + timedelta(chance.randint(-40, 40))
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
        "prices": make_prices(chance, schedule, parts),
        "daily": {name: [figure(chance) for _ in range(days)] for name in flows},
        "supply": chance.choice([None, None, "default"]),
        "assume": assume,
    }
    return spoil(chance, request) if chance.random() < 0.08 else request


def every_choice(plans):
    return [
        (plan, variant, option)
        for plan in plans
        for variant, schedule in plan["rate"]["variants"].items()
        for option in [None, *schedule["options"]]
    ]


def test_on_every_rate_variant_and_option(live):
    chance = random.Random(SEED)
    versions = [plan for history in live.plans.values() for plan in history]
    choices = every_choice(versions) * 2
    choices += [(plan, chance.choice(list(plan["rate"]["variants"])), None) for plan in versions * 12]
    bills = live.agreed(*(make_request(chance, *choice) for choice in choices))

    priced = [bill for bill in bills if "refused" not in bill]
    assert len(priced) > 0.6 * len(bills)
    billed = {version["source"] for bill in priced for version in bill["versions"]}
    assert billed == {plan["rate"]["source"] for plan in versions}
    refused = Counter(bill["refused"] for bill in bills if "refused" in bill)
    assert {"from", "to", "place", "variant", "option", "version", "kwh", "price.gst", "supply"} <= set(
        refused
    )
    lines = [line for bill in priced for line in (*bill["lines"], *bill["extras"])]
    for mark in ("own", "assumed"):
        assert {line["group"] for line in lines if line[mark]} >= {
            "distribution",
            "rider",
            "municipal",
            "extra",
        }
    kinds = {remark["kind"] for bill in priced for remark in bill["remarks"]}
    assert kinds >= {"version", "months", "assumed", "no-place", "ratchet", "limit", "price", "export"}


def test_on_periods_that_cross_two_versions(made_up):
    """No two real tariffs of one utility are neighbours, so this uses the made-up ones."""
    engines, chance = made_up(), random.Random(SEED)
    plans = engines.plans["prairie/r1"]
    change = date.fromisoformat(plans[1]["rate"]["start"])
    requests = [
        make_request(chance, *choice)
        | {
            "from": str(change - timedelta(chance.randint(1, 40))),
            "to": str(change + timedelta(12)),
            "daily": {},
        }
        for choice in every_choice(plans) * 30
    ]
    assert sum(len(bill.get("versions", ())) == 2 for bill in engines.agreed(*requests)) > 10


def test_on_which_sites_qualify(live):
    chance = random.Random(SEED)
    limits = [
        plan["rate"]["limits"]
        for history in live.plans.values()
        for plan in history
        if plan["rate"]["limits"]
    ]
    cases = []
    for bounds in limits * 5:
        sizes = ["0", "7.5", "100000", *(limit for own in bounds.values() for limit in own.values())]
        use = {name: chance.choice(sizes) for name in ("kw", "kva", "gj", *ENERGY) if chance.random() < 0.5}
        cases.append({"limits": bounds, "use": use, "months": chance.choice(["1", "12", "0.5"])})
    answers = live.in_node("eligibility", *cases)
    for case, answer in zip(cases, answers, strict=True):
        size = size_of({name: Fraction(text) for name, text in case["use"].items()}, Fraction(case["months"]))
        assert answer == [
            qualifies(case["limits"], size),
            [list(passed) for passed in limits_passed(case["limits"], size)],
        ]
    assert {(fits, bool(passed)) for fits, passed in answers} == {
        (True, False),
        (False, True),
        (False, False),
    }


def test_the_scripts_types_are_those_of_python(root):
    tool = runpy.run_path(str(root / "tools/billing_types.py"))
    assert tool["TARGET"].read_text(encoding="utf-8") == tool["types_script"](), "Run tools/billing_types.py."
