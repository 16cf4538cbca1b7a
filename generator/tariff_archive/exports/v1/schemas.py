"""JSON Schemas of the downloads, from the models that write them."""

from pydantic.alias_generators import to_snake
from pydantic.json_schema import DefsRef, GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema, to_json

from tariff_archive.archive.addresses import DATA_FOLDER
from tariff_archive.exports.files import Files
from tariff_archive.exports.v1.clauses import TermsJson
from tariff_archive.exports.v1.documents import DocumentJson
from tariff_archive.exports.v1.fees import FeesJson
from tariff_archive.exports.v1.fields import Published
from tariff_archive.exports.v1.index import IndexJson
from tariff_archive.exports.v1.options import OptionJson
from tariff_archive.exports.v1.places import PlaceJson
from tariff_archive.exports.v1.rates import RateJson
from tariff_archive.exports.v1.riders import RiderJson
from tariff_archive.exports.v1.supply import SupplyJson
from tariff_archive.exports.v1.tariffs import TariffJson
from tariff_archive.exports.v1.urdb import UrdbJson

_SCHEMAS: dict[str, tuple[str, type[Published]]] = {
    "index": ("The index", IndexJson),
    "tariff": ("A tariff", TariffJson),
    "rate": ("One version of a rate", RateJson),
    "option": ("One version of an option", OptionJson),
    "rider": ("One version of a rider", RiderJson),
    "fees": ("One version of a fee schedule", FeesJson),
    "terms": ("One version of a terms document", TermsJson),
    "decision": ("A decision, a bylaw or any other source", DocumentJson),
    "place": ("A place", PlaceJson),
    "urdb": ("An electricity rate in URDB's format", UrdbJson),
    "supply": ("One version of a default retailer's prices", SupplyJson),
}
ADDRESSES = {name: f"{DATA_FOLDER}schemas/{name}.json" for name in _SCHEMAS}
_PROMISE = (
    "No field will be removed or change its meaning. New fields, and new values in a list, may be added."
)


class _OpenSchema(GenerateJsonSchema):
    """It allows fields that are added later, and shows none of the names that only Python uses."""

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        described = super().model_schema(schema)
        del described["additionalProperties"], described["title"]
        return described

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def normalize_name(self, name: str) -> DefsRef:
        return DefsRef(to_snake(super().normalize_name(name).removesuffix("Json")))

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def sort(self, value: JsonSchemaValue, parent_key: str | None = None) -> JsonSchemaValue:
        return value


def files(base_url: str) -> Files:
    for name, (title, model) in _SCHEMAS.items():
        heading = {
            "$schema": _OpenSchema.schema_dialect,
            **({"$id": base_url + ADDRESSES[name]} if base_url else {}),
            "title": f"Alberta Tariff Archive: {title}",
            "description": _PROMISE,
        }
        schema = model.model_json_schema(mode="serialization", schema_generator=_OpenSchema)
        yield ADDRESSES[name], to_json(heading | schema, indent=1) + b"\n"
