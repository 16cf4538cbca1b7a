"""The home page."""

from collections.abc import Iterator

from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    rates = (rate for tariff in archive.latest_with_rates.values() for rate in tariff.rates.values())
    for_homes = (rate for rate in rates if archive.classes[rate.sheet.customer_class].household)
    newest = max(for_homes, key=lambda rate: rate.start, default=None)
    yield Page(
        address="",
        template="home.md.j2",
        title="Alberta Tariff Archive",
        description="What Albertans pay to have electricity and gas delivered: every rate, rider, fee "
        "and term that the archive holds, by date, each traced to its decision.",
        kind="Guide",
        values={
            "example": newest,
            "rates": sum(len(tariff.rates) for tariff in archive.tariffs),
        },
        data="data/v1/index.json",
        searchable=False,
    )
