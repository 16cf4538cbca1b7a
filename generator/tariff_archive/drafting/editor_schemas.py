"""JSON Schemas with which editors complete and check the YAML files. They are made from the models."""

import json
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from tariff_archive.archive.versions import KINDS
from tariff_archive.model.answer import Answer
from tariff_archive.model.base import Id
from tariff_archive.model.catalogue import CustomerClass, GlossaryEntry, Settings, TariffInfo, Topic, Utility
from tariff_archive.model.charge import Charge, Figure, Quantity
from tariff_archive.model.decision import Decision
from tariff_archive.model.document import Document
from tariff_archive.model.rider import PlaceTable, Rider
from tariff_archive.model.source import Located, Source

# Each schema's name, the shape of its files, and where they are in the tariffs folder.
FILE_KINDS: dict[str, tuple[Any, str]] = {
    "archive": (Settings, "archive"),
    "classes": (dict[Id, CustomerClass], "classes"),
    "topics": (dict[Id, Topic], "topics"),
    "glossary": (dict[Id, GlossaryEntry], "glossary"),
    "decision": (Decision, "decisions/*"),
    "document": (Document, "documents/*"),
    "utility": (Utility, "*/utility"),
    "answers": (dict[Id, Answer], "*/*/answers"),
    "tariff": (TariffInfo, "*/*/tariff"),
    **{kind: (model, f"*/*/{kind}/*") for kind, model in KINDS.items()},
}
# The models enforce these in code, which a schema cannot be made from.
_EXACTLY_ONE: tuple[tuple[type, tuple[str, ...]], ...] = (
    (Charge, ("price", "missing", "no_charge", "greater_of", "lesser_of", "sum_of")),
    (Figure, ("price", "missing", "no_charge")),
    (Located, ("lines", "pages")),
    (Quantity, ("formula", "greatest_of")),
    (PlaceTable, ("of", "methods")),
)


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        """A field may be left out, but not left blank."""
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        keys = self.generate_inner(schema["keys_schema"])
        names = {name: keys[name] for name in ("pattern", "enum") if name in keys}
        values = {"type": "object", "additionalProperties": self.generate_inner(schema["values_schema"])}
        return values | ({"propertyNames": names} if names else {})

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        made, model = super().model_schema(schema), schema["cls"]
        if model is Source:
            # A fact with no text has neither, and names its document.
            made["anyOf"] = [{"required": [name]} for name in ("lines", "pages", "document")]
            made["not"] = {"required": ["lines", "pages"]}
        elif fields := next((names for kind, names in _EXACTLY_ONE if issubclass(model, kind)), ()):
            made["oneOf"] = [{"required": [name]} for name in fields]
        if model is Rider:
            # A later filing's file names its decision or document, and borrows the rest from the rider.
            made["anyOf"] = [
                {"required": ["name", "summary"]},
                {"required": ["decision"]},
                {"properties": {"source": {"required": ["document"]}}},
            ]
            made["required"] = ["source"]
        return made


def _as_json(value: object) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False) + "\n"


def schema_files() -> dict[str, str]:
    """The text of each schema, by file name. Draft 7 is what editors read best."""
    dialect = {"$schema": "http://json-schema.org/draft-07/schema#"}
    return {
        f"{name}.schema.json": _as_json(
            dialect
            | TypeAdapter(shape).json_schema(schema_generator=_ForEditors, ref_template="#/$defs/{model}")
        )
        for name, (shape, _) in FILE_KINDS.items()
    }


def editor_settings() -> str:
    """For VS Code's YAML extension, in a folder that holds both tariffs/ and schemas/."""
    wiring = {
        f"./schemas/{name}.schema.json": [f"tariffs/{files}.yaml", f"tariffs/{files}.yml"]
        for name, (_, files) in FILE_KINDS.items()
    }
    return _as_json({"yaml.schemas": wiring})
