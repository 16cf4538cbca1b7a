"""The method, and what the archive holds and lacks."""

from collections.abc import Iterator

from tariff_archive.model.charge import MISSING_REASONS
from tariff_archive.views.cross_links import Link
from tariff_archive.views.figure_counts import total
from tariff_archive.views.holdings import HOLDING_HEADINGS, Holding, holding
from tariff_archive.views.site import Page, Site
from tariff_archive.views.verification import Verification

_TARIFFS_SHOWN = 2
_METHOD = Link("Method and holdings", "about/")


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    every: list[Holding] = []
    shown: list[Holding] = []
    in_full = []
    for key, utility in archive.utilities.items():
        holdings = [holding(archive, tariff) for tariff in archive.tariffs_of(key)]
        every += holdings
        shown += holdings[-_TARIFFS_SHOWN:]
        if len(holdings) > _TARIFFS_SHOWN:
            in_full.append(Link(utility.name, f"about/{key}/"))
            yield Page(
                address=in_full[-1].address,
                template="holdings.md.j2",
                title=f"Holdings for {utility.name}",
                description=f"What the archive holds and lacks of each {utility.name} tariff.",
                kind="Index",
                values={"headings": HOLDING_HEADINGS, "holdings": holdings},
                crumbs=[_METHOD],
                searchable=False,
            )
    verification = Verification(archive)
    figures = total(held.figures for held in every)
    copiers = {document.copied_by for document in archive.documents.values()}
    yield Page(
        address=_METHOD.address,
        template="about.md.j2",
        title=_METHOD.label,
        description="How figures are checked against their sources, and what the archive holds and lacks.",
        kind="Guide",
        values={
            "headings": HOLDING_HEADINGS,
            "holdings": shown,
            "in_full": in_full,
            "missing": figures.missing.total(),
            "waivers": [waiver for waivers in verification.waivers.values() for waiver in waivers],
            "reasons": {MISSING_REASONS[reason]: count for reason, count in figures.missing.most_common()},
            "closeness": verification.by_closeness,
            "is_recorded": verification.is_recorded,
            "copiers": [copier for key, copier in archive.settings.copiers.items() if key in copiers],
            "rate_count": sum(len(tariff.rates) for tariff in archive.tariffs),
            "sheets_not_held": sum(held.sheets_not_held for held in every),
            "editions_not_held": sum(map(len, archive.editions.values())),
            "has_partial_tariffs": any(tariff.is_partial for tariff in archive.tariffs),
            "has_supply": any(tariff.supply for tariff in archive.tariffs),
            "own_systems": [
                Link(place.name, f"places/{slug}/")
                for slug, place in archive.places.items()
                if place.own_system
            ],
        },
    )
