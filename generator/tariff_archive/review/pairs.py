"""Pair each new or edited sheet with what it should be compared with."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.changes import Change, compare_versions
from tariff_archive.archive.entries import Entry
from tariff_archive.model.price import UNCONFIRMED
from tariff_archive.site.redirects import Redirects


def printed(entry: Entry | None) -> str:
    return entry.value.removeprefix(f"{UNCONFIRMED} ") if entry else "none"


@dataclass(frozen=True)
class Pair:
    before: AnyVersion | None
    after: AnyVersion
    edited: bool
    """`before` is the same page in the base, rather than the version before it."""
    redirects: Redirects

    @cached_property
    def changes(self) -> list[Change]:
        compared = compare_versions(self.before, self.after) if self.before else []
        renamed = self._renamed(compared)
        return [change for change in compared if self._matters(change) and change not in renamed]

    def _renamed(self, changes: list[Change]) -> list[Change]:
        """A figure that only moved to another anchor, and left a redirect behind."""
        page, found = self.after.address, []
        added = [each for each in changes if not each.before]
        for gone in (each for each in changes if self.edited and not each.after):
            target = self.redirects.follow(page, gone.entry.anchor)
            for new in added:
                same = (new.entry.value, new.entry.basis) == (gone.entry.value, gone.entry.basis)
                if same and target == (page, new.entry.anchor):
                    found += [gone, new]
        return found

    def _matters(self, change: Change) -> bool:
        before, after = change.before, change.after
        if not (before and after):
            # An amendment leaves alone the rates that it does not name.
            left_alone = self.after.amends and not self.edited and change.entry.kind == "rider-price"
            return not (left_alone and before)
        if change.state == "unchanged":
            return self.edited and bool(after.price) and printed(before) != printed(after)
        if printed(before) != printed(after) or before.basis != after.basis:
            return True
        # A rider's days move with its sheet's, which are reported on their own.
        same_days = self.before and (self.before.start, self.before.until) == (
            self.after.start,
            self.after.until,
        )
        return before.conditions != after.conditions and bool(same_days or after.kind != "rider-price")


@dataclass(frozen=True)
class Comparison:
    base: Archive
    now: Archive

    @cached_property
    def redirects(self) -> Redirects:
        return Redirects(self.now.redirects)

    @cached_property
    def base_tariffs(self) -> dict[str, Tariff]:
        return {tariff.address: tariff for tariff in self.base.tariffs}

    @cached_property
    def base_versions(self) -> dict[str, AnyVersion]:
        return {version.address: version for version in self.base.versions}

    @cached_property
    def pairs(self) -> list[Pair]:
        return list(self._pairs())

    def _pairs(self) -> Iterator[Pair]:
        for version in self.now.versions:
            if old := self.base_versions.get(version.address):
                if _content(old) != _content(version):
                    yield Pair(old, version, edited=True, redirects=self.redirects)
            else:
                pairs = [
                    Pair(each, version, edited=False, redirects=self.redirects)
                    for each in self.now.predecessors(version)
                ]
                yield from pairs or [Pair(None, version, edited=False, redirects=self.redirects)]


def _content(version: AnyVersion) -> object:
    """All that a sheet says, without the places of rows in their files."""
    tables = {
        key: (table.headings, [(row.label, row.cells) for row in table.rows])
        for key, table in version.tables.items()
    }
    places = {key: [vars(row) | {"csv_line": 0} for row in rows] for key, rows in version.place_rows.items()}
    return vars(version.sheet), tables, places
