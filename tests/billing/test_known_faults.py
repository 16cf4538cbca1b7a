"""Mistakes that other bill calculators have made, each followed through to the bill."""

from datetime import UTC, datetime, timedelta

import pytest

D310 = {"utility": "enmax", "rate": "d310"}


def readings(first, minutes, figures, unit="kWh"):
    """A CSV file. An aware `first` gives UTC times; a naive one gives Alberta's clock."""
    times = (first + timedelta(minutes=minutes * n) for n in range(len(figures)))
    rows = (
        f"{time.isoformat(timespec='minutes')},{figure}" for time, figure in zip(times, figures, strict=True)
    )
    return "\n".join([f"Start,{unit}", *rows])


def by_id(bill, field="quantity"):
    return {line["id"]: line[field] for line in bill["lines"]}


@pytest.fixture
def monthly(frozen):
    return lambda text, request: frozen.monthly(text, request, powerFactor="1")


@pytest.fixture
def bill(frozen):
    return lambda asked: frozen.agreed(asked)[0]


def test_a_ratchet_applies_only_to_the_charges_that_use_it(bill):
    inputs = {"kwh": "18000", "kva": "70", "kva_12m": "120"}
    result = bill(
        {"utility": "enmax", "rate": "d300", "from": "2026-02-01", "to": "2026-02-28", "inputs": inputs}
    )
    assert by_id(result)["distribution-facilities"] == str(108 * 28)
    assert by_id(result)["distribution-non-ratcheted-demand"] == str(70 * 28)
    assert [(demand["value"], demand["rule"][:7]) for demand in result["quantities"]] == [("108", "Ratchet")]


@pytest.mark.parametrize(("last_day", "block"), [("2013-04-30", "3550.5"), ("2013-04-10", "1183.5")])
def test_a_block_stated_per_day_grows_with_the_days(bill, last_day, block):
    """6.575 kWh a day for each of 18 kW."""
    inputs = {"kwh": "5000", "kw": "18"}
    result = bill(
        {"utility": "fortisalberta", "rate": "41", "from": "2013-04-01", "to": last_day, "inputs": inputs}
    )
    assert [line["quantity"] for line in result["lines"] if line["price"] == "0.009297"] == [block]


def test_daylight_time_moves_no_use_into_the_wrong_season(monthly):
    """Midnight in Alberta is 06:00 UTC here. Distribution is charged until October 31."""
    text = readings(datetime(2024, 10, 31, 6, tzinfo=UTC), 60, [10] * 23 + [40, 90] + [10] * 23)
    october, november = monthly(text, {"utility": "fortisalberta", "rate": "26"})
    assert (october["to"], november["from"]) == ("2024-10-31", "2024-11-01")
    energy = [
        [line["quantity"] for line in month["lines"] if line["price"] == "0.063369"]
        for month in (october, november)
    ]
    assert energy == [["270"], ["320"]]
    assert {line["group"] for line in october["lines"]} - {line["group"] for line in november["lines"]} == {
        "distribution"
    }


def test_the_repeated_autumn_hour_is_billed_twice(monthly):
    rows = [f"2024-11-03 {hour:02}:00,2" for hour in [0, 1, *range(1, 24)]]
    [result] = monthly("\n".join(["Start,kWh", *rows]), {"utility": "fortisalberta", "rate": "11"})
    assert {line["quantity"] for line in result["lines"] if line["unit"] == "kWh"} == {"50"}


def test_a_holiday_is_off_peak(monthly):
    """Monday to Friday of the week of Family Day: four days of thirteen on-peak hours."""
    [result] = monthly(readings(datetime(2026, 2, 16), 60, [1] * 120), D310)
    assert (by_id(result)["transmission-on-peak"], by_id(result)["transmission-off-peak"]) == ("52", "68")


def test_february_29_is_billed_and_shifts_no_weekday(monthly):
    """Wednesday, February 28 to Sunday, March 3, 2024."""
    text = readings(datetime(2024, 2, 28), 60, [1] * 120)
    february, march = monthly(text, D310 | {"version": "2026-01-01"})
    assert [by_id(month)["distribution-service"] for month in (february, march)] == ["2", "3"]
    assert [by_id(month)["transmission-on-peak"] for month in (february, march)] == ["26", "13"]


def test_only_the_line_is_rounded_and_never_a_reading(monthly):
    """Each reading costs a sixth of a cent. 2,976 x 0.104 kWh x $0.015477 is $4.79."""
    [result] = monthly(
        readings(datetime(2026, 1, 1), 15, ["0.104"] * 2976), {"utility": "enmax", "rate": "d100"}
    )
    assert [
        (line["quantity"], line["amount"]) for line in result["lines"] if line["price"] == "0.015477"
    ] == [("309.504", "4.79")]


def test_a_five_minute_spike_is_averaged_over_the_demand_window(monthly):
    """The spike alone would be 480 kW. Its quarter-hour holds 60 kWh."""
    [result] = monthly(readings(datetime(2026, 1, 5), 5, [10] * 100 + [40] + [10] * 187), D310)
    assert [demand["value"] for demand in result["quantities"]] == ["240"]


def test_solar_export_never_changes_consumption(monthly):
    rows = [f"2026-06-{day:02},20,35" for day in range(1, 31)]
    [result] = monthly(
        "\n".join(["Date,Consumption (kWh),Exported (kWh)", *rows]), {"utility": "enmax", "rate": "d100"}
    )
    assert {line["quantity"] for line in result["lines"] if line["unit"] == "kWh"} == {"600"}
