"""The index, from which every other download can be found."""

from collections.abc import Mapping, Sequence
from typing import Self

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.exports.v1.documents import DocumentListingJson, document_listing, named_as_decisions
from tariff_archive.exports.v1.fields import Day, FileAddress, Id, OwnPage, Published
from tariff_archive.exports.v1.not_held import EditionJson, NotHeldList, sheets_not_held
from tariff_archive.exports.v1.places import PlaceListingJson, place_listing
from tariff_archive.exports.v1.sheets import SheetListingJson, SupplyList, sheet_listing
from tariff_archive.exports.v1.tariffs import TariffListingJson, tariff_listing
from tariff_archive.exports.v1.urdb import UrdbListingJson, urdb_listings
from tariff_archive.model.catalogue import Commodity, Sector


class UtilityJson(Published):
    id: Id
    name: str
    legal_name: str | None
    commodity: Commodity
    summary: str
    page: OwnPage
    editions_not_held: Sequence[EditionJson]


class ClassJson(Published):
    id: Id
    name: str
    commodity: Commodity
    summary: str
    sector: Sector | None


class TopicJson(Published):
    id: Id
    name: str
    summary: str


class SchemaListingJson(Published):
    id: Id
    data: FileAddress


class IndexJson(Published):
    base_url: str | None
    """What every address follows. Null if the site was built without one."""
    updated: Day
    """The last day on which a tariff was added or a figure corrected."""
    prices_csv: FileAddress
    utilities: Sequence[UtilityJson]
    classes: Sequence[ClassJson]
    topics: Sequence[TopicJson]
    tariffs: Sequence[TariffListingJson]
    schedules: Sequence[SheetListingJson]
    decisions: Sequence[DocumentListingJson]
    """Decisions and bylaws, then any other source whose id stands in a `decision` field. See `kind`."""
    places: Sequence[PlaceListingJson]
    urdb: Sequence[UrdbListingJson]
    """One entry for each electricity rate version, or for each of its variants."""
    schemas: Sequence[SchemaListingJson]
    documents: Sequence[DocumentListingJson]
    """Every source."""
    supply: SupplyList
    not_held: NotHeldList

    @classmethod
    def build(cls, archive: Archive, base_url: str, schemas: Mapping[str, str]) -> Self:
        return cls(
            base_url=base_url or None,
            updated=archive.last_changed,
            prices_csv=f"{DATA_FOLDER}prices.csv",
            utilities=[
                UtilityJson(
                    id=key,
                    name=utility.name,
                    legal_name=utility.legal_name,
                    commodity=utility.commodity,
                    summary=utility.summary,
                    page=f"{key}/",
                    editions_not_held=[EditionJson.of(edition) for edition in archive.editions.get(key, [])],
                )
                for key, utility in archive.utilities.items()
            ],
            classes=[
                ClassJson(
                    id=key,
                    name=group.name,
                    commodity=group.commodity,
                    summary=group.summary,
                    sector=group.sector,
                )
                for key, group in archive.classes.items()
            ],
            topics=[
                TopicJson(id=key, name=topic.name, summary=topic.summary)
                for key, topic in archive.topics.items()
            ],
            tariffs=[tariff_listing(archive, tariff) for tariff in archive.tariffs],
            schedules=[sheet_listing(version) for version in archive.versions if version.kind != "supply"],
            decisions=[
                document_listing(archive, key).model_copy(update={"data": address})
                for key, address in named_as_decisions(archive).items()
            ],
            places=[place_listing(place) for place in archive.places.values()],
            urdb=urdb_listings(archive),
            schemas=[SchemaListingJson(id=name, data=address) for name, address in schemas.items()],
            documents=[document_listing(archive, key) for key in archive.documents],
            supply=[sheet_listing(version) for version in archive.versions if version.kind == "supply"],
            not_held=[sheet for tariff in archive.tariffs for sheet in sheets_not_held(archive, tariff)],
        )
