"""One version of a rate: who it is for, its charges, its riders and a sample bill."""

from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.archive import Version
from tariff_archive.billing.samples import Sample, sample_bill
from tariff_archive.exports.urdb import Translation, translations
from tariff_archive.model.rate import Rate
from tariff_archive.views.absences import absent_sheet
from tariff_archive.views.charge_tables import own_charges, pricing_view, variant_table, variant_views
from tariff_archive.views.cross_links import Link
from tariff_archive.views.glossary_links import GlossaryLinks
from tariff_archive.views.rider_tables import riders_of_rate
from tariff_archive.views.sample_view import sample_view
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.plain_rules import limit_words, on_peak_words
from tariff_archive.wording.words import listed


def pages(site: Site) -> Iterator[Page]:
    archive, glossary = site.archive, GlossaryLinks(site.archive)
    for rate in (rate for tariff in archive.tariffs for rate in tariff.rates.values()):
        sheet, sample, urdb = rate.sheet, sample_bill(archive, rate), translations(archive, rate)
        shared, all_variants = pricing_view(archive, rate), variant_table(archive, rate)
        companion = rate.tariff.companion(rate.code)
        found = "billing demand is" if any(rule.candidates for rule in shared.rules) else "the quantities are"
        values = {
            "shared": shared,
            "all_variants": all_variants,
            "variants": [] if all_variants else variant_views(archive, rate),
            "on_peak": on_peak_words(sheet.on_peak) if sheet.on_peak else None,
            "rules_heading": f"How {found} found",
            "conditions": _conditions(sheet),
            "riders": riders_of_rate(archive, rate),
            "options": [rate.tariff.options[code] for code in sheet.options if code in rate.tariff.options],
            "absent_options": [
                absent_sheet(archive, rate.tariff, "options", code)
                for code in sheet.options
                if code not in rate.tariff.options
            ],
            "companion": companion,
            "companion_charges": own_charges(companion) if companion else None,
            "supply": [
                Link(supply.title, supply.address)
                for supply in rate.tariff.supply.values()
                if rate in rate.tariff.rates_listing(supply)
            ],
            "has_sample_use": sample is not None,
            "sample": sample_view(rate, sample) if sample else None,
            "estimate": _estimator_query(rate, sample),
            "urdb_files": _urdb_files(urdb),
            "urdb_refusals": _urdb_refusals(urdb),
            "glossary": glossary.on(rate),
        }
        yield site.version_page(rate, "rate.md.j2", values)


def _conditions(rate: Rate) -> list[str]:
    restricted = [f"{rate.restricted.rstrip('.')}."] if rate.restricted else []
    return [*restricted, *limit_words(rate), *rate.eligibility]


def _estimator_query(rate: Version[Rate], sample: Sample | None) -> dict[str, str | None]:
    query: dict[str, str | None] = {"utility": rate.utility, "rate": rate.code}
    if sample is None:
        return query | {"from": str(rate.start)}
    request = sample.request
    dates = {
        "from": request.start,
        "to": request.until,
        "variant": request.variant,
        "version": request.version,
    }
    return query | dates | dict(request.inputs)


def _urdb_files(urdb: list[Translation]) -> list[Link]:
    return [
        Link(f"URDB file: {file.variant_name}" if file.variant_name else "URDB file", file.address)
        for file in urdb
        if file.address
    ]


def _urdb_refusals(urdb: list[Translation]) -> list[str]:
    """For each reason, the words that follow "No URDB file"."""
    variants = defaultdict(list)
    for refused in urdb:
        if refused.why_not:
            variants[refused.why_not].append(refused.variant_name)
    return [
        f" for {listed(names, 'or')}. {why}" if len(names) < len(urdb) else f". {why}"
        for why, names in sorted(variants.items())
    ]
