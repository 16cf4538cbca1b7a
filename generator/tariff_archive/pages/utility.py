"""A utility: its tariffs on a timeline, and each of its schedules through time."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.views.absences import absent_sheets
from tariff_archive.views.cross_links import Link, place_link
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import full_list_link
from tariff_archive.wording.words import KIND_HEADINGS, listed, short_day

_LATEST_OF_MANY = 3


@dataclass(frozen=True)
class ScheduleRow:
    code: str | None
    name: str
    address: str
    versions: list[Link]
    year_not_held: int | None = None


def pages(site: Site) -> Iterator[Page]:
    for key, utility in site.archive.utilities.items():
        other_names = filter(None, (utility.legal_name, *utility.aliases))
        yield Page(
            address=f"{key}/",
            template="utility.md.j2",
            title=f"{utility.name} delivery rates and tariffs",
            description=f"{utility.name}'s rates, riders, fees and terms by date. {utility.summary}",
            kind="Utility",
            values={
                "utility": utility,
                "other_names": listed(other_names, "or").rstrip("."),
                "homes": [place_link(site.archive, slug) for slug in utility.home],
                "tariffs": site.archive.tariffs_of(key),
                "schedules": _schedules(site.archive, key),
            },
            utility=key,
            data="data/v1/index.json",
        )


def _schedules(archive: Archive, utility: str) -> dict[str, list[ScheduleRow]]:
    """By kind. Those of the latest tariff come first, in that tariff's order."""
    rows: dict[str, dict[str, ScheduleRow]] = {kind: {} for kind in KIND_HEADINGS}
    for tariff in reversed(archive.tariffs_of(utility)):
        for version in tariff.versions:
            sheet, history = archive.history(version)[-1].sheet, archive.history(version)
            row = ScheduleRow(sheet.code, sheet.name, version.history_address, _version_links(history))
            rows[version.kind].setdefault(row.address, row)
        for absent in absent_sheets(archive, tariff):
            versions = _version_links(archive.histories.get(absent.address, []))
            row = ScheduleRow(absent.code, absent.name, absent.address, versions, tariff.effective.year)
            rows[absent.kind].setdefault(row.address, row)
    return {kind: list(schedules.values()) for kind, schedules in rows.items() if schedules}


def _version_links(history: list[AnyVersion]) -> list[Link]:
    in_year = Counter(version.start.year for version in history)

    def link(version: AnyVersion) -> Link:
        label = str(version.start.year) if in_year[version.start.year] == 1 else short_day(version.start)
        is_replaced = version.tariff.replaced_by or version.replacement
        return Link(f"{label} (replaced)" if is_replaced else label, version.address)

    if full_list := full_list_link(history):
        return [*map(link, history[-_LATEST_OF_MANY:]), full_list]
    return list(map(link, history))
