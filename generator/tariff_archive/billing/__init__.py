"""Turn a rate and its riders into a plan, and evaluate a plan."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from tariff_archive.archive import find_tariffs, load_rate
from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.request import Request, read_period
from tariff_archive.billing.results import Bill

Number = str | int | float | Decimal


def _text(figure: Number) -> str:
    return figure if isinstance(figure, str) else f"{Decimal(str(figure)):f}"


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
    tariffs: Path | str | None = None,
) -> Bill:
    """The delivery bill for `start` to `end`, both included. Raises RequestError if there can be none."""
    request = Request(
        start=str(start),
        until=str(end),
        inputs={name: _text(figure) for name, figure in (inputs or {}).items()},
        place=place,
        variant=variant,
        options=[options] if isinstance(options, str) else list(options),
        version=str(version) if version else None,
        prices={name: _text(figure) for name, figure in (prices or {}).items()},
        daily={name: [_text(figure) for figure in readings] for name, readings in (daily or {}).items()},
    )
    period = read_period(request)
    days = None if version else (period.start, period.until)
    archive = load_rate(find_tariffs(tariffs), utility, str(rate).strip().lower(), days)
    plans = [plan_rate(archive, each) for each in archive.versions if each.kind == "rates"]
    return evaluate_bill(plans, request, {slug: each.name for slug, each in archive.places.items()})
