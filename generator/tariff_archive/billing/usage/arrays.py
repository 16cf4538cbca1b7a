"""Readings from the library's callers: lists, NumPy arrays or a pandas Series."""

from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import Any

import numpy as np

from tariff_archive.billing.request import quoted
from tariff_archive.billing.usage.channels import (
    Amounts,
    Locate,
    Readings,
    check_years,
    ends_by_spacing,
    instants_of,
    make_channel,
    refuse,
    zone_of,
)
from tariff_archive.billing.usage.zone import DAY, EPOCH, HOUR, MINUTE, Times, alberta, day_of
from tariff_archive.errors import RequestError

_FLOAT_UNIT = 10**9
_MOST_PLACES, _LARGEST = 21, 10**9
_SECOND, _UTC_EPOCH = timedelta(seconds=1), EPOCH.replace(tzinfo=UTC)


def _position(n: int) -> str:
    return f"Reading {n + 1}"


def seconds_of(time: date) -> int:
    """An instant if it has a UTC offset, else a wall time."""
    if not isinstance(time, datetime):
        return day_of(time) * DAY
    if time.tzinfo:
        return (time - _UTC_EPOCH) // _SECOND
    return day_of(time) * DAY + time.hour * HOUR + time.minute * MINUTE + time.second


def _times(timestamps: Any) -> tuple[Times, bool]:
    """Also whether they are instants, and not wall times."""
    dtype = getattr(timestamps, "dtype", None)
    if getattr(dtype, "kind", None) == "M":
        # Asked for this type, pandas gives the times of any zone in UTC.
        return np.asarray(timestamps, "datetime64[s]").view(np.int64), getattr(dtype, "tz", None) is not None
    times = [time if isinstance(time, date) else _parsed(time, n) for n, time in enumerate(timestamps)]
    zoned = {getattr(time, "tzinfo", None) is not None for time in times}
    if len(zoned) > 1:
        raise RequestError("usage", "Give a UTC offset with every timestamp, or with none.")
    return np.fromiter(map(seconds_of, times), np.int64, len(times)), True in zoned


def _parsed(time: object, n: int) -> datetime:
    try:
        return datetime.fromisoformat(time.strip() if isinstance(time, str) else "")
    except ValueError:
        raise refuse(_position(n), f"{quoted(str(time))} is not a time such as 2026-01-15 00:15") from None


def exact_amounts(values: Iterable[object], locate: Locate) -> Amounts:
    """A blank is no reading."""
    numbers: dict[int, Decimal] = {}
    for n, value in enumerate(values):
        try:
            number = (
                Decimal(value if type(value) is int else str(value).strip() or "nan")
                if value is not None
                else None
            )
        except InvalidOperation:
            raise refuse(locate(n), f"{quoted(str(value))} is not a number such as 1.25") from None
        if number is not None and not number.is_nan():
            if number.is_infinite() or number.copy_abs() >= _LARGEST:
                raise refuse(locate(n), "the reading is too large to be a meter's. Check its unit")
            numbers[n] = number
    places = min(_MOST_PLACES, max([0, *(-int(number.as_tuple().exponent) for number in numbers.values())]))
    counts = [int(f"{number:.{places}f}".replace(".", "")) for number in numbers.values()]
    fits = max(map(abs, counts), default=0) < 2**63
    return Amounts(
        np.array(counts, np.int64 if fits else object),
        Fraction(1, 10**places),
        np.array([*numbers], np.int64),
    )


def _amounts(values: Any) -> Amounts:
    """A float is read to nine decimal places, and NaN is no reading."""
    array = np.asarray(values)
    if array.dtype.kind not in "fiu":
        return exact_amounts(array.tolist(), _position)
    if array.dtype.kind == "f" and array.dtype != np.float64:
        # Widening a short float would add digits that it never had.
        array = array.astype(str)
    floats = array.astype(np.float64, copy=False)
    [positions] = np.nonzero(~np.isnan(floats))
    floats = floats[positions]
    if (too_large := np.abs(floats) >= _LARGEST).any():
        raise refuse(
            _position(positions[too_large.argmax()]),
            "the reading is too large to be a meter's. Check its unit",
        )
    whole = np.trunc(floats)
    counts = whole.astype(np.int64) * _FLOAT_UNIT + np.rint((floats - whole) * _FLOAT_UNIT).astype(np.int64)
    return Amounts(counts, Fraction(1, _FLOAT_UNIT), positions)


def readings_of(timestamps: Any, columns: Mapping[str, Any]) -> Readings:
    """`timestamps` are the readings' starts, and `columns` their values by the input that they measure."""
    times, are_instants = _times(timestamps)
    check_years(times, _position)
    for name, values in columns.items():
        if np.shape(values) != times.shape or not len(times):
            raise RequestError(
                "usage", f"There are {len(times)} timestamps, and {np.size(values)} values of {name}."
            )
    zone, notes = (alberta(), []) if are_instants else zone_of(times)
    starts = times if are_instants else instants_of(times, zone)
    ends = ends_by_spacing(starts, zone, _position)
    amounts = {name: _amounts(values) for name, values in columns.items()}
    channels = {
        name: make_channel(name, starts[own.positions], ends[own.positions], own, _position)
        for name, own in amounts.items()
        if len(own.positions)
    }
    if not channels.keys() - {"kwh_exported"}:
        raise RequestError("usage", "None of the readings has a value.")
    return Readings(zone, channels, notes)
