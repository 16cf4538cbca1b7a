"""One version of a rider, an option or a fee schedule."""

from collections.abc import Iterator

from tariff_archive.archive.addresses import row_anchors
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.plain_rules import Explainer

_TEMPLATES = {"riders": "rider.md.j2", "options": "option.md.j2", "fees": "fees.md.j2"}


def pages(site: Site) -> Iterator[Page]:
    for version in site.archive.versions:
        if version.kind in _TEMPLATES:
            rates = [] if version.kind == "fees" else version.tariff.rates_listing(version)
            values = {"rates": rates, "explainer": Explainer, "row_anchors": row_anchors(version)}
            scripts = ["table-filter.js"] if version.place_rows else []
            yield site.version_page(version, _TEMPLATES[version.kind], values, scripts=scripts)
