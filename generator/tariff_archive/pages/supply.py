"""One version of what a default retailer charges."""

from collections.abc import Iterator

from tariff_archive.views.rider_tables import rider_table
from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    for supply in (supply for tariff in site.archive.tariffs for supply in tariff.supply.values()):
        values = {"rates": supply.tariff.rates_listing(supply), "prices": rider_table(site.archive, supply)}
        yield site.version_page(supply, "supply.md.j2", values)
