"""A utility's whole tariff from one effective date."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.views.cross_links import Link, decision_link
from tariff_archive.views.frame import Notice
from tariff_archive.views.provisions import has_topics_page
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.words import KIND_HEADINGS, day, sentences


@dataclass(frozen=True)
class SheetListing:
    code: str | None
    name: str
    address: str
    about: str
    is_closed: bool
    status: str | None
    """Where it differs from the tariff's."""


def pages(site: Site) -> Iterator[Page]:
    for tariff in site.archive.tariffs:
        name, decision = site.name_of(tariff), site.archive.decisions[tariff.info.decision]
        title = f"{name} tariff, {day(tariff.effective)}"
        yield Page(
            address=tariff.address,
            template="tariff.md.j2",
            title=title if tariff.id == str(tariff.effective) else f"{title} ({decision.label})",
            description=f"{name}, {decision.label}. {tariff.info.summary}",
            kind="Tariff",
            values={
                "tariff": tariff,
                "source": decision_link(site.archive, tariff.info.decision),
                "commodity": site.archive.utilities[tariff.utility].commodity.capitalize(),
                "later": _later_tariffs(site.archive, tariff),
                "listings": _listings(tariff),
                "tariffs": site.archive.tariffs_of(tariff.utility),
                "has_topics": has_topics_page(site.archive, tariff),
            },
            crumbs=[site.utility_crumb(tariff)],
            utility=tariff.utility,
            day=tariff.effective,
            citation=f"{title}, {decision.tribunal} {decision.label}",
            data=data_address(tariff.address),
        )


def _later_tariffs(archive: Archive, tariff: Tariff) -> list[Notice]:
    if replacing := tariff.replaced_by:
        link = Link(
            f"See the tariff of {archive.decisions[replacing.info.decision].label}", replacing.address
        )
        return [Notice("A later decision replaced this tariff from the same date.", [link])]
    latest = archive.tariffs_of(tariff.utility)[-1]
    link = Link(f"See the tariff of {day(latest.effective)}", latest.address)
    return [] if latest is tariff else [Notice("A later tariff is held.", [link])]


def _listings(tariff: Tariff) -> dict[str, list[SheetListing]]:
    """By kind of sheet."""
    return {
        kind: listings
        for kind in KIND_HEADINGS
        if (listings := [_listing(version) for version in tariff.versions if version.kind == kind])
    }


def _listing(version: AnyVersion) -> SheetListing:
    sheet, tariff = version.sheet, version.tariff
    own_date = version.effective != tariff.effective and f"Effective {day(version.effective)}."
    return SheetListing(
        sheet.code,
        sheet.name,
        version.address,
        sentences(sheet.summary, own_date),
        is_closed=version.kind == "rates" and sheet.closed,
        status=None if version.status == tariff.info.status else version.status,
    )
