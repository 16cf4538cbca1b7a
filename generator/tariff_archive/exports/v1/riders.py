"""One version of a rider: its prices and its municipal tables."""

from collections.abc import Sequence
from typing import Literal, Self

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import PlaceItem, RiderItem, items_of
from tariff_archive.exports.held_days import held_days
from tariff_archive.exports.v1.fields import (
    Anchor,
    Day,
    Id,
    Ids,
    ListedBy,
    OnlyVariants,
    PageAddress,
    PercentOf,
    Published,
    Texts,
)
from tariff_archive.exports.v1.prices import PriceJson, Times, price_of, price_of_row, printed_price, times_of
from tariff_archive.exports.v1.sheets import SheetJson, listed_by, sheet_json
from tariff_archive.exports.v1.sources import OwnSource, Waiver, own_source
from tariff_archive.model.rider import Rider


class RiderPriceJson(Published):
    anchor: Anchor
    name: str | None
    rates: Ids
    variants: OnlyVariants
    held_from: Day
    held_until: Day
    price: PriceJson
    times: Times
    percent_of: PercentOf
    note: str | None
    in_gap: bool
    """Its days are all outside its sheet's, so the archive does not vouch for it."""
    source: OwnSource
    waiver: Waiver


def rider_price(archive: Archive, item: RiderItem) -> RiderPriceJson:
    held = held_days(item)
    first, last = held or item.days
    return RiderPriceJson(
        anchor=item.anchor,
        name=item.price.name,
        rates=item.rates,
        variants=item.variants,
        held_from=first,
        held_until=last,
        price=price_of(item.price),
        times=times_of(item.price),
        percent_of=item.price.of,
        note=item.price.note,
        in_gap=held is None,
        source=own_source(archive, item.version, item.price),
        waiver=item.price.waiver,
    )


class PlaceRowJson(Published):
    anchor: Anchor
    place: Id
    printed_name: str
    printed_code: str | None
    price: PriceJson
    percent_of: PercentOf
    tax_part: PriceJson | None
    """Already included in the price."""
    fee_part: PriceJson | None
    """Already included in the price."""
    cap: PriceJson | None
    """The most that a customer pays in a year."""
    effective: Day | None
    """The row's own printed date. It is the fee's, where there are parts."""
    method: str | None
    """The id of one of its table's methods."""
    only_rates: Ids
    """Empty if it applies to every rate that lists the rider."""
    except_rates: Ids
    order: str | None
    """The order that approved it, as printed."""
    district: str | None
    note: str | None


def place_row(item: PlaceItem) -> PlaceRowJson:
    row = item.row
    return PlaceRowJson(
        anchor=item.anchor,
        place=item.place,
        printed_name=row.printed,
        printed_code=row.code,
        price=price_of_row(row),
        percent_of=(item.method or item.table).of,
        tax_part=row.tax and printed_price(row.tax),
        fee_part=row.fee and printed_price(row.fee),
        cap=row.cap and printed_price(row.cap),
        effective=row.effective,
        method=row.method,
        only_rates=row.rates,
        except_rates=row.except_rates,
        order=row.order,
        district=row.district,
        note=row.note,
    )


class MethodJson(Published):
    id: str
    name: str
    summary: str
    percent_of: PercentOf
    plus_rider: Id | None
    """An unbilled rider whose amount joins the base."""


class PlaceTableJson(Published):
    id: Id
    name: str
    note: str | None
    methods: Sequence[MethodJson]
    rows: Sequence[PlaceRowJson]

    @classmethod
    def of(cls, rider: Version[Rider], key: str) -> Self:
        table = rider.sheet.places[key]
        methods = [
            MethodJson(
                id=letter,
                name=method.name,
                summary=method.summary,
                percent_of=method.of,
                plus_rider=method.plus,
            )
            for letter, method in table.methods.items()
        ]
        rows = [place_row(item) for item in items_of(rider, PlaceItem) if item.key == key]
        return cls(id=key, name=table.name, note=table.note, methods=methods, rows=rows)


class RiderJson(SheetJson):
    kind: Literal["riders"]
    group: Literal["rider", "municipal"]
    billed: bool
    """False if it only feeds another calculation, or is paid in kind."""
    by_agreement: bool
    """Only customers who have agreed to it pay it."""
    is_energy: bool
    """It prices the electricity or gas itself, and not its delivery."""
    place: Id | None
    """The one municipality in which it applies."""
    amends: PageAddress | None
    """The rider sheet that it overrides on its own days."""
    exemptions: Texts
    rates: ListedBy
    prices: Sequence[RiderPriceJson]
    place_tables: Sequence[PlaceTableJson]
    franchise_fee: bool
    """A town charges it to the utility that serves it."""
    free_on_other_days: bool
    """The source shows that nothing is charged on the days that no price covers."""

    @classmethod
    def build(cls, archive: Archive, version: Version[Rider]) -> Self:
        rider = version.sheet
        return cls(
            **vars(sheet_json(archive, version)),
            group=rider.group,
            billed=rider.billed,
            by_agreement=rider.by_agreement,
            is_energy=rider.is_energy,
            place=rider.place,
            amends=version.tariff.riders[version.code].address if version.amends else None,
            exemptions=rider.exemptions,
            rates=listed_by(version),
            prices=[rider_price(archive, item) for item in items_of(version, RiderItem)],
            place_tables=[PlaceTableJson.of(version, key) for key in rider.places],
            franchise_fee=rider.franchise_fee,
            free_on_other_days=rider.free_on_other_days,
        )
