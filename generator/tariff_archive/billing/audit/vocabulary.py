"""What a sheet's headings and names may mean. The browser is given the same, so that both read alike."""

from collections.abc import Iterable, Mapping
from typing import TypedDict

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import Version
from tariff_archive.billing.names import Spellings, place_spellings, plain, rate_spellings, utility_spellings
from tariff_archive.billing.served import Distributors, distributors_of
from tariff_archive.model.catalogue import CustomerClass
from tariff_archive.model.rate import Rate

_HEADINGS = {
    "site": "site id, site name, site number, account, account number",
    "utility": "distributor, wire owner, utility name",
    "rate": "rate code, rate class, rate schedule, rate name",
    "from": "start, start date, from date, date from, period start, period from, service from, first day",
    "to": "end, until, end date, to date, date to, period end, period to, service to, last day",
    "place": "municipality, town, city",
    "variant": "",
    "option": "options",
    "billed": "billed amount, amount billed, delivery, billed delivery, delivery amount, delivery charges",
    "kwh": "energy kwh, use kwh, usage kwh, consumption kwh, total kwh, kwh used",
    "gj": "energy gj, use gj, usage gj, consumption gj, total gj, gj used",
    "kw": "demand kw, peak kw, peak demand kw, kw demand",
    "kva": "demand kva, peak kva, peak demand kva, kva demand",
    "kwh_on_peak": "on-peak kwh",
    "kwh_off_peak": "off-peak kwh",
    "kwh_exported": "export kwh, exported kwh",
}


class SheetNames(TypedDict):
    columns: dict[str, str]
    """Fields and inputs, by the plain spelling of a heading."""
    units: dict[str, str]
    """Of every input."""
    utilities: Spellings
    places: Spellings
    place_names: dict[str, str]
    distributors: Distributors


class RateNames(TypedDict):
    """Of one utility."""

    spellings: Spellings
    rivals: dict[str, dict[str, list[str]]]
    """By code and version, for each rate that is held: the rates that its sites may qualify for instead."""


def sheet_names(archive: Archive) -> SheetNames:
    """It needs no sheet to have been loaded."""
    inputs = {name: about for tariff in archive.tariffs for name, about in tariff.inputs.items()}
    labelled = {plain(f"{about.label} {about.unit or ''}"): name for name, about in inputs.items()}
    others = {
        plain(heading): name
        for name, headings in _HEADINGS.items()
        for heading in headings.split(",")
        if heading
    }
    return SheetNames(
        columns=labelled | others | {plain(name): name for name in (*inputs, *_HEADINGS)},
        units={name: about.unit or "" for name, about in inputs.items()},
        utilities=utility_spellings(archive.utilities),
        places=place_spellings(archive.places),
        place_names={slug: place.name for slug, place in archive.places.items()},
        distributors=distributors_of(archive.utilities, archive.places),
    )


def rate_names(archive: Archive, utility: str, classes: Mapping[str, CustomerClass]) -> RateNames:
    tariffs = archive.tariffs_of(utility)
    rivals: dict[str, dict[str, list[str]]] = {}
    for tariff in tariffs:
        for code, rate in tariff.rates.items():
            rivals.setdefault(code, {})[rate.id] = _rivals(rate, tariff.rates.values(), classes)
    return RateNames(spellings=rate_spellings(tariffs), rivals=rivals)


def _rivals(
    rate: Version[Rate], others: Iterable[Version[Rate]], classes: Mapping[str, CustomerClass]
) -> list[str]:
    """Open to any site of its class, or where size alone decides, and in the same part of the territory."""

    def is_general(sheet: Rate) -> bool:
        return sheet.customer_class in classes and classes[sheet.customer_class].general

    def is_alike(sheet: Rate) -> bool:
        own = rate.sheet
        return own.customer_class in (sheet.customer_class, *sheet.also_serves) or (
            is_general(own) and is_general(sheet)
        )

    own_area, companion = _area(rate), rate.tariff.companion(rate.code)
    return [
        other.code
        for other in others
        if other not in (rate, companion) and is_alike(other.sheet)
        if not (other.sheet.restricted or other.sheet.pricing(other.sheet.default_variant).closed)
        if not (own_area and _area(other)) or own_area & _area(other)
    ]


def _area(rate: Version[Rate]) -> set[str]:
    """Its riders that are tables of places."""
    tariff = rate.tariff
    tables = {code for code, rider in tariff.riders.items() if rider.sheet.places}
    tables.update(code for code, rider in tariff.not_held("riders").items() if rider.is_place_table)
    return tables.intersection(rate.sheet.riders)
