"""A utility's whole tariff from one effective date."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.prices import price_items
from tariff_archive.views.absences import AbsentSheet, absent_sheets
from tariff_archive.views.cross_links import Link
from tariff_archive.views.frame import Notice, SourceView
from tariff_archive.views.provisions import has_topics_page
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.citations import figure_of, tariff_citation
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
        name, source = site.name_of(tariff), site.archive.documents[tariff.document]
        title = f"{name} tariff, {day(tariff.effective)}"
        yield Page(
            address=tariff.address,
            template="tariff.md.j2",
            title=title if tariff.id == str(tariff.effective) else f"{title} ({source.label})",
            description=f"{name}, {source.label}. {tariff.info.summary}",
            kind="Tariff",
            values={
                "tariff": tariff,
                "source": SourceView.of(site.archive, tariff.document),
                "other_sources": [SourceView.of(site.archive, key) for key in _other_sources(tariff)],
                "absent": _absent(site.archive, tariff),
                "eyebrow": f"{name} · Whole tariff · {tariff.effective.year}",
                "later": _later_tariffs(site.archive, tariff),
                "listings": _listings(tariff),
                "tariffs": site.archive.tariffs_of(tariff.utility),
                "has_topics": has_topics_page(site.archive, tariff),
            },
            crumbs=[site.utility_crumb(tariff)],
            utility=tariff.utility,
            day=tariff.effective,
            citation=tariff_citation(site.archive, tariff),
            data=data_address(tariff.address),
        )


def _later_tariffs(archive: Archive, tariff: Tariff) -> list[Notice]:
    if replacing := tariff.replaced_by:
        link = Link(f"See the tariff of {archive.documents[replacing.document].label}", replacing.address)
        return [Notice("A later decision replaced this tariff from the same date.", [link])]
    latest = archive.tariffs_of(tariff.utility)[-1]
    link = Link(f"See the tariff of {day(latest.effective)}", latest.address)
    return [] if latest is tariff else [Notice("A later tariff is held.", [link])]


def _other_sources(tariff: Tariff) -> list[str]:
    keys = [version.document for version in tariff.versions]
    for version in tariff.versions:
        keys += [
            version.source_of(figure_of(item)).document or version.document for item in price_items(version)
        ]
    return [key for key in dict.fromkeys(keys) if key != tariff.document]


def _absent(archive: Archive, tariff: Tariff) -> dict[str, list[AbsentSheet]]:
    """By kind of sheet."""
    found: dict[str, list[AbsentSheet]] = defaultdict(list)
    for sheet in absent_sheets(archive, tariff):
        found[sheet.kind].append(sheet)
    return found


def _listings(tariff: Tariff) -> dict[str, list[SheetListing]]:
    """By kind of sheet."""
    return {
        kind: [_listing(version) for version in tariff.versions if version.kind == kind]
        for kind in KIND_HEADINGS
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
