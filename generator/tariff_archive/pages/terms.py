"""One version of a terms document, clause by clause."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.model.terms import Terms
from tariff_archive.views.clause_changes import ClauseChange, clause_changes
from tariff_archive.views.clause_rows import clause_rows
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.clause_names import BINDS_NAMES, clause_label

# A mark names a version and never the day of a change, because versions between may be missing.
_AGAINST_EARLIER = {
    "changed": "Changed since the {name} version",
    "reworded": "Reworded since the {name} version",
    "added": "Not in the {name} version",
    "renumbered": "Was {label} in the {name} version",
}
_AGAINST_LATER = {
    "changed": "Differs in the {name} version",
    "reworded": "Worded differently in the {name} version",
    "removed": "Not in the {name} version",
    "separate": "A separate sheet in the {name} tariff",
    "renumbered": "Is {label} in the {name} version",
}


@dataclass(frozen=True)
class Mark:
    """A note on a clause that differs in the version held before or after it."""

    outcome: str
    label: str
    address: str


def has_provisions(tariff: Tariff) -> bool:
    fees = (fee for schedule in tariff.fees.values() for fee in schedule.sheet.items.values())
    return bool(tariff.terms) or any(fee.topics for fee in fees)


def has_topics_page(archive: Archive, tariff: Tariff) -> bool:
    """It has a page of its own once the topic pages show a later tariff in its place."""
    own = archive.tariffs_of(tariff.utility)
    return has_provisions(tariff) and any(map(has_provisions, own[own.index(tariff) + 1 :]))


def _topic_links(archive: Archive, tariff: Tariff, topics: set[Link]) -> list[Link]:
    superseded, links = has_topics_page(archive, tariff), []
    for topic in sorted(topics, key=lambda link: (link.label, link.address)):
        own = f"{tariff.address}topics/#{topic.address.split('/')[1]}"
        links.append(
            Link(topic.label, own if superseded else f"{topic.address}#{tariff.utility}-{tariff.id}")
        )
    return links


def pages(site: Site) -> Iterator[Page]:
    for tariff in site.archive.tariffs:
        for version in tariff.terms.values():
            rows = clause_rows(site, version)
            values = {
                "rows": rows,
                "marks": _marks(site.archive, version),
                "topics": _topic_links(site.archive, tariff, {link for row in rows for link in row.topics}),
                "BINDS_NAMES": BINDS_NAMES,
            }
            yield site.version_page(version, "terms.md.j2", values, styles=["terms.css"])


def _marks(archive: Archive, version: Version[Terms]) -> dict[str, list[Mark]]:
    marks = defaultdict(list)
    if earlier := archive.earlier(version):
        for change in clause_changes(archive, version):
            if change.after and change.outcome in _AGAINST_EARLIER:
                label = clause_label(earlier.sheet, change.before[0]) if change.before else ""
                text = _AGAINST_EARLIER[change.outcome].format(name=_name(earlier, version), label=label)
                marks[change.after].append(_mark(change, text, version))
    for later in (each for each in archive.successors(version) if archive.earlier(each) is version):
        for change in clause_changes(archive, later):
            if change.outcome in _AGAINST_LATER:
                label = clause_label(later.sheet, change.after) if change.after else ""
                text = _AGAINST_LATER[change.outcome].format(name=_name(later, version), label=label)
                for anchor in change.before:
                    if all(mark.label != text for mark in marks[anchor]):
                        marks[anchor].append(_mark(change, text, later))
    return marks


def _name(other: Version[Terms], version: Version[Terms]) -> str:
    if other.start.year != version.start.year:
        return str(other.start.year)
    return "earlier" if other.id < version.id else "later"


def _mark(change: ClauseChange, text: str, later: Version[Terms]) -> Mark:
    return Mark(change.outcome, text, f"{later.changes_address}#{change.anchor}")
