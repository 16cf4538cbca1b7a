"""Turn a YAML file into a record, or into problems that name file, line and field."""

from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from tariff_archive.archive.text_file import refuse
from tariff_archive.archive.yaml_file import YamlFile, read_yaml
from tariff_archive.errors import DataError, Problem, suggest

T = TypeVar("T")
_PLAIN_WORDS = {
    "missing": "is required",
    "tuple_type": "expected a list, such as [a, b]",
    "dict_type": "expected names with values beneath it",
    "model_type": "expected fields beneath it",
    "string_type": "expected a single value: quote text that contains a colon",
    "bool_parsing": "expected true or false",
    "int_parsing": "expected a whole number",
}


@lru_cache(maxsize=8)
def _yaml_file(path: Path, _modified: int) -> YamlFile:
    return read_yaml(path)


@dataclass(frozen=True)
class Origin:
    """The file that a record came from. Lines are looked up only when there is something to report."""

    path: Path

    def problem(self, message: str, *keys: str | int) -> Problem:
        line = _yaml_file(self.path, self.path.stat().st_mtime_ns).line_of(keys)
        field = ".".join(map(str, keys))
        return refuse(self.path, line, f"{field}: {message}" if field else message).problems[0]

    def row_problem(self, file: str, line: int, message: str) -> Problem:
        """A problem in a CSV file beside this one."""
        return refuse(self.path.with_name(file), line, message).problems[0]


@cache
def adapter(shape: Any) -> TypeAdapter[Any]:
    return TypeAdapter(shape)


def _field_names(shape: Any, keys: tuple[str | int, ...]) -> set[str]:
    """The fields that are allowed where these keys lead."""
    if isinstance(shape, type) and issubclass(shape, BaseModel):
        fields = {info.alias or name: info.annotation for name, info in shape.model_fields.items()}
        return _field_names(fields.get(str(keys[0])), keys[1:]) if keys else set(fields)
    holds_items = getattr(shape, "__origin__", None) in (dict, tuple)
    return {name for inner in get_args(shape) for name in _field_names(inner, keys[holds_items:])}


def describe(detail: ErrorDetails, shape: Any) -> str:
    keys = tuple(key for key in detail["loc"] if key != "[key]")
    if detail["type"] == "extra_forbidden":
        cause = "unknown field." + suggest(str(keys[-1]), _field_names(shape, keys[:-1]))
        if detail["input"] == "":
            cause = "unknown field. Inside { }, put text that contains a comma in quotes."
    else:
        cause = _PLAIN_WORDS.get(detail["type"]) or detail["msg"].removeprefix("Value error, ")
        if detail["type"] == "string_pattern_mismatch" and keys[-1:] == ("sha256",):
            cause = "expected the filing's SHA-256 checksum, as 64 lower-case hexadecimal digits"
        if detail["type"] == "literal_error":
            cause = f"{detail['input']!r} is unknown. {cause}"
    return f"{'.'.join(map(str, keys))}: {cause}" if keys else cause


def read_record(path: Path, shape: type[T], defaults: dict[str, Any] | None = None) -> T:
    document = read_yaml(path)
    problems = list(document.duplicates)
    value = (
        {**defaults, **document.value} if defaults and isinstance(document.value, dict) else document.value
    )
    try:
        record: T = adapter(shape).validate_python(value)  # type: ignore[arg-type]
    except ValidationError as error:
        for detail in error.errors():
            problems += refuse(path, document.line_of(detail["loc"]), describe(detail, shape)).problems
    if problems:
        raise DataError(problems)
    return record
