"""Each topic with the utilities side by side, and the index of topics."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from tariff_archive.archive import AnyVersion, Archive, Tariff, Version
from tariff_archive.model.catalogue import Topic
from tariff_archive.model.fees import Fee
from tariff_archive.model.terms import Clause, Terms
from tariff_archive.pages.terms import has_provisions, has_topics_page
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.clause_names import BINDS_NAMES, clause_label
from tariff_archive.wording.words import day, short_day

_BINDS_CUSTOMERS = ("customers", "both")


@dataclass(frozen=True)
class Entry:
    version: Version[Terms]
    anchor: str
    clause: Clause
    label: str
    summary: str | None
    binds: str


@dataclass
class Provisions:
    """What one tariff says on one topic."""

    tariff: Tariff
    customers: list[Entry] = field(default_factory=list)
    others: list[Entry] = field(default_factory=list)
    fees: list[tuple[AnyVersion, str, Fee]] = field(default_factory=list)


@dataclass(frozen=True)
class Column:
    utility: str
    latest: Provisions
    """From its latest tariff with terms or fees on any topic, even if that says nothing on the topic."""
    earlier: list[Tariff]
    """Newest first. Each has a page of its own, with all its topics."""


def pages(site: Site) -> Iterator[Page]:
    found = _provisions(site.archive)
    columns = {key: _columns(site.archive, found[key]) for key in site.archive.topics}
    yield Page(
        address="topics/",
        template="topics.md.j2",
        title="Terms by topic",
        description="What each utility’s terms and conditions say on one subject, side by side.",
        kind="Topic",
        values={
            "counts": {key: _count(found[key]) for key in site.archive.topics},
            "documents": _documents(site.archive),
        },
        searchable=False,
    )
    for key, topic in site.archive.topics.items():
        yield Page(
            address=f"topics/{key}/",
            template="topic.md.j2",
            title=topic.name,
            description=topic.summary,
            kind="Topic",
            searchable=False,
            values={"key": key, "topic": topic, "columns": columns[key], "BINDS_NAMES": BINDS_NAMES},
            crumbs=[Link("Topics", "topics/")],
            styles=["terms.css"],
        )
    for tariff in site.archive.tariffs:
        if has_topics_page(site.archive, tariff):
            held = {key: found[key][tariff] for key in site.archive.topics if tariff in found[key]}
            yield _tariff_page(site, tariff, held)


def _tariff_page(site: Site, tariff: Tariff, held: dict[str, Provisions]) -> Page:
    name = f"{site.name_of(tariff)} tariff of {day(tariff.effective)}"
    return Page(
        address=f"{tariff.address}topics/",
        template="tariff-topics.md.j2",
        title=f"Terms by topic: {name}",
        description=f"What the {name} says on each topic.",
        kind="Topic",
        searchable=False,
        values={"tariff": tariff, "held": held, "BINDS_NAMES": BINDS_NAMES},
        crumbs=[site.utility_crumb(tariff), Link(f"{short_day(tariff.effective)} tariff", tariff.address)],
        utility=tariff.utility,
        day=tariff.effective,
        styles=["terms.css"],
    )


def _provisions(archive: Archive) -> dict[str, dict[Tariff, Provisions]]:
    found: dict[str, dict[Tariff, Provisions]] = defaultdict(dict)

    def under(topic: str, tariff: Tariff) -> Provisions:
        return found[topic].setdefault(tariff, Provisions(tariff))

    for tariff in archive.tariffs:
        for version in tariff.terms.values():
            for anchor, clause in version.sheet.clauses.items():
                digest, binds = archive.summarised(version, anchor), clause.binds or version.sheet.binds
                for topic in digest.topics:
                    label, held = clause_label(version.sheet, anchor), under(topic, tariff)
                    entries = held.customers if binds in _BINDS_CUSTOMERS else held.others
                    entries.append(Entry(version, anchor, clause, label, digest.summary, binds))
        for schedule in tariff.fees.values():
            for key, fee in schedule.sheet.items.items():
                for topic in fee.topics:
                    under(topic, tariff).fees.append((schedule, key, fee))
    for key, subject in archive.topics.items():
        _put_headed_first(subject, found[key].values())
    return found


def _put_headed_first(topic: Topic, provisions: Iterable[Provisions]) -> None:
    """Clauses whose heading names the topic lead those that only touch on it, each in printed order."""
    stems = _stems(" ".join((topic.name, *topic.also)))
    for each in provisions:
        for entries in (each.customers, each.others):
            entries.sort(key=lambda entry: stems.isdisjoint(_stems(entry.clause.heading or "")))


def _stems(text: str) -> set[str]:
    return set(re.findall(r"\b[a-z]{5}", text.lower()))


def _documents(archive: Archive) -> dict[str, list[list[AnyVersion]]]:
    """The history of each terms document, by utility."""
    found = defaultdict(list)
    for history in archive.histories.values():
        if history[0].kind == "terms":
            found[history[0].utility].append(history)
    return found


def _columns(archive: Archive, found: dict[Tariff, Provisions]) -> list[Column]:
    newest_first = defaultdict(list)
    for tariff in reversed(archive.tariffs):
        if has_provisions(tariff):
            newest_first[tariff.utility].append(tariff)
    columns = [
        Column(utility, found.get(latest, Provisions(latest)), [each for each in rest if each in found])
        for utility, (latest, *rest) in newest_first.items()
    ]
    return sorted(columns, key=lambda each: (-each.latest.tariff.effective.toordinal(), each.utility))


def _count(found: dict[Tariff, Provisions]) -> tuple[int, int]:
    """Clauses and fees, in every version held."""
    clauses = sum(len(each.customers) + len(each.others) for each in found.values())
    return clauses, sum(len(each.fees) for each in found.values())
