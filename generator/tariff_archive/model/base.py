"""The record base class and the small value types that every record uses."""

import re
from collections.abc import Callable
from datetime import date
from typing import Annotated, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, PlainValidator, WithJsonSchema, with_config

from tariff_archive.model.dates import parse_day

T = TypeVar("T")

FORMAT_VERSION = 2
ID_PATTERN = r"[a-z0-9]+(?:[.-][a-z0-9]+)*"
MAX_ID_LENGTH = 80
MAX_TEXT_LENGTH = 4000
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


# For values written as text. Reading their source for field descriptions would slow every command.
undescribed = with_config(ConfigDict(use_attribute_docstrings=False))


def from_text(parse: Callable[[str], T], example: str) -> PlainValidator:
    """A validator for a value that is written as one piece of text."""

    def validate(value: object) -> T:
        if not isinstance(value, str):
            raise ValueError(f"expected a single value such as {example}")
        return parse(value)

    return PlainValidator(validate)


def parse_id(text: str) -> str:
    if len(text) > MAX_ID_LENGTH or not re.fullmatch(ID_PATTERN, text):
        raise ValueError(f"{text[:100]!r} is not an id: use lower-case letters and digits, joined by - or .")
    return text


def typed_id(text: object) -> str:
    """The id that someone means, whatever its case and spaces."""
    return "-".join(str(text).lower().split())


def _formula_name(text: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,79}", text):
        raise ValueError(f"{text[:100]!r} cannot be used in a formula: use lower-case letters, digits and _")
    return text


def _one_line(text: str) -> str:
    if found := _CONTROL.search(text):
        raise ValueError(f"contains the control character U+{ord(found[0]):04X}")
    if len(text) > MAX_TEXT_LENGTH:
        raise ValueError(f"is longer than the limit of {MAX_TEXT_LENGTH} characters")
    if not (words := text.split()):
        raise ValueError("is empty")
    return " ".join(words)


Day = Annotated[
    date,
    from_text(parse_day, "2026-01-01"),
    WithJsonSchema({"type": "string", "format": "date", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"}),
]
Id = Annotated[
    str,
    AfterValidator(parse_id),
    WithJsonSchema({"type": ["string", "number"], "pattern": f"^{ID_PATTERN}$"}),
]
Name = Annotated[str, AfterValidator(_formula_name)]
Text = Annotated[str, AfterValidator(_one_line), WithJsonSchema({"type": ["string", "number"]})]
