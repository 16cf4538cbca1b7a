"""The one walk of a sheet's prices. Each item says where a price is printed, and for whom and when."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from tariff_archive.archive.addresses import row_anchors
from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.model.charge import Charge, ChargeSet, Factor, Term, Total
from tariff_archive.model.combinations import COMBINATIONS, Combination
from tariff_archive.model.dates import Days
from tariff_archive.model.fees import Fee, FeeSchedule
from tariff_archive.model.price import Price
from tariff_archive.model.rate import Option, Pricing, Rate
from tariff_archive.model.rider import Method, PlaceTable, Rider, RiderPrice
from tariff_archive.model.tables import PlaceRow


class PrintedFigure(NamedTuple):
    part: str
    """Empty for an item's own figure. Else the number of a charge's part, or tax, fee or cap."""
    price: Price


@dataclass(frozen=True, eq=False, kw_only=True)
class PriceItem:
    version: AnyVersion
    id: str
    """Unique on its sheet."""
    anchor: str
    key: str
    """The key that its file gives it. For a charge, the id that bills use; for a table, the table's."""
    name: str
    days: Days
    group: str | None = None
    rates: tuple[str, ...] = ()
    """The codes of the rates that it is for. Empty where it belongs to none."""
    variants: tuple[str, ...] = ()
    """Empty where it is for every variant."""

    @property
    def figures(self) -> list[PrintedFigure]:
        """Every figure that is printed for it."""
        raise NotImplementedError


def _printed(*parts: tuple[str, Price | None]) -> list[PrintedFigure]:
    return [PrintedFigure(part, price) for part, price in parts if price]


@dataclass(frozen=True, eq=False, kw_only=True)
class ChargeItem(PriceItem):
    """A charge of a rate, of one of its variants, or of one of an option's cases."""

    charge: Charge
    variant: str | None = None
    case: str | None = None

    @property
    def parts(self) -> tuple[Term, ...]:
        """A plain charge is its own only part."""
        return self.charge.terms

    @property
    def has_parts(self) -> bool:
        return self.parts[0] is not self.charge

    @property
    def combination(self) -> Combination:
        return COMBINATIONS[self.charge.pick]

    @property
    def figures(self) -> list[PrintedFigure]:
        numbered = enumerate(self.parts, start=1)
        return _printed(*((str(n) if self.has_parts else "", part.price) for n, part in numbered))


@dataclass(frozen=True, eq=False, kw_only=True)
class FactorItem(PriceItem):
    factor: Factor
    variant: str | None

    @property
    def figures(self) -> list[PrintedFigure]:
        return _printed(("", self.factor.price))


@dataclass(frozen=True, eq=False, kw_only=True)
class TotalItem(PriceItem):
    total: Total
    variant: str | None

    @property
    def figures(self) -> list[PrintedFigure]:
        return _printed(("", self.total.price))


@dataclass(frozen=True, eq=False, kw_only=True)
class RiderItem(PriceItem):
    price: RiderPrice

    @property
    def figures(self) -> list[PrintedFigure]:
        return _printed(("", self.price.price))


@dataclass(frozen=True, eq=False, kw_only=True)
class PlaceItem(PriceItem):
    """One place of one row of a municipal table. The row says which rates it is for."""

    table: PlaceTable
    row: PlaceRow
    place: str

    @property
    def method(self) -> Method | None:
        return self.table.methods.get(self.row.method or "")

    @property
    def figures(self) -> list[PrintedFigure]:
        row = self.row
        return _printed(("", row.percent), ("tax", row.tax), ("fee", row.fee), ("cap", row.cap))


@dataclass(frozen=True, eq=False, kw_only=True)
class FeeItem(PriceItem):
    fee: Fee

    @property
    def figures(self) -> list[PrintedFigure]:
        return _printed(("", self.fee.price))


@dataclass(frozen=True, eq=False, kw_only=True)
class CellItem(PriceItem):
    """A cell of a printed table that holds a price."""

    price: Price
    row_heading: str
    """The heading of the row labels."""
    row_label: str
    column: str

    @property
    def figures(self) -> list[PrintedFigure]:
        return _printed(("", self.price))


Item = TypeVar("Item", bound=PriceItem)


def price_items(version: AnyVersion) -> list[PriceItem]:
    """In the order of the sheet, with its tables last."""
    return [*_own_items(version), *_place_items(version), *_cell_items(version)]


def items_of(version: AnyVersion, kind: type[Item]) -> list[Item]:
    """Only the items of one kind."""
    walk = _place_items if kind is PlaceItem else _cell_items if kind is CellItem else _own_items
    return [item for item in walk(version) if isinstance(item, kind)]


def _own_items(version: AnyVersion) -> Iterator[PriceItem]:
    match version.sheet:
        case Rate() as rate:
            yield from _pricing_items(version, rate, None)
            for key, variant in rate.variants.items():
                yield from _pricing_items(version, variant, key)
        case Option():
            yield from _option_items(version)
        case Rider():
            yield from _rider_items(version)
        case FeeSchedule(items=fees):
            for key, fee in fees.items():
                anchor = f"fee-{key}"
                yield FeeItem(
                    version=version,
                    id=anchor,
                    anchor=anchor,
                    key=key,
                    name=fee.name,
                    days=_days(version),
                    fee=fee,
                )


def _days(version: AnyVersion) -> Days:
    return version.start, version.until


def _listing(version: AnyVersion) -> tuple[str, ...]:
    return tuple(rate.code for rate in version.tariff.rates_listing(version))


def _charge_items(
    version: AnyVersion,
    charges: ChargeSet,
    rates: tuple[str, ...],
    variants: tuple[str, ...],
    *,
    variant: str | None = None,
    case: str | None = None,
) -> Iterator[ChargeItem]:
    for key, charge in charges.charges.items():
        anchor = "-".join(filter(None, (variant, case, key)))
        yield ChargeItem(
            version=version,
            id=anchor,
            anchor=anchor,
            key=key,
            name=charge.name,
            days=_days(version),
            group=key.partition("-")[0],
            rates=rates,
            variants=variants,
            charge=charge,
            variant=variant,
            case=case,
        )


def _pricing_items(version: Version[Rate], pricing: Pricing, variant: str | None) -> Iterator[PriceItem]:
    prefix, rates, variants = f"{variant}-" if variant else "", (version.code,), (variant,) if variant else ()
    yield from _charge_items(version, pricing, rates, variants, variant=variant)
    for key, factor in pricing.factors.items():
        yield FactorItem(
            version=version,
            id=f"{prefix}factor-{key}",
            anchor=f"{prefix}factor-{key}",
            key=key,
            name=factor.name,
            days=_days(version),
            rates=rates,
            variants=variants,
            factor=factor,
            variant=variant,
        )
    for n, total in enumerate(pricing.totals, start=1):
        yield TotalItem(
            version=version,
            id=f"{prefix}total-{n}",
            anchor=f"{prefix}total-{n}",
            key=str(n),
            name="Printed total",
            days=_days(version),
            rates=rates,
            variants=variants,
            total=total,
            variant=variant,
        )


def _option_items(version: Version[Option]) -> Iterator[ChargeItem]:
    listing, taken = _listing(version), set[str]()
    for key, case in version.sheet.cases.items():
        # The first case that covers a rate applies to it, unless the customer picks.
        rates = tuple(rate for rate in case.rates or listing if case.choice or rate not in taken)
        if not (case.choice or case.variants):
            taken.update(rates)
        yield from _charge_items(version, case, rates, case.variants, case=key)


def _rider_items(version: Version[Rider]) -> Iterator[RiderItem]:
    sheet, listing = version.sheet, _listing(version)
    for key, price in sheet.prices.items():
        yield RiderItem(
            version=version,
            id=f"price-{key}",
            anchor=f"price-{key}",
            key=key,
            name=price.name or sheet.name,
            days=version.days_of(price),
            group=sheet.group,
            rates=price.rates or listing,
            variants=price.variants,
            price=price,
        )


def _place_items(version: AnyVersion) -> Iterator[PlaceItem]:
    for (key, n, slug), anchor in row_anchors(version).items():
        table, row = version.sheet.places[key], version.place_rows[key][n]
        yield PlaceItem(
            version=version,
            id=anchor,
            anchor=anchor,
            key=key,
            name=table.name,
            days=(max(version.start, row.effective or version.start), version.until),
            group=version.sheet.group,
            table=table,
            row=row,
            place=slug,
        )


def _cell_items(version: AnyVersion) -> Iterator[CellItem]:
    for key, table in version.tables.items():
        row_heading, *columns = table.headings
        for r, row in enumerate(table.rows, start=1):
            for c, (column, cell) in enumerate(zip(columns, row.cells, strict=True), start=1):
                if isinstance(cell, Price):
                    yield CellItem(
                        version=version,
                        id=f"table-{key}/{r}/{c}",
                        anchor=f"table-{key}",
                        key=key,
                        name=version.sheet.tables[key].name,
                        days=_days(version),
                        price=cell,
                        row_heading=row_heading,
                        row_label=row.label,
                        column=column,
                    )
