"""One schedule through time, its latest held version first."""

from collections.abc import Iterator

from tariff_archive.archive.addresses import data_address
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import LISTED
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.words import KIND_NAMES, listed

_SHOWN_IN_FULL = 3


def pages(site: Site) -> Iterator[Page]:
    for address, history in site.archive.histories.items():
        latest, name = history[-1], site.name_of(history[-1])
        held = sorted({version.start.year for version in history})
        years = listed(held) if len(held) <= LISTED else f"{len(held)} years from {held[0]} to {held[-1]}"
        yield Page(
            address=address,
            template="history.md.j2",
            title=f"{name} {latest.title}",
            description=f"{name} {latest.label}, as held for {years}. {latest.sheet.summary}",
            kind=KIND_NAMES[latest.kind],
            values={"history": history, "latest": latest, "explainer": Explainer, "in_full": _SHOWN_IN_FULL},
            crumbs=[site.utility_crumb(latest)],
            utility=latest.utility,
            day=latest.effective,
            series=address,
            data=data_address(latest.address),
            searchable=False,
        )
