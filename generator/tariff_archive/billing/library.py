"""The library's archive, which is opened once, and a function for each thing that it does."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, TypedDict, Unpack

from tariff_archive.archive import find_tariffs
from tariff_archive.billing.asking import (
    Number,
    as_text,
    bill_as_asked,
    day_text,
    figures_of,
    make_request,
)
from tariff_archive.billing.audit.sheet import has_headings
from tariff_archive.billing.audit.sites import audit_sheet
from tariff_archive.billing.impact import compare_levels
from tariff_archive.billing.listings import InputListing, RateListing, UtilityListing, VersionListing
from tariff_archive.billing.own_prices import ENERGY_INPUTS
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request, check_choices
from tariff_archive.billing.results import AuditRow, Bill, Bills, Impact
from tariff_archive.billing.segments import find_version, held, split_period
from tariff_archive.billing.sheet_files import sheets_of
from tariff_archive.billing.shelf import Shelf
from tariff_archive.errors import RequestError

Figures = Mapping[str, Number]


class Choices(TypedDict, total=False):
    """As `bill` takes them."""

    place: str | None
    variant: str | None
    options: Iterable[str]
    version: date | str | None
    prices: Figures | None
    supply: str | None
    assume: str | None


class TariffArchive:
    """Utilities, rates and places may be given by id or by name. Later changes to the files are not seen."""

    def __init__(self, tariffs: Path | str | None = None) -> None:
        self._shelf = Shelf(find_tariffs(tariffs))

    def utilities(self) -> list[UtilityListing]:
        return [
            UtilityListing(key, about.name, about.commodity)
            for key, about in self._shelf.index.utilities.items()
        ]

    def places(self) -> dict[str, str]:
        """Names by slug."""
        return dict(self._shelf.sheet_names["place_names"])

    def rates(self, utility: str) -> list[RateListing]:
        utility = self._shelf.find_utility(utility)
        found: dict[str, RateListing] = {}
        for tariff in self._shelf.archive_of(utility).tariffs:
            for code, rate in tariff.rates.items():
                versions = [*found[code].versions, rate.id] if code in found else [rate.id]
                found[code] = RateListing(code, rate.title, rate.sheet.customer_class, versions)
            for code, lacking in tariff.not_held("rates").items():
                found.setdefault(code, RateListing(code, lacking.title, None, []))
        return list(found.values())

    def versions(self, utility: str, rate: str) -> list[VersionListing]:
        """Oldest first."""
        return [_version_listing(plan) for plan in self._plans(utility, rate)]

    def inputs(
        self, utility: str, rate: str, *, version: date | str | None = None, variant: str | None = None
    ) -> list[InputListing]:
        """What a bill on the rate can use. By default, on its latest version."""
        plans = self._plans(utility, rate)
        plan = find_version(plans, day_text(version))[0] if version else plans[-1]
        request = make_request("", "", variant=variant, version=plan["rate"]["id"])
        schedule = split_period([plan], held(plan), request)[0].schedule
        listed = []
        for name in schedule["inputs"]:
            about, needs = plan["inputs"][name], [need for need in schedule["needs"] if name in need]
            instead = [other for need in needs for other in need if other != name]
            described = about["label"], about["unit"], about["kind"], about["help"], about["default"]
            listed.append(InputListing(name, *described, bool(needs), instead))
        return listed

    def bill(
        self,
        utility: str,
        rate: str,
        start: date | str,
        end: date | str,
        inputs: Figures | None = None,
        *,
        daily: Mapping[str, Sequence[Number]] | None = None,
        **choices: Unpack[Choices],
    ) -> Bill:
        """The delivery bill for `start` to `end`, both included."""
        plans, request = self._plans(utility, rate), self._request(start, end, inputs, choices, daily)
        return bill_as_asked(plans, request, self._place_names, self._shelf.sheet_names["distributors"])

    def bill_readings(
        self,
        utility: str,
        rate: str,
        timestamps: Any,
        values: Any = None,
        *,
        kw: Any = None,
        kva: Any = None,
        exported: Any = None,
        inputs: Figures | None = None,
        cycle_day: int | str | None = None,
        read_dates: Iterable[date | str] = (),
        power_factor: Number | None = None,
        **choices: Unpack[Choices],
    ) -> Bills:
        """`timestamps` are when readings in kWh or GJ start. Alone, it is a Series or a CSV's path."""
        # Imported late, since NumPy is slow to load and only readings need it.
        from tariff_archive.billing.readings import bill_periods
        from tariff_archive.billing.usage.arrays import readings_of
        from tariff_archive.billing.usage.plain_csv import read_plain_csv

        plans = self._plans(utility, rate)
        if isinstance(timestamps, str | os.PathLike):
            if any(column is not None for column in (values, kw, kva, exported)):
                raise RequestError("usage", "Give a file or values, not both.")
            readings = read_plain_csv(Path(timestamps))
        else:
            if values is None and not hasattr(timestamps, "to_numpy"):
                raise RequestError(
                    "usage", "Give the values too, or a pandas Series whose index is of times."
                )
            if values is None:
                timestamps, values = timestamps.index, timestamps.to_numpy(na_value=float("nan"))
            columns = {
                ENERGY_INPUTS[plans[-1]["commodity"]]: values,
                "kw": kw,
                "kva": kva,
                "kwh_exported": exported,
            }
            readings = readings_of(
                timestamps, {name: own for name, own in columns.items() if own is not None}
            )
        return bill_periods(
            plans,
            self._request("", "", inputs, choices),
            readings,
            self._place_names,
            cycle_day=None if cycle_day is None else as_text(cycle_day),
            read_dates=[day_text(day) for day in read_dates],
            power_factor=None if power_factor is None else as_text(power_factor),
        )

    def audit(self, bills: Any, *, assume: str | None = None) -> list[AuditRow]:
        """`bills` is the path of a CSV or xlsx file, a pandas DataFrame, or a mapping for each row."""
        names = self._shelf.sheet_names
        check_choices(Request("", "", assume=assume))
        if not isinstance(bills, str | os.PathLike):
            rows = bills.to_dict("records") if hasattr(bills, "to_dict") else list(bills)
            headings = list(dict.fromkeys(heading for row in rows for heading in row))
            cells = [headings, *([row.get(heading) for heading in headings] for row in rows)]
            return audit_sheet(cells, names, self._shelf, assume)
        sheets = list(sheets_of(Path(bills), "file")) or [[]]
        try:
            return audit_sheet(
                next((own for own in sheets if has_headings(own, names)), sheets[0]),
                names,
                self._shelf,
                assume,
            )
        except RequestError as error:
            raise RequestError(error.field, f"{bills}: {error}") from None

    def rate_impact(
        self,
        utility: str,
        rate: str,
        levels: Iterable[Figures | Number],
        *,
        before: date | str,
        after: date | str | None = None,
        prices: Figures | None = None,
        start: date | str = "",
        end: date | str = "",
        place: str | None = None,
        variant: str | None = None,
        options: Iterable[str] = (),
        assume: str | None = None,
    ) -> Impact:
        """`before` against `after`, `prices` or both. A level is a bill's inputs, or its kWh or GJ."""
        plans = self._plans(utility, rate)
        energy = ENERGY_INPUTS[plans[-1]["commodity"]]
        uses = [figures_of(level if isinstance(level, Mapping) else {energy: level}) for level in levels]
        choices = Choices(place=place, variant=variant, options=options, prices=prices, assume=assume)
        request = self._request(start, end, None, choices)
        return compare_levels(
            plans, request, uses, day_text(before), day_text(after) if after else None, self._place_names
        )

    @property
    def _place_names(self) -> dict[str, str]:
        return self._shelf.sheet_names["place_names"]

    def _plans(self, utility: str, rate: str) -> Sequence[Plan]:
        return self._shelf.plans(*self._shelf.find_rate(utility, rate))

    def _request(
        self,
        start: date | str,
        end: date | str,
        inputs: Figures | None,
        choices: Choices,
        daily: Mapping[str, Sequence[Number]] | None = None,
    ) -> Request:
        others: dict[str, Any] = {name: choice for name, choice in choices.items() if name != "place"}
        request = make_request(start, end, inputs, daily=daily, **others)
        return replace(request, place=self._shelf.find_place(choices.get("place")))


def _version_listing(plan: Plan) -> VersionListing:
    rate, schedules = plan["rate"], plan["rate"]["variants"]
    return VersionListing(
        id=rate["id"],
        start=rate["start"],
        until=rate["until"],
        status=rate["status"],
        source=rate["source"],
        replaced=rate["replaced"],
        variants={key: schedule["name"] for key, schedule in schedules.items() if key},
        default_variant=rate["default_variant"],
        options={
            key: option["name"]
            for schedule in schedules.values()
            for key, option in schedule["options"].items()
        },
        charges={
            charge["id"]: charge["name"] for schedule in schedules.values() for charge in schedule["charges"]
        },
    )


def open_archive(tariffs: Path | str | None = None) -> TariffArchive:
    """The named folder, else ./tariffs if there is one, else the copy in the package."""
    return TariffArchive(tariffs)


def bill_readings(
    utility: str,
    rate: str,
    timestamps: Any,
    values: Any = None,
    *,
    tariffs: Path | str | None = None,
    **more: Any,
) -> Bills:
    """`TariffArchive.bill_readings`, on an archive that is opened for this call alone."""
    return TariffArchive(tariffs).bill_readings(utility, rate, timestamps, values, **more)


def audit(bills: Any, *, assume: str | None = None, tariffs: Path | str | None = None) -> list[AuditRow]:
    """`TariffArchive.audit`, on an archive that is opened for this call alone."""
    return TariffArchive(tariffs).audit(bills, assume=assume)


def rate_impact(
    utility: str,
    rate: str,
    levels: Iterable[Figures | Number],
    *,
    tariffs: Path | str | None = None,
    **more: Any,
) -> Impact:
    """`TariffArchive.rate_impact`, on an archive that is opened for this call alone."""
    return TariffArchive(tariffs).rate_impact(utility, rate, levels, **more)
