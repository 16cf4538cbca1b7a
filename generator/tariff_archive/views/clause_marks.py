"""Notes on the clauses that differ in the version held before or after their own."""

from collections import defaultdict
from dataclasses import dataclass

from tariff_archive.archive import Archive, Version
from tariff_archive.model.terms import Terms
from tariff_archive.views.clause_changes import ClauseChange, Outcome, clause_changes
from tariff_archive.wording.clause_names import clause_label

# A mark names a version and never the day of a change, because versions between may be missing.
_AGAINST_EARLIER = {
    "changed": "Changed since the {name} version",
    "reworded": "Reworded since the {name} version",
    "added": "Not in the {name} version",
    "not-held": "Not held for the {name} version",
    "renumbered": "Was {label} in the {name} version",
}
_AGAINST_LATER = {
    "changed": "Differs in the {name} version",
    "reworded": "Worded differently in the {name} version",
    "removed": "Not in the {name} version",
    "not-held": "Not held for the {name} version",
    "separate": "A separate sheet in the {name} tariff",
    "renumbered": "Is {label} in the {name} version",
}


@dataclass(frozen=True)
class ClauseMark:
    outcome: Outcome
    label: str
    address: str


def clause_marks(archive: Archive, version: Version[Terms]) -> dict[str, list[ClauseMark]]:
    """By the clause's anchor."""
    marks = defaultdict(list)
    if earlier := archive.earlier(version):
        name = version_name(earlier, beside=version)
        for change in clause_changes(archive, version):
            if change.after and change.outcome in _AGAINST_EARLIER:
                label = clause_label(earlier.sheet, change.before[0]) if change.before else ""
                text = _AGAINST_EARLIER[change.outcome].format(name=name, label=label)
                marks[change.after].append(_mark(change, text, version))
    for later in archive.successors(version):
        if archive.earlier(later) is not version:
            continue
        name = version_name(later, beside=version)
        for change in clause_changes(archive, later):
            if change.outcome in _AGAINST_LATER:
                label = clause_label(later.sheet, change.after) if change.after else ""
                text = _AGAINST_LATER[change.outcome].format(name=name, label=label)
                for anchor in change.before:
                    if all(mark.label != text for mark in marks[anchor]):
                        marks[anchor].append(_mark(change, text, later))
    return marks


def version_name(version: Version[Terms], beside: Version[Terms]) -> str:
    """Its year, or "earlier" or "later" where the two share one."""
    if version.start.year != beside.start.year:
        return str(version.start.year)
    return "earlier" if version.id < beside.id else "later"


def _mark(change: ClauseChange, text: str, later: Version[Terms]) -> ClauseMark:
    return ClauseMark(change.outcome, text, f"{later.changes_address}#{change.anchor}")
