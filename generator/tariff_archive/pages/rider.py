"""One version of a rider."""

from collections.abc import Iterator

from tariff_archive.views.cross_links import place_link
from tariff_archive.views.rider_tables import earlier_figures, municipal_tables, rider_table
from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    for rider in (version for version in site.archive.versions if version.kind == "riders"):
        values = {
            "rates": rider.tariff.rates_listing(rider),
            "place": rider.sheet.place and place_link(site.archive, rider.sheet.place),
            "amended": rider.tariff.riders[rider.code] if rider.amends else None,
            "prices": rider_table(site.archive, rider),
            "earlier_figures": earlier_figures(site.archive, rider.tariff, rider.code),
            "municipal_tables": municipal_tables(site.archive, rider),
        }
        scripts = ["table-filter.js"] if rider.place_rows else []
        yield site.version_page(rider, "rider.md.j2", values, scripts=scripts)
