"""Figures of the user's own: their units, what they replace, and when they are questioned."""

import pytest

from made_up import TARIFF

JANUARY = ("enmax", "d100", "2026-01-01", "2026-01-31")


def own_lines(result):
    return {line["id"]: line["amount"] for line in (*result["lines"], *result["extras"]) if line["own"]}


def doubted(result):
    return [remark["field"] for remark in result["remarks"] if remark["kind"] == "price"]


@pytest.mark.parametrize(
    ("charge", "typed", "amount"),
    [
        ("energy", "8.79", "52.74"),
        ("energy", "$0.0879", "52.74"),
        ("energy", "8.79c", "52.74"),
        ("energy", "8.79 cents per KWH", "52.74"),
        ("energy", "$87.90/MWh", "52.74"),
        ("energy", "$0.12", "72.00"),
        ("energy", "$52.74", "52.74"),
        ("retailer-fee", "30¢/day", "9.30"),
        ("gst", "$2.88", "2.88"),
        ("local-access-fee", "9.50", "9.50"),
        ("local-access-fee", "$9.50", "9.50"),
        ("local-access-fee", "1.55¢/kWh", "9.30"),
        ("quarterly-tac", "-0.001", "-0.60"),
        ("quarterly-tac", "-$0.001", "-0.60"),
        ("quarterly-tac", "$0.69", "0.69"),
        ("quarterly-tac", "$0.05/bill", "0.05"),
        ("distribution-service", "0.80", "24.80"),
        ("distribution-service", "$24/month", "24.00"),
        ("distribution-service", "$20/bill", "20.00"),
    ],
)
@pytest.mark.parametrize("data_set", ["frozen", "live"])
def test_a_figure_is_read_in_its_own_unit_or_the_first_releases(request, data_set, charge, typed, amount):
    result = request.getfixturevalue(data_set).bill(*JANUARY, {"kwh": 600}, prices={charge: typed})
    assert (own_lines(result), doubted(result)) == ({charge: amount}, [])


@pytest.mark.parametrize(
    ("charge", "typed"),
    [
        ("distribution-service", "$0.80"),
        ("quarterly-tac", "$0.05"),
        ("local-access-fee", "1.55c"),
        ("local-access-fee", "0.0155/kWh"),
        ("local-access-fee", "11%"),
        ("local-access-fee", "$1/GJ"),
        ("local-access-fee", "$1/kW/day"),
        ("energy", "$8.79c"),
        ("energy", "8,79"),
        ("gst", "5¢/kWh"),
        ("no-such-charge", "1"),
    ],
)
def test_a_figure_with_no_sure_meaning_is_refused(frozen, charge, typed):
    assert frozen.bill(*JANUARY, {"kwh": 600}, prices={charge: typed}) == {"refused": f"price.{charge}"}


@pytest.mark.parametrize(
    ("charge", "typed"),
    [
        ("energy", "0.0879"),
        ("energy", "87.9"),
        ("gst", "6.36"),
        ("gst", "20"),
        ("quarterly-tac", "1.25"),
        ("quarterly-tac", "0.15"),
        ("local-access-fee", "0.0155"),
        ("local-access-fee", "950"),
    ],
)
def test_an_implausible_figure_is_billed_and_questioned(frozen, charge, typed):
    result = frozen.bill(*JANUARY, {"kwh": 600}, prices={charge: typed})
    assert (list(own_lines(result)), doubted(result)) == ([charge], [f"price.{charge}"])


def test_a_figure_fills_the_missing_days_if_there_are_any_and_else_replaces(made_up):
    """The rider is 1¢ until March 31, and missing from then on."""
    engines = made_up()

    def rider(start, until):
        result = engines.bill("prairie", "r1", start, until, {"kwh": 200, "kw": 0}, prices={"quarterly": "3"})
        return [(line["amount"], line["own"]) for line in result["lines"] if line["id"] == "quarterly"]

    assert rider("2030-03-22", "2030-04-10") == [("1.00", False), ("3.00", True)]
    assert rider("2030-03-01", "2030-03-20") == [("6.00", True)]


def test_a_bare_figure_keeps_its_unit_when_an_amendment_prints_another(data, made_up):
    amendment = "decision: 2031-001\nsource: {part: Q, lines: 1}\nprices: {all: {price: 15 $/MWh}}"
    data.write(f"{TARIFF}/riders/quarterly.2030-04-01.yaml", amendment)
    result = made_up().bill(
        "prairie", "r1", "2030-05-01", "2030-05-20", {"kwh": 200, "kw": 0}, prices={"quarterly": "3"}
    )
    assert own_lines(result) == {"quarterly": "6.00"}


def test_a_percentage_follows_a_replaced_price_and_can_itself_be_replaced(made_up):
    """10 days at $1, and 100 kWh at 5¢."""
    asked = "prairie", "r1", "2030-01-01", "2030-01-10", {"kwh": 100, "kw": 0}
    result = made_up().bill(*asked, place="elm", prices={"distribution-service": "1", "town-fee": "10"})
    assert own_lines(result) == {"distribution-service": "10.00", "town-fee": "1.50"}


@pytest.mark.parametrize(
    ("prices", "credit", "whole"),
    [
        ({"energy": "10"}, "-20.00", "97.60"),
        ({"energy": "10", "export-credit": "30", "gst": "5"}, "-60.00", "63.48"),
    ],
)
def test_exports_earn_a_credit_and_lower_neither_delivery_nor_its_tax(frozen, prices, credit, whole):
    result = frozen.bill(*JANUARY, {"kwh": 600, "kwh_exported": 200}, prices=prices)
    assert (result["total"], own_lines(result)["export-credit"], result["whole_total"]) == (
        "57.60",
        credit,
        whole,
    )


def test_exports_with_no_price_are_said_to_be_left_out(frozen):
    result = frozen.bill(*JANUARY, {"kwh": 600, "kwh_exported": 200})
    assert [remark["kind"] for remark in result["remarks"]] == ["export"]


@pytest.mark.parametrize(
    ("exports", "net"),
    [
        ({}, ["10000"]),
        ({"kwh_exported": 4000}, ["6000"]),
        ({"kwh_exported": 4000, "kwh_exported_on_peak": 1000}, ["9000"]),
        ({"kwh_exported": 12000}, []),
    ],
)
def test_a_rate_that_nets_its_flows(live, exports, net):
    result = live.bill("enmax", "d600", "2026-01-01", "2026-01-31", {"kwh_on_peak": 10000, **exports})
    assert [line["quantity"] for line in result["lines"] if line["id"] == "distribution-on-peak"] == net
