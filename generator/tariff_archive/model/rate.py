"""A rate schedule, and the options that change how one is billed."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, PositiveInt, WithJsonSchema, model_validator

from tariff_archive.model.base import Id, Name, Record, Text, from_text
from tariff_archive.model.charge import Charge, ChargeSet, Factor, Quantity, Total
from tariff_archive.model.formula import FormulaField
from tariff_archive.model.scope import ForRates
from tariff_archive.model.sheet import Sheet


def parse_season(text: str) -> tuple[str, str]:
    found = re.fullmatch(r"([0-9]{2}-[0-9]{2}) to ([0-9]{2}-[0-9]{2})", text.strip())
    try:
        if not found:
            raise ValueError
        for month_day in found.groups():
            date.fromisoformat(f"2000-{month_day}")
    except ValueError:
        raise ValueError(f"{text[:100]!r} is not a season such as 04-01 to 10-31") from None
    return found[1], found[2]


def _number(text: str) -> str:
    if not re.fullmatch(r"[0-9]{1,12}(\.[0-9]{1,12})?", text):
        raise ValueError(f"{text[:100]!r} is not a plain number such as 1200 or 7.5")
    return text


Season = Annotated[
    tuple[str, str], from_text(parse_season, "04-01 to 10-31"), WithJsonSchema({"type": "string"})
]
Number = Annotated[str, AfterValidator(_number), WithJsonSchema({"type": ["string", "number"]})]
Need = Annotated[
    tuple[str, ...],
    from_text(lambda text: tuple(name.strip() for name in text.split(" or ")), "kw or kva"),
    WithJsonSchema({"type": "string"}),
]
ClockTime = Annotated[str, Field(pattern=r"^(([01][0-9]|2[0-3]):[0-5][0-9]|24:00)$")]
LIMIT_UNITS = {"kw": "kW", "kva": "kVA", "kwh_month": "kWh a month", "gj_year": "GJ a year"}


class Limit(Record):
    at_least: Number | None = None
    over: Number | None = None
    at_most: Number | None = None
    under: Number | None = None


class OnPeak(Record):
    start: ClockTime = Field(alias="from")
    end: ClockTime = Field(alias="to")
    weekdays: tuple[Annotated[int, Field(ge=1, le=7)], ...] = (1, 2, 3, 4, 5)
    """Monday is 1."""
    except_holidays: bool = True


class Pricing(ChargeSet):
    quantities: dict[Name, Quantity] = {}
    factors: dict[Name, Factor] = {}
    totals: tuple[Total, ...] = ()
    needs: tuple[Need, ...] | None = None
    """The inputs without which there is no bill. By default, all energy, demand and counts that are used."""
    sample: dict[Name, Number] = {}
    """A month's use for the sample bill, where its class's typical use does not suit."""
    closed: bool = False

    def joined(self, other: "Pricing") -> "Pricing":
        """With the charges and rules of a rate that is billed together with it."""
        return Pricing.model_construct(
            distribution=self.distribution | other.distribution,
            transmission=self.transmission | other.transmission,
            quantities=self.quantities | other.quantities,
            factors=self.factors | other.factors,
            sample=other.sample | self.sample,
            closed=self.closed or other.closed,
        )

    def names_behind(self, names: Iterable[str]) -> list[str]:
        """These names, then all that their quantities are worked out from."""
        found = list(dict.fromkeys(names))
        for name in found:
            if quantity := self.quantities.get(name):
                found += [inner for inner in quantity.names if inner not in found]
        return found


class Variant(Pricing):
    name: Text
    summary: Text | None = None


class Rate(Sheet, Pricing):
    customer_class: Id = Field(alias="class")
    also_serves: tuple[Id, ...] = ()
    """Other classes whose typical customer would be on this rate."""
    eligibility: tuple[Text, ...] = ()
    limits: dict[Literal["kw", "kva", "kwh_month", "gj_year"], Limit] = {}
    restricted: Text | None = None
    """A condition other than size that most sites of its class do not meet, in a few words."""
    minimum: Text | None = None
    """The minimum charge in plain words."""
    seasons: dict[Name, Season] = {}
    on_peak: OnPeak | None = None
    demand_minutes: PositiveInt = 15
    day_starts: ClockTime = "00:00"
    """The hour from which a day's use is counted."""
    billed_with: Id | None = None
    """Another rate of the tariff that the same site always pays. A bill on either holds both."""
    variants: dict[Id, Variant] = {}
    default_variant: Id | None = None
    riders: tuple[Id, ...] = ()
    options: tuple[Id, ...] = ()

    def pricing(self, variant: str | None) -> Pricing:
        """The rate's own charges and rules, with those of one variant laid over them."""
        if not variant:
            return self
        own = self.variants[variant]
        return Pricing.model_construct(
            distribution=self.distribution | own.distribution,
            transmission=self.transmission | own.transmission,
            quantities=self.quantities | own.quantities,
            factors=self.factors | own.factors,
            totals=own.totals,
            needs=self.needs if own.needs is None else own.needs,
            sample=own.sample or self.sample,
            closed=self.closed or own.closed,
        )

    def anchor(self, variant: str | None, charge: str) -> str:
        return f"{variant}-{charge}" if variant and charge in self.variants[variant].charges else charge

    @property
    def anchored_charges(self) -> dict[str, Charge]:
        """Every charge on the sheet, keyed by its anchor."""
        return self.charges | {
            f"{name}-{key}": charge
            for name, own in self.variants.items()
            for key, charge in own.charges.items()
        }

    @model_validator(mode="after")
    def _can_be_billed(self) -> Self:
        if self.default_variant and self.default_variant not in self.variants:
            raise ValueError(f"default_variant {self.default_variant} is not one of the variants")
        if not self.anchored_charges:
            raise ValueError("a rate needs a charge, under distribution or transmission")
        return self


class OptionCase(ChargeSet, ForRates):
    """What an option does to the bills of some rates."""

    name: Text
    summary: Text | None = None
    choice: bool = False
    """The customer picks this case, as <option>.<case>."""
    sets: dict[Name, FormulaField] = {}
    """Inputs, or quantities of the rate, to replace."""
    keep: tuple[Id, ...] | None = None
    """The only charges of the rate that are still billed."""
    needs: tuple[Need, ...] | None = None
    """Adds to the rate's, or replaces them if the case has `sets` or `keep`."""


class Option(Sheet):
    eligibility: tuple[Text, ...] = ()
    cases: dict[Id, OptionCase]

    @property
    def anchored_charges(self) -> dict[str, Charge]:
        return {
            f"{name}-{key}": charge
            for name, case in self.cases.items()
            for key, charge in case.charges.items()
        }
