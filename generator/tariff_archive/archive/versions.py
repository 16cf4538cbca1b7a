"""A tariff, and the version of each sheet that it holds."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, Generic, TypeVar

from tariff_archive.archive.records import Origin
from tariff_archive.model.answer import Answer
from tariff_archive.model.catalogue import Kind as Kind
from tariff_archive.model.catalogue import TariffInfo
from tariff_archive.model.charge import Figure
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.inputs import STANDARD_INPUTS, Input
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rate import Option, Rate
from tariff_archive.model.rider import Rider, RiderPrice
from tariff_archive.model.sheet import Sheet, Status
from tariff_archive.model.source import Source
from tariff_archive.model.supply import Supply
from tariff_archive.model.tables import PlaceRow, Table
from tariff_archive.model.terms import Definition, Terms

KINDS: dict[Kind, type[Sheet]] = {
    "rates": Rate,
    "options": Option,
    "riders": Rider,
    "supply": Supply,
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
    definitions: list[Definition] = field(default_factory=list)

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
        starts = [self.effective]
        if self.amends and isinstance(self.sheet, Rider):
            # A late edition may print the quarters before it.
            starts += [price.start for price in self.sheet.prices.values() if price.start]
        return max(min(starts), self.tariff.effective)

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
    def replacement(self) -> "AnyVersion | None":
        """For an amendment, another in its tariff from the same date, which bills use instead."""
        standing = self.tariff.amendments(self.code) if self.amends else []
        return next(
            (other for other in standing if other.effective == self.effective and other is not self), None
        )

    @property
    def document(self) -> str:
        """The id of the document that prints it."""
        return self.sheet.source.document or self.sheet.decision or self.tariff.document

    @property
    def decision(self) -> str | None:
        """Its document's id, if that is a decision or a bylaw."""
        return None if self.sheet.source.document else self.sheet.decision or self.tariff.info.decision

    def source_of(self, figure: Figure | None = None) -> Source:
        """Where one of its figures, or else the sheet, is printed. The document is always named."""
        lender = self.tariff.rates.get(figure.borrowed_from or "") if figure else None
        sheet = lender or self
        source = (figure.source if figure else None) or sheet.sheet.source
        return source if source.document else source.model_copy(update={"document": sheet.document})

    def approval_of(self, figure: Figure | None = None) -> str | None:
        """The decision that the source prints for a figure or for the sheet, in the source's words."""
        if isinstance(figure, RiderPrice) and figure.approved_in:
            return figure.approved_in
        return self.sheet.approved_in if self.source_of(figure).document == self.document else None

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

    def definitions_in(self, clause: str) -> list[Definition]:
        return [definition for definition in self.definitions if definition.clause == clause]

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
    """Of every rider, whether or not it is held or has been loaded."""
    answers: dict[str, Answer] = field(default_factory=dict)
    """To the topics' questions."""
    answers_origin: Origin | None = None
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
        inputs = STANDARD_INPUTS | self.info.inputs
        seasons = self.info.input_seasons.items()
        return inputs | {
            name: inputs[name].model_copy(update={"season": season})
            for name, season in seasons
            if name in inputs
        }

    @property
    def document(self) -> str:
        """The id of its main source."""
        return self.info.document or self.info.decision or ""

    @property
    def is_partial(self) -> bool:
        return self.info.partial or bool(self.info.not_held)

    def not_held(self, kind: Kind) -> dict[str, NotHeld]:
        """The sheets that it is known to have, and the archive lacks."""
        return self.info.not_held.get(kind, {})

    def lacks(self, kind: Kind, code: str) -> bool:
        """Whether a sheet's absence means only that it is not held. If not, an absent sheet was withdrawn."""
        held = self.sheets(kind)
        published_apart = kind == "supply" or (kind in ("fees", "terms") and not held)
        return code not in held and (self.is_partial or published_apart)

    def companion(self, rate: str) -> Version[Rate] | None:
        """The rate that is billed together with this one, whichever of the two names the other."""
        named = self.rates[rate].sheet.billed_with
        return next(
            (
                other
                for other in self.rates.values()
                if other.code == named or other.sheet.billed_with == rate
            ),
            None,
        )

    def sheets(self, kind: Kind) -> dict[str, AnyVersion]:
        """By code, without amendments."""
        return {
            version.code: version for version in self.versions if version.kind == kind and not version.amends
        }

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
    def supply(self) -> dict[str, Version[Supply]]:
        return self.sheets("supply")

    @cached_property
    def fees(self) -> dict[str, Version[FeeSchedule]]:
        return self.sheets("fees")

    @cached_property
    def terms(self) -> dict[str, Version[Terms]]:
        return self.sheets("terms")

    def amendments(self, rider: str) -> list[Version[Rider]]:
        """Those that stand. Of two from the same date, the later file replaces the earlier whole."""
        by_date = {
            version.effective: version
            for version in self.versions
            if version.amends and version.code == rider
        }
        return list(by_date.values())

    def rider_sheets(self, rider: str) -> list[Version[Rider]]:
        """Its own sheet, then its amendments."""
        return [self.riders[rider], *self.amendments(rider)]

    def rates_listing(self, version: AnyVersion) -> list[Version[Rate]]:
        """The rates that a rider, an option or a supply sheet applies to."""
        if version.kind == "supply":
            prices = version.sheet.prices.values()
            return [
                rate for rate in self.rates.values() if any(price.applies_to(rate.code) for price in prices)
            ]
        return [rate for rate in self.rates.values() if version.code in getattr(rate.sheet, version.kind)]


def years_held(item: AnyVersion | Tariff) -> list[int]:
    """From its tariff's year to its own last, and that of its own date where it is older than its tariff."""
    tariff = item.tariff if isinstance(item, Version) else item
    return sorted({item.effective.year, *range(tariff.effective.year, item.until.year + 1)})
