"""What applies to a rate: riders in the order of their bases, amendments, deemed values, and limits."""

from datetime import date
from itertools import permutations

import pytest

from made_up import RATE, TARIFF
from tariff_archive import DataError, RequestError, bill
from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.prices import RiderItem, items_of, price_items
from tariff_archive.archive.rider_spans import amended_by, rider_spans

RIDERS = "riders: [quarterly, town-fee]"
AMENDMENT = "decision: 2031-001\nsource: {part: Q, lines: 1}\n"
# $15 for the days and $10 for the energy in distribution, and $15 in transmission.
JANUARY = ("prairie", "r1", "2030-01-01", "2030-01-30", {"kwh": 500, "kw": 0})


def add_rider(data, code, prices, more=""):
    about = f"name: {code}\nsource: {{part: X, lines: 1}}\nsummary: A rider.\n{more}"
    data.write(f"{TARIFF}/riders/{code}.yaml", f"{about}prices: {{{prices}}}\n")


def amounts(result):
    return {line["id"]: line["amount"] for line in result["lines"]}


@pytest.mark.parametrize("order", list(permutations(["pa", "pb", "pc"])))
def test_the_order_of_listing_cannot_matter(data, made_up, order):
    add_rider(data, "pa", "all: {price: 10 %, of: [distribution]}")
    add_rider(data, "pb", "all: {price: 50 %, of: [pa]}")
    add_rider(data, "pc", "all: {price: 20 %, of: [riders]}")
    data.edit(RATE, RIDERS, f"riders: [{', '.join(order)}]")
    billed = amounts(made_up().bill(*JANUARY))
    assert (billed["pa"], billed["pb"], billed["pc"]) == ("2.50", "1.25", "0.75")


@pytest.mark.parametrize(("first", "second"), [("pb", "pa"), ("riders", "pa"), ("pa", "distribution")])
def test_riders_that_rest_on_each_other_are_refused(data, first, second):
    add_rider(data, "pa", f"all: {{price: 10 %, of: [{first}]}}")
    add_rider(data, "pb", f"all: {{price: 50 %, of: [{second}]}}")
    data.edit(RATE, RIDERS, "riders: [pa, pb]")
    [problem] = data.problems()
    assert "pa.yaml" in problem
    assert "of each other" in problem
    with pytest.raises(DataError, match="of each other"):
        bill(*JANUARY, tariffs=data.root)


def test_two_percentages_of_the_riders_leave_each_other_out(data, made_up):
    """The quarterly rider is $5."""
    add_rider(data, "pa", "all: {price: 10 %, of: [riders]}")
    add_rider(data, "pb", "all: {price: 50 %, of: [riders]}")
    data.edit(RATE, RIDERS, "riders: [pa, pb, quarterly]")
    billed = amounts(made_up().bill(*JANUARY))
    assert (billed["pa"], billed["pb"]) == ("0.50", "2.50")


def test_a_base_takes_all_of_a_riders_lines_and_a_group_before_a_namesake(data, made_up):
    add_rider(data, "transmission", "all: {price: 1 $/day}")
    add_rider(data, "two", "main: {price: 1 ¢/kWh}, meter: {price: 0.10 $/day, separate: true}")
    add_rider(data, "pa", "all: {price: 10 %, of: [transmission, two]}")
    data.edit(RATE, RIDERS, "riders: [transmission, pa, two]")
    assert amounts(made_up().bill(*JANUARY))["pa"] == "2.30"


@pytest.fixture
def deemed(data):
    """Elm takes 12.5% of delivery and of the deemed value, which is 2¢ until June and 4¢ from July."""
    add_rider(
        data,
        "value",
        "a: {price: 2 ¢/kWh, until: 2030-06-30}, b: {price: 4 ¢/kWh, from: 2030-07-01}",
        "billed: false\n",
    )
    method = "methods: {c: {name: C, summary: With the value., of: [distribution], plus: value}}"
    data.edit(f"{TARIFF}/riders/town-fee.yaml", "of: [distribution, transmission]", method)
    data.write(f"{TARIFF}/riders/town-fee.csv", "place,printed,percent,method\nelm,ELM,12.5,c\n")
    data.edit(RATE, RIDERS, "riders: [town-fee, value]")


def deemed_lines(engines, start, until, **more):
    result = engines.bill("prairie", "r1", start, until, {"kwh": 1000, "kw": 0}, place="elm", **more)
    assert result["complete"]
    return [line["amount"] for line in result["lines"] if line["id"] == "town-fee-deemed"]


def test_a_deemed_value_is_that_of_each_day(deemed, made_up):
    engines = made_up()
    assert deemed_lines(engines, "2030-06-01", "2030-06-30") == ["2.50"]
    assert deemed_lines(engines, "2030-07-01", "2030-07-31") == ["5.00"]
    assert deemed_lines(engines, "2030-06-21", "2030-07-30") == ["0.63", "3.75"]
    assert deemed_lines(engines, "2030-07-01", "2030-07-31", prices={"value": "8"}) == ["10.00"]


def test_a_deemed_value_can_be_amended(data, deemed, made_up):
    data.edit(f"{TARIFF}/riders/value.yaml", "price: 4 ¢/kWh", "missing: set-monthly, unit: ¢/kWh")
    data.write(f"{TARIFF}/riders/value.2030-07-01.yaml", f"{AMENDMENT}prices: {{all: {{price: 6 ¢/kWh}}}}")
    assert deemed_lines(made_up(), "2030-07-01", "2030-07-31") == ["7.50"]


def test_an_amendment_takes_only_its_own_days(data):
    data.write(
        f"{TARIFF}/riders/quarterly.2030-07-01.yaml",
        f"{AMENDMENT}until: 2030-09-30\nprices: {{q3: {{price: 2 ¢/kWh}}}}",
    )
    tariff = data.load().tariffs[0]
    rate = tariff.rates["r1"]
    spans = [
        (span.key, span.days[0].month, span.days[1].month) for span in applicable(rate).spans_of("quarterly")
    ]
    assert spans == [("first", 1, 3), ("rest", 4, 6), ("q3", 7, 9), ("rest", 10, 12)]
    august = date(2030, 8, 1), date(2030, 8, 31)
    assert [(span.id, span.days) for span in rider_spans(rate, august)] == [
        ("quarterly", august),
        ("town-fee", august),
    ]
    assert [len(amended_by(item, "r1")) for item in items_of(tariff.riders["quarterly"], RiderItem)] == [0, 1]


def test_the_walk_gives_every_printed_figure_of_a_rate(data):
    items = price_items(data.load().tariffs[0].rates["r1"])
    assert {item.anchor: str(item.figures[0].price) for item in items} == {
        "distribution-service": "$0.50/day",
        "distribution-demand": "$0.10/kW/day",
        "distribution-energy": "2.00¢/kWh",
        "transmission-energy": "3.00¢/kWh",
        "total-1": "5.00¢/kWh",
    }


def chain(data, rule, length):
    links = "".join(f"  q{n + 1}: {{unit: kW, formula: {rule.format(f'q{n}')}}}\n" for n in range(length))
    data.edit(RATE, "quantities:\n", f"quantities:\n  q0: {{unit: kW, formula: kw}}\n{links}")
    data.edit(RATE, "times: billing_demand", f"times: q{length}")


@pytest.mark.parametrize(
    ("rule", "length", "limit"),
    [
        ("{0} * {0}", 14, "40 figures"),
        ("{0} * {0}", 40, "40 figures"),
        ("{0} / 7", 45, "40 figures"),
        ("{0} + 1", 400, "of 100"),
    ],
)
def test_quantities_built_on_each_other_are_refused_at_a_stated_limit(data, rule, length, limit):
    chain(data, rule, length)
    [problem] = data.problems()
    assert "r1.yaml:" in problem
    assert limit in problem
    with pytest.raises(DataError, match=limit):
        bill(*JANUARY, tariffs=data.root)


@pytest.mark.parametrize(("rule", "length", "kw"), [("{0} * {0}", 5, 2**32), ("{0} + 1", 48, 50)])
def test_a_chain_just_within_the_limits_is_billed(data, made_up, rule, length, kw):
    chain(data, rule, length)
    engines = made_up()
    assert amounts(engines.bill(*JANUARY[:4], {"kwh": 0, "kw": 2}))["distribution-demand"] == f"{3 * kw}.00"
    assert engines.bill(*JANUARY[:4], {"kwh": 0, "kw": "9" * 30})["lines"]


@pytest.mark.parametrize("field", ["inputs", "prices"])
def test_a_figure_too_long_to_print_is_refused_by_name(data, field):
    asked = {
        "inputs": {"kwh": 1, "kw": 1},
        field: {"kwh": 10**5000} if field == "inputs" else {"gst": 10**5000},
    }
    with pytest.raises(RequestError) as raised:
        bill(*JANUARY[:4], **asked, tariffs=data.root)
    assert raised.value.field in ("kwh", "price.gst")
    assert len(str(raised.value)) < 200


def test_idle_service_leaves_no_discount_standing_alone(frozen):
    """The idle charge of D24 and D33 is missing. D21 still pays on 5 kW, less 4.35¢ a day on each."""
    asked = {"options": ["f", "h.a"]}
    for code in ("d24", "d33"):
        result = frozen.bill(
            "atco-electric", code, "2013-04-01", "2013-04-30", {"kw": 20, "base_kw": 10}, **asked
        )
        assert result["total"] == "0.00"
        assert "option-h.a-distribution-transformation" in [charge["id"] for charge in result["missing"]]
    billed = amounts(frozen.bill("atco-electric", "d21", "2013-04-01", "2013-04-30", **asked))
    assert billed["option-h.a-distribution-transformation"] == "-6.53"
