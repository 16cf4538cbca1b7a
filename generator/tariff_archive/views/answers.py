"""A topic's questions, each answered for every utility."""

from dataclasses import dataclass

from tariff_archive.archive import Archive
from tariff_archive.archive.answers import Ground, grounds_of, latest_answer
from tariff_archive.model.catalogue import Topic, Utility
from tariff_archive.views.cross_links import Link
from tariff_archive.wording.clause_names import clause_label

_SILENT = "The terms do not say."


@dataclass(frozen=True)
class AnswerRow:
    utility: Utility
    year: int
    text: str
    is_silent: bool
    grounds: list[Link]


@dataclass(frozen=True)
class AnsweredQuestion:
    anchor: str
    ask: str
    rows: list[AnswerRow]
    """Electricity first, then the most recent first."""
    unanswered: list[str]
    """The utilities whose answer is not held."""


def answered_questions(archive: Archive, topic: Topic) -> list[AnsweredQuestion]:
    utilities = {key: utility for key, utility in archive.utilities.items() if topic.concerns(utility)}
    questions = []
    for key, question in topic.questions.items():
        found = {utility: _row(archive, utility, key) for utility in utilities}
        rows = sorted(filter(None, found.values()), key=lambda row: (row.utility.commodity, -row.year))
        unanswered = [utilities[utility].name for utility, row in found.items() if not row]
        if rows:
            questions.append(AnsweredQuestion(f"q-{key}", question.ask, rows, unanswered))
    return questions


def _row(archive: Archive, utility: str, question: str) -> AnswerRow | None:
    if not (found := latest_answer(archive, utility, question)):
        return None
    tariff, answer = found
    # Several fees of one schedule share a label, and the first stands for them.
    links: dict[str, Link] = {}
    for link in map(_link, grounds_of(archive, tariff, answer)):
        links.setdefault(link.label, link)
    return AnswerRow(
        archive.utilities[utility],
        tariff.effective.year,
        answer.text or _SILENT,
        answer.silent,
        [*links.values()],
    )


def _link(ground: Ground) -> Link:
    version = ground.version
    if version.kind == "fees":
        label = version.label
    elif version.sheet.binds == "retailers":
        label = f"Retailer terms, {clause_label(version.sheet, ground.anchor)}"
    else:
        label = clause_label(version.sheet, ground.anchor)
    return Link(label[0].upper() + label[1:], f"{version.address}#{ground.anchor}")
