"""Figures, and the charges and quantities that bills are made from."""

from typing import Literal, Self

from pydantic import model_validator

from tariff_archive.model.base import Id, Name, Record, Text
from tariff_archive.model.combinations import COMBINATIONS, Pick
from tariff_archive.model.formula import Formula, FormulaField, parse_formula
from tariff_archive.model.price import PriceField, Unit, UnitField
from tariff_archive.model.source import Printed, Source

MissingReason = Literal[
    "blank",
    "to-be-determined",
    "set-monthly",
    "set-by-city",
    "flow-through",
    "by-contract",
    "at-cost",
    "not-in-filing",
    "unreadable",
    "billed-separately",
    "not-held",
]
MISSING_REASONS: dict[str, str] = {
    "blank": "Blank in the filing",
    "to-be-determined": "To be determined",
    "set-monthly": "Set monthly elsewhere",
    "set-by-city": "Set by the city",
    "flow-through": "Flowed through from the system operator",
    "by-contract": "Set by contract",
    "at-cost": "Charged at cost",
    "not-in-filing": "Not in the filing",
    "unreadable": "Unreadable in the filing",
    "billed-separately": "Billed under another schedule",
    "not-held": "Not held by the archive",
}
GROUPS = ("distribution", "transmission")
_DEFAULT_TIMES = {
    None: "1",
    "kWh": "kwh",
    "MWh": "kwh / 1000",
    "GJ": "gj",
    "W": "watts",
    "fixture": "fixtures",
    "mantle": "mantles",
    "km": "contract_km",
    "unit": "units",
}


def says_its_quantity(unit: Unit) -> bool:
    """A price per kWh needs no formula. A percentage, or a price on demand, does."""
    on_demand = unit.measure not in _DEFAULT_TIMES or (unit.measure == "GJ" and unit.time)
    return not on_demand and unit.currency != "%"


class Figure(Printed):
    """A printed price, a price that the filing lacks, or the filing's word that nothing is charged."""

    price: PriceField | None = None
    missing: MissingReason | None = None
    no_charge: bool = False
    unit: UnitField | None = None
    """The unit of a missing price. Without one, a user's own figure is dollars for the period."""
    note: Text | None = None
    borrowed_from: Id | None = None
    """The rate of the same tariff on whose sheet this price is printed."""
    source: Source | None = None
    """Where it is printed, if outside its sheet's source."""

    @property
    def priced_in(self) -> Unit:
        return self.price.unit if self.price else self.unit or Unit("$")

    @property
    def why_missing(self) -> str:
        return " ".join(filter(None, (f"{MISSING_REASONS[self.missing or '']}.", self.note)))

    def _ways_priced(self) -> dict[str, object]:
        return {"price": self.price, "missing": self.missing, "no_charge": self.no_charge}

    @model_validator(mode="after")
    def _priced_one_way(self) -> Self:
        ways = self._ways_priced()
        if sum(map(bool, ways.values())) != 1:
            raise ValueError(f"give exactly one of: {', '.join(ways)}")
        if self.unit and not self.missing:
            raise ValueError("unit goes with missing: a price carries its own")
        return self


class Factor(Figure):
    """A printed percentage or price that formulas use by name."""

    name: Text


class Term(Figure):
    """A figure and what it is multiplied by."""

    times: FormulaField | None = None
    """The quantity. Days, months or years are applied from the unit and need no mention."""
    of: tuple[Id, ...] = ()
    """For a percentage of other lines: distribution, transmission, riders, or charge and rider ids."""
    note_on_bills: bool = False
    """Its note is a doubt about the amount, so bills that use it repeat the note."""

    @property
    def multiplier(self) -> Formula:
        return self.times or parse_formula(_DEFAULT_TIMES[self.priced_in.measure])

    @model_validator(mode="after")
    def _has_a_quantity(self) -> Self:
        unit = self.priced_in
        if self.of and (self.times or unit != Unit("%")):
            raise ValueError("of goes with a price or unit in %, and without times")
        if not (self.times or self.of or says_its_quantity(unit)):
            fields = "times or of" if unit.currency == "%" else "times"
            raise ValueError(f"say what {unit} is charged on, with {fields}")
        return self


class Charge(Term):
    name: Text
    greater_of: tuple[Term, ...] = ()
    lesser_of: tuple[Term, ...] = ()
    """The amount nearest to zero applies."""
    sum_of: tuple[Term, ...] = ()
    tops_up: tuple[Id, ...] = ()
    """For a minimum: the charges that it is compared with. Only the shortfall is billed."""
    season: Name | None = None

    @property
    def pick(self) -> Pick:
        return next((way.pick for way in COMBINATIONS.values() if getattr(self, way.field)), "sum")

    @property
    def terms(self) -> tuple[Term, ...]:
        return getattr(self, COMBINATIONS[self.pick].field) or (self,)

    def _ways_priced(self) -> dict[str, object]:
        return super()._ways_priced() | {way.field: getattr(self, way.field) for way in COMBINATIONS.values()}

    @model_validator(mode="after")
    def _parts_are_priced(self) -> Self:
        if self.terms[0] is not self:
            if self.times or self.of:
                raise ValueError("put times on each part, not on the charge")
            if any(part.of or not part.price for part in self.terms):
                raise ValueError("each part needs a price, and cannot be a percentage of other lines")
        return self


class Quantity(Record):
    """A billing demand, or anything else worked out from the customer's figures."""

    name: Text | None = None
    unit: Text
    formula: FormulaField | None = None
    greatest_of: dict[Text, FormulaField] = {}
    """Each candidate, keyed by its description in plain words."""
    note: Text | None = None

    @property
    def formulas(self) -> list[Formula]:
        return [self.formula] if self.formula else list(self.greatest_of.values())

    @property
    def names(self) -> list[str]:
        """Those that its formulas use."""
        return list(dict.fromkeys(name for formula in self.formulas for name in formula.names))

    def title(self, key: str) -> str:
        return self.name or key.replace("_", " ").capitalize()

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if bool(self.formula) == bool(self.greatest_of):
            raise ValueError("give either formula or greatest_of")
        return self


class Total(Printed):
    """A total that the filing prints, and the charges that must add up to it."""

    price: PriceField
    of: tuple[Id, ...]


class ChargeSet(Record):
    distribution: dict[Id, Charge] = {}
    transmission: dict[Id, Charge] = {}

    @property
    def charges(self) -> dict[str, Charge]:
        """Keyed by the id that anchors and bills use: group, a hyphen, and the charge's own key."""
        return {f"{group}-{key}": charge for group in GROUPS for key, charge in getattr(self, group).items()}
