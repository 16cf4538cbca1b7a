"""The parts of a change that move no price: new tariffs and sheets, wording and registers."""

from collections import Counter
from collections.abc import Iterator

from tariff_archive.archive.changes import compare_tariffs
from tariff_archive.review.edits import edits
from tariff_archive.review.pairs import Revision
from tariff_archive.review.report import Row
from tariff_archive.wording.words import counted


def other_changes(revision: Revision) -> list[Row]:
    return [*_tariffs(revision), *_sheets(revision), *_records(revision)]


def _tariffs(revision: Revision) -> Iterator[Row]:
    for tariff in revision.now.tariffs:
        name, info = tariff.address.rstrip("/"), tariff.info
        if old := revision.base_tariffs.get(tariff.address):
            for edit in edits(old.info, info):
                if edit.path in (("decision",), ("status",), ("until",)):
                    yield name, f"{edit.field} was {edit.before}, and is now {edit.after}."
                elif not edit.can_change_a_bill:
                    yield name, f"{'.'.join(edit.path)} was edited."
            continue
        yield name, f"New tariff, {info.status.replace('not-', 'status not ')}, until {info.until}."
        if previous := revision.now.previous_tariff(tariff):
            if previous.replaced_by is tariff:
                yield name, f"It replaces {previous.id} in bills."
            changes = compare_tariffs(previous, tariff)
            yield from ((name, f"No longer has {sheet.title}.") for sheet in changes.withdrawn)
            if changes.earlier_only:
                yield name, f"Not held: {', '.join(sheet.label for sheet in changes.earlier_only)}."
            yield from (
                (name, f"Holds no {kind}.") for kind in changes.kinds_not_held if previous.sheets(kind)
            )


def _sheets(revision: Revision) -> Iterator[Row]:
    unmoved: Counter[str] = Counter()
    for pair in revision.pairs:
        if pair.before is None:
            yield pair.name, "New, with no earlier version."
        elif pair.edited:
            own = list(edits(pair.before.sheet, pair.after.sheet))
            fields = [edit.field for edit in own if pair.after.kind == "terms" or not edit.can_change_a_bill]
            if fields or not (own or pair.changes):
                yield pair.name, f"Edited: {', '.join(dict.fromkeys(fields)) or 'tables'}."
        elif not pair.changes and pair.after.kind == "terms":
            clauses = pair.after.sheet.clauses.values()
            yield (
                pair.name,
                f"Clauses new or reworded: {sum(not clause.same_as for clause in clauses)}.",
            )
        elif not pair.changes:
            unmoved[pair.after.tariff.address.rstrip("/")] += 1
    for name, count in unmoved.items():
        yield name, f"{counted(count, 'sheet')} with the same figures as before."


def _records(revision: Revision) -> Iterator[Row]:
    base, now = revision.base, revision.now
    for key, utility in now.utilities.items():
        if base.utilities.get(key) != utility:
            yield key, "Edited." if key in base.utilities else "New."
    for key, document in now.documents.items():
        if base.documents.get(key) != document:
            yield now.document_address(key).rstrip("/"), "Edited." if key in base.documents else "New."
    for key, tables in now.decision_tables.items():
        if tables != base.decision_tables.get(key, tables):
            yield f"decisions/{key}", "Its tables were edited."
    if any(not edit.can_change_a_bill for edit in edits(base.settings, now.settings)):
        yield "archive.yaml", "Edited."
    for register in ("places", "classes", "topics", "glossary", "editions"):
        if getattr(base, register) != getattr(now, register):
            yield register, "Edited."
