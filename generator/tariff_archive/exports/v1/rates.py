"""One version of a rate."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import Field

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.prices import ChargeItem, FactorItem, TotalItem, price_items
from tariff_archive.exports.v1.charges import ChargeJson
from tariff_archive.exports.v1.fields import (
    DecimalText,
    FormulaName,
    Id,
    Ids,
    MonthDay,
    OwnData,
    OwnPage,
    Published,
    Texts,
    TimeOfDay,
)
from tariff_archive.exports.v1.not_held import NotHeldJson, sheets_not_held
from tariff_archive.exports.v1.prices import PriceJson, price_of, printed_price
from tariff_archive.exports.v1.sheets import SheetJson, sheet_json
from tariff_archive.exports.v1.sources import OwnSource, Waiver, own_source
from tariff_archive.model.charge import Quantity
from tariff_archive.model.rate import OnPeak, Rate


class LimitJson(Published):
    measure: Literal["kw", "kva", "kwh_month", "gj_year"]
    at_least: DecimalText | None
    over: DecimalText | None
    at_most: DecimalText | None
    under: DecimalText | None


class SeasonJson(Published):
    id: FormulaName
    start: MonthDay = Field(serialization_alias="from")
    until: MonthDay


class OnPeakJson(Published):
    start: TimeOfDay = Field(serialization_alias="from")
    to: TimeOfDay
    weekdays: Sequence[Annotated[int, Field(ge=1, le=7)]]
    """Monday is 1."""
    except_holidays: bool

    @classmethod
    def of(cls, peak: OnPeak) -> Self:
        return cls(
            start=peak.start, to=peak.end, weekdays=peak.weekdays, except_holidays=peak.except_holidays
        )


class CandidateJson(Published):
    name: str | None
    formula: str


class QuantityJson(Published):
    id: FormulaName
    name: str
    unit: str
    greatest_of: Annotated[list[CandidateJson], Field(min_length=1)]
    note: str | None

    @classmethod
    def of(cls, key: str, quantity: Quantity) -> Self:
        candidates = zip(quantity.greatest_of or [None], quantity.formulas, strict=True)
        return cls(
            id=key,
            name=quantity.title(key),
            unit=quantity.unit,
            greatest_of=[CandidateJson(name=name, formula=formula.text) for name, formula in candidates],
            note=quantity.note,
        )


class FactorJson(Published):
    id: FormulaName
    name: str
    price: PriceJson
    note: str | None
    source: OwnSource
    waiver: Waiver


class PrintedTotalJson(Published):
    """A sum of charges, not a further charge."""

    price: PriceJson
    sum_of: Ids
    waiver: Waiver


Closed = Annotated[bool, Field(description="It takes no new sites.")]


class VariantJson(Published):
    """It adds to the rate's charges, quantities and factors, and replaces any of the same id."""

    id: Id
    name: str
    summary: str | None
    closed: Closed
    charges: Sequence[ChargeJson]
    quantities: Sequence[QuantityJson]
    factors: Sequence[FactorJson]
    printed_totals: Sequence[PrintedTotalJson]


def _pricing(archive: Archive, version: Version[Rate], variant: str | None) -> dict[str, Any]:
    """The fields that a rate shares with its variants."""
    pricing = version.sheet.variants[variant] if variant else version.sheet
    items = [item for item in price_items(version) if item.variants == ((variant,) if variant else ())]
    return {
        "closed": pricing.closed,
        "charges": [ChargeJson.of(archive, item) for item in items if isinstance(item, ChargeItem)],
        "quantities": [QuantityJson.of(key, quantity) for key, quantity in pricing.quantities.items()],
        "factors": [
            FactorJson(
                id=item.key,
                name=item.name,
                price=price_of(item.factor),
                note=item.factor.note,
                source=own_source(archive, version, item.factor),
                waiver=item.factor.waiver,
            )
            for item in items
            if isinstance(item, FactorItem)
        ],
        "printed_totals": [
            PrintedTotalJson(
                price=printed_price(item.total.price), sum_of=item.total.of, waiver=item.total.waiver
            )
            for item in items
            if isinstance(item, TotalItem)
        ],
    }


class SheetLinkJson(Published):
    code: Id
    title: str
    page: OwnPage
    data: OwnData

    @classmethod
    def of(cls, version: AnyVersion) -> Self:
        page = version.address
        return cls(code=version.code, title=version.title, page=page, data=data_address(page))


class RateJson(SheetJson):
    kind: Literal["rates"]
    customer_class: Id = Field(serialization_alias="class")
    eligibility: Texts
    restricted: str | None
    """A condition, other than size, that most sites of its class do not meet."""
    limits: Sequence[LimitJson]
    minimum: str | None
    """The minimum charge, in words."""
    seasons: Sequence[SeasonJson]
    on_peak: OnPeakJson | None
    closed: Closed
    charges: Sequence[ChargeJson]
    quantities: Sequence[QuantityJson]
    factors: Sequence[FactorJson]
    printed_totals: Sequence[PrintedTotalJson]
    default_variant: Id | None
    variants: Sequence[VariantJson]
    riders: Sequence[SheetLinkJson]
    options: Sequence[SheetLinkJson]
    not_held: Sequence[NotHeldJson]
    """Riders and options that it lists and the archive lacks."""
    billed_with: SheetLinkJson | None
    """Another rate that the same site always pays. A bill holds both, and a rider of both once."""
    supply: Sequence[SheetLinkJson]
    """The default retailer's prices for its customers."""
    demand_minutes: int
    """The time over which demand is averaged."""
    day_starts: TimeOfDay
    """The hour from which a day's use is counted."""

    @classmethod
    def build(cls, archive: Archive, version: Version[Rate]) -> Self:
        rate, tariff = version.sheet, version.tariff
        riders = [
            sheet for code in rate.riders if code in tariff.riders for sheet in tariff.rider_sheets(code)
        ]
        companion = tariff.companion(version.code)
        return cls(
            **vars(sheet_json(archive, version)),
            customer_class=rate.customer_class,
            eligibility=rate.eligibility,
            restricted=rate.restricted,
            limits=[LimitJson(measure=measure, **vars(limit)) for measure, limit in rate.limits.items()],
            minimum=rate.minimum,
            seasons=[SeasonJson(id=key, start=days[0], until=days[1]) for key, days in rate.seasons.items()],
            on_peak=OnPeakJson.of(rate.on_peak) if rate.on_peak else None,
            **_pricing(archive, version, None),
            default_variant=rate.default_variant,
            variants=[
                VariantJson(
                    id=key, name=variant.name, summary=variant.summary, **_pricing(archive, version, key)
                )
                for key, variant in rate.variants.items()
            ],
            riders=[SheetLinkJson.of(rider) for rider in riders],
            options=[
                SheetLinkJson.of(tariff.options[code]) for code in rate.options if code in tariff.options
            ],
            not_held=[sheet for sheet in sheets_not_held(archive, tariff) if version.code in sheet.rates],
            billed_with=SheetLinkJson.of(companion) if companion else None,
            supply=[
                SheetLinkJson.of(sheet)
                for sheet in tariff.supply.values()
                if version in tariff.rates_listing(sheet)
            ],
            demand_minutes=rate.demand_minutes,
            day_starts=rate.day_starts,
        )
