"""The sheets that are for another part of a utility's territory than a given place's."""

from tariff_archive.archive import Archive, Version
from tariff_archive.model.rate import Rate


def sheets_elsewhere(archive: Archive, local_rate: Version[Rate]) -> set[str]:
    """Their undated addresses. Such a rate has municipal riders, but none of the local rate's."""
    utility = local_rate.utility
    municipal = {rider.code for rider in archive.versions if rider.utility == utility and rider.place_rows}
    local = municipal & set(local_rate.sheet.riders)
    rates = archive.latest_sheets(utility, "rates").values()
    away = [
        rate for rate in rates if (own := municipal & set(rate.sheet.riders)) and local and not own & local
    ]
    riders_here = {code for rate in rates if rate not in away for code in rate.sheet.riders}
    riders_away = {code for rate in away for code in rate.sheet.riders} - riders_here
    return {rate.history_address for rate in away} | {f"{utility}/riders/{code}/" for code in riders_away}
