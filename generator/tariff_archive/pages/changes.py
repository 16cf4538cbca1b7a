"""What changed in a sheet since the version before it, and in a tariff since the one before it."""

from collections.abc import Iterator

from tariff_archive.archive import AnyVersion, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.views.cross_links import Link
from tariff_archive.views.sheet_changes import SheetChanges
from tariff_archive.views.site import Page, Site
from tariff_archive.views.tariff_changes import TariffChangesView
from tariff_archive.wording.words import day, short_day

_STYLES = ["charts.css"]


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    compared = {
        version: [SheetChanges(archive, earlier, version) for earlier in archive.predecessors(version)]
        for version in archive.versions
        if version.kind != "terms"
    }
    for version, comparisons in compared.items():
        if comparisons:
            yield _sheet_page(site, version, comparisons)
    for tariff in archive.tariffs:
        if previous := archive.previous_tariff(tariff):
            yield _tariff_page(site, previous, tariff, TariffChangesView(archive, previous, tariff, compared))


def _sheet_page(site: Site, version: AnyVersion, comparisons: list[SheetChanges]) -> Page:
    name, (before, after) = site.name_of(version), comparisons[0].headings
    has_previous = site.archive.previous_tariff(version.tariff)
    return Page(
        address=version.changes_address,
        template="changes.md.j2",
        title=f"What changed in {name} {version.title}, {before} to {after}",
        description=f"{name} {version.label} of {day(version.effective)}, beside the version held before it. "
        f"{comparisons[0].tally}",
        kind="Changes",
        values={
            "version": version,
            "eyebrow": f"{name} · {before} to {after}",
            "comparisons": comparisons,
            "whole_tariff": f"{version.tariff.address}changes/" if has_previous else "",
        },
        crumbs=[site.utility_crumb(version), Link(version.label, version.history_address)],
        utility=version.utility,
        day=version.effective,
        data=data_address(version.address),
        styles=_STYLES,
        scripts=["table-filter.js"] if version.place_rows else [],
        searchable=False,
    )


def _tariff_page(site: Site, previous: Tariff, tariff: Tariff, changes: TariffChangesView) -> Page:
    name = site.name_of(tariff)
    return Page(
        address=f"{tariff.address}changes/",
        template="tariff-changes.md.j2",
        title=f"What changed in {name}’s tariff, {day(previous.effective)} to {day(tariff.effective)}",
        description=f"The rates, riders and options of two {name} tariffs, side by side.",
        kind="Changes",
        values={
            "heading": f"What changed in {name}’s tariff",
            "eyebrow": f"{name} · {short_day(previous.effective)} to {short_day(tariff.effective)}",
            "changes": changes,
        },
        crumbs=[site.utility_crumb(tariff), Link(f"{short_day(tariff.effective)} tariff", tariff.address)],
        utility=tariff.utility,
        day=tariff.effective,
        data=data_address(tariff.address),
        styles=_STYLES,
    )
