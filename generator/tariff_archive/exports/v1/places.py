"""A place: the municipal rows and the riders that name it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.prices import PlaceItem, items_of
from tariff_archive.exports.v1.fields import Id, Ids, OwnData, OwnPage, Published, Texts
from tariff_archive.exports.v1.riders import PlaceRowJson, place_row
from tariff_archive.exports.v1.sheets import SheetListingJson, sheet_listing
from tariff_archive.exports.v1.sources import SourceJson, sheet_source
from tariff_archive.model.catalogue import Commodity, Place


class PlaceListingJson(Published):
    id: Id
    name: str
    page: OwnPage
    data: OwnData


def place_listing(place: Place) -> PlaceListingJson:
    page = f"places/{place.slug}/"
    return PlaceListingJson(id=place.slug, name=place.name, page=page, data=data_address(page))


class _RowOwner(Published):
    rider: SheetListingJson
    source: SourceJson
    table: str


# The fields of the last base are written first.
class PlaceMentionJson(PlaceRowJson, _RowOwner):
    """A row of a municipal table. It does not mean that the utility serves the whole place."""


class PlaceJson(PlaceListingJson):
    kind: Id | None
    aliases: Texts
    """Spellings that filings print."""
    home_of: Ids
    """Utilities that are its own distributor."""
    own_riders: Sequence[SheetListingJson]
    """Riders that apply only here."""
    rows: Sequence[PlaceMentionJson]
    own_system: Commodity | None
    """It runs its own system, whose tariff is not held."""
    became: Id | None
    """The place that it has merged into."""
    note: str | None
    document: Id | None
    """The one that says who serves it."""


def all_places(archive: Archive) -> Iterator[PlaceJson]:
    mentions, own_riders = defaultdict(list), defaultdict(list)
    for rider in (version for version in archive.versions if version.kind == "riders"):
        listing, source = sheet_listing(rider), sheet_source(archive, rider)
        own_riders[rider.sheet.place].append(listing)
        for item in items_of(rider, PlaceItem):
            mention = PlaceMentionJson(rider=listing, source=source, table=item.name, **vars(place_row(item)))
            mentions[item.place].append(mention)
    for slug, place in archive.places.items():
        yield PlaceJson(
            **vars(place_listing(place)),
            kind=place.kind,
            aliases=place.aliases,
            home_of=archive.distributors_of(slug),
            own_riders=own_riders[slug],
            rows=mentions[slug],
            own_system=place.own_system,
            became=place.became,
            note=place.note,
            document=place.source,
        )
