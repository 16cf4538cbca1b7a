"""One version of a fee schedule."""

from collections.abc import Sequence
from typing import Literal, Self

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.prices import FeeItem, items_of
from tariff_archive.exports.v1.fields import Anchor, Ids, Published, Related
from tariff_archive.exports.v1.prices import PriceJson, price_of
from tariff_archive.exports.v1.sheets import SheetJson, sheet_json
from tariff_archive.exports.v1.sources import OwnSource, Waiver, own_source, related_pages
from tariff_archive.model.fees import FeeSchedule


class FeeJson(Published):
    anchor: Anchor
    name: str
    section: str | None
    price: PriceJson
    per: str | None
    """Words that follow the price, such as per hour."""
    note: str | None
    topics: Ids
    related: Related
    source: OwnSource
    waiver: Waiver


class FeesJson(SheetJson):
    kind: Literal["fees"]
    fees: Sequence[FeeJson]

    @classmethod
    def build(cls, archive: Archive, version: Version[FeeSchedule]) -> Self:
        fees = [
            FeeJson(
                anchor=item.anchor,
                name=item.name,
                section=item.fee.section,
                price=price_of(item.fee),
                per=item.fee.per,
                note=item.fee.note,
                topics=item.fee.topics,
                related=related_pages(archive, item.fee.refs, version),
                source=own_source(archive, version, item.fee),
                waiver=item.fee.waiver,
            )
            for item in items_of(version, FeeItem)
        ]
        return cls(**vars(sheet_json(archive, version)), fees=fees)
