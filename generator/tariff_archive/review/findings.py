"""What a change to the data does, with what most needs a second look first."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from tariff_archive.archive.changes import Change, Step
from tariff_archive.archive.checks.publishing import unconfirmed_in
from tariff_archive.archive.unfinished import Reading
from tariff_archive.review.edits import Edit, as_typed, edits
from tariff_archive.review.lost_addresses import lost_addresses
from tariff_archive.review.other_changes import other_changes
from tariff_archive.review.pairs import Revision, SheetPair, printed
from tariff_archive.review.report import ReportSection, Row
from tariff_archive.review.typical_bills import typical_bills
from tariff_archive.review.typos import Suspects
from tariff_archive.wording.words import counted

_FIGURES = ("Sheet", "Figure", "Before", "After")
_VERDICTS = {"unchanged": "Printed differently", "unknown": "No like figure", "not-held": "Not held"}


def review(base: Reading, now: Reading) -> tuple[str, list[ReportSection]]:
    """A summary, and the sections that have anything in them."""
    revision = Revision(base.archive, now.archive)
    # Places come last, so that a long municipal table cannot push a rate's prices out of the report.
    moved = sorted(
        ((pair, change) for pair in revision.pairs for change in _without_repeats(pair)),
        key=lambda row: row[1].subject in ("place", "cell"),
    )
    sections = [
        ReportSection(
            "Check these first",
            "Each is a large enough change to be a typing mistake. Compare it with the filing.",
            (*_FIGURES, "Why"),
            list(_suspects(revision)),
        ),
        ReportSection(
            "Published figures changed with no correction",
            "Add an entry under `corrections` in each file, so that readers who cited the figure can tell.",
            _FIGURES,
            [
                *(_figure(pair, change) for pair, change in moved if _is_uncorrected(pair, change)),
                *_uncorrected_decisions(revision),
            ],
        ),
        ReportSection(
            "Removed addresses",
            "Links must last. Restore each one, or add it to `redirects` in `archive.yaml`.",
            ("Address", "What happens to it"),
            # What cannot be read has not been removed.
            [] if _hides_pages(base, now) else list(lost_addresses(revision)),
        ),
        ReportSection(
            "Files that cannot be read",
            "They are left out of this report. `check` says why.",
            ("File", "Problem"),
            list(_unreadable(base, now)),
        ),
        ReportSection(
            "Typical bills",
            "On each rate's sample use, with no place. An incomplete bill lacks a charge that has no figure.",
            ("Tariff", "Rate", "Period", "Before", "After", "Change"),
            list(typical_bills(revision)),
        ),
        ReportSection(
            "Prices and rules that moved",
            "A new sheet is compared with the version before it, and an edited one with its old state.",
            (*_FIGURES, "Change"),
            [
                *_edits_to_bills(revision),
                *((*_figure(pair, change), _movement(change)) for pair, change in moved),
            ],
        ),
        ReportSection(
            "Other changes",
            "These move no price.",
            ("What", "Change"),
            other_changes(revision),
        ),
    ]
    sections = [
        replace(section, rows=list(dict.fromkeys(section.rows))) for section in sections if section.rows
    ]
    return _summary(revision, base.is_empty, bool(sections)), sections


def _unreadable(base: Reading, now: Reading) -> Iterator[Row]:
    counts = Counter(problem.file for problem in set(now.problems))
    yield from ((file, counted(count, "problem")) for file, count in sorted(counts.items()))
    if _hides_pages(base, now):
        yield "Removed addresses", "Not looked for until these files can be read."
    for path in sorted(base.archive.unread):
        yield f"In the base: {path.relative_to(base.archive.root).as_posix()}", "Treated as absent."


def _hides_pages(base: Reading, now: Reading) -> bool:
    return any(
        (base.archive.root / path.relative_to(now.archive.root)).exists() for path in now.archive.unread
    )


def _summary(revision: Revision, base_is_empty: bool, has_changes: bool) -> str:
    if not has_changes:
        return "Nothing in the tariffs has changed."
    edited = {pair.after: pair.edited for pair in revision.pairs}
    counts = Counter(edited.values())
    said = f"Sheets: {counts[False]:,} new, {counts[True]:,} edited."
    if base_is_empty:
        said += " The base is absent or holds no tariffs, so everything is new."
    if marks := sum(1 for version in edited for _ in unconfirmed_in(version)):
        said += f" Still marked unconfirmed: {marks:,}."
    return said


def _without_repeats(pair: SheetPair) -> list[Change]:
    """Rates whose rider prices read the same, before and after, share a row."""
    rows: dict[object, Change] = {}
    for position, change in enumerate(pair.changes):
        days = tuple(amount.days for amount in change.side.amounts)
        is_shared = change.subject == "rider-price" and not pair.edited
        same = (printed(change.before), printed(change.after), days) if is_shared else position
        rows[same] = replace(change, name=f"{rows[same].name}, {change.name}") if same in rows else change
    return list(rows.values())


def _figure(pair: SheetPair, change: Change) -> Row:
    name = change.name
    if change.subject in ("charge", "cell", "rule", "rate-rider"):
        name = f"{change.section}: {name}"
    if days := [amount.days for amount in change.side.amounts if amount.days]:
        name += f", from {days[0][0]}"
    return pair.name, name, printed(change.before), printed(change.after)


def _step(step: Step) -> str:
    if step.percent is not None:
        return f"{step.percent:+,.1f}%"
    in_points = step.difference.unit.currency == "%"
    return f"{step.difference.figure:+,f} points" if in_points else f"by {step.difference}"


def _movement(change: Change) -> str:
    if any(step.difference.figure for step in change.steps):
        return ", ".join(dict.fromkeys(map(_step, change.steps)))
    return change.caveat or _VERDICTS.get(change.state, change.state.capitalize())


def _edits_to_bills(revision: Revision) -> Iterator[Row]:
    """Those that the comparison of prices and rules does not show."""
    found: list[tuple[str, Edit]] = [
        ("archive.yaml", edit) for edit in edits(revision.base.settings, revision.now.settings)
    ]
    for tariff in revision.now.tariffs:
        if old := revision.base_tariffs.get(tariff.address):
            name = tariff.address.rstrip("/")
            found += [(name, edit) for edit in edits(old.info, tariff.info) if edit.path != ("until",)]
    for pair in revision.pairs:
        if pair.edited and pair.before and pair.after.kind != "terms":
            own = edits(pair.before.sheet, pair.after.sheet)
            found += [(pair.name, edit) for edit in own if not edit.is_compared or not _is_shown(pair, edit)]
    for name, edit in found:
        if edit.can_change_a_bill:
            yield name, ".".join(edit.path), as_typed(edit.before), as_typed(edit.after), "Can change a bill"


def _is_shown(pair: SheetPair, edit: Edit) -> bool:
    """A record that only has a new key is reported with the addresses."""
    return bool(pair.changes) or None in (edit.before, edit.after)


def _suspects(revision: Revision) -> Iterator[Row]:
    for pair in revision.pairs:
        suspects = Suspects(revision.now, pair)
        for change in _without_repeats(pair):
            for before, after, why in suspects.among(change):
                yield *_figure(pair, change)[:2], str(before), str(after), why


def _is_uncorrected(pair: SheetPair, change: Change) -> bool:
    if not (pair.edited and pair.before) or any(unconfirmed_in(pair.before)):
        return False
    added = [entry for entry in pair.after.sheet.corrections if entry not in pair.before.sheet.corrections]
    return not any(correction.anchor in (None, change.side.anchor) for correction in added)


def _uncorrected_decisions(revision: Revision) -> Iterator[Row]:
    for key, decision in revision.now.decisions.items():
        old = revision.base.decisions.get(key)
        if old and old.reset and decision.reset and decision.corrections == old.corrections:
            for name, figure in decision.reset.figures.items():
                if (earlier := old.reset.figures.get(name, figure)).value != figure.value:
                    yield f"decisions/{key}", figure.name, str(earlier.value), str(figure.value)
