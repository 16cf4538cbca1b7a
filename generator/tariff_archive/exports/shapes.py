"""The public shapes that several downloads share. Their field names are promised for ever."""

from collections.abc import Iterator, Mapping
from datetime import date
from functools import lru_cache
from typing import Any

from pydantic_core import to_json

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.refs import resolve
from tariff_archive.model.charge import Figure, Term
from tariff_archive.model.price import Price, Unit
from tariff_archive.model.sheet import Cited
from tariff_archive.model.tables import PlaceRow, Table, TableFile

Json = dict[str, Any]
Files = Iterator[tuple[str, bytes]]


def encoded(document: Json) -> bytes:
    return to_json(document, indent=1) + b"\n"


def asset_file(address: str, content: object) -> tuple[str, bytes]:
    """A file that only our own scripts read, so it has no layout."""
    return address, to_json(content)


def json_file(page: str, document: Json) -> tuple[str, bytes]:
    return data_address(page), encoded(document)


def addresses(page: str) -> Json:
    return {"page": page, "data": data_address(page)}


def held(start: date, until: date) -> Json:
    return {"held_from": start, "held_until": until}


def _unit_in_dollars(unit: Unit) -> str:
    return str(unit).replace("¢", "$")


@lru_cache(maxsize=4096)
def printed_price(price: Price) -> Json:
    """Cents become dollars. A percentage stays a percentage."""
    return {
        "state": "priced",
        "value": f"{price.value if price.unit.currency == '¢' else price.figure:f}",
        "unit": _unit_in_dollars(price.unit),
        "printed_figure": price.digits.replace(",", ""),
        "printed_unit": str(price.unit),
        "missing_reason": None,
    }


def _unprinted(reason: str | None, unit: Unit | None) -> Json:
    return {
        "state": "missing" if reason else "no-charge",
        "value": None if reason else "0",
        "unit": _unit_in_dollars(unit) if unit else None,
        "printed_figure": None,
        "printed_unit": None,
        "missing_reason": reason,
    }


def price_of(figure: Figure) -> Json:
    return printed_price(figure.price) if figure.price else _unprinted(figure.missing, figure.unit)


def times(term: Term) -> str | None:
    """A figure with no unit is not known to be charged on anything."""
    known = term.times or (not term.of and (term.price or term.unit))
    return term.multiplier.text if known else None


def percent_of(row: PlaceRow) -> Json:
    return printed_price(row.percent) if row.percent else _unprinted(None, Unit("%"))


def tables(about: Mapping[str, TableFile], contents: Mapping[str, Table]) -> list[Json]:
    return [
        {
            "anchor": f"table-{key}",
            "name": about[key].name,
            "note": about[key].note,
            "row_heading": table.headings[0],
            "columns": table.headings[1:],
            "rows": [{"label": row.label, "cells": [cell(each) for each in row.cells]} for row in table.rows],
        }
        for key, table in contents.items()
    ]


def cell(value: Price | str) -> Json | str | None:
    return printed_price(value) if isinstance(value, Price) else value or None


def remarks(record: Cited) -> Json:
    return {
        "notes": record.notes,
        "slips": record.slips,
        "corrections": [
            {"date": each.date, "anchor": each.anchor, "text": each.text} for each in record.corrections
        ],
    }


def related(archive: Archive, refs: tuple[str, ...], within: AnyVersion | str) -> list[str]:
    targets = (resolve(archive, ref, within) for ref in refs)
    return [target.address for target in targets if target]


def source(archive: Archive, version: AnyVersion) -> Json:
    decision = archive.decisions[version.decision]
    return {
        "decision": version.decision,
        "label": decision.label,
        "tribunal": decision.tribunal,
        "part": version.sheet.source.part,
    }


def version_entry(version: AnyVersion) -> Json:
    """What lists say of a schedule version, and what its own file starts with."""
    return {
        "utility": version.utility,
        "kind": version.kind,
        "code": version.code,
        "version": version.id,
        "tariff": version.tariff.id,
        "title": version.title,
        "effective": version.effective,
        **held(version.start, version.until),
        "status": version.status,
        **addresses(version.address),
    }


def priced_term(term: Term) -> Json:
    """A price and what it is charged on."""
    return {
        "price": price_of(term),
        "times": times(term),
        "percent_of": term.of,
    }


def rates_listing(version: AnyVersion) -> list[str]:
    return [rate.code for rate in version.tariff.rates_listing(version)]
