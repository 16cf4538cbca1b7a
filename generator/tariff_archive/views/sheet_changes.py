"""One sheet beside the version before it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import groupby

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.changes import Change, compare_versions
from tariff_archive.model.dates import ONE_DAY
from tariff_archive.views.bill_effect import Effect, bill_effect
from tariff_archive.views.change_cells import ChangeRow, change_row
from tariff_archive.views.cross_links import Link, document_link
from tariff_archive.views.impact_table import ImpactTable, impact_table
from tariff_archive.wording.sources import CLOSENESS_NAMES
from tariff_archive.wording.words import STATUS_NAMES, counted, dollars, listed, sentences, short_day, span

_OUTCOMES = {
    "higher": "higher",
    "lower": "lower",
    "changed": "changed",
    "added": "added",
    "removed": "removed",
    "unchanged": "unchanged",
    "unknown": "with no figure to compare",
    "not-held": "held for one version only",
}
_FIRST_HEADINGS = {
    "charge": "Charge",
    "rider-price": "Rate",
    "rate-rider": "Rider",
    "place": "Place",
    "fee": "Fee",
    "cell": "Row and column",
    "rule": "Name",
}
_MOST_CELLS_SHOWN = 24


@dataclass(frozen=True)
class ComparedSource:
    """One of the two versions or tariffs, and where it comes from."""

    role: str
    held: Link
    document: Link
    remarks: str


@dataclass(frozen=True)
class ChangeTable:
    title: str
    first_heading: str
    rows: list[ChangeRow]
    is_of_rules: bool
    is_of_places: bool
    cells: int = 0
    """For a long printed table, whose unchanged cells are left out: how many it has in all."""
    only_in: Link | None = None
    """For a printed table that one version lacks altogether: the version that has it."""


def compared_source(
    archive: Archive, role: str, item: AnyVersion | Tariff, label: str = ""
) -> ComparedSource:
    start, status = (
        (item.effective, item.info.status) if isinstance(item, Tariff) else (item.start, item.status)
    )
    document = archive.documents[item.document]
    remarks = (
        STATUS_NAMES[status] if status != "not-stated" else "",
        CLOSENESS_NAMES[document.closeness] if document.closeness != "filing" else "",
    )
    return ComparedSource(
        role,
        Link(", ".join(filter(None, (label, span(start, item.until)))), item.address),
        document_link(archive, item.document),
        "".join(f" · {remark}" for remark in remarks if remark),
    )


def gap_between(until: date, start: date) -> str:
    return span(until + ONE_DAY, start - ONE_DAY) if until + ONE_DAY < start else ""


def _outcome(change: Change) -> str:
    directions = {step.difference.figure > 0 for step in change.steps if step.difference.figure}
    if len(directions) == 1:
        return "higher" if True in directions else "lower"
    return change.state


@dataclass
class SheetChanges:
    archive: Archive
    earlier: AnyVersion
    later: AnyVersion

    @cached_property
    def changes(self) -> list[Change]:
        return compare_versions(self.earlier, self.later)

    @cached_property
    def effect(self) -> Effect | None:
        return bill_effect(self.archive, self.earlier, self.later)

    @property
    def typical_month(self) -> tuple[str, str]:
        """For a rate: which part of a month's bill can be compared, and how it moved."""
        headline = self.effect.headline if self.effect else None
        before, after = headline.part.amounts if headline else (None, None)
        if not headline or before is None or after is None:
            return "", ""
        part = headline.part
        ratio = f" ({part.percent_in_words})" if part.percent else ""
        moved = f"{dollars(before)} to {dollars(after)}{ratio}"
        return f"{part.name} in a typical month{headline.without}:", moved

    @property
    def summary(self) -> str:
        month, change = self.typical_month
        return sentences(month and f"{month} {change}.", self.tally)

    @property
    def impact(self) -> ImpactTable | None:
        if self.later.kind != "rates" or not self.effect:
            return None
        return impact_table(self.archive, self.earlier, self.later, self.effect)

    @property
    def why_no_effect(self) -> str:
        if self.later.place_rows:
            return (
                "The effect on a bill depends on the place. Each point adds $1 to every $100 of the charges "
                "that it applies to. A place’s page shows a household’s month there."
            )
        if self.later.kind != "rates":
            return ""
        if self.earlier.sheet.customer_class != self.later.sheet.customer_class:
            return "No typical bill is compared, because the two rates bill different kinds of customer."
        return "No typical bill is compared, because no one month’s use can be priced on both versions."

    @property
    def sources(self) -> list[ComparedSource]:
        is_renamed = self.earlier.label != self.later.label
        return [
            compared_source(self.archive, role, version, version.label if is_renamed else "")
            for role, version in (("Earlier", self.earlier), ("Later", self.later))
        ]

    @property
    def notices(self) -> list[str]:
        """The days, and the parts of either sheet, that are not held."""
        sheets = zip(self.headings, (self.earlier.sheet, self.later.sheet), strict=True)
        said = [
            f"The {year} sheet is held in part. {sheet.partial}" for year, sheet in sheets if sheet.partial
        ]
        if gap := gap_between(self.earlier.until, self.later.start):
            said.append(
                f"The archive holds no version for {gap}. Prices may have changed several times in between. "
                "Nothing here is adjusted for inflation."
            )
        return said

    @property
    def headings(self) -> tuple[str, str]:
        """The shortest words that tell the two versions apart."""
        earlier, later = self.earlier, self.later
        if earlier.start.year != later.start.year:
            return str(earlier.start.year), str(later.start.year)
        if earlier.effective != later.effective:
            first, second = (max(version.start, version.effective) for version in (earlier, later))
            return short_day(first), short_day(second)
        return self.archive.documents[earlier.document].label, self.archive.documents[later.document].label

    @cached_property
    def tally(self) -> str:
        """A rider's prices are counted on its own page."""
        of_rules = ("rule", "rate-rider")
        priced = [
            change
            for change in self.changes
            if change.subject not in of_rules and change.section not in self._lone_tables
        ]
        prices, tables = Counter(map(_outcome, priced)), Counter(self._lone_tables.values())
        noun = "Places" if all(change.place for change in priced) else "Prices"
        rules = sum(
            change.state in ("added", "removed") or (change.subject, change.state) == ("rule", "changed")
            for change in self.changes
            if change.subject in of_rules
        )
        said = listed(
            f"{prices[outcome]:,} {words}" for outcome, words in _OUTCOMES.items() if prices[outcome]
        )
        if not (said or rules or tables):
            return (
                "No change in what is held." if self.changes else "Neither version holds a figure to compare."
            )
        return sentences(
            said and f"{noun}: {said}.",
            *(f"{counted(count, 'table')} {state}." for state, count in tables.items()),
            f"{counted(rules, 'change')} to the rules." if rules else "",
        )

    @cached_property
    def _lone_tables(self) -> dict[str, str]:
        """By title, the printed tables that only one version has: "added" or "removed"."""
        states = defaultdict(set)
        for change in self.changes:
            if change.subject == "cell":
                states[change.section].add(change.state)
        return {title: found.pop() for title, found in states.items() if found in ({"added"}, {"removed"})}

    @property
    def tables(self) -> list[ChangeTable]:
        return [
            self._table(name, list(rows)) for name, rows in groupby(self.changes, lambda row: row.section)
        ]

    def _table(self, title: str, changes: list[Change]) -> ChangeTable:
        subject = changes[0].subject
        if subject == "cell" and (state := self._lone_tables.get(title)):
            year, version = (
                (self.headings[1], self.later) if state == "added" else (self.headings[0], self.earlier)
            )
            link = Link(f"the {year} version", version.address)
            return ChangeTable(title, "", [], is_of_rules=False, is_of_places=False, only_in=link)
        is_long = subject == "cell" and len(changes) > _MOST_CELLS_SHOWN
        shown = [change for change in changes if not is_long or change.state != "unchanged"]
        return ChangeTable(
            title,
            _FIRST_HEADINGS[subject],
            [change_row(self.archive, change) for change in shown],
            is_of_rules=subject == "rule",
            is_of_places=subject == "place",
            cells=len(changes) if is_long else 0,
        )
