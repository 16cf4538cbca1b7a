"""The charges of a rate or an option."""

from typing import Annotated, Literal, Self

from pydantic import Field

from tariff_archive.archive import Archive
from tariff_archive.archive.prices import ChargeItem
from tariff_archive.exports.v1.fields import Anchor, Id, Ids, PercentOf, Published
from tariff_archive.exports.v1.prices import PriceJson, Times, price_of, times_of
from tariff_archive.exports.v1.sources import OwnSource, Waiver, own_source
from tariff_archive.model.combinations import Pick


class ChargePartJson(Published):
    price: PriceJson
    times: Times
    percent_of: PercentOf
    note: str | None
    source: OwnSource
    waiver: Waiver


class ChargeJson(Published):
    id: Id
    """Kept from version to version while it is the same charge."""
    anchor: Anchor
    group: Literal["distribution", "transmission"]
    name: str
    combine: Pick
    """Which of its parts' amounts is billed. The lesser is the one nearest to zero."""
    parts: Annotated[list[ChargePartJson], Field(min_length=1)]
    minimum_over: Ids
    """For a minimum: only its excess over these charges is billed."""
    season: str | None
    """It is billed only on this season's days."""
    note: str | None

    @classmethod
    def of(cls, archive: Archive, item: ChargeItem) -> Self:
        parts = [
            ChargePartJson(
                price=price_of(part),
                times=times_of(part),
                percent_of=part.of,
                note=part.note if item.has_parts else None,
                source=own_source(archive, item.version, part, item.charge),
                waiver=part.waiver or item.charge.waiver,
            )
            for part in item.parts
        ]
        return cls(
            id=item.key,
            anchor=item.anchor,
            group=item.group,
            name=item.name,
            combine=item.combination.pick,
            parts=parts,
            minimum_over=item.charge.tops_up,
            season=item.charge.season,
            note=item.charge.note,
        )
