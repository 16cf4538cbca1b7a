"""What the archive holds, and the questions that it can answer."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, Literal, TypeVar

from tariff_archive.archive.records import Origin
from tariff_archive.model.catalogue import (
    CustomerClass,
    GlossaryEntry,
    Place,
    Settings,
    TariffInfo,
    Topic,
    Utility,
)
from tariff_archive.model.decision import Decision
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.inputs import STANDARD_INPUTS, Input
from tariff_archive.model.rate import Option, Rate
from tariff_archive.model.rider import Rider, RiderPrice
from tariff_archive.model.sheet import Sheet, Status
from tariff_archive.model.tables import PlaceRow, Table
from tariff_archive.model.terms import Clause, Terms

Kind = Literal["rates", "options", "riders", "fees", "terms"]
KINDS: dict[Kind, type[Sheet]] = {
    "rates": Rate,
    "options": Option,
    "riders": Rider,
    "fees": FeeSchedule,
    "terms": Terms,
}
S_co = TypeVar("S_co", bound=Sheet, covariant=True)


@dataclass(eq=False, repr=False)
class Version(Generic[S_co]):
    """One sheet of one tariff."""

    tariff: "Tariff"
    kind: Kind
    code: str
    sheet: S_co
    origin: Origin
    amends: bool = False
    """True for a rider file that overrides its tariff's own sheet on some days."""
    tables: dict[str, Table] = field(default_factory=dict)
    place_rows: dict[str, list[PlaceRow]] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Version {self.address}>"

    @property
    def utility(self) -> str:
        return self.tariff.utility

    @cached_property
    def effective(self) -> date:
        return self.sheet.effective or self.tariff.effective

    @cached_property
    def start(self) -> date:
        """The first day that it is held for. An older sheet is known to apply only beside its tariff."""
        return max(self.effective, self.tariff.effective)

    @property
    def until(self) -> date:
        return self.sheet.until or self.tariff.until

    @cached_property
    def id(self) -> str:
        return self.sheet.version or f"{self.effective}{self.tariff.id[10:]}"

    @cached_property
    def history_address(self) -> str:
        return f"{self.utility}/{self.kind}/{self.code}/"

    @cached_property
    def address(self) -> str:
        return f"{self.history_address}{self.id}/"

    @property
    def changes_address(self) -> str:
        """Of the page that compares it with the version before."""
        return f"{self.history_address}changes/{self.id}/"

    @property
    def decision(self) -> str:
        return self.sheet.decision or self.tariff.info.decision

    @property
    def status(self) -> Status:
        return self.sheet.status or self.tariff.info.status

    @property
    def label(self) -> str:
        """The shortest name that people would know it by."""
        return self.sheet.code or self.sheet.name

    @property
    def title(self) -> str:
        """The code and the name, said once: not "Rider A Assessment Rider", nor "Rider AF Access Fee"."""
        code, name = self.sheet.code, self.sheet.name
        if not code:
            return name
        kind, _, letters = code.partition(" ")
        if len(letters) > 1 and letters == "".join(word[0] for word in name.split()):
            return f"{name} ({code})"
        return f"{code} {name.removesuffix(f' {kind}')}"

    def days_of(self, price: RiderPrice) -> tuple[date, date]:
        """The first and last days of one of a rider's prices."""
        return price.start or self.start, price.until or self.until


AnyVersion = Version[Any]


@dataclass(eq=False, repr=False)
class Tariff:
    utility: str
    id: str
    effective: date
    info: TariffInfo
    origin: Origin
    versions: list[AnyVersion] = field(default_factory=list)
    rider_codes: list[str] = field(default_factory=list)
    """Of every rider file, whether or not it has been loaded."""
    replaced_by: "Tariff | None" = None
    """A later decision's tariff from the same date, which bills use instead."""

    def __repr__(self) -> str:
        return f"<Tariff {self.address}>"

    @property
    def until(self) -> date:
        return self.info.until

    @property
    def address(self) -> str:
        return f"{self.utility}/{self.id}/"

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return STANDARD_INPUTS | self.info.inputs

    def sheets(self, kind: Kind) -> dict[str, AnyVersion]:
        """By code, without amendments."""
        return {each.code: each for each in self.versions if each.kind == kind and not each.amends}

    @cached_property
    def rates(self) -> dict[str, Version[Rate]]:
        return self.sheets("rates")

    @cached_property
    def options(self) -> dict[str, Version[Option]]:
        return self.sheets("options")

    @cached_property
    def riders(self) -> dict[str, Version[Rider]]:
        return self.sheets("riders")

    @cached_property
    def fees(self) -> dict[str, Version[FeeSchedule]]:
        return self.sheets("fees")

    @cached_property
    def terms(self) -> dict[str, Version[Terms]]:
        return self.sheets("terms")

    def amendments(self, rider: str) -> list[Version[Rider]]:
        return [each for each in self.versions if each.amends and each.code == rider]

    def rider_sheets(self, rider: str) -> list[Version[Rider]]:
        """Its own sheet, then its amendments."""
        return [self.riders[rider], *self.amendments(rider)]

    def rates_listing(self, version: AnyVersion) -> list[Version[Rate]]:
        """The rates that a rider or option applies to."""
        return [rate for rate in self.rates.values() if version.code in getattr(rate.sheet, version.kind)]


def years_held(item: AnyVersion | Tariff) -> list[int]:
    """From its tariff's year to its own last, and that of its own date where it is older than its tariff."""
    tariff = item.tariff if isinstance(item, Version) else item
    return sorted({item.effective.year, *range(tariff.effective.year, item.until.year + 1)})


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
    decisions: dict[str, Decision] = field(default_factory=dict)
    decision_tables: dict[str, dict[str, Table]] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    classes: dict[str, CustomerClass] = field(default_factory=dict)
    topics: dict[str, Topic] = field(default_factory=dict)
    glossary: dict[str, GlossaryEntry] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    """The files of registers and utilities, keyed by name, and of decisions, keyed decisions/<id>."""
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
        """The version before this one under the same code."""
        history = self.history(version)
        position = history.index(version)
        return history[position - 1] if position else None

    def predecessors(self, version: AnyVersion) -> list[AnyVersion]:
        """The earlier version, and any sheets of the previous tariff that it follows under another code."""
        earlier = self.earlier(version)
        before = self.previous_tariff(version.tariff) if version.sheet.follows else None
        sheets = before.sheets(version.kind) if before else {}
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
        for history in (each for each in self.histories.values() if each[0].kind == "terms"):
            earlier: dict[str, Clause] = {}
            for version in history:
                clauses = version.sheet.clauses.items()
                earlier = found[version] = {key: earlier.get(each.same_as, each) for key, each in clauses}
        return found
