"""Write site_src/scripts/billing/types.js from the Python types. Run it after changing one of them."""

import dataclasses
from pathlib import Path
from types import ModuleType, NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from tariff_archive.billing import plan_types, request, results
from tariff_archive.billing.audit import vocabulary
from tariff_archive.model.formula import Tree

TARGET = Path(__file__).resolve().parents[1] / "site_src/scripts/billing/types.js"
MODULES = (plan_types, request, results, vocabulary)
HEADER = """/** Written by tools/billing_types.py from the Python types, whose comments explain the fields. */

/** @typedef {[string, ...any[]]} Tree */
"""
SCALARS = {str: "string", int: "number", bool: "boolean", NoneType: "null"}


def name_of(shape: type) -> str:
    return shape.__name__.removeprefix("Plan") or "Plan"


def script_type(hint: Any) -> str:
    origin, arguments = get_origin(hint), get_args(hint)
    if hint == Tree:
        return "Tree"
    if origin is None:
        return SCALARS.get(hint) or name_of(hint)
    if origin is Literal:
        return " | ".join(f'"{value}"' for value in arguments)
    parts = [script_type(argument) for argument in arguments]
    if origin in (Union, UnionType):
        return " | ".join(parts)
    if origin is tuple:
        return f"[{', '.join(parts)}]"
    if len(parts) == 2:
        return f"Record<{parts[0]}, {parts[1]}>"
    return f"({parts[0]})[]" if "|" in parts[0] and parts[0][0] != "[" else f"{parts[0]}[]"


def typedef(shape: Any) -> str:
    if is_typeddict(shape):
        names, optional = {}, shape.__optional_keys__
    else:
        # Results always have every field. A request may leave out those with defaults.
        fields = dataclasses.fields(shape) if shape.__module__ == request.__name__ else ()
        names = results.JSON_NAMES
        optional = {
            field.name for field in fields if {field.default, field.default_factory} != {dataclasses.MISSING}
        }
    lines = [f"@typedef {{object}} {name_of(shape)}"]
    for field, hint in get_type_hints(shape).items():
        name = names.get(field, field)
        lines.append(f"@property {{{script_type(hint)}}} {f'[{name}]' if field in optional else name}")
    return "\n".join(["/**", *(f" * {line}" for line in lines), " */\n"])


def shapes_of(module: ModuleType) -> list[type]:
    own = (
        value
        for value in vars(module).values()
        if isinstance(value, type) and value.__module__ == module.__name__
    )
    return [shape for shape in own if is_typeddict(shape) or dataclasses.is_dataclass(shape)]


def types_script() -> str:
    return "\n".join(
        [HEADER, *(typedef(shape) for module in MODULES for shape in shapes_of(module)), "export {};\n"]
    )


if __name__ == "__main__":
    TARGET.write_text(types_script(), encoding="utf-8")
