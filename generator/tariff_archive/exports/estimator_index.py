"""What leads the estimator's visitor to a rate, and what it says around a bill."""

from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.archive.service import household_rates, services_by_place
from tariff_archive.exports.files import Files, Json, asset_file
from tariff_archive.exports.plans import FOLDER
from tariff_archive.model.rate import Rate
from tariff_archive.wording.clause_names import clause_label
from tariff_archive.wording.sources import CLOSENESS_NAMES

BILLING_ERRORS_TOPIC = "billing-errors"
_ASKED = {"label", "unit", "kind", "help", "default"}


def files(archive: Archive, base_url: str = "") -> Files:
    yield asset_file(f"{FOLDER}/index.json", _index(archive))
    for utility in archive.latest_with_rates:
        yield asset_file(f"{FOLDER}/{utility}/references.json", _references(archive, utility))


def _given(fields: Json) -> Json:
    return {name: value for name, value in fields.items() if value}


def _index(archive: Archive) -> Json:
    settings = archive.settings
    tariffs = [tariff for tariff in archive.tariffs if tariff.rates]
    return {
        "utilities": {key: _utility(archive, newest) for key, newest in archive.latest_with_rates.items()},
        "classes": {
            key: {
                "name": kind.name,
                "household": kind.household,
                "general": kind.general,
                "typical_kwh": kind.typical.get("kwh"),
            }
            for key, kind in archive.classes.items()
        },
        "inputs": {
            name: field.model_dump(include=_ASKED)
            for tariff in tariffs
            for name, field in tariff.inputs.items()
        },
        "places": {slug: place.name for slug, place in archive.places.items()},
        "place_facts": _place_facts(archive),
        "territories": list(_territories(archive)),
        "documents": {key: _document(archive, key) for key in archive.documents},
        "gst": settings.gst and {"percent": settings.gst.price.digits, "document": settings.gst.document},
        "advocate": settings.advocate
        and {
            "name": settings.advocate.name,
            "phone": settings.advocate.phone,
            "url": archive.documents[settings.advocate.document].url,
        },
    }


def _utility(archive: Archive, newest: Tariff) -> Json:
    utility = archive.utilities[newest.utility]
    rates = [rate for tariff in archive.tariffs_of(newest.utility) for rate in tariff.rates.values()]
    current = archive.latest_sheets(newest.utility, "rates")
    not_held = {code: rate.title for code, rate in current.items() if rate.tariff is not newest}
    not_held |= {code: rate.title for code, rate in newest.not_held("rates").items()}
    return {
        "name": utility.name,
        "commodity": utility.commodity,
        "home": utility.home,
        "rates": [_listing(rate) for rate in rates],
        "household": [rate.code for rate in household_rates(archive, newest.utility)],
        "not_held": not_held,
    }


def _listing(version: Version[Rate]) -> Json:
    sheet = version.sheet
    return _given(
        {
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
            "companion": any(
                rate.sheet.billed_with == version.code for rate in version.tariff.rates.values()
            ),
            "limits": {name: limit.model_dump(exclude_none=True) for name, limit in sheet.limits.items()},
        }
    )


def _place_facts(archive: Archive) -> Json:
    services = services_by_place(archive)
    return {
        slug: _given(
            {
                "became": place.became,
                "own_system": place.own_system,
                "services": [[one.rate.utility, one.rate.code, one.evidence] for one in services[slug]],
            }
        )
        for slug, place in archive.places.items()
    }


def _territories(archive: Archive) -> Iterator[Json]:
    """Rates that list the same table of places, held or not, serve the same part of a utility's territory."""
    rates: dict[tuple[str, str], set[str]] = defaultdict(set)
    tables = {(rider.utility, rider.code) for rider in archive.versions if rider.place_rows}
    for rate in (rate for tariff in archive.tariffs for rate in tariff.rates.values()):
        for code in rate.sheet.riders:
            if (rate.utility, code) in tables:
                rates[rate.utility, code].add(rate.code)
    for (utility, _), codes in sorted(rates.items()):
        yield {"utility": utility, "rates": sorted(codes)}


def _document(archive: Archive, key: str) -> Json:
    document = archive.documents[key]
    return {
        "name": document.label,
        "source": archive.document_address(key),
        "closeness": CLOSENESS_NAMES[document.closeness],
    }


def _references(archive: Archive, utility: str) -> Json:
    """Fetched with a utility's first rate, so that the index stays small."""
    return {
        "rates_page": archive.utilities[utility].rates_page,
        "editions": [
            {"title": one.title, "effective": str(one.effective), "sheets": one.sheets, "url": one.url}
            for one in archive.editions.get(utility, [])
            if one.effective
        ],
        "billing_errors": list(_billing_error_clauses(archive, utility)),
    }


def _billing_error_clauses(archive: Archive, utility: str) -> Iterator[Json]:
    """From the latest terms held that speak to customers."""
    for terms in archive.latest_sheets(utility, "terms").values():
        for anchor in terms.sheet.clauses:
            clause = archive.summarised(terms, anchor)
            binds = clause.binds or terms.sheet.binds
            if BILLING_ERRORS_TOPIC in clause.topics and binds in ("customers", "both"):
                heading = terms.sheet.clauses[anchor].heading
                yield {
                    "name": clause_label(terms.sheet, anchor) + (f", {heading}" if heading else ""),
                    "source": f"{terms.address}#{anchor}",
                    "year": str(terms.start.year),
                }
