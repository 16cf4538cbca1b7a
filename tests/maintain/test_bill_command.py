"""`bill` and its function, given what people really type."""

from datetime import datetime

import pytest

from folders import FROZEN, LIVE
from made_up import RATE, TARIFF
from tariff_archive import RequestError, bill

DAYS = "--from 2030-01-01 --to 2030-01-10"
OPTION = f"{TARIFF}/options/own-meter.yaml"


def priced(inputs, **more):
    return bill("prairie", "r1", "2030-01-01", "2030-01-10", inputs, **more)


def test_ids_are_read_whatever_their_case_and_spaces(data):
    asked = {"place": "Lac Vert", "options": ["OWN-METER "], "version": " 2030-01-01", "prices": {"GST": 5}}
    typed = bill(" Prairie", "Rate R1", datetime(2030, 1, 1), "2030-01-10", {"kWh": 300, "KW": 2}, **asked)
    exact = {"place": "lac-vert", "options": ["own-meter"], "version": "2030-01-01", "prices": {"gst": 5}}
    assert typed == priced({"kwh": 300, "kw": 2}, **exact)


@pytest.mark.parametrize(
    "inputs", [{"kwh": None}, {"kwh": True}, {"kwh": float("nan")}, {"kwh": 1, "kWh": 2}]
)
def test_a_figure_that_is_no_single_number_is_refused_by_name(data, inputs):
    with pytest.raises(RequestError) as raised:
        priced({"kw": 0, **inputs})
    assert raised.value.field == "kwh"


def test_a_figure_that_the_rate_does_not_use_is_named(data):
    assert "This rate does not use kva_12m." in priced({"kwh": 1, "kw": 1, "kva_12m": 9}).notes
    assert "not use" not in str(priced({"kwh_on_peak": 1, "kwh_off_peak": 1, "kw": 1, "kw_12m": 9}).notes)


def test_one_day_and_a_price_of_ones_own_read_naturally(data, run):
    out = run("bill prairie r1 --from 2030-01-01 --to 2030-01-01 kwh=1 kw=0 --price retailer-fee=9.5").out
    assert "1 day x $0.50/day" in out
    assert "1 x $9.50" in out


def test_a_huge_total_keeps_every_digit(data, run):
    """6 cents on each kWh, and $5 for the days."""
    assert "$6,000,000,000,000,000,000,000,000,005.00" in run(f"bill prairie r1 {DAYS} kw=0 kwh={10**29}").out


def test_explanations_of_charges_with_one_name_say_their_group(data, run):
    either = "greater_of: [{price: 2 ¢/kWh}, {price: 1 $/day}]"
    data.edit(RATE, "price: 2.00 ¢/kWh", either)
    data.edit(RATE, "name: Wires Charge\n    price: 3.00 ¢/kWh", f"name: Energy Charge\n    {either}")
    data.edit(RATE, "totals:\n  - {price: 5.00 ¢/kWh, of: [distribution-energy, transmission-energy]}\n", "")
    said = [line for line in run(f"bill prairie r1 {DAYS} kw=0 kwh=1").out.splitlines() if "greater" in line]
    assert [line.split(":")[0] for line in said] == [
        "Distribution, Energy Charge",
        "Transmission, Energy Charge",
    ]


def test_a_price_of_zero_is_not_missing_for_want_of_an_input(data):
    data.edit(RATE, "distribution:\n", "distribution:\n  line: {name: Line, price: 0.00 $/km/day}\n")
    data.edit(RATE, "class:", "needs: [kwh, kw]\nclass:")
    assert priced({"kwh": 1, "kw": 0}).complete


def test_an_option_that_only_adds_charges_keeps_the_rates_needs(data):
    case = "name: Credit\nsummary: A credit.\nsource: {part: A, lines: 1}\ncases:\n  all:\n    name: All\n"
    data.write(OPTION, f"{case}    needs: [kva]\n    distribution: {{a: {{name: A, price: -1 $/day}}}}\n")
    with pytest.raises(RequestError, match=r"\(kva\), and for .*\(kw\)"):
        priced({"kwh": 1}, options=["own-meter"])
    data.write(OPTION, f"{case}    needs: []\n    sets: {{kwh: 0}}\n    keep: [distribution-service]\n")
    assert priced({}, options=["own-meter"]).total == "5.00"


def test_a_lacking_figure_points_to_the_variant_that_does_without_it():
    with pytest.raises(RequestError, match=r"\(kva\)\. Your figures would do for the variant unmetered"):
        bill(
            "fortisalberta",
            "45",
            "2024-03-01",
            "2024-03-31",
            {"kwh": 1, "horsepower": 2},
            tariffs=FROZEN,
        )


def test_a_price_with_no_unit_is_asked_for_as_an_amount(run):
    line = "bill fortisalberta 11 --from 2024-05-01 --to 2024-05-31 kwh=600 --tariffs"
    assert "quarterly-transmission=FIGURE, in dollars for the whole bill." in run(line, FROZEN).out


def test_a_bill_says_which_of_its_sources_are_not_the_filing(run):
    line = "bill enmax d100 --from 2026-11-01 --to 2026-11-30 kwh=600 --assume last-known --tariffs"
    assert all(words in run(line, LIVE).out for words in ("second-hand text copy", "Not verified"))
    assert "second-hand" not in run(line, FROZEN).out
