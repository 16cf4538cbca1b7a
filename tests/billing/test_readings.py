"""Readings become the same bills in both engines, from a file or from arrays."""

import random
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from folders import FROZEN
from tariff_archive import RequestError, bill_readings

HOME = {"utility": "enmax", "rate": "d100"}
D300 = {"utility": "enmax", "rate": "d300", "version": "2026-01-01"}
ALBERTA = ZoneInfo("America/Edmonton")


def daily(first, figures, unit="kWh"):
    return "\n".join(
        [f"Date,{unit}", *(f"{first + timedelta(n)},{figure}" for n, figure in enumerate(figures))]
    )


def timed(first, minutes, rows, headings="kWh"):
    times = (first + timedelta(minutes=minutes * n) for n in range(len(rows)))
    lines = (
        f"{time.astimezone(ALBERTA).isoformat(timespec='minutes')},{row}"
        for time, row in zip(times, rows, strict=True)
    )
    return "\n".join([f"Start,{headings}", *lines])


def used(bills):
    return [
        (bill["from"], bill["to"], next(line["quantity"] for line in bill["lines"] if line["unit"] == "kWh"))
        for bill in bills
    ]


def demands(bills):
    return [bill["quantities"][0]["value"] for bill in bills]


TEN_A_DAY = daily(date(2026, 1, 1), [10] * 90)


def test_a_cycle_day_bills_from_that_day_to_the_one_before_it(frozen):
    bills = frozen.monthly(TEN_A_DAY, HOME, cycleDay=10)
    assert used(bills) == [
        ("2026-01-01", "2026-01-09", "90"),
        ("2026-01-10", "2026-02-09", "310"),
        ("2026-02-10", "2026-03-09", "280"),
        ("2026-03-10", "2026-03-31", "220"),
    ]
    assert ["Part of a month" in str(bill["notes"]) for bill in bills] == [True, False, False, True]


def test_a_cycle_day_that_a_month_lacks_is_its_last(frozen):
    assert [bill["from"][5:] for bill in frozen.monthly(TEN_A_DAY, HOME, cycleDay=31)] == [
        "01-01",
        "01-31",
        "02-28",
        "03-31",
    ]


def test_read_dates_bound_the_bills_and_earlier_peaks_still_count(frozen):
    """D300 bills 90% of the peak of January 1."""
    text = daily(date(2026, 1, 1), ["10,100"] + ["10,20"] * 89, "kWh,kVA")
    bills = frozen.monthly(text, D300, readDates=["2026-02-12", "2026-01-14", "2026-03-16"])
    assert used(bills) == [("2026-01-14", "2026-02-11", "290"), ("2026-02-12", "2026-03-15", "320")]
    assert demands(bills) == ["90", "90"]


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"cycleDay": 0}, "cycle-day"),
        ({"cycleDay": 32}, "cycle-day"),
        ({"readDates": ["2026-01-05"]}, "read-dates"),
        ({"readDates": ["2026-01-05", "05/02/2026"]}, "read-dates"),
        ({"readDates": ["2026-06-05", "2026-07-05"]}, "read-dates"),
        ({"readDates": ["2026-01-05", "2026-02-05"], "cycleDay": 5}, "read-dates"),
        ({"powerFactor": "90"}, "power-factor"),
    ],
)
def test_bad_periods_are_refused_by_name(frozen, options, field):
    assert frozen.monthly(TEN_A_DAY, HOME, **options) == {"refused": field}


def by_month(peaks):
    rows = (f"{2020 + n // 12}-{n % 12 + 1:02},1,{peak}" for n, peak in enumerate(peaks))
    return "\n".join(["Month,kWh,kVA", *rows])


def test_a_peak_binds_for_the_rest_of_its_look_back_and_no_longer(frozen):
    assert demands(frozen.monthly(by_month([100] + [20] * 12), D300)) == ["100"] + ["90"] * 11 + ["20"]


def test_a_typed_peak_counts_while_the_window_reaches_back_before_the_file(frozen):
    bills = frozen.monthly(by_month([20] * 12), D300 | {"inputs": {"kva_12m": "100"}})
    assert demands(bills) == ["90"] * 11 + ["20"]
    assert not any("ratchet" in note for bill in bills for note in bill["notes"])


def test_gas_days_are_remembered_by_their_season(frozen):
    """A winter day counts in full, and a summer day by half."""
    text = "Date,GJ\n2024-03-30,7\n2024-03-31,9\n2024-04-01,16\n2024-05-01,30\n2024-06-01,1"
    bills = frozen.monthly(text, {"utility": "atco-gas", "rate": "north-high-use", "version": "2013-04-01"})
    assert demands(bills) == ["9", "9", "15", "15"]


def test_a_gas_day_starts_at_the_rates_own_hour(live):
    """The 24 hours from 08:00 hold 96 GJ, which midnight would split."""
    text = timed(datetime(2026, 1, 5, tzinfo=ALBERTA), 60, [1] * 8 + [4] * 24 + [1] * 16, "GJ")
    assert demands(live.monthly(text, {"utility": "atco-gas", "rate": "north-high-use"})) == ["96"]


def test_a_price_for_a_missing_quarter_leaves_the_held_one_alone(made_up):
    request = {"utility": "prairie", "rate": "r1", "inputs": {"kw": "0"}, "prices": {"quarterly": "3"}}
    bills = made_up().monthly(daily(date(2030, 3, 31), [100, 100]), request)
    assert [line["amount"] for bill in bills for line in bill["lines"] if line["id"] == "quarterly"] == [
        "1.00",
        "3.00",
    ]


def test_the_engines_agree_on_generated_readings(live):
    chance = random.Random(13)
    rates = [key.split("/") for key, plans in live.plans.items() if plans[-1]["rate"]["metering"]["on_peak"]]
    rates += [["fortisalberta", "61"], ["atco-electric", "d31"], ["epcor", "das-mc"]]
    priced = 0
    for utility, rate in rates:
        minutes = chance.choice([5, 10, 15, 15, 30, 60])
        first = datetime(2025, chance.choice([2, 10]), 27, 7, tzinfo=UTC)
        rows = [
            f"{chance.uniform(1, 90):.3f},{chance.uniform(0, 9):.2f},{chance.uniform(900, 1200):.1f}"
            for _ in range(12 * 1440 // minutes)
        ]
        lines = timed(first, minutes, rows, "kWh,Export kWh,kVA").split("\n")
        del lines[100 : 100 + chance.choice([0, 3])]
        request = {"utility": utility, "rate": rate, "version": "2026-10-01", "prices": {"energy": "9"}}
        bills = live.monthly("\n".join(lines), request, cycleDay=chance.choice([1, 3, 30]))
        priced += isinstance(bills, list)
    assert priced >= len(rates) - 2


HOURS = [datetime(2026, 1, 31, 22) + timedelta(hours=n) for n in range(4)]
KWH = [0.1, 0.2, 0.7, 1.15]


def energy_of(*readings, **more):
    return [
        bill[2]
        for bill in used(bill_readings("enmax", "d100", *readings, tariffs=FROZEN, **more).as_json()["bills"])
    ]


@pytest.mark.parametrize(
    "readings",
    [
        (HOURS, KWH),
        (HOURS[::-1], KWH[::-1]),
        (
            [time.replace(tzinfo=ALBERTA).astimezone(UTC) for time in HOURS],
            [Decimal(str(kwh)) for kwh in KWH],
        ),
        ([str(time) for time in HOURS], [str(kwh) for kwh in KWH]),
        (np.array(HOURS, "datetime64[ns]"), np.array(KWH, np.float32)),
    ],
)
def test_the_library_takes_timestamps_and_values_of_any_usual_type(readings):
    assert energy_of(*readings) == ["0.3", "1.85"]


def test_the_library_takes_a_pandas_series():
    pandas = pytest.importorskip("pandas")
    series = pandas.Series(KWH, pandas.DatetimeIndex(HOURS))
    assert (
        energy_of(series)
        == energy_of(series.tz_localize(ALBERTA).tz_convert("Asia/Tokyo"))
        == ["0.3", "1.85"]
    )
    assert energy_of(series.astype("Float64").mask(series == 0.2)) == ["0.1", "1.85"]


def test_the_repeated_hour_is_kept_and_a_clock_without_daylight_time_is_noticed():
    autumn = [datetime(2024, 11, 3, hour) for hour in (0, 1, 1, 2)]
    assert energy_of(autumn, [1, 2, 3, 4], version="2026-01-01") == ["10"]
    spring = [datetime(2026, 3, 8, hour) for hour in range(24)]
    [bill] = bill_readings("enmax", "d100", spring, [1] * 24, tariffs=FROZEN).bills
    assert "skipped 2026-03-08 02:00" in bill.notes[0]
    assert not any("No readings" in note for note in bill.notes)


@pytest.mark.parametrize(
    ("readings", "message"),
    [
        ((HOURS, KWH[:3]), "4 timestamps, and 3 values"),
        ((HOURS, [1, -1, 1, 1]), "Reading 2: a reading cannot be negative"),
        ((HOURS, [1, "x", 1, 1]), "Reading 2: 'x' is not a number"),
        ((HOURS, [1, 1, float("inf"), 1]), "Reading 3: the reading is too large"),
        (([*HOURS[:3], HOURS[0]], KWH), "repeats or overlaps"),
        (([*HOURS[:3], HOURS[3].replace(tzinfo=UTC)], KWH), "with every timestamp, or with none"),
        (([1, 2, 3, 4], KWH), "Reading 1: '1' is not a time"),
        (([], []), "0 timestamps"),
        ((HOURS,), "Give the values too"),
    ],
)
def test_bad_readings_are_refused_by_position(readings, message):
    with pytest.raises(RequestError, match=message):
        energy_of(*readings)
