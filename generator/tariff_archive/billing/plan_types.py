"""The plan: a tariff's billing rules as plain JSON, which Python and the browser both run.

Dates are ISO text, prices are decimal text, and addresses are relative to the site's root.
"""

from typing import NotRequired, TypedDict

from tariff_archive.model.combinations import Pick
from tariff_archive.model.formula import Tree


class Gap(TypedDict):
    """Why a figure is unknown."""

    reason: str
    why: str


class PlanTerm(TypedDict):
    price: str | None
    """In dollars, or a percentage as a fraction. None when it is missing."""
    printed: str | None
    unit: str
    scale: str
    """Turns a figure in `unit` into dollars."""
    measure: str | None
    time: str | None
    times: Tree
    flow: str | None
    """The energy input whose daily readings decide how the quantity falls over the days."""
    inputs: list[str]
    own: NotRequired[bool]
    """Set by the evaluator, on a figure of the user's own."""


class PlanMethod(TypedDict):
    name: str
    base: list[str]
    plus: list["PlanCharge"]
    """The prices of the deemed amount that is added to the base, each with its days."""


class PlanCharge(TypedDict):
    id: str
    name: str
    group: str
    source: str
    document: str | None
    start: str
    until: str
    season: str | None
    pick: Pick
    terms: list[PlanTerm]
    missing: Gap | None
    of: list[str]
    tops_up: list[str]
    base: list[str]
    """The ids of the lines that `of` or `tops_up` names."""
    turn: int
    """Lines are worked out in this order, each after those that it rests on."""
    bare_unit: str | None
    """The unit of a user's figure that names none."""
    caution: str | None
    is_energy: bool
    place: str | None
    by_place: bool
    """It depends on the place, through a table that may not be held."""
    table: str | None
    """The key of a municipal table, whose row for the place gives the percentage."""
    unlisted: str | None
    """Why a place with no row may still pay."""
    methods: dict[str, PlanMethod]
    """By the letter that rows give. A percentage with no table may have one, under the empty string."""
    earlier: list["PlanCharge"]
    """For a missing charge, the earlier figures that may stand in for it, latest first."""
    as_of: str | None
    """For such a figure, the day that it is known for."""


class PlanRow(TypedDict):
    price: str
    printed: NotRequired[str]
    effective: NotRequired[str]
    method: NotRequired[str]
    cap: NotRequired[str]
    rates: NotRequired[list[str]]
    except_rates: NotRequired[list[str]]


class PlanQuantity(TypedDict):
    name: str
    unit: str
    candidates: list[tuple[str | None, Tree]]


class PlanFactor(TypedDict):
    name: str
    value: str | None
    unit: str
    scale: str
    missing: Gap | None
    source: str


class PlanOption(TypedDict):
    name: str
    summary: str
    source: str
    sets: dict[str, Tree]
    keep: list[str] | None
    needs: list[list[str]] | None
    inputs: list[str]
    charges: list[PlanCharge]


class PlanSchedule(TypedDict):
    """One variant of a rate, with its riders and options."""

    name: str
    closed: bool
    needs: list[list[str]]
    inputs: list[str]
    quantities: dict[str, PlanQuantity]
    factors: dict[str, PlanFactor]
    charges: list[PlanCharge]
    options: dict[str, PlanOption]
    supply: list[PlanCharge]
    """The default retailer's charges, and its credit for exports."""
    by_period: bool
    """A block, minimum or season makes it matter where one billing period ends."""
    not_held_options: dict[str, str]
    """Titles by code."""
    notes: list[str]


class PlanOnPeak(TypedDict):
    start: str
    end: str
    """HH:MM, and not included."""
    weekdays: list[int]
    """Monday is 1."""
    except_holidays: bool


class PlanMetering(TypedDict):
    """How readings become a bill's inputs."""

    on_peak: PlanOnPeak | None
    demand_minutes: int
    day_starts: str


class PlanRate(TypedDict):
    id: str
    tariff: str
    title: str
    source: str
    start: str
    until: str
    status: str
    replaced: bool
    withdrawn: str | None
    """The date of a later tariff that is known not to have the rate."""
    not_held: list[tuple[str, str]]
    """The days of later tariffs that list the rate, and whose sheet for it is not held."""
    limits: dict[str, dict[str, str]]
    """By measure, then by bound."""
    metering: PlanMetering
    seasons: dict[str, tuple[str, str]]
    default_variant: str | None
    variants: dict[str, PlanSchedule]
    """A rate with no variants has one schedule, keyed by the empty string."""


class PlanLookBack(TypedDict):
    of: str
    months: int
    """Counting the period itself."""
    is_peak: bool
    """If not, it is the figure of the one period before."""


class PlanInput(TypedDict):
    label: str
    unit: str | None
    kind: str
    help: str
    default: str | None
    season: tuple[str, str] | None
    look_back: PlanLookBack | None


class Plan(TypedDict):
    """One version of a rate, with all that billing it takes."""

    utility: str
    utility_name: str
    commodity: str
    code: str
    rate: PlanRate
    inputs: dict[str, PlanInput]
    tables: dict[str, dict[str, list[PlanRow]]]
