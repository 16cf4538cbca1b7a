"""Electricity rates as records of the Utility Rate Database's API, version 8."""

from datetime import UTC, date, datetime, time

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.urdb import Translation, translations
from tariff_archive.exports import shapes
from tariff_archive.exports.shapes import Files, Json
from tariff_archive.model.rate import Rate

_SECTORS = ("Residential", "Commercial", "Industrial", "Lighting")
_NEVER_HELD = {
    "name": "Energy supply, retailer’s fees and GST",
    "why": "They are not part of a delivery tariff.",
    "missing": False,
    "page": "about/",
}


def _all(archive: Archive) -> list[tuple[Version[Rate], Translation]]:
    rates = (rate for tariff in archive.tariffs for rate in tariff.rates.values())
    return [(rate, each) for rate in rates for each in translations(archive, rate)]


def entries(archive: Archive) -> list[Json]:
    """For the index: each electricity rate's file, or why it has none."""
    return [
        {
            "utility": rate.utility,
            "code": rate.code,
            "version": rate.id,
            "variant": each.variant,
            "page": rate.address,
            "data": each.address,
            "why_not": each.why_not,
        }
        for rate, each in _all(archive)
    ]


def files(archive: Archive, base_url: str) -> Files:
    for rate, each in _all(archive):
        if each.address:
            yield each.address, shapes.encoded(_record(archive, rate, each, base_url))


def _timestamp(day: date) -> int:
    # Noon UTC falls on the same day everywhere in Canada.
    return int(datetime.combine(day, time(12), UTC).timestamp())


def _record(archive: Archive, rate: Version[Rate], translation: Translation, base_url: str) -> Json:
    source = shapes.source(archive, rate)
    left_out = [
        {"name": each.name, "why": each.why, "missing": each.missing, "page": each.page}
        for each in translation.left_out
    ] + [_NEVER_HELD]
    sectors = [name for name in _SECTORS if name.lower() in rate.sheet.customer_class.split("-")]
    return {
        "label": "-".join(filter(None, (rate.utility, rate.code, rate.id, translation.variant))),
        "utility": archive.utilities[rate.utility].name,
        "name": ", ".join(filter(None, (rate.title, translation.variant_name))),
        "uri": base_url + rate.address,
        "country": "CAN",
        **({"sector": sectors[0]} if sectors else {}),
        "servicetype": "Delivery",
        "startdate": _timestamp(rate.start),
        "enddate": _timestamp(rate.until),
        "description": rate.sheet.summary,
        "source": f"{source['tribunal']} {source['label']}, {source['part']}",
        "basicinformationcomments": "In Canadian dollars. Left out: "
        + " ".join(f"{each['name']}: {each['why']}" for each in left_out),
        "left_out": left_out,
        **translation.prices,
    }
