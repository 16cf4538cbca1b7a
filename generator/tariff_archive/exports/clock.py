"""Alberta's clock and holidays, for the estimator. Browsers disagree on them, so the site ships its own."""

from importlib.metadata import version
from typing import Any

from tariff_archive.billing.clock import FIRST_YEAR, LAST_YEAR, ZONE, clock_offsets, holidays_of


def clock_data() -> dict[str, Any]:
    """Return offsets as [Unix time, seconds ahead of UTC from then on] and holidays by date."""
    years = range(FIRST_YEAR, LAST_YEAR + 1)
    return {
        "zone": ZONE,
        "tzdata": version("tzdata"),
        "first_year": FIRST_YEAR,
        "last_year": LAST_YEAR,
        "offsets": [list(change) for change in clock_offsets()],
        "holiday_list": {
            "name": "Alberta statutory holidays and their observed days, from the Python holidays package",
            "version": version("holidays"),
        },
        "holidays": {str(day): name for year in years for day, name in sorted(holidays_of(year).items())},
    }
