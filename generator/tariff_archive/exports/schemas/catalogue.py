"""The schemas of the index, and of tariffs, decisions and places."""

from tariff_archive.exports.schemas import parts
from tariff_archive.exports.schemas.parts import (
    ADDRESSES,
    COMMODITY,
    DAY,
    FILE,
    ID,
    IDS,
    NOTE,
    PAGE,
    TEXT,
    TEXTS,
    maybe,
    one_of,
    record,
    records,
    said,
)

_VERSIONS = records(parts.VERSION)
_TARIFF = {
    "utility": ID,
    "id": ID,
    "effective": DAY,
    "held_until": said("The last day that the archive speaks for.", DAY),
    "status": parts.STATUS,
    "decision": ID,
    "added": said("The day that it entered the archive.", DAY),
    "replaced_by": parts.REPLACED_BY,
    **ADDRESSES,
}
_DECISION = {"id": ID, "label": TEXT, "title": TEXT, "tribunal": TEXT, "issued": maybe(DAY), **ADDRESSES}
_PLACE = {"id": ID, "name": TEXT, **ADDRESSES}
_URDB = {
    "utility": ID,
    "code": ID,
    "version": ID,
    "variant": maybe(ID),
    "page": PAGE,
    "data": maybe(FILE),
    "why_not": said("Why it has no URDB file.", NOTE),
}

INDEX = record(
    {
        "base_url": said("What every address follows. Null if the site was built without one.", NOTE),
        "updated": said("The last day on which a tariff was added or a figure corrected.", DAY),
        "prices_csv": FILE,
        "utilities": records(
            {
                "id": ID,
                "name": TEXT,
                "legal_name": NOTE,
                "commodity": COMMODITY,
                "summary": TEXT,
                "page": PAGE,
            }
        ),
        "classes": records({"id": ID, "name": TEXT, "commodity": COMMODITY, "summary": TEXT}),
        "topics": records({"id": ID, "name": TEXT, "summary": TEXT}),
        "tariffs": records(_TARIFF),
        "schedules": _VERSIONS,
        "decisions": records(_DECISION),
        "places": records(_PLACE),
        "urdb": said(
            "One entry for each electricity rate version, or for each of its variants.", records(_URDB)
        ),
        "schemas": records({"id": ID, "data": FILE}),
    }
)
TARIFF = record(
    {
        **_TARIFF,
        "summary": TEXT,
        "notes": TEXTS,
        "slips": parts.SLIPS,
        "schedules": _VERSIONS,
        "inputs": said(
            "The customer's figures that formulas can use.",
            records({"id": parts.NAME, "name": TEXT, "unit": NOTE, "default": NOTE}),
        ),
    }
)
_RESET = {
    "name": TEXT,
    "formula": NOTE,
    "explanation": TEXTS,
    "figures": records(
        {
            "id": ID,
            "name": TEXT,
            "figure": parts.CELL,
            "scale": said("Multiply the figure by it.", one_of("thousand", "million", "billion", None)),
            "summary": NOTE,
        }
    ),
    "tables": parts.TABLES,
}
DECISION = record(
    {
        **_DECISION,
        "kind": one_of("decision", "bylaw"),
        "number": TEXT,
        "proceeding": NOTE,
        "summary": TEXT,
        "how_to_get": TEXT,
        "filing_url": NOTE,
        **parts.REMARKS,
        "schedules": said("Those that its filing prints.", _VERSIONS),
        "paragraphs": records(parts.CLAUSE),
        "reset": said("How rates are reset from year to year.", maybe(record(_RESET))),
        "cites": records({"number": TEXT, "about": NOTE}),
    }
)
PLACE = record(
    {
        **_PLACE,
        "kind": maybe(ID),
        "aliases": said("Spellings that filings print.", TEXTS),
        "home_of": said("Utilities that are its own distributor.", IDS),
        "own_riders": said("Riders that apply only here.", _VERSIONS),
        "rows": said(
            "Rows of municipal tables. A row does not mean that the utility serves the whole place.",
            records(
                {"rider": record(parts.VERSION), "source": parts.SOURCE, "table": TEXT, **parts.PLACE_ROW}
            ),
        ),
    }
)
