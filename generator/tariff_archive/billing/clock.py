"""Alberta's clock changes and statutory holidays, from the pinned packages and never from the system."""

from bisect import bisect_left
from datetime import UTC, date, datetime
from functools import cache
from importlib.resources import files
from zoneinfo import ZoneInfo

ZONE = "America/Edmonton"
FIRST_YEAR = 1990
LAST_YEAR = 2050
_WEEK = 7 * 86_400


@cache
def clock_offsets() -> list[tuple[int, int]]:
    """Each is a Unix time, and the seconds ahead of UTC from then on."""
    # ZoneInfo(ZONE) would prefer the system's database to the pinned one.
    with files("tzdata").joinpath(f"zoneinfo/{ZONE}").open("rb") as file:
        zone = ZoneInfo.from_file(file)

    def offset_at(instant: int) -> int:
        wall = datetime.fromtimestamp(instant, zone).replace(tzinfo=UTC)
        return int(wall.timestamp()) - instant

    first = int(datetime(FIRST_YEAR, 1, 1, tzinfo=UTC).timestamp())
    last = int(datetime(LAST_YEAR + 1, 1, 1, tzinfo=UTC).timestamp())
    offsets = [(first, offset_at(first))]
    # Alberta's clock has never changed twice in a week.
    for week in range(first, last, _WEEK):
        instants = range(week, min(week + _WEEK, last) + 1, 900)
        if offset_at(instants[-1]) != offsets[-1][1]:
            change = instants[bisect_left(instants, True, key=lambda at: offset_at(at) != offsets[-1][1])]
            offsets.append((change, offset_at(change)))
    return offsets


@cache
def holidays_of(year: int) -> dict[date, str]:
    """With the weekday on which a weekend holiday is observed."""
    # Imported late, since it is slow and most bills have no use for it.
    import holidays

    return dict(holidays.country_holidays("CA", subdiv="AB", years=year, language="en_CA"))
