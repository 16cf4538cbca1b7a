"""Each topic with the utilities side by side, and the index of topics."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.views.answers import answered_questions
from tariff_archive.views.cross_links import Link
from tariff_archive.views.provisions import TopicIndex, has_topics_page, terms_and_fees
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import LISTED, full_list_link
from tariff_archive.views.topic_columns import topic_columns
from tariff_archive.wording.words import counted, day, short_day


@dataclass(frozen=True)
class TopicCard:
    link: Link
    summary: str
    count: str


@dataclass(frozen=True)
class TermsListing:
    title: str
    years: list[Link]
    more: list[Link]


def pages(site: Site) -> Iterator[Page]:
    archive, index = site.archive, TopicIndex(site.archive)
    links = {key: Link(topic.name, f"topics/{key}/") for key, topic in archive.topics.items()}
    without_terms = [
        utility.name for key, utility in archive.utilities.items() if not archive.latest_sheets(key, "terms")
    ]
    yield Page(
        address="topics/",
        template="topics.md.j2",
        title="Terms by topic",
        description="What each utility’s terms and conditions say on one subject, side by side.",
        kind="Topic",
        values={
            "cards": [
                TopicCard(links[key], topic.summary, _count(archive, index, key))
                for key, topic in archive.topics.items()
            ],
            "terms_by_utility": _terms_by_utility(archive),
            "without_terms": without_terms,
        },
        styles=["terms.css"],
        searchable=False,
    )
    for key, columns in topic_columns(archive, index).items():
        topic = archive.topics[key]
        yield Page(
            address=links[key].address,
            template="topic.md.j2",
            title=topic.name,
            description=topic.summary,
            kind="Topic",
            searchable=False,
            values={
                "topic": topic,
                "questions": answered_questions(archive, topic),
                "facts": [
                    (archive.documents[source], archive.document_address(source)) for source in topic.see
                ],
                "columns": columns,
                "without_terms": [
                    utility.name
                    for utility in archive.utilities.values()
                    if utility.name in without_terms and topic.concerns(utility)
                ],
                "other_topics": [link for other, link in links.items() if other != key],
            },
            crumbs=[Link("Topics", "topics/")],
            styles=["terms.css"],
        )
    for tariff in archive.tariffs:
        if has_topics_page(archive, tariff):
            yield _tariff_page(site, index, tariff)


def _tariff_page(site: Site, index: TopicIndex, tariff: Tariff) -> Page:
    name, topics = f"{site.name_of(tariff)} tariff of {day(tariff.effective)}", site.archive.topics
    by_topic = {key: index.provisions(key, terms_and_fees(tariff)) for key in topics}
    held = {key: said for key, said in by_topic.items() if not said.is_empty}
    has_later_terms = any(
        other.terms and other.id > tariff.id for other in site.archive.tariffs_of(tariff.utility)
    )
    return Page(
        address=f"{tariff.address}topics/",
        template="tariff-topics.md.j2",
        title=f"Terms by topic: {name}",
        description=f"What the {name} says on each topic.",
        kind="Topic",
        searchable=False,
        values={
            "tariff": tariff,
            "held": held,
            "jumps": [Link(topics[key].name, f"#{key}") for key in held],
            "held_later": "terms" if has_later_terms else "fees",
        },
        crumbs=[site.utility_crumb(tariff), Link(f"{short_day(tariff.effective)} tariff", tariff.address)],
        utility=tariff.utility,
        day=tariff.effective,
        styles=["terms.css"],
    )


def _count(archive: Archive, index: TopicIndex, topic: str) -> str:
    """In every version held."""
    said = index.provisions(topic, archive.versions)
    clauses = counted(len(said.for_customers) + len(said.for_others), "clause")
    return f"{clauses} and {counted(len(said.fees), 'fee')}" if said.fees else clauses


def _terms_by_utility(archive: Archive) -> dict[str, list[TermsListing]]:
    found: dict[str, list[TermsListing]] = {}
    for history in archive.histories.values():
        if history[0].kind == "terms":
            found.setdefault(archive.utilities[history[0].utility].name, []).append(_listing(history))
    return found


def _listing(history: list[AnyVersion]) -> TermsListing:
    latest, more = history[-1], []
    if full_list := full_list_link(history):
        more.append(full_list)
    if len(history) > 1:
        more.append(Link("What changed", latest.changes_address))
    years = [Link(str(version.start.year), version.address) for version in reversed(history[-LISTED:])]
    return TermsListing(latest.title, years, more)
