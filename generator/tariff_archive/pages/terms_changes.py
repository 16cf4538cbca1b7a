"""A terms version against the one held before it, clause by clause."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import Version
from tariff_archive.archive.addresses import data_address
from tariff_archive.filings.wording import Edit, redline
from tariff_archive.model.terms import Terms
from tariff_archive.views.clause_changes import ClauseChange, Outcome, clause_changes
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.clause_names import clause_label, shown_number
from tariff_archive.wording.words import day, short_day

HEADINGS: dict[Outcome, str] = {
    "changed": "Changed in substance",
    "reworded": "Reworded",
    "added": "Added",
    "removed": "Removed",
    "separate": "Now separate sheets",
    "renumbered": "Renumbered, otherwise unchanged",
    "unchanged": "Unchanged",
}


def pages(site: Site) -> Iterator[Page]:
    for tariff in site.archive.tariffs:
        for later in tariff.terms.values():
            if earlier := site.archive.earlier(later):
                yield _page(site, earlier, later)


@dataclass(frozen=True)
class Side:
    """One clause of one of the two versions."""

    version: Version[Terms]
    anchor: str
    summary: str | None

    @property
    def label(self) -> str:
        return clause_label(self.version.sheet, self.anchor)

    @property
    def number(self) -> str:
        """Enough to name it beside clauses from the whole document."""
        in_schedule = self.anchor.startswith("sch-") and self.anchor.count("-") > 1
        number = shown_number(self.version.sheet, self.anchor)
        return self.label if number and in_schedule else number

    @property
    def address(self) -> str:
        return f"{self.version.address}#{self.anchor}"


@dataclass(frozen=True)
class Comparison:
    change: ClauseChange
    before: list[Side]
    after: Side | None
    redline: list[tuple[Edit, str]]
    """Empty unless the build has the wording of both sides, and they differ."""


def _page(site: Site, earlier: Version[Terms], later: Version[Terms]) -> Page:
    groups: dict[Outcome, list[Comparison]] = {outcome: [] for outcome in HEADINGS}
    for change in clause_changes(site.archive, later):
        groups[change.outcome].append(_compared(site, change, earlier, later))
    name = f"{site.name_of(later)} {later.title}"
    return Page(
        address=later.changes_address,
        template="terms-changes.md.j2",
        title=f"{name}: {short_day(earlier.effective)} and {short_day(later.effective)} compared",
        description=f"{name}: how the version of {day(later.effective)} differs from that of "
        f"{day(earlier.effective)}, clause by clause.",
        kind="Changes",
        values={
            "earlier": earlier,
            "later": later,
            "groups": groups,
            "HEADINGS": HEADINGS,
            "has_redlines": any(each.redline for group in groups.values() for each in group),
        },
        crumbs=[site.utility_crumb(later), Link(later.label, later.history_address)],
        utility=later.utility,
        day=later.effective,
        data=data_address(later.address),
        styles=["terms.css"],
        searchable=False,
    )


def _compared(site: Site, change: ClauseChange, earlier: Version[Terms], later: Version[Terms]) -> Comparison:
    def side(version: Version[Terms], anchor: str) -> Side:
        return Side(version, anchor, site.archive.summarised(version, anchor).summary)

    before = [side(earlier, anchor) for anchor in change.before]
    after = side(later, change.after) if change.after else None
    old, new = _text(site, before), _text(site, [after] if after else [])
    # A schedule that became a sheet of its own was not struck out.
    if old is None or new is None or old == new or change.outcome == "separate":
        return Comparison(change, before, after, [])
    runs = redline(old, new)
    return Comparison(change, before, after, runs if any(edit != "same" for edit, _ in runs) else [])


def _text(site: Site, sides: list[Side]) -> list[str] | None:
    text = []
    for side in sides:
        paragraphs = site.wording_of(side.version, side.anchor)
        if paragraphs is None:
            return None
        text += paragraphs
    return text
