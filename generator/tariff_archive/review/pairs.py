"""Pair each new or edited sheet with what it should be compared with."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.changes import Change, Side, compare_versions
from tariff_archive.site.redirects import Redirects


def printed(side: Side | None) -> str:
    return str(side) if side else "none"


@dataclass(frozen=True)
class SheetPair:
    before: AnyVersion | None
    after: AnyVersion
    edited: bool
    """`before` is the same page in the base, rather than the version before it."""
    redirects: Redirects

    @property
    def name(self) -> str:
        return self.after.address.rstrip("/")

    @cached_property
    def changes(self) -> list[Change]:
        compared = compare_versions(self.before, self.after) if self.before else []
        return [
            replace(change, caveat="Its anchor changed.") if self._lost_its_anchor(change) else change
            for change in compared
            if self._matters(change) or self._lost_its_anchor(change)
        ]

    def _lost_its_anchor(self, change: Change) -> bool:
        before, after, page = change.before, change.after, self.after.address
        if not (self.edited and before and after and change.subject in ("charge", "fee")):
            return False
        return (
            change.state == "unchanged"
            and self.redirects.follow(page, before.anchor) != (page, after.anchor)
            and before.anchor != after.anchor
        )

    def _matters(self, change: Change) -> bool:
        before, after = change.before, change.after
        if change.subject == "rate-rider":
            # A rider's prices are reported once, with the rider.
            assert self.before
            if (before and after) or set(self.before.sheet.riders) == set(self.after.sheet.riders):
                return False
        if change.state == "not-held":
            return self.edited and not (before and after)
        if not (before and after):
            return True
        if change.state == "changed":
            return True
        is_printed_anew = bool(before.amounts or after.amounts) and printed(before) != printed(after)
        if change.state == "unknown":
            return is_printed_anew and (
                self.edited or any(amount.price for amount in (*before.amounts, *after.amounts))
            )
        return self.edited and is_printed_anew


@dataclass(frozen=True)
class Revision:
    """The archive as it was, and as it is."""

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
    def pairs(self) -> list[SheetPair]:
        return list(self._pairs())

    def _pairs(self) -> Iterator[SheetPair]:
        for version in self.now.versions:
            if old := self.base_versions.get(version.address):
                if _content(old) != _content(version):
                    yield SheetPair(old, version, edited=True, redirects=self.redirects)
            else:
                for earlier in self.now.predecessors(version) or (None,):
                    yield SheetPair(earlier, version, edited=False, redirects=self.redirects)


def _content(version: AnyVersion) -> object:
    """All that a sheet says, without the places of rows in their files."""
    tables = {
        key: (table.headings, [(row.label, row.cells) for row in table.rows])
        for key, table in version.tables.items()
    }
    places = {key: [vars(row) | {"csv_line": 0} for row in rows] for key, rows in version.place_rows.items()}
    return vars(version.sheet), tables, places
