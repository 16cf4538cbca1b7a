"""Bill one site's periods in turn, so that ratchets and yearly caps carry from each to the next."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.history import History
from tariff_archive.billing.own_prices import missing_ids, own_price_ids
from tariff_archive.billing.plan_types import Plan
from tariff_archive.billing.request import Request, read_period
from tariff_archive.billing.results import Bill
from tariff_archive.billing.segments import split_period


def _with_useful_prices(plans: Sequence[Plan], requests: Sequence[Request]) -> Sequence[Request]:
    """A price for a charge that is missing from some of the bills leaves the others as they are held."""
    if not any(request.prices for request in requests):
        return requests
    segments = [split_period(plans, read_period(request), request) for request in requests]
    known, missing = ([ids_of(own) for own in segments] for ids_of in (own_price_ids, missing_ids))
    ever_known, ever_missing = set().union(*known), set().union(*missing)

    def is_useful(line_id: str, n: int) -> bool:
        if line_id in ever_missing:
            return line_id in missing[n]
        return line_id in known[n] or line_id not in ever_known

    return [
        replace(
            request,
            prices={line_id: text for line_id, text in request.prices.items() if is_useful(line_id, n)},
        )
        for n, request in enumerate(requests)
    ]


def bill_in_turn(
    plans: Sequence[Plan],
    requests: Sequence[Request],
    places: Mapping[str, str],
    history: History | None = None,
) -> list[Bill]:
    """`requests` are in date order."""
    history = history or History()
    return [
        evaluate_bill(plans, request, places, history) for request in _with_useful_prices(plans, requests)
    ]
