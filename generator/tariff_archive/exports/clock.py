"""Alberta's clock changes and statutory holidays, for the estimator.

Browsers disagree on Alberta's clock, so the site ships its own from the pinned packages.
"""

from bisect import bisect_left
from datetime import UTC, datetime
from importlib.metadata import version
from importlib.resources import files
from typing import Any
from zoneinfo import ZoneInfo

import holidays

ZONE = "America/Edmonton"
FIRST_YEAR = 1990
LAST_YEAR = 2050
WEEK = 7 * 86_400


def clock_data() -> dict[str, Any]:
    """Return offsets as [Unix time, seconds ahead of UTC from then on] and holidays by date."""
    days = holidays.country_holidays(
        "CA", subdiv="AB", years=range(FIRST_YEAR, LAST_YEAR + 1), language="en_CA"
    )
    return {
        "zone": ZONE,
        "tzdata": version("tzdata"),
        "first_year": FIRST_YEAR,
        "last_year": LAST_YEAR,
        "offsets": _offsets(),
        "holiday_list": {
            "name": "Alberta statutory holidays and their observed days, from the Python holidays package",
            "version": version("holidays"),
        },
        "holidays": {day.isoformat(): name for day, name in sorted(days.items())},
    }


def _offsets() -> list[list[int]]:
    # ZoneInfo(ZONE) would prefer the system's database to the pinned one.
    with files("tzdata").joinpath(f"zoneinfo/{ZONE}").open("rb") as file:
        zone = ZoneInfo.from_file(file)

    def offset_at(instant: int) -> int:
        wall = datetime.fromtimestamp(instant, zone).replace(tzinfo=UTC)
        return int(wall.timestamp()) - instant

    first = int(datetime(FIRST_YEAR, 1, 1, tzinfo=UTC).timestamp())
    last = int(datetime(LAST_YEAR + 1, 1, 1, tzinfo=UTC).timestamp())
    offsets = [[first, offset_at(first)]]
    # Alberta's clock has never changed twice in a week.
    for week in range(first, last, WEEK):
        instants = range(week, min(week + WEEK, last) + 1, 900)
        if offset_at(instants[-1]) != offsets[-1][1]:
            change = instants[bisect_left(instants, True, key=lambda at: offset_at(at) != offsets[-1][1])]
            offsets.append([change, offset_at(change)])
    return offsets
