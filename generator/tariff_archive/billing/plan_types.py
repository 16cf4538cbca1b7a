"""The plan: a tariff's billing rules as plain JSON, which Python and the browser both run.

Dates are ISO text, prices are decimal text, and addresses are relative to the site's root.
"""

from typing import Literal, TypedDict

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


class PlanMethod(TypedDict):
    name: str
    of: list[str]
    plus: PlanTerm | None
    """The deemed amount that is added to the base."""


class PlanCharge(TypedDict):
    id: str
    name: str
    group: str
    source: str
    start: str
    until: str
    season: str | None
    pick: Literal["greater", "lesser", "sum"]
    terms: list[PlanTerm]
    missing: Gap | None
    of: list[str]
    tops_up: list[str]
    caution: str | None
    is_energy: bool
    place: str | None
    table: str | None
    """The key of a municipal table, whose row for the place gives the percentage."""
    unlisted: str | None
    """Why a place with no row may still pay."""
    methods: dict[str, PlanMethod]


class PlanRow(TypedDict, total=False):
    price: str
    printed: str
    effective: str
    method: str
    cap: str
    rates: list[str]
    except_rates: list[str]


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


class PlanRate(TypedDict):
    id: str
    tariff: str
    title: str
    source: str
    start: str
    until: str
    status: str
    replaced: bool
    seasons: dict[str, tuple[str, str]]
    default_variant: str | None
    variants: dict[str, PlanSchedule]
    """A rate with no variants has one schedule, keyed by the empty string."""


class PlanInput(TypedDict):
    label: str
    unit: str | None
    kind: str
    help: str
    default: str | None


class Plan(TypedDict):
    """One version of a rate, with all that billing it takes."""

    utility: str
    utility_name: str
    commodity: str
    code: str
    rate: PlanRate
    inputs: dict[str, PlanInput]
    tables: dict[str, dict[str, list[PlanRow]]]
