"""The JSON that feeds the estimator: an index, each rate's plans, and what a tariff's rates share."""

import calendar
from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.samples import sample_period, sample_use
from tariff_archive.exports.clock import clock_data
from tariff_archive.exports.shapes import Files, Json, asset_file
from tariff_archive.model.rate import Rate

FOLDER = "assets/estimator"


def files(archive: Archive, base_url: str = "") -> Files:
    yield _file("index", _index(archive))
    yield _file("clock", clock_data())
    rates = defaultdict(list)
    for tariff in (each for each in archive.tariffs if each.rates):
        shared: Json = {"inputs": {}, "tables": {}}
        for version in tariff.rates.values():
            plan = plan_rate(archive, version)
            shared = {"inputs": plan["inputs"], "tables": shared["tables"] | plan["tables"]}
            rates[version.history_address[:-1]].append(
                {"rate": plan["rate"], "about": _about(archive, version)}
            )
        yield _file(tariff.address[:-1], shared)
    for name, versions in rates.items():
        yield _file(name, versions)


def _file(name: str, content: object) -> tuple[str, bytes]:
    return asset_file(f"{FOLDER}/{name}.json", content)


def _about(archive: Archive, version: Version[Rate]) -> Json:
    """What the form needs and a bill does not."""
    sheet, start = version.sheet, version.start
    month = start, min(version.until, start.replace(day=calendar.monthrange(start.year, start.month)[1]))
    period = month if start.day == 1 and not sheet.seasons else sample_period(version)
    return {
        "summary": sheet.summary,
        "period": [str(period[0]), str(min(period[1], version.until))],
        "samples": {name: sample_use(archive, version, name) for name in sheet.variants or ("",)},
        "variants": {name: each.summary for name, each in sheet.variants.items()},
        "on_peak": sheet.on_peak.model_dump(by_alias=True) if sheet.on_peak else None,
        "demand_minutes": sheet.demand_minutes,
    }


def _index(archive: Archive) -> Json:
    utilities: Json = {}
    inputs: Json = {}
    for tariff in (each for each in archive.tariffs if each.rates):
        utility = archive.utilities[tariff.utility]
        listed = utilities.setdefault(
            tariff.utility,
            {"name": utility.name, "commodity": utility.commodity, "home": utility.home, "rates": []},
        )
        listed["rates"] += map(_listing, tariff.rates.values())
        inputs |= {name: vars(each) for name, each in tariff.inputs.items()}
    return {
        "utilities": utilities,
        "classes": {
            key: {
                "name": each.name,
                "household": each.household,
                "general": each.general,
                "typical_kwh": each.typical.get("kwh"),
            }
            for key, each in archive.classes.items()
        },
        "inputs": inputs,
        "places": {slug: place.name for slug, place in archive.places.items()},
        "areas": list(_areas(archive)),
    }


def _listing(version: Version[Rate]) -> Json:
    sheet = version.sheet
    listing = {
        "code": version.code,
        "id": version.id,
        "tariff": version.tariff.id,
        "title": version.title,
        "class": sheet.customer_class,
        "start": str(version.start),
        "until": str(version.until),
        "replaced": version.tariff.replaced_by is not None,
        "closed": sheet.closed,
        "restricted": sheet.restricted,
        "limits": {name: limit.model_dump(exclude_none=True) for name, limit in sheet.limits.items()},
    }
    return {name: value for name, value in listing.items() if value}


def _areas(archive: Archive) -> Iterator[Json]:
    """The places that a municipal rider names, with the rates that list that rider."""
    rates: dict[tuple[str, str], set[str]] = defaultdict(set)
    places: dict[tuple[str, str], set[str]] = defaultdict(set)
    franchise: dict[tuple[str, str], bool] = {}
    for rider in (each for each in archive.versions if each.place_rows):
        key = rider.utility, rider.code
        franchise[key] = rider.sheet.is_franchise_fee
        rates[key] |= {rate.code for rate in rider.tariff.rates_listing(rider)}
        places[key] |= {slug for rows in rider.place_rows.values() for row in rows for slug in row.place}
    for key, codes in rates.items():
        if codes:
            yield {
                "utility": key[0],
                "rates": sorted(codes),
                "places": sorted(places[key]),
                "franchise": franchise[key],
            }
