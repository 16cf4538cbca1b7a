"""What is known to exist and is not in the archive."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field

from tariff_archive.archive import Archive, Tariff
from tariff_archive.archive.versions import Kind
from tariff_archive.exports.v1.fields import Day, Id, Ids, OwnPage, PageAddress, PercentOf, Published, Texts
from tariff_archive.exports.v1.prices import PriceJson, Times, price_of, times_of
from tariff_archive.exports.v1.sources import SourceJson, Waiver, source_json
from tariff_archive.model.not_held import EarlierFigure, Edition


class NotHeldJson(Published):
    """A sheet that the tariff has and the archive lacks. It is not withdrawn, and its price is not zero."""

    utility: Id
    tariff: Id
    kind: Kind
    code: Id
    title: str
    note: str | None
    rates: Ids
    """The rates that are held and that list it."""
    may_apply: bool
    """Rates name it as possible, and nothing shows that it ran."""
    page: OwnPage
    latest_held: PageAddress | None
    """Its last version before this tariff, if the archive holds one."""


NotHeldList = Annotated[Sequence[NotHeldJson], Field(description="Sheets that exist and are not held.")]


def sheets_not_held(archive: Archive, tariff: Tariff) -> list[NotHeldJson]:
    found = []
    for kind, sheets in tariff.info.not_held.items():
        for code, sheet in sheets.items():
            latest = archive.latest_held(tariff.utility, kind, code, by=tariff.effective)
            listing = tariff.rates.values() if kind in ("riders", "options") else ()
            found.append(
                NotHeldJson(
                    utility=tariff.utility,
                    tariff=tariff.id,
                    kind=kind,
                    code=code,
                    title=sheet.title,
                    note=sheet.note,
                    rates=[rate.code for rate in listing if code in getattr(rate.sheet, kind)],
                    may_apply=sheet.may_apply,
                    page=f"{tariff.utility}/{kind}/{code}/",
                    latest_held=latest.address if latest else None,
                )
            )
    return found


class EarlierFigureJson(Published):
    """A rider's price from before the tariff. It is not the price for the tariff's own days."""

    rider: Id
    place: Id | None
    as_of: Day
    price: PriceJson
    times: Times
    percent_of: PercentOf
    plus_rider: Id | None
    """An unbilled rider whose amount joins the base."""
    note: str | None
    source: SourceJson
    waiver: Waiver

    @classmethod
    def of(cls, archive: Archive, tariff: Tariff, figure: EarlierFigure) -> Self:
        return cls(
            rider=figure.rider,
            place=figure.place,
            as_of=figure.as_of,
            price=price_of(figure),
            times=times_of(figure),
            percent_of=figure.of,
            plus_rider=figure.plus,
            note=figure.note,
            source=source_json(archive, figure.source.document or tariff.document, figure.source),
            waiver=figure.waiver,
        )


class EditionJson(Published):
    """A document that the utility lists and the archive does not hold."""

    title: str
    effective: Day | None
    """The first day of the month, where only that is listed."""
    prints: Texts
    """Such as rates or riders/s. Empty for a whole rate book."""
    original_url: str
    """As recorded. It has not been opened."""

    @classmethod
    def of(cls, edition: Edition) -> Self:
        return cls(
            title=edition.title, effective=edition.effective, prints=edition.sheets, original_url=edition.url
        )
