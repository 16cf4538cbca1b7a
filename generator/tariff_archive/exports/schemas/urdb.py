"""The schema of our URDB files: the fields of URDB that they use, and `left_out`."""

from tariff_archive.exports.schemas.parts import FLAG, PAGE, TEXT, many, one_of, record, records, said
from tariff_archive.exports.shapes import Json

_NUMBER: Json = {"type": "number"}
_WHOLE: Json = {"type": "integer", "minimum": 0}


def _exactly(count: int, item: Json) -> Json:
    return many(item) | {"minItems": count, "maxItems": count}


def _structure(more: dict[str, Json]) -> Json:
    prices = {"rate": said("The rate's own charges.", _NUMBER), "adj": said("Riders.", _NUMBER)}
    tier = record(prices | more, {"max": said("Where the tier ends. The last has none.", _NUMBER)})
    return said("Periods, each a list of tiers.", many(many(tier) | {"minItems": 1}))


_SCHEDULE = said("For each month and hour, a period counted from 0.", _exactly(12, _exactly(24, _WHOLE)))
_LEFT_OUT = {"name": TEXT, "why": TEXT, "missing": said("The filing lacks its price.", FLAG), "page": PAGE}

URDB = record(
    {
        **dict.fromkeys(("label", "utility", "name", "uri", "description", "source"), TEXT),
        "country": one_of("CAN"),
        "servicetype": one_of("Delivery"),
        "startdate": said("Unix time, at noon UTC on the first day held.", {"type": "integer"}),
        "enddate": said("Unix time, at noon UTC on the last day held.", {"type": "integer"}),
        "basicinformationcomments": TEXT,
        "left_out": said("The archive's own field: what the file does not price.", records(_LEFT_OUT)),
        "fixedchargefirstmeter": said(
            "Includes riders, and the charge for any least billing demand.", _NUMBER
        ),
        "fixedchargeunits": one_of("$/day", "$/month"),
        "energyratestructure": _structure({"unit": one_of("kWh", "kWh daily", "kWh/kW", "kWh/kW daily")}),
        "energyweekdayschedule": _SCHEDULE,
        "energyweekendschedule": _SCHEDULE,
    },
    optional={
        "sector": one_of("Residential", "Commercial", "Industrial", "Lighting"),
        "demandwindow": said("Minutes.", _WHOLE),
        "flatdemandunit": one_of("kW", "kVA"),
        "flatdemandstructure": _structure({}),
        "flatdemandmonths": _exactly(12, _WHOLE),
        "lookbackpercent": said("A fraction of the earlier peak.", _NUMBER),
        "lookbackrange": said("Months before the one that is billed.", _WHOLE),
    },
)
