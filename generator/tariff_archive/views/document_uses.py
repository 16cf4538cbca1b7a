"""What the archive takes from a document besides whole sheets."""

from collections import defaultdict
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.views.cross_links import Link
from tariff_archive.views.figure_counts import FigureCount
from tariff_archive.wording.words import counted, day


@dataclass(frozen=True)
class DocumentUse:
    what: str
    where: Link


def uses_by_document(
    archive: Archive, figures: dict[str, dict[AnyVersion, FigureCount]]
) -> dict[str, list[DocumentUse]]:
    found = defaultdict(list)
    for key, by_version in figures.items():
        for version, count in by_version.items():
            if version.document != key and count.held:
                label = f"{archive.utilities[version.utility].name} {version.title}, {version.start.year}"
                found[key].append(DocumentUse(counted(count.held, "figure"), Link(label, version.address)))
    for tariff in archive.tariffs:
        name = archive.utilities[tariff.utility].name
        for earlier in tariff.info.earlier_figures:
            held = tariff.riders.get(earlier.rider)
            title = (held or tariff.not_held("riders")[earlier.rider]).title
            where = Link(f"{name} {title}", f"{tariff.utility}/riders/{earlier.rider}/")
            use = DocumentUse(f"{earlier.price}, as of {day(earlier.as_of)}", where)
            found[earlier.source.document or tariff.document].append(use)
    for slug, place in archive.places.items():
        if place.source:
            found[place.source].append(
                DocumentUse("Who serves the place", Link(place.name, f"places/{slug}/"))
            )
    settings = archive.settings
    for what, fact in (
        ("The rate of GST", settings.gst),
        ("How exports are credited", settings.micro_generation),
        ("Who helps with a bill", settings.advocate),
    ):
        if fact:
            found[fact.document].append(DocumentUse(what, Link("Estimate a bill", "estimator/")))
    return found
