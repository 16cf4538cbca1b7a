"""A rider's municipal tables, as a plan holds them."""

from typing import cast
from weakref import WeakKeyDictionary

from tariff_archive.archive.versions import AnyVersion, Version
from tariff_archive.billing.exact import plan_digits
from tariff_archive.billing.plan_types import (
    PlanRow,
)
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow

Tables = dict[str, dict[str, list[PlanRow]]]
# Every rate of a tariff shares its municipal tables, so each is converted once.
_TABLES: WeakKeyDictionary[AnyVersion, Tables] = WeakKeyDictionary()


def table_key(rider: Version[Rider], table: str) -> str:
    return f"{rider.code}/{rider.id}/{table}"


def tables_of(rider: Version[Rider]) -> Tables:
    if rider not in _TABLES:
        _TABLES[rider] = {}
        for key, rows in rider.place_rows.items():
            by_place = _TABLES[rider][table_key(rider, key)] = {}
            for row in rows:
                for slug in row.place:
                    by_place.setdefault(slug, []).append(_row(row, rider))
    return _TABLES[rider]


def _row(row: PlaceRow, rider: Version[Rider]) -> PlanRow:
    given = {
        "price": plan_digits(row.percent.value) if row.percent else "0",
        "printed": str(row.percent or ""),
        "effective": str(row.effective) if row.effective and row.effective > rider.start else None,
        "method": row.method,
        "cap": plan_digits(row.cap.value) if row.cap else None,
        "rates": list(row.rates),
        "except_rates": list(row.except_rates),
    }
    return cast(PlanRow, {name: value for name, value in given.items() if value})
