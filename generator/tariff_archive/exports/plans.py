"""The JSON that the browser bills from: each rate's plans, and what a tariff's rates share."""

import calendar
from collections import defaultdict

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.months import fullest_month
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.samples import sample_period, sample_use
from tariff_archive.exports.clock import clock_data
from tariff_archive.exports.files import Files, Json, asset_file
from tariff_archive.model.rate import Rate

FOLDER = "assets/estimator"


def files(archive: Archive, base_url: str = "") -> Files:
    yield _file("clock", clock_data())
    rates = defaultdict(list)
    for tariff in (tariff for tariff in archive.tariffs if tariff.rates):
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
    period = period[0], min(period[1], version.until)
    return {
        "summary": sheet.summary,
        "period": [str(day) for day in period],
        "fullest": [str(day) for day in fullest_month([version]) or period],
        "samples": {name: sample_use(archive, version, name) for name in sheet.variants or ("",)},
        "variants": {name: variant.summary for name, variant in sheet.variants.items()},
    }
