"""How the clauses of a terms document differ from those of the version held before it."""

from dataclasses import dataclass
from typing import Literal

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.model.terms import Clause, Terms

Outcome = Literal[
    "changed", "reworded", "added", "removed", "separate", "not-held", "renumbered", "unchanged"
]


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
    unpaired: Outcome = "not-held" if earlier.sheet.partial else "added"
    changes = [_paired(anchor, clause, unpaired) for anchor, clause in later.sheet.clauses.items()]
    carried = {anchor for change in changes for anchor in change.before}
    for anchor, clause in earlier.sheet.clauses.items():
        if anchor not in carried:
            changes.append(_left_behind(anchor, clause, later))
    return changes


def _paired(anchor: str, clause: Clause, unpaired: Outcome) -> ClauseChange:
    if clause.same_as:
        return ClauseChange(
            "unchanged" if clause.same_as == anchor else "renumbered", (clause.same_as,), anchor
        )
    if clause.was:
        return ClauseChange("changed" if clause.change else "reworded", clause.was, anchor)
    return ClauseChange(unpaired, (), anchor)


def _left_behind(anchor: str, clause: Clause, later: Version[Terms]) -> ClauseChange:
    for sheet in later.tariff.fees.values():
        if clause.fees in (sheet.code, *sheet.sheet.follows):
            return ClauseChange("separate", (anchor,), sheet=sheet)
    may_be_elsewhere = later.sheet.partial or (clause.fees and later.tariff.lacks("fees", clause.fees))
    return ClauseChange("not-held" if may_be_elsewhere else "removed", (anchor,))
