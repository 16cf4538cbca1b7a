"""Price one bill, reading only the files that it needs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from tariff_archive.archive import find_tariffs
from tariff_archive.archive.rate_loading import load_rate, readable_utilities
from tariff_archive.billing.asking import Number, bill_as_asked, make_request
from tariff_archive.billing.names import find_id, place_spellings
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.request import read_period
from tariff_archive.billing.results import Bill
from tariff_archive.billing.served import distributors_of


def bill(
    utility: str,
    rate: str,
    start: date | str,
    end: date | str,
    inputs: Mapping[str, Number] | None = None,
    *,
    place: str | None = None,
    variant: str | None = None,
    options: Iterable[str] = (),
    version: date | str | None = None,
    prices: Mapping[str, Number] | None = None,
    daily: Mapping[str, Sequence[Number]] | None = None,
    supply: str | None = None,
    assume: str | None = None,
    tariffs: Path | str | None = None,
) -> Bill:
    """The delivery bill for `start` to `end`, both included. Raises RequestError if there can be none."""
    request = make_request(
        start,
        end,
        inputs,
        variant=variant,
        options=options,
        version=version,
        prices=prices,
        daily=daily,
        supply=supply,
        assume=assume,
    )
    period = read_period(request)
    days = None if version else (period.start, period.until)
    archive, versions = load_rate(find_tariffs(tariffs), utility, rate, days)
    if place:
        slug = place if place in archive.places else find_id("place", place, place_spellings(archive.places))
        request = replace(request, place=slug)
    plans = [plan_rate(archive, held) for held in versions]
    distributors = distributors_of(readable_utilities(archive.root), archive.places) if place else {}
    return bill_as_asked(
        plans, request, {slug: about.name for slug, about in archive.places.items()}, distributors
    )
