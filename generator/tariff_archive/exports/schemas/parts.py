"""A short way to write JSON Schema, and the shapes that several schemas share."""

from tariff_archive.archive.versions import KINDS
from tariff_archive.exports.shapes import Json
from tariff_archive.model.base import ID_PATTERN
from tariff_archive.model.charge import MISSING_REASONS


def record(fields: dict[str, Json], optional: dict[str, Json] | None = None) -> Json:
    return {"type": "object", "required": list(fields), "properties": fields | (optional or {})}


def many(item: Json) -> Json:
    return {"type": "array", "items": item}


def records(fields: dict[str, Json]) -> Json:
    return many(record(fields))


def maybe(schema: Json) -> Json:
    if "type" in schema:
        return schema | {"type": [schema["type"], "null"]}
    return {"anyOf": [schema, {"type": "null"}]}


def one_of(*values: str | None) -> Json:
    return {"enum": list(values)}


def matching(pattern: str) -> Json:
    return {"type": "string", "pattern": f"^{pattern}$"}


def said(description: str, schema: Json) -> Json:
    return {"description": description} | schema


TEXT: Json = {"type": "string"}
FLAG: Json = {"type": "boolean"}
NOTE, TEXTS = maybe(TEXT), many(TEXT)
ID = matching(ID_PATTERN)
IDS = many(ID)
NAME = said("The name by which formulas use it.", matching("[a-z][a-z0-9_]*"))
DAY = matching("[0-9]{4}-[0-9]{2}-[0-9]{2}") | {"format": "date"}
DECIMAL = matching(r"-?[0-9]+(\.[0-9]+)?")
PAGE = matching("([a-z0-9.-]+/)+(#[a-z0-9._-]+)?")
FILE = matching(r"data/v1/[a-z0-9./-]+\.(json|csv)")
ANCHOR = said("Follows # in the page's address.", ID)
STATUS = one_of("interim", "final", "not-stated")
COMMODITY = one_of("electricity", "gas")
RELATED = said("Pages that it refers to.", many(PAGE))
SLIPS = said("The filing's own mistakes.", TEXTS)
REPLACED_BY = said("The tariff that a later decision put in its place from the same date.", maybe(PAGE))
ADDRESSES = {
    "page": said("Relative to the site's root, like every address.", PAGE),
    "data": said("Its own JSON file.", FILE),
}

PRICE: Json = {"$ref": "#/$defs/price"}
_NULL: Json = {"type": "null"}
PRICE_DEFINITION = record(
    {
        "state": one_of("priced", "missing", "no-charge"),
        "value": said("In Canadian dollars, or percent if the unit is %. Null if missing.", maybe(DECIMAL)),
        "unit": said("Of the value, such as $/kW/day.", maybe(matching("[$%](/[A-Za-z]+){0,2}"))),
        "printed_figure": said("The filing's digits, without thousands separators.", maybe(DECIMAL)),
        "printed_unit": said(
            "Of the printed figure, such as ¢/kWh.", maybe(matching("[$¢%](/[A-Za-z]+){0,2}"))
        ),
        "missing_reason": one_of(*MISSING_REASONS, None),
    }
) | {
    "oneOf": [
        {"properties": {"state": {"const": state}, "missing_reason": reason, "value": value} | printed}
        for state, reason, value, printed in (
            ("priced", _NULL, TEXT, {"unit": TEXT, "printed_figure": TEXT, "printed_unit": TEXT}),
            ("missing", TEXT, _NULL, {"printed_figure": _NULL}),
            ("no-charge", _NULL, {"const": "0"}, {"printed_figure": _NULL}),
        )
    ]
}
CELL = said("A price, or words or a plain number as text.", {"anyOf": [PRICE, NOTE]})
TABLES = records(
    {
        "anchor": ANCHOR,
        "name": TEXT,
        "note": NOTE,
        "row_heading": TEXT,
        "columns": said("One heading for each cell of a row.", TEXTS),
        "rows": records({"label": TEXT, "cells": many(CELL)}),
    }
)
REMARKS = {
    "notes": TEXTS,
    "slips": SLIPS,
    "corrections": said(
        "Changes to what the archive had published.",
        records({"date": DAY, "anchor": maybe(ID), "text": TEXT}),
    ),
}
SOURCE = record(
    {"decision": ID, "label": TEXT, "tribunal": TEXT, "part": said("The printed place to cite.", TEXT)}
)
VERSION = {
    "utility": ID,
    "kind": one_of(*KINDS),
    "code": ID,
    "version": said("Its effective date, then a decision's id if it replaces one of that date.", ID),
    "tariff": ID,
    "title": TEXT,
    "effective": said("The sheet's own date, which can be before its tariff's.", DAY),
    "held_from": said("The first day that the archive speaks for.", DAY),
    "held_until": said("The last day that the archive speaks for.", DAY),
    "status": STATUS,
    **ADDRESSES,
}
PERCENT_OF = said("For a percentage: distribution, transmission, riders, or charge ids and rider codes.", IDS)
PLACE_ROW = {
    "anchor": ANCHOR,
    "place": ID,
    "printed_name": TEXT,
    "printed_code": NOTE,
    "price": PRICE,
    "percent_of": PERCENT_OF,
    "tax_part": said("Already included in the price.", maybe(PRICE)),
    "fee_part": said("Already included in the price.", maybe(PRICE)),
    "cap": said("The most that a customer pays in a year.", maybe(PRICE)),
    "effective": said("The row's own printed date. It is the fee's, where there are parts.", maybe(DAY)),
    "method": said("The id of one of its table's methods.", NOTE),
    "only_rates": said("Empty if it applies to every rate that lists the rider.", IDS),
    "except_rates": IDS,
    "order": said("The order that approved it, as printed.", NOTE),
    "district": NOTE,
    "note": NOTE,
}
CLAUSE = {
    "anchor": ANCHOR,
    "number": said("As printed.", NOTE),
    "heading": NOTE,
    "heading_is_printed": FLAG,
    "summary": said("Model-written. It is not the filing's wording.", NOTE),
    "topics": IDS,
    "related": RELATED,
    "slips": SLIPS,
}
