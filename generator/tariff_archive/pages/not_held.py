"""A sheet that a tariff is known to have, and of which no version is held."""

from collections.abc import Iterator

from tariff_archive.views.absences import absent_sheet, books_naming, rates_naming, where_published
from tariff_archive.views.cross_links import Link
from tariff_archive.views.frame import SourceView
from tariff_archive.views.rider_tables import earlier_figures
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.words import KIND_NAMES, day


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    latest_listing = {
        (tariff.utility, kind, code): tariff
        for tariff in archive.tariffs
        for kind, sheets in tariff.info.not_held.items()
        for code in sheets
    }
    for (utility, kind, code), tariff in latest_listing.items():
        sheet, name = absent_sheet(archive, tariff, kind, code), site.name_of(tariff)
        if sheet.address in archive.histories:
            continue
        listed = tariff.not_held(kind)[code]
        yield Page(
            address=sheet.address,
            template="not-held.md.j2",
            title=f"{name} {sheet.title} (not held)",
            description=f"{name}’s tariff names {sheet.title}. The archive does not hold it.",
            kind=KIND_NAMES[kind],
            values={
                "sheet": sheet,
                "eyebrow": f"{name} · {KIND_NAMES[kind]} · not held",
                "tariff": Link(f"{name}’s tariff of {day(tariff.effective)}", tariff.address),
                "sources": [SourceView.of(archive, key) for key in books_naming(tariff, kind, code)],
                "may_apply": listed.may_apply,
                "rates": rates_naming(tariff, kind, code),
                "earlier_figures": earlier_figures(archive, tariff, code) if kind == "riders" else None,
                "published": where_published(archive, tariff, kind, code),
            },
            crumbs=[site.utility_crumb(tariff)],
            utility=utility,
            searchable=False,
        )
