"""Each clause of a terms version beside its counterpart in the version before, ready to print."""

from dataclasses import dataclass

from tariff_archive.archive import Version
from tariff_archive.filings.wording import Edit, redline
from tariff_archive.model.terms import Terms
from tariff_archive.views.clause_changes import ClauseChange, Outcome, clause_changes
from tariff_archive.views.clause_rows import ClauseTitle, clause_title
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Site
from tariff_archive.wording.clause_names import clause_label

_HEADINGS: dict[Outcome, str] = {
    "changed": "Changed in substance",
    "reworded": "Reworded",
    "added": "Added",
    "removed": "Removed",
    "separate": "Now separate sheets",
    "not-held": "Held in one version only",
    "renumbered": "Renumbered, otherwise unchanged",
    "unchanged": "Unchanged",
}
_LONGEST_OPEN_REDLINE = 2500


@dataclass(frozen=True)
class ClauseSide:
    """One clause of one of the two versions."""

    title: ClauseTitle
    link: Link
    summary: str | None

    @property
    def number_link(self) -> Link:
        return Link(self.title.number or self.link.label, self.link.address)


@dataclass(frozen=True)
class ClausePair:
    anchor: str
    before: list[ClauseSide]
    after: list[ClauseSide]
    """One clause, or none."""
    change: str | None
    """What changed, in a line."""
    sheet: Link | None
    """The fee sheet that carries on a schedule which the terms no longer print."""
    sheet_changes_address: str | None
    redline: list[tuple[Edit, str]]
    """Empty unless the build has the wording of both sides, and they differ."""

    @property
    def subject(self) -> ClauseSide:
        """The side that gives the pair its title."""
        return (self.after or self.before)[0]

    @property
    def is_redline_short(self) -> bool:
        return sum(len(words) for _, words in self.redline) < _LONGEST_OPEN_REDLINE


@dataclass(frozen=True)
class PairGroup:
    outcome: Outcome
    heading: str
    pairs: list[ClausePair]


def pair_groups(site: Site, earlier: Version[Terms], later: Version[Terms]) -> dict[Outcome, PairGroup]:
    groups = {outcome: PairGroup(outcome, heading, []) for outcome, heading in _HEADINGS.items()}
    for change in clause_changes(site.archive, later):
        groups[change.outcome].pairs.append(_pair(site, change, earlier, later))
    return groups


def _pair(site: Site, change: ClauseChange, earlier: Version[Terms], later: Version[Terms]) -> ClausePair:
    after, sheet = [change.after] if change.after else [], change.sheet
    old, new = _wording(site, earlier, list(change.before)), _wording(site, later, after)
    # What became a sheet of its own, or is only not held, was not struck out.
    is_comparable = change.outcome not in ("separate", "not-held")
    runs = redline(old, new) if is_comparable and old is not None and new is not None and old != new else []
    return ClausePair(
        anchor=change.anchor,
        before=[_side(site, earlier, anchor) for anchor in change.before],
        after=[_side(site, later, anchor) for anchor in after],
        change=later.sheet.clauses[change.after].change if change.after else None,
        sheet=Link(sheet.title, sheet.address) if sheet else None,
        sheet_changes_address=sheet.changes_address if sheet and site.archive.earlier(sheet) else None,
        redline=runs if any(edit != "same" for edit, _ in runs) else [],
    )


def _side(site: Site, version: Version[Terms], anchor: str) -> ClauseSide:
    title, label = clause_title(version.sheet, anchor), clause_label(version.sheet, anchor)
    # Beside clauses from the whole document, a number inside a schedule needs the schedule's name too.
    if title.number and anchor.startswith("sch-") and anchor.count("-") > 1:
        title = ClauseTitle(label, title.heading, title.is_our_own)
    summary = site.archive.summarised(version, anchor).summary
    return ClauseSide(title, Link(label, f"{version.address}#{anchor}"), summary)


def _wording(site: Site, version: Version[Terms], anchors: list[str]) -> list[str] | None:
    text = []
    for anchor in anchors:
        paragraphs = site.wording_of(version, anchor)
        if paragraphs is None:
            return None
        text += paragraphs
    return text
