"""Electricity rates as records of the Utility Rate Database's API, version 8."""

from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, time
from typing import Annotated, Literal, Self, TypeVar

from pydantic import Field, NonNegativeInt
from pydantic.json_schema import SkipJsonSchema

from tariff_archive.archive import Archive, Version
from tariff_archive.exports.urdb import Translation, translations
from tariff_archive.exports.v1.fields import FileAddress, Id, PageAddress, Published
from tariff_archive.exports.v1.sources import SourceJson, sheet_source
from tariff_archive.model.rate import Rate
from tariff_archive.wording.sources import cited_document, printed_place

T = TypeVar("T")
Omittable = Annotated[T | SkipJsonSchema[None], Field(exclude_if=lambda value: value is None)]
"""URDB leaves a field out where the archive's own files would write null."""
ByMonth = Annotated[list[T], Field(min_length=12, max_length=12)]
Periods = Annotated[
    list[Annotated[list[T], Field(min_length=1)]], Field(description="Periods, each a list of tiers.")
]
ByMonthAndHour = Annotated[
    ByMonth[Annotated[list[NonNegativeInt], Field(min_length=24, max_length=24)]],
    Field(description="For each month and hour, a period counted from 0."),
]


class TierJson(Published):
    rate: float
    """The rate's own charges."""
    adj: float
    """Riders."""
    max: Omittable[float] = None
    """Where the tier ends. The last has none."""


class EnergyTierJson(TierJson):
    unit: Literal["kWh", "kWh daily", "kWh/kW", "kWh/kW daily"]


class LeftOutJson(Published):
    name: str
    why: str
    missing: bool
    """The filing or the archive lacks its price."""
    page: PageAddress


_NEVER_HELD = LeftOutJson(
    name="Energy supply, retailer’s fees and GST",
    why="They are not part of a delivery tariff.",
    missing=False,
    page="about/",
)


class UrdbJson(Published):
    label: str
    utility: str
    name: str
    uri: str
    country: Literal["CAN"]
    sector: Omittable[Literal["Residential", "Commercial", "Industrial", "Lighting"]] = None
    servicetype: Literal["Delivery"]
    startdate: int
    """Unix time, at noon UTC on the first day held."""
    enddate: int
    """Unix time, at noon UTC on the last day held."""
    description: str
    source: str
    basicinformationcomments: str
    left_out: Sequence[LeftOutJson]
    """The archive's own field: what the file does not price."""
    fixedchargefirstmeter: float
    """Includes riders, and the charge for any least billing demand."""
    fixedchargeunits: Literal["$/day", "$/month"]
    energyratestructure: Periods[EnergyTierJson]
    energyweekdayschedule: ByMonthAndHour
    energyweekendschedule: ByMonthAndHour
    demandwindow: Omittable[NonNegativeInt] = None
    """Minutes."""
    flatdemandunit: Omittable[Literal["kW", "kVA"]] = None
    flatdemandstructure: Omittable[Periods[TierJson]] = None
    flatdemandmonths: Omittable[ByMonth[NonNegativeInt]] = None
    lookbackpercent: Omittable[float] = None
    """A fraction of the earlier peak."""
    lookbackrange: Omittable[NonNegativeInt] = None
    """Months before the one that is billed."""
    sources: Sequence[SourceJson]
    """The archive's own field: where the rates and riders that it prices are printed."""

    @classmethod
    def of(cls, archive: Archive, rate: Version[Rate], translation: Translation, base_url: str) -> Self:
        companion = rate.tariff.companion(rate.code)
        rates = [rate, companion] if companion else [rate]
        left_out = [*(LeftOutJson(**vars(omitted)) for omitted in translation.left_out), _NEVER_HELD]
        sector = archive.classes[rate.sheet.customer_class].sector
        return cls(
            label="-".join(filter(None, (rate.utility, rate.code, rate.id, translation.variant))),
            utility=archive.utilities[rate.utility].name,
            name=", ".join(
                filter(None, (" with ".join(held.title for held in rates), translation.variant_name))
            ),
            uri=base_url + rate.address,
            country="CAN",
            sector=sector and sector.capitalize(),
            servicetype="Delivery",
            startdate=_timestamp(rate.start),
            enddate=_timestamp(rate.until),
            description=rate.sheet.summary,
            source="; ".join(_citation(archive, held) for held in rates),
            basicinformationcomments="In Canadian dollars. Left out: "
            + " ".join(f"{omitted.name}: {omitted.why}" for omitted in left_out),
            left_out=left_out,
            **translation.prices,
            sources=[sheet_source(archive, sheet) for sheet in dict.fromkeys((*rates, *translation.riders))],
        )


def _citation(archive: Archive, rate: Version[Rate]) -> str:
    """Programs that read URDB show no field of ours, so this one warns of a second-hand source."""
    document = archive.documents[rate.document]
    name = (
        f"{document.issuer} {document.label}" if document.closeness == "filing" else cited_document(document)
    )
    return f"{name}, {printed_place(rate.sheet.source)}"


def _timestamp(day: date) -> int:
    # Noon UTC falls on the same day everywhere in Canada.
    return int(datetime.combine(day, time(12), UTC).timestamp())


class UrdbListingJson(Published):
    utility: Id
    code: Id
    version: Id
    variant: Id | None
    page: PageAddress
    data: FileAddress | None
    why_not: str | None
    """Why it has no URDB file."""


def _translated(archive: Archive) -> Iterator[tuple[Version[Rate], Translation]]:
    for tariff in archive.tariffs:
        for rate in tariff.rates.values():
            yield from ((rate, translation) for translation in translations(archive, rate))


def urdb_listings(archive: Archive) -> list[UrdbListingJson]:
    return [
        UrdbListingJson(
            utility=rate.utility,
            code=rate.code,
            version=rate.id,
            variant=translation.variant,
            page=rate.address,
            data=translation.address,
            why_not=translation.why_not,
        )
        for rate, translation in _translated(archive)
    ]


def all_urdb(archive: Archive, base_url: str) -> Iterator[tuple[str, UrdbJson]]:
    for rate, translation in _translated(archive):
        if translation.address:
            yield translation.address, UrdbJson.of(archive, rate, translation, base_url)
