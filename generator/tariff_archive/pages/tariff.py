"""A utility's whole tariff from one effective date."""

from collections.abc import Iterator

from tariff_archive.archive.addresses import data_address
from tariff_archive.pages.terms import has_topics_page
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.words import day


def pages(site: Site) -> Iterator[Page]:
    for tariff in site.archive.tariffs:
        name, decision = site.name_of(tariff), site.archive.decisions[tariff.info.decision]
        own = site.archive.tariffs_of(tariff.utility)
        title = f"{name} tariff, {day(tariff.effective)}"
        yield Page(
            address=tariff.address,
            template="tariff.md.j2",
            title=title if tariff.id == str(tariff.effective) else f"{title} ({decision.label})",
            description=f"{name}, {decision.label}. {tariff.info.summary}",
            kind="Tariff",
            values={
                "tariff": tariff,
                "decision": decision,
                "tariffs": own,
                "previous": site.archive.previous_tariff(tariff),
                "latest": own[-1],
                "has_topics": has_topics_page(site.archive, tariff),
            },
            crumbs=[site.utility_crumb(tariff)],
            utility=tariff.utility,
            day=tariff.effective,
            citation=f"{title}, {decision.tribunal} {decision.label}",
            data=data_address(tariff.address),
        )
