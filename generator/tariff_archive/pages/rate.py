"""One version of a rate: who it is for, its charges, its riders and a sample bill."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from tariff_archive.archive import Archive, Version
from tariff_archive.billing.samples import Sample, sample_bill
from tariff_archive.billing.urdb import translations
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import Rider, RiderPrice
from tariff_archive.views.charts import Breakdown
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.plain_rules import (
    Explainer,
    limit_words,
    on_peak_words,
    season_words,
    use_in_words,
)

_FEW_VARIANTS = 4


@dataclass(frozen=True)
class RiderRow:
    """A rider's price for this rate on some days. With no price, it depends on the place or the variant."""

    rider: Version[Rider]
    anchor: str
    price: RiderPrice | None
    start: date
    until: date


def pages(site: Site) -> Iterator[Page]:
    glossary = _Glossary(site.archive)
    for tariff in site.archive.tariffs:
        for version in tariff.rates.values():
            sheet, sample = version.sheet, sample_bill(site.archive, version)
            riders = [row for code in sheet.riders for row in _rider_rows(version, code)]
            values = {
                "explainer": Explainer,
                "limits": limit_words(sheet),
                "on_peak": on_peak_words(sheet.on_peak) if sheet.on_peak else None,
                "seasons": {name: season_words(season) for name, season in sheet.seasons.items()},
                "one_variant_table": _many_plain_variants(sheet),
                "riders": riders,
                "sample": sample,
                "sample_use": use_in_words(tariff, sample.request.inputs) if sample else "",
                "sample_parts": Breakdown.of(sample.bill, version) if sample else None,
                "estimate": _estimator_query(version, sample),
                "urdb": translations(site.archive, version),
                "glossary": glossary.terms_on(version, riders),
            }
            yield site.version_page(version, "rate.md.j2", values)


def _many_plain_variants(rate: Rate) -> bool:
    plain = not any(each.quantities or each.totals or each.closed for each in rate.variants.values())
    return plain and len(rate.variants) > _FEW_VARIANTS


def _rider_rows(rate: Version[Rate], code: str) -> Iterator[RiderRow]:
    for rider in rate.tariff.rider_sheets(code):
        prices = [item for item in rider.sheet.prices.items() if item[1].applies_to(rate.code)]
        if rider.sheet.places or any(price.variants for _, price in prices):
            yield RiderRow(rider, "", None, rider.start, rider.until)
        for key, price in (item for item in prices if not item[1].variants):
            start, until = rider.days_of(price)
            if until >= rate.start:
                yield RiderRow(rider, f"#price-{key}", price, max(start, rate.start), min(until, rate.until))


def _estimator_query(version: Version[Rate], sample: Sample | None) -> dict[str, str | None]:
    query: dict[str, str | None] = {"utility": version.utility, "rate": version.code}
    if sample is None:
        return query | {"from": str(version.start)}
    request = sample.request
    dates = {
        "from": request.start,
        "to": request.until,
        "variant": request.variant,
        "version": request.version,
    }
    return query | dates | dict(request.inputs)


class _Glossary:
    def __init__(self, archive: Archive) -> None:
        self._links = {
            spelling.lower(): Link(entry.term, f"glossary/#{key}")
            for key, entry in archive.glossary.items()
            for spelling in (entry.term, *entry.also)
        }
        spellings = "|".join(map(re.escape, sorted(self._links, key=len, reverse=True)))
        self._pattern = re.compile(rf"\b({spellings})s?\b")

    def terms_on(self, version: Version[Rate], riders: list[RiderRow]) -> list[Link]:
        sheet = version.sheet
        said = [
            sheet.name,
            sheet.summary,
            version.status,
            *sheet.eligibility,
            *(row.rider.title for row in riders),
        ]
        for charge in sheet.anchored_charges.values():
            said += [charge.name, *(str(term.priced_in) for term in charge.terms)]
        for pricing in (sheet, *sheet.variants.values()):
            for key, quantity in pricing.quantities.items():
                said += [quantity.title(key), *quantity.greatest_of]
        found = self._pattern.findall(" . ".join(said).lower()) if self._links else []
        return sorted({self._links[word] for word in found}, key=lambda link: link.label.lower())
