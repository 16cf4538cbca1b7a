"""Rules that no worked bill reaches, in both evaluators."""

from datetime import date, timedelta

import pytest

from tariff_archive.model.inputs import STANDARD_INPUTS


@pytest.fixture
def bill(frozen):
    return frozen.bill


def test_a_line_links_to_the_row_that_priced_it(bill):
    """Leduc has a second row, for the demand rates."""
    inputs = {"gj": "3000", "gj_day": "150"}
    for rate, anchor in (("1", "municipal-leduc"), ("3", "municipal-leduc-2")):
        lines = bill("altagas", rate, "2013-04-01", "2013-04-30", place="leduc", inputs=inputs)["lines"]
        assert [line["source"] for line in lines if line["id"] == "a"] == [
            f"altagas/riders/a/2013-04-01/#{anchor}"
        ]


@pytest.mark.parametrize(
    ("units", "expected"), [("1", ("29", "days", "28.62")), ("4", ("116", "unit-days", "114.46"))]
)
def test_several_homes_on_a_meter_are_not_shown_as_more_days(bill, units, expected):
    """February 2024 has 29 days, at $0.986752 for each home."""
    lines = bill("fortisalberta", "11", "2024-02-01", "2024-02-29", inputs={"kwh": "1", "units": units})[
        "lines"
    ]
    [line] = [line for line in lines if line["id"] == "distribution-service"]
    assert (line["quantity"], line["unit"], line["amount"]) == expected


def test_daily_readings_decide_what_falls_before_a_rider_ends(bill):
    """Rider L ends on May 31, after 5 of the 6 GJ."""
    daily = {"gj": ["5"] + ["0"] * 28 + ["1"]}
    lines = bill("atco-gas", "north-low-use", "2013-05-17", "2013-06-15", inputs={"gj": "6"}, daily=daily)[
        "lines"
    ]
    assert [(line["quantity"], line["amount"]) for line in lines if line["id"] == "north-l"] == [
        ("5", "2.07")
    ]


def test_a_minimum_on_the_users_price_is_marked_as_theirs(bill):
    """Half of 730 / 182.5 kW, for 30 days at $1, less 300 kWh at $0.01156 and 430 at $0.01."""
    prices = {"distribution-minimum-variable": "1", "distribution-off-peak": "0.01"}
    inputs = {"kwh_on_peak": "300", "kwh_off_peak": "430"}
    lines = bill("epcor", "das-r", "2001-04-01", "2001-04-30", inputs=inputs, prices=prices)["lines"]
    assert (lines[-1]["amount"], lines[-1]["own"]) == ("52.23", True)


@pytest.mark.parametrize("key", ["energy", "retailer-fee", "gst"])
def test_energy_fee_and_tax_cannot_be_negative(bill, key):
    result = bill("enmax", "d100", "2026-01-01", "2026-01-31", inputs={"kwh": "1"}, prices={key: "-5"})
    assert result == {"refused": f"price.{key}"}


def test_gas_that_the_utility_supplies_is_priced_only_once(bill):
    """The worked bill's $55.30 for 12 GJ, and 12 x $4."""

    def priced(**prices):
        return bill("altagas", "1", "2013-04-01", "2013-04-30", inputs={"gj": "12"}, prices=prices)

    as_rider, as_extra = priced(d="4"), priced(energy="4")
    assert (as_rider["total"], as_rider["includes_energy"]) == ("103.30", True)
    assert (as_extra["total"], as_extra["whole_total"], as_extra["includes_energy"]) == (
        "55.30",
        "103.30",
        False,
    )
    assert priced(d="4", energy="4") == {"refused": "price.energy"}


def test_a_period_that_only_touches_a_gap_is_refused(bill):
    assert bill("fortisalberta", "11", "2013-12-15", "2014-01-01", inputs={"kwh": "1"}) == {
        "refused": "version"
    }


def test_a_yearly_cap_is_carried_from_month_to_month(frozen):
    """Hinton takes 14.6% of (5.137 + 4,000 x (0.168 + 0.139)) x 30 days, then only the rest of $10,000."""
    rows = [f"{date(2013, 11, 1) + timedelta(day)},4000" for day in range(61)]
    request = {"utility": "atco-gas", "rate": "north-high-use", "place": "hinton"}
    bills = frozen.monthly("\n".join(["Date,GJ", *rows]), request)
    fees = [line["amount"] for month in bills for line in month["lines"] if line["id"] == "north-a"]
    assert fees == ["5401.14", "4598.86"]


def test_the_manual_lists_every_standard_input(root):
    manual = (root / "docs/bill-rules.md").read_text(encoding="utf-8").partition("## Inputs")[2]
    assert [name for name in STANDARD_INPUTS if f"`{name}`" not in manual] == []


@pytest.mark.parametrize(
    ("kwh", "amount"), [("115000", "18.98"), ("1000", "0.17"), ("114999", "18.97"), ("1 000", "0.17")]
)
@pytest.mark.parametrize("sign", ["", "-"])
def test_a_half_cent_rounds_away_from_zero(bill, kwh, amount, sign):
    prices = {"quarterly-tac": f"{sign}0.000165"}
    lines = bill("enmax", "d100", "2026-01-01", "2026-01-31", {"kwh": kwh}, prices=prices)["lines"]
    assert [line["amount"] for line in lines if line["own"]] == [sign + amount]
