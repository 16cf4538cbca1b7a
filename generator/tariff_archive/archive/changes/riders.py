"""Two versions of a rider's prices, rate by rate."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from tariff_archive.archive.changes.change import Change, Side
from tariff_archive.archive.changes.charges import doubt_about
from tariff_archive.archive.changes.meanings import Meanings
from tariff_archive.archive.changes.periods import period_changes
from tariff_archive.archive.changes.scopes import Customer, CustomerPair, merged, rate_scopes, rates_in_words
from tariff_archive.archive.prices import RiderItem, items_of
from tariff_archive.archive.versions import Version
from tariff_archive.model.dates import overlap
from tariff_archive.model.rider import Rider
from tariff_archive.model.supply import SupplyPrice


def rider_changes(earlier: Version[Rider], later: Version[Rider]) -> Iterator[Change]:
    old, new = _standing(earlier, later), items_of(later, RiderItem)
    codes = [[code for item in items for code in item.rates or ("",)] for items in (old, new)]
    scopes = list(rate_scopes(earlier.tariff, codes[0], later.tariff, codes[1]))
    rows = ((scope, change) for scope in scopes for change in _rows(earlier, old, later, new, scope))
    for change, holds_for in merged(rows):
        # An amendment leaves alone what it does not price.
        if change.after or not later.amends or earlier.address == later.address:
            yield replace(
                change, name=": ".join(filter(None, (rates_in_words(holds_for, scopes), change.name)))
            )


def _standing(earlier: Version[Rider], later: Version[Rider]) -> list[RiderItem]:
    """The earlier prices that the later sheet takes over from."""
    items = items_of(earlier, RiderItem)
    if later.amends and not earlier.amends:
        return [item for item in items if overlap(item.days, (later.start, later.until))] or items
    if earlier.amends and earlier.address != later.address and earlier.code in earlier.tariff.riders:
        priced = {(code, _line(item)) for item in items for code in item.rates}
        for item in items_of(earlier.tariff.riders[earlier.code], RiderItem):
            rates = tuple(code for code in item.rates if (code, _line(item)) not in priced)
            if rates and overlap(item.days, (earlier.start, earlier.until)):
                items.append(replace(item, rates=rates))
    return items


def _line(item: RiderItem) -> str:
    """Prices that are billed side by side are never each other's counterpart."""
    if isinstance(item.price, SupplyPrice):
        return item.price.part
    return item.key if item.price.separate else ""


def _lines(items: list[RiderItem], customer: Customer | None) -> dict[str, list[Side]]:
    """For each line that it puts on a customer's bill, its prices through time."""
    lines: dict[str, list[Side]] = defaultdict(list)
    if customer is None:
        return lines
    meanings = Meanings(customer.tariff, customer.pricing)
    for item in sorted(items, key=lambda item: item.days):
        price, version = item.price, item.version
        is_for_variant = not (item.variants and customer.rate) or customer.variant in item.variants
        if customer.code in (item.rates or ("",)) and is_for_variant:
            amount = meanings.amount(price, f"{version.address}#{item.anchor}")
            if item.days != (version.tariff.effective, version.tariff.until):
                amount = replace(amount, days=item.days)
            name = (price.name or _line(item).capitalize()) if _line(item) else ""
            side = Side(
                version, name, item.anchor, (amount,), detail=doubt_about(price), pricing=meanings.pricing
            )
            lines[_line(item)].append(side)
    return lines


def _rows(
    earlier: Version[Rider],
    old: list[RiderItem],
    later: Version[Rider],
    new: list[RiderItem],
    scope: CustomerPair,
) -> Iterator[Change]:
    if scope.is_lone_variant:
        # It came or went with its rate's sheet, and took only its own prices with it.
        old, new = ([item for item in items if item.variants] for items in (old, new))
    before, after = _lines(old, scope.before), _lines(new, scope.after)
    is_open_question = later.kind == "supply" or scope.is_unheld(earlier.tariff, later.tariff)
    for line in dict.fromkeys([*after, *before]):
        for change in period_changes("rider-price", "Prices", before[line], after[line]):
            yield change.unless_both("not-held") if is_open_question else change
