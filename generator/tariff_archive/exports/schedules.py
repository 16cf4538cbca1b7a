"""JSON for each version of a rate, option, rider, fee schedule or terms document."""

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.exports import shapes
from tariff_archive.exports.digests import terms_fields
from tariff_archive.exports.riders import rider_fields
from tariff_archive.exports.shapes import Files, Json
from tariff_archive.model.charge import ChargeSet
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.rate import Option, Pricing, Rate
from tariff_archive.model.rider import Rider


def files(archive: Archive, base_url: str) -> Files:
    for version in archive.versions:
        yield shapes.json_file(version.address, _common(archive, version) | _own(archive, version))


def _common(archive: Archive, version: AnyVersion) -> Json:
    sheet, replacement = version.sheet, version.tariff.replaced_by or version.replacement
    return {
        **shapes.version_entry(version),
        "name": sheet.name,
        "printed_code": sheet.code,
        "summary": sheet.summary,
        "source": shapes.source(archive, version),
        "approved_in": sheet.approved_in,
        "replaced_by": replacement.address if replacement else None,
        "earlier": [each.address for each in archive.predecessors(version)],
        "later": [each.address for each in archive.successors(version)],
        "change_note": sheet.change_note,
        "related": shapes.related(archive, sheet.refs, version),
        **shapes.remarks(sheet),
        "tables": shapes.tables(sheet.tables, version.tables),
    }


def _own(archive: Archive, version: AnyVersion) -> Json:
    match version.sheet:
        case Rate():
            return _rate(version)
        case Option():
            return _option(version)
        case Rider():
            return rider_fields(version)
        case FeeSchedule():
            return _fees(archive, version)
    return terms_fields(archive, version)


def _charges(charges: ChargeSet, owner: str | None) -> list[Json]:
    return [
        {
            "id": key,
            "anchor": f"{owner}-{key}" if owner else key,
            "group": key.partition("-")[0],
            "name": charge.name,
            "combine": charge.pick,
            "parts": [
                shapes.priced_term(term) | {"note": None if term is charge else term.note}
                for term in charge.terms
            ],
            "minimum_over": charge.tops_up,
            "season": charge.season,
            "note": charge.note,
        }
        for key, charge in charges.charges.items()
    ]


def _pricing(pricing: Pricing, variant: str | None) -> Json:
    return {
        "closed": pricing.closed,
        "charges": _charges(pricing, variant),
        "quantities": [
            {
                "id": key,
                "name": each.title(key),
                "unit": each.unit,
                "greatest_of": [
                    {"name": name, "formula": formula.text}
                    for name, formula in zip(each.greatest_of or [None], each.formulas, strict=True)
                ],
                "note": each.note,
            }
            for key, each in pricing.quantities.items()
        ],
        "factors": [
            {"id": key, "name": each.name, "price": shapes.price_of(each), "note": each.note}
            for key, each in pricing.factors.items()
        ],
        "printed_totals": [
            {"price": shapes.printed_price(total.price), "sum_of": total.of} for total in pricing.totals
        ],
    }


def _rate(version: Version[Rate]) -> Json:
    sheet, tariff, peak = version.sheet, version.tariff, version.sheet.on_peak
    riders = [each for code in sheet.riders for each in tariff.rider_sheets(code)]
    return {
        "class": sheet.customer_class,
        "eligibility": sheet.eligibility,
        "restricted": sheet.restricted,
        "limits": [
            {
                "measure": name,
                "at_least": each.at_least,
                "over": each.over,
                "at_most": each.at_most,
                "under": each.under,
            }
            for name, each in sheet.limits.items()
        ],
        "minimum": sheet.minimum,
        "seasons": [{"id": key, "from": days[0], "until": days[1]} for key, days in sheet.seasons.items()],
        "on_peak": peak
        and {
            "from": peak.start,
            "to": peak.end,
            "weekdays": peak.weekdays,
            "except_holidays": peak.except_holidays,
        },
        **_pricing(sheet, None),
        "default_variant": sheet.default_variant,
        "variants": [
            {"id": key, "name": each.name, "summary": each.summary, **_pricing(each, key)}
            for key, each in sheet.variants.items()
        ],
        "riders": [_pointer(rider) for rider in riders],
        "options": [_pointer(tariff.options[code]) for code in sheet.options],
    }


def _pointer(version: AnyVersion) -> Json:
    return {"code": version.code, "title": version.title, **shapes.addresses(version.address)}


def _option(version: Version[Option]) -> Json:
    rates = shapes.rates_listing(version)
    return {
        "eligibility": version.sheet.eligibility,
        "rates": rates,
        "cases": [
            {
                "id": key,
                "name": case.name,
                "summary": case.summary,
                "rates": case.rates or rates,
                "variants": case.variants,
                "by_choice": case.choice,
                "charges": _charges(case, key),
                "sets": [{"id": name, "formula": formula.text} for name, formula in case.sets.items()],
                "keeps_only": case.keep,
            }
            for key, case in version.sheet.cases.items()
        ],
    }


def _fees(archive: Archive, version: Version[FeeSchedule]) -> Json:
    return {
        "fees": [
            {
                "anchor": f"fee-{key}",
                "name": fee.name,
                "section": fee.section,
                "price": shapes.price_of(fee),
                "per": fee.per,
                "note": fee.note,
                "topics": fee.topics,
                "related": shapes.related(archive, fee.refs, version),
            }
            for key, fee in version.sheet.items.items()
        ]
    }
