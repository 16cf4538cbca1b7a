"""How the clauses of a terms document differ from those of the version held before it."""

from dataclasses import dataclass
from typing import Literal

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.model.terms import Clause, Terms

Outcome = Literal["changed", "reworded", "added", "removed", "separate", "renumbered", "unchanged"]


@dataclass(frozen=True)
class ClauseChange:
    outcome: Outcome
    before: tuple[str, ...]
    """Anchors in the earlier version."""
    after: str | None = None
    """Its anchor in the later version."""
    sheet: AnyVersion | None = None
    """The fee sheet that carries on a schedule which the terms no longer print."""

    @property
    def anchor(self) -> str:
        """On the page of changes."""
        return self.after or f"was-{self.before[0]}"


def clause_changes(archive: Archive, later: Version[Terms]) -> list[ClauseChange]:
    """In the later version's order, then what only the earlier one has. Empty for a first version."""
    earlier = archive.earlier(later)
    if earlier is None:
        return []
    changes = [_paired(anchor, clause) for anchor, clause in later.sheet.clauses.items()]
    carried = {anchor for change in changes for anchor in change.before}
    for anchor, clause in earlier.sheet.clauses.items():
        if anchor not in carried:
            sheet = _sheet_for(clause, later)
            changes.append(ClauseChange("separate" if sheet else "removed", (anchor,), sheet=sheet))
    return changes


def _paired(anchor: str, clause: Clause) -> ClauseChange:
    if clause.same_as:
        return ClauseChange(
            "unchanged" if clause.same_as == anchor else "renumbered", (clause.same_as,), anchor
        )
    if clause.was:
        return ClauseChange("changed" if clause.change else "reworded", clause.was, anchor)
    return ClauseChange("added", (), anchor)


def _sheet_for(schedule: Clause, later: Version[Terms]) -> AnyVersion | None:
    sheets = later.tariff.fees.values()
    return next((each for each in sheets if schedule.fees in (each.code, *each.sheet.follows)), None)
