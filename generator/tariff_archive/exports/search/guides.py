"""Search entries that concern no one utility: answers, the glossary, comparisons and the site's tools."""

from collections.abc import Iterator
from itertools import chain

from tariff_archive.archive import Archive
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.exports.search.tools import TOOLS
from tariff_archive.model.catalogue import Topic
from tariff_archive.views.answers import answered_questions
from tariff_archive.views.class_rates import rates_by_class


def guide_entries(archive: Archive) -> Iterator[SearchEntry]:
    topics = (entry for key, topic in archive.topics.items() for entry in _topic(archive, key, topic))
    return chain(topics, _glossary(archive), _comparisons(archive), _tools())


def _topic(archive: Archive, key: str, topic: Topic) -> Iterator[SearchEntry]:
    """A topic's first answer stands for it, since its page opens with that."""
    names = (topic.name, key, *topic.also)
    # One word of a longer name, as "right" of "right of way", does not stand for the topic.
    subject = " ".join([topic.name, *(name for name in topic.also if " " not in name)])
    ids = {utility.name: utility_id for utility_id, utility in archive.utilities.items()}
    editions = [
        SearchEdition(
            f"topics/{key}/#{question.anchor}",
            question.ask,
            "",
            within=topic.name,
            keys=[keys.name(question.ask)],
            phrasings=topic.questions[question.anchor.removeprefix("q-")].also,
            subject=subject,
            tags=" ".join(names),
            answers=[
                (ids[row.utility.name], row.year, row.text, [(to.label, to.address) for to in row.grounds])
                for row in question.rows
            ],
        )
        for question in answered_questions(archive, topic)
    ] or [SearchEdition(f"topics/{key}/", topic.name, topic.summary, subject=subject, tags=" ".join(names))]
    editions[0].keys += [keys.name(name) for name in names]
    editions[0].tags += f" {topic.summary}"
    editions[0].phrasings += (topic.name, *topic.also)
    yield from (SearchEntry("Answer" if edition.answers else "Topic", (), [edition]) for edition in editions)


def _glossary(archive: Archive) -> Iterator[SearchEntry]:
    for key, word in archive.glossary.items():
        edition = SearchEdition(f"glossary/#{key}", word.term, word.meaning)
        edition.phrasings = (*word.also, *word.asked)
        edition.keys = [keys.name(name) for name in (word.term, *word.also)]
        yield SearchEntry("Glossary", (), [edition])


def _comparisons(archive: Archive) -> Iterator[SearchEntry]:
    for key, rates in rates_by_class(archive).items():
        about = archive.classes[key]
        edition = SearchEdition(f"compare/{key}/", f"{about.name}: delivery rates compared", about.summary)
        edition.phrasings = (f"{key} rates",)
        edition.tags = (
            f"{about.commodity} {about.sector or ''} all utilities distribution charge average bill"
        )
        utilities = tuple(sorted({rate.utility for rate in rates}))
        yield SearchEntry("Comparison", utilities, [edition], "households" if about.household else "")


def _tools() -> Iterator[SearchEntry]:
    for tool in TOOLS:
        edition = SearchEdition(tool.address, tool.title, tool.text)
        edition.phrasings = (*tool.names, *filter(None, tool.phrasings.split(", ")))
        edition.keys = [keys.name(name) for name in (tool.title, *tool.names)]
        yield SearchEntry(tool.kind, (), [edition])
