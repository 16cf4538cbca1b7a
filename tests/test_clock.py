import json
from datetime import datetime

import pytest

from tariff_archive.exports.clock import clock_data

HOUR = 3600


@pytest.fixture(scope="module")
def clock():
    return json.loads(json.dumps(clock_data()))


def instant(text):
    return int(datetime.fromisoformat(text).timestamp())


@pytest.mark.parametrize(
    ("change", "hours"),
    [
        ("2006-04-02T02:00-07:00", -6),
        ("2006-10-29T02:00-06:00", -7),
        ("2024-03-10T02:00-07:00", -6),
        ("2024-11-03T02:00-06:00", -7),
    ],
)
def test_clock_changes_at_two_on_the_legal_sundays(clock, change, hours):
    assert [instant(change), hours * HOUR] in clock["offsets"]


def test_clock_starts_on_standard_time_and_stays_at_utc_minus_six_from_2026(clock):
    assert clock["offsets"][0] == [instant("1990-01-01T00:00Z"), -7 * HOUR]
    assert clock["offsets"][-1] == [instant("2026-03-08T02:00-07:00"), -6 * HOUR]


def test_the_nine_general_holidays(clock):
    days = [day[5:] for day in clock["holidays"] if day.startswith("2026")]
    assert days == ["01-01", "02-16", "04-03", "05-18", "07-01", "09-07", "10-12", "11-11", "12-25"]
    assert clock["holidays"]["2026-09-07"] == "Labour Day"


def test_a_weekend_holiday_has_an_observed_day(clock):
    assert {"2023-01-01", "2023-01-02"} <= set(clock["holidays"])


def test_the_span_is_fixed_and_the_list_is_named(clock):
    assert {int(day[:4]) for day in clock["holidays"]} == set(range(1990, 2051))
    assert "Alberta" in clock["holiday_list"]["name"]
    assert clock["holiday_list"]["version"]
