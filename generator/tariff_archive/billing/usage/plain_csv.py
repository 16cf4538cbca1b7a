"""Read the plain CSV of docs/usage-files.md, which the estimator can save from any file that it reads."""

from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tariff_archive.billing.names import plain
from tariff_archive.billing.request import quoted
from tariff_archive.billing.sheet_files import csv_rows, read_file
from tariff_archive.billing.usage.arrays import exact_amounts, seconds_of
from tariff_archive.billing.usage.channels import (
    Channel,
    Locate,
    Readings,
    check_years,
    ends_by_spacing,
    instants_of,
    make_channel,
    refuse,
    zone_of,
)
from tariff_archive.billing.usage.zone import DAY, Times, Zone

_COLUMNS = {
    "start": "start",
    "date": "start",
    "end": "end",
    "kwh": "kwh",
    "gj": "gj",
    "onpeakkwh": "kwh_on_peak",
    "exportkwh": "kwh_exported",
    "kwhexported": "kwh_exported",
    "kw": "kw",
    "kva": "kva",
}
_ADVICE = "The estimator can save any usage file in this form"
_DATE_LENGTH = len("2026-01-15")


class _Stamps(NamedTuple):
    seconds: Times
    is_instant: Times
    is_date: Times


def read_plain_csv(path: Path) -> Readings:
    numbered = [
        (n, cells)
        for n, cells in enumerate(csv_rows(read_file(path, "usage"), path, "usage"), 1)
        if any(cells)
    ]
    names = _headings(path, *numbered[0]) if numbered else []
    rows = numbered[1:]

    def locate(n: int) -> str:
        return f"{path}:{rows[n][0]}"

    if not rows:
        raise refuse(str(path), "it has no readings")
    for n, (_, cells) in enumerate(rows):
        if any(cells[len(names) :]):
            raise refuse(
                locate(n), "it has more cells than there are headings. Write figures with a point, as in 1.25"
            )
    columns = {
        name: [cells[at] if at < len(cells) else "" for _, cells in rows] for at, name in enumerate(names)
    }
    starts = _stamps(columns.pop("start"), locate)
    ends = _stamps(columns.pop("end"), locate) if "end" in columns else None
    check_years(starts.seconds, locate)
    zone, notes = zone_of(starts.seconds[starts.is_instant == 0])
    found = {name: _channel(name, cells, starts, ends, zone, locate) for name, cells in columns.items()}
    channels = {name: channel for name, channel in found.items() if channel}
    if "kwh" not in channels and "kw" in channels and channels["kw"].grain == "interval":
        channels["kwh"] = channels["kw"]
    if not channels.keys() & {"kwh", "gj", "kw", "kva"}:
        raise refuse(str(path), "it has no readings of use or demand")
    return Readings(zone, channels, notes)


def _headings(path: Path, line: int, cells: list[str]) -> list[str]:
    written = cells[: max(n for n, cell in enumerate(cells) if cell) + 1]
    names = [_COLUMNS.get(plain(cell), "") for cell in written]
    for cell, name in zip(written, names, strict=True):
        if not name:
            known = "Start, End, kWh, GJ, On-peak kWh, Export kWh, kW and kVA"
            raise refuse(
                f"{path}:{line}", f"unknown column {quoted(cell)}. The columns are {known}. {_ADVICE}"
            )
        if names.count(name) > 1:
            raise refuse(f"{path}:{line}", f"the column {quoted(cell)} is given twice")
    if "start" not in names or {"kwh", "gj"} <= set(names):
        raise refuse(f"{path}:{line}", f"it needs the columns Start and either kWh or GJ. {_ADVICE}")
    return names


def _stamps(cells: list[str], locate: Locate) -> _Stamps:
    read = []
    for n, cell in enumerate(cells):
        try:
            time = date.fromisoformat(cell) if len(cell) <= _DATE_LENGTH else datetime.fromisoformat(cell)
        except ValueError:
            raise refuse(
                locate(n), f"{quoted(cell)} is not a time such as 2026-01-15 00:15. {_ADVICE}"
            ) from None
        read.append((seconds_of(time), getattr(time, "tzinfo", None) is not None, type(time) is date))
    return _Stamps(*np.array(read, np.int64).T)


def _channel(
    name: str, cells: list[str], starts: _Stamps, ends: _Stamps | None, zone: Zone, locate: Locate
) -> Channel | None:
    """With no ends, a blank cell's row still shows how far apart the readings are."""
    amounts = exact_amounts(cells, locate)
    rows = amounts.positions
    if not len(rows):
        return None
    if ends is None:
        begun = np.where(starts.is_instant, starts.seconds, instants_of(starts.seconds, zone))
        return make_channel(name, begun[rows], ends_by_spacing(begun, zone, locate)[rows], amounts, locate)
    begun = np.where(starts.is_instant[rows], starts.seconds[rows], instants_of(starts.seconds[rows], zone))
    # A date that ends a row is included in it.
    walls = (ends.seconds + DAY * ends.is_date)[rows]
    ended = np.where(ends.is_instant[rows], walls, _end_instants(walls, begun, zone))
    return make_channel(name, begun, ended, amounts, locate)


def _end_instants(walls: Times, starts: Times, zone: Zone) -> Times:
    """A time of the repeated autumn hour is the first that comes after its reading's start."""
    instants: Times = zone.instants(walls)
    for position, step in zip(*zone.unclear(walls), strict=True):
        if instants[position] <= starts[position]:
            instants[position] -= step
    return instants
