"""One class's typical month on each rate of the class, across utilities."""

from collections.abc import Iterator

from tariff_archive.views.class_rates import ClassRates, rates_by_class
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site

_COMMODITIES = {"electricity": "Electricity", "gas": "Natural gas"}


def pages(site: Site) -> Iterator[Page]:
    archive, rates = site.archive, rates_by_class(site.archive)
    groups = {
        (commodity, heading): classes
        for commodity, heading in _COMMODITIES.items()
        if (classes := {key: about for key, about in archive.classes.items() if about.commodity == commodity})
    }
    yield Page(
        address="compare/",
        template="compare-index.md.j2",
        title="Compare delivery rates across Alberta utilities",
        description="A typical month for each kind of customer, priced on each utility’s rates.",
        kind="Comparison",
        values={
            "groups": groups,
            "utility_counts": {key: len({rate.utility for rate in rates[key]}) for key in archive.classes},
        },
    )
    for key, about in archive.classes.items():
        yield Page(
            address=f"compare/{key}/",
            template="compare.md.j2",
            title=f"{about.name}: delivery rates compared",
            description=f"{about.summary} Each Alberta utility’s rates for them, side by side.",
            kind="Comparison",
            values={"about": about, "found": ClassRates(archive, about, rates[key])},
            crumbs=[Link("Compare", "compare/")],
            data="data/v1/prices.csv",
            styles=["charts.css"],
        )
