"""The schema of each kind of schedule version."""

from typing import get_args

from tariff_archive.exports.schemas import parts
from tariff_archive.exports.schemas.parts import (
    ANCHOR,
    DAY,
    DECIMAL,
    FLAG,
    ID,
    IDS,
    NAME,
    NOTE,
    PAGE,
    PERCENT_OF,
    PRICE,
    RELATED,
    TEXT,
    TEXTS,
    many,
    matching,
    maybe,
    one_of,
    record,
    records,
    said,
)
from tariff_archive.exports.shapes import Json
from tariff_archive.model.terms import Binds


def _schedule(kind: str, own: dict[str, Json]) -> Json:
    common = {
        "kind": {"const": kind},
        "name": TEXT,
        "printed_code": said("As people write it.", NOTE),
        "summary": said("Model-written.", TEXT),
        "source": parts.SOURCE,
        "approved_in": said("Another decision that the sheet names as its authority.", NOTE),
        "replaced_by": parts.REPLACED_BY,
        "earlier": said("The versions that it follows.", many(PAGE)),
        "later": said("The versions that follow it.", many(PAGE)),
        "change_note": said("Why it cannot be compared line by line with the earlier version.", NOTE),
        "related": RELATED,
        "tables": parts.TABLES,
    }
    return record(parts.VERSION | common | parts.REMARKS | own)


_TERM = {
    "price": PRICE,
    "times": said("The quantity, as a formula. Days, months or years follow from the unit.", NOTE),
    "percent_of": PERCENT_OF,
    "note": NOTE,
}
_CHARGES = records(
    {
        "id": said("Kept from version to version while it is the same charge.", ID),
        "anchor": ANCHOR,
        "group": one_of("distribution", "transmission"),
        "name": TEXT,
        "combine": said(
            "Which of its parts' amounts is billed. The lesser is the one nearest to zero.",
            one_of("sum", "greater", "lesser"),
        ),
        "parts": records(_TERM) | {"minItems": 1},
        "minimum_over": said("For a minimum: only its excess over these charges is billed.", IDS),
        "season": said("It is billed only on this season's days.", NOTE),
        "note": NOTE,
    }
)
_PRICING = {
    "closed": said("It takes no new sites.", FLAG),
    "charges": _CHARGES,
    "quantities": records(
        {
            "id": NAME,
            "name": TEXT,
            "unit": TEXT,
            "greatest_of": records({"name": NOTE, "formula": TEXT}) | {"minItems": 1},
            "note": NOTE,
        }
    ),
    "factors": records({"id": NAME, "name": TEXT, "price": PRICE, "note": NOTE}),
    "printed_totals": said("Sums of charges, not further charges.", records({"price": PRICE, "sum_of": IDS})),
}
_POINTERS = records({"code": ID, "title": TEXT, **parts.ADDRESSES})
_MONTH_DAY, _CLOCK = matching("[0-9]{2}-[0-9]{2}"), matching("[0-9]{2}:[0-9]{2}")
_LISTED_BY = said("The codes of the tariff's rates that it applies to.", IDS)
_VARIANTS = said("Empty if it applies to every variant.", IDS)
_BINDS = one_of(*get_args(Binds))

RATE = _schedule(
    "rates",
    {
        "class": ID,
        "eligibility": TEXTS,
        "restricted": said("A condition, other than size, that most sites of its class do not meet.", NOTE),
        "limits": records(
            {"measure": one_of("kw", "kva", "kwh_month", "gj_year")}
            | dict.fromkeys(("at_least", "over", "at_most", "under"), maybe(DECIMAL))
        ),
        "minimum": said("The minimum charge, in words.", NOTE),
        "seasons": records({"id": NAME, "from": _MONTH_DAY, "until": _MONTH_DAY}),
        "on_peak": maybe(
            record(
                {
                    "from": _CLOCK,
                    "to": _CLOCK,
                    "weekdays": said("Monday is 1.", many({"type": "integer", "minimum": 1, "maximum": 7})),
                    "except_holidays": FLAG,
                }
            )
        ),
        **_PRICING,
        "default_variant": maybe(ID),
        "variants": said(
            "Each adds to the rate's charges, quantities and factors, and replaces any of the same id.",
            records({"id": ID, "name": TEXT, "summary": NOTE, **_PRICING}),
        ),
        "riders": _POINTERS,
        "options": _POINTERS,
    },
)
OPTION = _schedule(
    "options",
    {
        "eligibility": TEXTS,
        "rates": _LISTED_BY,
        "cases": records(
            {
                "id": ID,
                "name": TEXT,
                "summary": NOTE,
                "rates": IDS,
                "variants": _VARIANTS,
                "by_choice": said(
                    "The customer picks it. Otherwise the first case for a rate applies.", FLAG
                ),
                "charges": _CHARGES,
                "sets": said(
                    "Inputs or quantities that it replaces.", records({"id": NAME, "formula": TEXT})
                ),
                "keeps_only": said("The rate's charges that are still billed. Null for all.", maybe(IDS)),
            }
        ),
    },
)
_METHOD = {
    "id": TEXT,
    "name": TEXT,
    "summary": TEXT,
    "percent_of": PERCENT_OF,
    "plus_rider": said("An unbilled rider whose amount joins the base.", maybe(ID)),
}
RIDER = _schedule(
    "riders",
    {
        "group": one_of("rider", "municipal"),
        "billed": said("False if it only feeds another calculation, or is paid in kind.", FLAG),
        "by_agreement": said("Only customers who have agreed to it pay it.", FLAG),
        "is_energy": said("It prices the electricity or gas itself, and not its delivery.", FLAG),
        "place": said("The one municipality in which it applies.", maybe(ID)),
        "amends": said("The rider sheet that it overrides on its own days.", maybe(PAGE)),
        "exemptions": TEXTS,
        "rates": _LISTED_BY,
        "prices": records(
            {
                "anchor": ANCHOR,
                "name": NOTE,
                "rates": IDS,
                "variants": _VARIANTS,
                "held_from": DAY,
                "held_until": DAY,
                **_TERM,
            }
        ),
        "place_tables": records(
            {
                "id": ID,
                "name": TEXT,
                "note": NOTE,
                "methods": records(_METHOD),
                "rows": records(parts.PLACE_ROW),
            }
        ),
    },
)
_FEE = {
    "anchor": ANCHOR,
    "name": TEXT,
    "section": NOTE,
    "price": PRICE,
    "per": said("Words that follow the price, such as per hour.", NOTE),
    "note": NOTE,
    "topics": IDS,
    "related": RELATED,
}
FEES = _schedule("fees", {"fees": records(_FEE)})
_HISTORY = {
    "binds": _BINDS,
    "since_earlier": said(
        "Model-labelled. Null if no earlier version is held.",
        one_of("same", "reworded", "changed", "new", None),
    ),
    "earlier": said("The clauses that it continues.", many(PAGE)),
    "change": said("The change of substance.", NOTE),
}
TERMS = _schedule("terms", {"binds": _BINDS, "clauses": records(parts.CLAUSE | _HISTORY)})
