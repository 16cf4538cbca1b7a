"""Every version of a schedule, or tariff of a utility, where there are more than other pages list."""

from collections.abc import Iterator

from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import LISTED, Held, list_address


def pages(site: Site) -> Iterator[Page]:
    for history in site.archive.histories.values():
        if len(history) > LISTED:
            latest = history[-1]
            crumbs = [site.utility_crumb(latest), Link(latest.label, latest.history_address)]
            yield _page(site, [*history], f"All versions of {latest.title}", crumbs)
    for utility in site.archive.utilities:
        tariffs = site.archive.tariffs_of(utility)
        if len(tariffs) > LISTED:
            yield _page(site, [*tariffs], "All tariffs held", [site.utility_crumb(tariffs[-1])])


def _page(site: Site, items: list[Held], heading: str, crumbs: list[Link]) -> Page:
    name = site.name_of(items[-1])
    return Page(
        address=list_address(items[-1]),
        template="full-list.md.j2",
        title=f"{name}: {heading}",
        description=f"{name}. {heading}, newest first, with their decisions.",
        kind="Index",
        values={"heading": heading, "items": items},
        crumbs=crumbs,
        utility=items[-1].utility,
        searchable=False,
    )
