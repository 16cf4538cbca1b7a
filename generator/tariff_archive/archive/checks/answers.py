"""Each answer is to a question that a topic asks, and rests on its own tariff's clauses and fees."""

from collections import Counter
from collections.abc import Iterator

from tariff_archive.archive.answers import ground_of
from tariff_archive.archive.checks.names import unknown_names
from tariff_archive.archive.holdings import Archive
from tariff_archive.errors import Problem


def answers_fit(archive: Archive) -> Iterator[Problem]:
    asked = Counter[str]()
    for key, topic in archive.topics.items():
        origin = archive.origins["topics"]
        yield from unknown_names(archive, origin, (key, "see"), "document", topic.see, archive.documents)
        asked.update(topic.questions.keys())
        for question in (question for question in topic.questions if asked[question] > 1):
            yield origin.problem("is another topic's question", key, "questions", question)
    for tariff in () if archive.unread else archive.tariffs:
        origin = tariff.answers_origin or tariff.origin
        for question, answer in tariff.answers.items():
            yield from unknown_names(archive, origin, (question,), "question", [question], asked)
            for ref in (ref for ref in answer.refs if not ground_of(archive, tariff, ref)):
                yield origin.problem(f"{ref!r} is not a clause or a fee of this tariff", question, "refs")


RULES = (answers_fit,)
