"""The riders and options that a rate lists, with the riders' prices for it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from tariff_archive.archive.applicable import Applicable
from tariff_archive.archive.changes.change import Change, Side, compare_sides
from tariff_archive.archive.changes.charges import doubt_about
from tariff_archive.archive.changes.meanings import Meanings
from tariff_archive.archive.changes.options import UNNAMED_RATES, names_its_rates
from tariff_archive.archive.changes.periods import joined, period_changes
from tariff_archive.archive.changes.tariffs import is_unheld
from tariff_archive.archive.rider_spans import RiderSpan
from tariff_archive.archive.versions import Version
from tariff_archive.model.rate import Rate

RIDERS, OPTIONS = "Riders", "Options"
_NOT_HELD, _BY_PLACE, _ON_ITS_SHEET = "Not held", "Set by place", "On the rider’s own sheet"
# A rider with a price for each of more variants than this would swamp the page.
_MOST_PRICES = 4
Listed = Literal["riders", "options"]


def _codes(
    kind: Listed, earlier: Version[Rate], later: Version[Rate]
) -> Iterator[tuple[str | None, str | None]]:
    """Each listed code with its counterpart, which it may follow under another."""
    old, followed, sheets = getattr(earlier.sheet, kind), set(), later.tariff.sheets(kind)
    for code in getattr(later.sheet, kind):
        follows = sheets[code].sheet.follows if code in sheets else ()
        before = next((name for name in (code, *follows) if name in old), None)
        followed.add(before)
        yield before, code
    yield from ((code, None) for code in old if code not in followed)


def _price_side(applies: Applicable, span: RiderSpan, meanings: Meanings) -> Side:
    assert span.price
    amount = meanings.amount(span.price, span.address)
    if span.days != applies.days:
        amount = replace(amount, days=span.days)
    detail = doubt_about(span.price)
    return Side(applies.rate, span.name, "riders", (amount,), detail=detail, pricing=meanings.pricing)


def _rider_lines(applies: Applicable, code: str | None, meanings: Meanings) -> dict[str, list[Side]]:
    """For each line that it puts on a bill, its prices through time, or words that stand for them."""
    rate = applies.rate
    lines: dict[str, list[Side]] = defaultdict(list)
    if code is None:
        return lines
    spans, rider = applies.spans_of(code), rate.tariff.riders.get(code)
    if rider is None:
        words = _NOT_HELD
    elif rider.sheet.places or rider.sheet.tables_not_held:
        words = _BY_PLACE
    elif (
        len({price.variants for price in rider.sheet.prices.values() if price.applies_to(rate.code)})
        > _MOST_PRICES
    ):
        words = _ON_ITS_SHEET
    else:
        words = "" if spans else "No charge"
    if words:
        lines[""] = [Side(rate, _title(rate, "riders", code), "riders", words=words, meaning=words)]
    for span in spans:
        if span.price and (span.slot or not words):
            lines[span.slot].append(_price_side(applies, span, meanings))
    return lines


def _title(rate: Version[Rate], kind: Listed, code: str) -> str:
    sheet = rate.tariff.sheets(kind).get(code) or rate.tariff.not_held(kind).get(code)
    return sheet.title if sheet else code


def _if_unheld(
    change: Change, kind: Listed, code: str, earlier: Version[Rate], later: Version[Rate]
) -> Change:
    """A sheet that only one of two rates lists was not added or removed, if our copy may only lack it."""
    listing, other = (later, earlier) if change.after else (earlier, later)
    sheet = listing.tariff.sheets(kind).get(code)
    if sheet is None or is_unheld(sheet, other.tariff):
        return change.unless_both("unknown", "One of the two tariffs is held only in part.")
    return change


def rider_changes(
    before: Applicable, after: Applicable, meanings: tuple[Meanings, Meanings]
) -> Iterator[Change]:
    for old_code, new_code in _codes("riders", before.rate, after.rate):
        old, new = _rider_lines(before, old_code, meanings[0]), _rider_lines(after, new_code, meanings[1])
        is_one_unheld = any(side.words == _NOT_HELD for side in (*old[""], *new[""]))
        for line in dict.fromkeys([*new, *old]):
            for change in _line_changes(old[line], new[line]):
                if not (old_code and new_code):
                    yield _if_unheld(change, "riders", new_code or old_code or "", before.rate, after.rate)
                else:
                    yield change.unless_both("not-held") if is_one_unheld else change


def _line_changes(old: list[Side], new: list[Side]) -> Iterator[Change]:
    words = {side.words for side in (*old, *new)}
    if words == {""}:
        yield from period_changes("rate-rider", RIDERS, old, new)
    elif words:
        change = compare_sides("rate-rider", RIDERS, joined(old), joined(new))
        if old and new and words & {_NOT_HELD, _BY_PLACE, _ON_ITS_SHEET}:
            change = replace(change, state="not-held" if _NOT_HELD in words else "not-compared")
        yield change


def option_changes(earlier: Version[Rate], later: Version[Rate]) -> Iterator[Change]:
    for old_code, new_code in _codes("options", earlier, later):
        before, after = (
            Side(rate, _title(rate, "options", code), "options", words="Offered") if code else None
            for rate, code in ((earlier, old_code), (later, new_code))
        )
        change, code = compare_sides("rule", OPTIONS, before, after), new_code or old_code or ""
        sheets = [rate.tariff.options.get(code) for rate in (earlier, later)]
        if all(sheets) and not all(sheet and names_its_rates(sheet) for sheet in sheets):
            change = change.unless_both("unknown", UNNAMED_RATES)
        yield _if_unheld(change, "options", code, earlier, later)
