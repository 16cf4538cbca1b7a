"""JSON for each place: the municipal rows and the riders that name it."""

from collections import defaultdict

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import row_anchors
from tariff_archive.exports import shapes
from tariff_archive.exports.riders import place_row
from tariff_archive.exports.shapes import Files, Json
from tariff_archive.model.catalogue import Place


def entry(place: Place) -> Json:
    return {"id": place.slug, "name": place.name, **shapes.addresses(f"places/{place.slug}/")}


def files(archive: Archive, base_url: str) -> Files:
    rows, own_riders = _rows(archive), defaultdict(list)
    for version in archive.versions:
        if version.kind == "riders" and version.sheet.place:
            own_riders[version.sheet.place].append(shapes.version_entry(version))
    for slug, place in archive.places.items():
        document = {
            **entry(place),
            "kind": place.kind,
            "aliases": place.aliases,
            "home_of": archive.distributors_of(slug),
            "own_riders": own_riders[slug],
            "rows": rows[slug],
        }
        yield shapes.json_file(document["page"], document)


def _rows(archive: Archive) -> dict[str, list[Json]]:
    found: dict[str, list[Json]] = defaultdict(list)
    for rider in (version for version in archive.versions if version.place_rows):
        about = {"rider": shapes.version_entry(rider), "source": shapes.source(archive, rider)}
        for (key, n, slug), anchor in row_anchors(rider).items():
            row = place_row(rider, key, rider.place_rows[key][n], slug, anchor)
            found[slug].append({**about, "table": rider.sheet.places[key].name, **row})
    return found
