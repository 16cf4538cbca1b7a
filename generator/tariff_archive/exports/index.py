"""The index, from which every other download can be found."""

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.exports import decisions, places, schemas, shapes, tariffs, urdb
from tariff_archive.exports.shapes import Files


def files(archive: Archive, base_url: str) -> Files:
    document = {
        "base_url": base_url or None,
        "updated": archive.last_changed,
        "prices_csv": f"{DATA_FOLDER}prices.csv",
        "utilities": [
            {
                "id": key,
                "name": each.name,
                "legal_name": each.legal_name,
                "commodity": each.commodity,
                "summary": each.summary,
                "page": f"{key}/",
            }
            for key, each in archive.utilities.items()
        ],
        "classes": [
            {"id": key, "name": each.name, "commodity": each.commodity, "summary": each.summary}
            for key, each in archive.classes.items()
        ],
        "topics": [
            {"id": key, "name": each.name, "summary": each.summary} for key, each in archive.topics.items()
        ],
        "tariffs": [tariffs.entry(tariff) for tariff in archive.tariffs],
        "schedules": [shapes.version_entry(version) for version in archive.versions],
        "decisions": [decisions.entry(archive, key) for key in archive.decisions],
        "places": [places.entry(place) for place in archive.places.values()],
        "urdb": urdb.entries(archive),
        "schemas": [{"id": name, "data": schemas.address(name)} for name in schemas.SCHEMAS],
    }
    yield f"{DATA_FOLDER}index.json", shapes.encoded(document)
