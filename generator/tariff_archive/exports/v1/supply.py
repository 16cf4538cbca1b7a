"""One version of a default retailer's prices."""

from collections.abc import Sequence
from typing import Literal, Self

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import RiderItem, items_of
from tariff_archive.exports.v1.fields import ListedBy
from tariff_archive.exports.v1.riders import RiderPriceJson, rider_price
from tariff_archive.exports.v1.sheets import SheetJson, listed_by, sheet_json
from tariff_archive.model.supply import Supply, SupplyPart


class SupplyPriceJson(RiderPriceJson):
    part: SupplyPart
    """A surcharge goes with the energy price."""


class SupplyJson(SheetJson):
    kind: Literal["supply"]
    retailer: str
    rates: ListedBy
    prices: Sequence[SupplyPriceJson]
    """They are no part of delivery. On a day that none covers, the price is unknown."""

    @classmethod
    def build(cls, archive: Archive, version: Version[Supply]) -> Self:
        supply = version.sheet
        prices = [
            SupplyPriceJson(**vars(rider_price(archive, item)), part=supply.prices[item.key].part)
            for item in items_of(version, RiderItem)
        ]
        common = sheet_json(archive, version)
        return cls(**vars(common), retailer=supply.retailer, rates=listed_by(version), prices=prices)
