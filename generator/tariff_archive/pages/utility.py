"""A utility: its tariffs on a timeline, and each of its schedules through time."""

from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    histories: dict[str, dict[str, list[list[AnyVersion]]]] = defaultdict(lambda: defaultdict(list))
    # Schedules of the latest tariff come first, in that tariff's order.
    for history in (site.archive.history(each) for each in _latest_first(site.archive)):
        histories[history[0].utility][history[0].kind].append(history)
    for name, utility in site.archive.utilities.items():
        yield Page(
            address=f"{name}/",
            template="utility.md.j2",
            title=f"{utility.name} delivery rates and tariffs",
            description=f"{utility.name}'s rates, riders, fees and terms by date. {utility.summary}",
            kind="Utility",
            values={
                "id": name,
                "utility": utility,
                "tariffs": site.archive.tariffs_of(name),
                "histories": dict(histories[name]),
            },
            utility=name,
            data="data/v1/index.json",
        )


def _latest_first(archive: Archive) -> Iterator[AnyVersion]:
    for tariff in reversed(archive.tariffs):
        yield from (version for version in tariff.versions if archive.history(version)[-1] is version)
