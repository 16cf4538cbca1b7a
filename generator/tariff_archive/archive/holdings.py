"""What the archive holds, and the questions that it can answer."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path

from tariff_archive.archive.records import Origin
from tariff_archive.archive.versions import AnyVersion, Kind, Tariff, Version
from tariff_archive.model.catalogue import (
    CustomerClass,
    GlossaryEntry,
    Place,
    Settings,
    Topic,
    Utility,
)
from tariff_archive.model.decision import Decision
from tariff_archive.model.document import Document
from tariff_archive.model.not_held import Edition
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow, Table
from tariff_archive.model.terms import Clause, Terms


@dataclass(frozen=True)
class PlaceMention:
    """A row of a municipal table, with the rider and the table that print it."""

    rider: Version[Rider]
    table: str
    row: PlaceRow


@dataclass(eq=False, repr=False)
class Archive:
    root: Path
    settings: Settings
    utilities: dict[str, Utility] = field(default_factory=dict)
    tariffs: list[Tariff] = field(default_factory=list)
    """By utility, then oldest first."""
    documents: dict[str, Document] = field(default_factory=dict)
    """Every source, by id."""
    decisions: dict[str, Decision] = field(default_factory=dict)
    """The documents that are decisions or bylaws."""
    editions: dict[str, list[Edition]] = field(default_factory=dict)
    """By utility, the documents that it lists and the archive does not hold."""
    decision_tables: dict[str, dict[str, Table]] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    classes: dict[str, CustomerClass] = field(default_factory=dict)
    topics: dict[str, Topic] = field(default_factory=dict)
    glossary: dict[str, GlossaryEntry] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    """The files of registers and utilities by name, and of sources as decisions/<id> or documents/<id>."""
    unread: set[Path] = field(default_factory=set)
    """Files that had problems. Empty in any archive that loaded."""

    @property
    def redirects(self) -> dict[str, str]:
        return self.settings.redirects

    @cached_property
    def versions(self) -> list[AnyVersion]:
        return [version for tariff in self.tariffs for version in tariff.versions]

    @cached_property
    def last_changed(self) -> date:
        """The latest day on which a tariff was added or a figure corrected."""
        corrected = [correction.date for version in self.versions for correction in version.sheet.corrections]
        return max([tariff.info.added for tariff in self.tariffs] + corrected, default=date(2000, 1, 1))

    def document_address(self, key: str) -> str:
        return f"{'decisions' if key in self.decisions else 'documents'}/{key}/"

    def latest_held(self, utility: str, kind: Kind, code: str, by: date = date.max) -> AnyVersion | None:
        """The last version of a sheet that starts by that day. Amendments do not count."""
        history = self.histories.get(f"{utility}/{kind}/{code}/", [])
        return next((held for held in reversed(history) if held.start <= by and not held.amends), None)

    def latest_sheets(self, utility: str, kind: Kind) -> dict[str, AnyVersion]:
        """By code: the newest tariff's sheets, and the latest version of each that it only does not hold."""
        sheets: dict[str, AnyVersion] = {}
        for tariff in self.tariffs_of(utility):
            kept = {code: version for code, version in sheets.items() if tariff.lacks(kind, code)}
            succeeded = {code for version in tariff.sheets(kind).values() for code in version.sheet.follows}
            sheets = tariff.sheets(kind) | {code: kept[code] for code in kept if code not in succeeded}
        return sheets

    def editions_on(self, utility: str, day: date, sheet: tuple[Kind, str] | None = None) -> list[Edition]:
        """What the utility published for that day, by its dates: the latest of each kind that year."""
        latest: dict[tuple[str, ...], Edition] = {}
        for edition in sorted(
            self.editions.get(utility, []), key=lambda edition: edition.effective or date.min
        ):
            in_force = edition.effective and date(day.year, 1, 1) <= edition.effective <= day
            if in_force and (sheet is None or edition.prints(*sheet)):
                latest[edition.sheets] = edition
        return list(latest.values())

    def tariffs_of(self, utility: str) -> list[Tariff]:
        return [tariff for tariff in self.tariffs if tariff.utility == utility]

    @cached_property
    def latest_with_rates(self) -> dict[str, Tariff]:
        """By utility."""
        return {tariff.utility: tariff for tariff in self.tariffs if tariff.rates and not tariff.replaced_by}

    def distributors_of(self, place: str) -> list[str]:
        """The utilities whose home it is."""
        return self._distributors.get(place, [])

    @cached_property
    def _distributors(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for key, utility in self.utilities.items():
            for slug in utility.home:
                found[slug].append(key)
        return dict(found)

    def tariff_on(self, utility: str, day: date) -> Tariff | None:
        held = (tariff for tariff in self.tariffs_of(utility) if not tariff.replaced_by)
        return next((tariff for tariff in held if tariff.effective <= day <= tariff.until), None)

    def previous_tariff(self, tariff: Tariff) -> Tariff | None:
        own = self.tariffs_of(tariff.utility)
        position = own.index(tariff)
        return own[position - 1] if position else None

    @cached_property
    def histories(self) -> dict[str, list[AnyVersion]]:
        """Each schedule's versions, oldest first, keyed by its undated address."""
        found = defaultdict(list)
        for version in self.versions:
            found[version.history_address].append(version)
        return dict(found)

    def history(self, version: AnyVersion) -> list[AnyVersion]:
        return self.histories[version.history_address]

    def earlier(self, version: AnyVersion) -> AnyVersion | None:
        """The version that it replaces from the same date, or else the one before it under the same code."""
        history = self.history(version)
        position = history.index(version)
        for replaced in reversed(history[:position]) if version.id != str(version.effective) else ():
            if (replaced.effective, replaced.amends) == (version.effective, version.amends):
                return replaced
        return history[position - 1] if position else None

    def overriding(self, version: AnyVersion) -> list[AnyVersion]:
        """Later versions that take some of its days. Of a replacing tariff's, only its counterpart."""
        history = self.history(version)
        return [
            later
            for later in history[history.index(version) + 1 :]
            if later.start <= version.until
            and (later.tariff is version.tariff or later.amends == version.amends)
            and (later.start >= version.start or not later.amends)
        ]

    def sheets_before(self, version: AnyVersion) -> dict[str, AnyVersion]:
        """By code, the last version of each sheet of its kind in the utility's earlier tariffs."""
        own = self.tariffs_of(version.utility)
        earlier = own[: own.index(version.tariff)]
        return {code: sheet for tariff in earlier for code, sheet in tariff.sheets(version.kind).items()}

    def predecessors(self, version: AnyVersion) -> list[AnyVersion]:
        """The earlier version, and any earlier sheets that it follows under another code."""
        earlier = self.earlier(version)
        sheets = self.sheets_before(version) if version.sheet.follows else {}
        followed = [sheets[code] for code in version.sheet.follows if code in sheets]
        return list(dict.fromkeys([earlier, *followed] if earlier else followed))

    def successors(self, version: AnyVersion) -> list[AnyVersion]:
        return self._successors.get(version, [])

    @cached_property
    def _successors(self) -> dict[AnyVersion, list[AnyVersion]]:
        found = defaultdict(list)
        for version in self.versions:
            for before in self.predecessors(version):
                found[before].append(version)
        return dict(found)

    @cached_property
    def place_mentions(self) -> dict[str, list[PlaceMention]]:
        found = defaultdict(list)
        for mention in self._mentions():
            for slug in mention.row.place:
                found[slug].append(mention)
        return dict(found)

    def _mentions(self) -> Iterator[PlaceMention]:
        for version in self.versions:
            for table, rows in version.place_rows.items():
                for row in rows:
                    yield PlaceMention(version, table, row)

    def summarised(self, version: Version[Terms], anchor: str) -> Clause:
        """The clause that carries this one's summary and topics, following `same_as` back."""
        return self._summarised[version][anchor]

    @cached_property
    def _summarised(self) -> dict[AnyVersion, dict[str, Clause]]:
        found: dict[AnyVersion, dict[str, Clause]] = {}
        for history in (versions for versions in self.histories.values() if versions[0].kind == "terms"):
            earlier: dict[str, Clause] = {}
            for version in history:
                clauses = version.sheet.clauses.items()
                earlier = found[version] = {
                    key: earlier.get(clause.same_as, clause) for key, clause in clauses
                }
        return found
