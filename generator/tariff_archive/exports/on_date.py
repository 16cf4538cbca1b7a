"""The days that each utility's sheets are held for, which the "Rates on a date" page reads."""

from collections import defaultdict

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.exports.shapes import Files, Json, asset_file


def files(archive: Archive, base_url: str) -> Files:
    tariffs = defaultdict(list)
    for tariff in archive.tariffs:
        if not tariff.replaced_by:
            tariffs[tariff.utility].append(_tariff(archive, tariff))
    for key, utility in archive.utilities.items():
        held = {"name": utility.name, "tariffs": tariffs[key]}
        yield asset_file(f"assets/on-date/{key}.json", held)


def _tariff(archive: Archive, tariff: Tariff) -> Json:
    standing = (each for each in tariff.versions if not each.replacement)
    return {
        "address": tariff.address,
        "from": str(tariff.effective),
        "to": str(tariff.until),
        "decision": archive.decisions[tariff.info.decision].label,
        "status": tariff.info.status,
        # Amendments come last, since the last sheet that covers a day is the one in force.
        "sheets": [_sheet(each) for each in sorted(standing, key=lambda each: each.amends)],
    }


def _sheet(version: AnyVersion) -> Json:
    prices = {
        (*map(str, version.days_of(price)), bool(price.missing))
        for price in getattr(version.sheet, "prices", {}).values()
    }
    return {
        "kind": version.kind,
        "code": version.code,
        "title": version.title,
        "address": version.address,
        "from": str(version.start),
        "to": str(version.until),
        "amends": version.amends,
        "closed": getattr(version.sheet, "closed", False),
        "prices": [] if version.place_rows else sorted(prices),
    }
