"""What each utility's terms answer to a topic's questions, and what each answer rests on."""

from dataclasses import dataclass

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.refs import resolve
from tariff_archive.archive.versions import AnyVersion, Tariff, Version
from tariff_archive.model.answer import Answer


@dataclass(frozen=True)
class Ground:
    """A clause or a fee."""

    version: AnyVersion
    anchor: str


def ground_of(archive: Archive, tariff: Tariff, ref: str) -> Ground | None:
    """None unless the reference leads to a clause or a fee of this tariff."""
    target = resolve(archive, f"{tariff.address}{ref}", "")
    if (
        target
        and target.anchor
        and isinstance(target.page, Version)
        and target.page.kind in ("terms", "fees")
    ):
        return Ground(target.page, target.anchor)
    return None


def grounds_of(archive: Archive, tariff: Tariff, answer: Answer) -> list[Ground]:
    return [ground for ref in answer.refs if (ground := ground_of(archive, tariff, ref))]


def latest_answer(archive: Archive, utility: str, question: str) -> tuple[Tariff, Answer] | None:
    newest_first = reversed(archive.tariffs_of(utility))
    return next(((held, held.answers[question]) for held in newest_first if question in held.answers), None)
