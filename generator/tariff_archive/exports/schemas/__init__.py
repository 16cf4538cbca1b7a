"""JSON Schemas of the downloads. They are written apart from the exports, so that each tests the other."""

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.exports.schemas import catalogue, parts, schedules, urdb
from tariff_archive.exports.shapes import Files, Json, encoded

SCHEMAS: dict[str, tuple[str, Json]] = {
    "index": ("The index", catalogue.INDEX),
    "tariff": ("A tariff", catalogue.TARIFF),
    "rate": ("One version of a rate", schedules.RATE),
    "option": ("One version of an option", schedules.OPTION),
    "rider": ("One version of a rider", schedules.RIDER),
    "fees": ("One version of a fee schedule", schedules.FEES),
    "terms": ("One version of a terms document", schedules.TERMS),
    "decision": ("A decision or bylaw", catalogue.DECISION),
    "place": ("A place", catalogue.PLACE),
    "urdb": ("An electricity rate in URDB's format", urdb.URDB),
}
_PROMISE = (
    "No field will be removed or change its meaning. New fields, and new values in a list, may be added."
)


def address(name: str) -> str:
    return f"{DATA_FOLDER}schemas/{name}.json"


def files(archive: Archive, base_url: str) -> Files:
    for name, (title, schema) in SCHEMAS.items():
        heading = {
            "$schema": "https://json-schema.org/draft/2020-12/schema",
            **({"$id": base_url + address(name)} if base_url else {}),
            "title": f"Alberta Tariff Archive: {title}",
            "description": _PROMISE,
        }
        uses_prices = parts.PRICE["$ref"] in str(schema)
        definitions = {"$defs": {"price": parts.PRICE_DEFINITION}} if uses_prices else {}
        yield address(name), encoded(heading | schema | definitions)
