"""What one site's bills pass on to its later ones: peaks for ratchets, and what caps have come to."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.days import DAYS_IN_MONTH, Span
from tariff_archive.billing.plan_types import PlanInput, PlanLookBack
from tariff_archive.model.dates import ONE_DAY, is_in_season

_SHORTEST_MONTH = 28
_EPOCH_ORDINAL = 719163


class _PastPeriod(NamedTuple):
    span: Span
    position: float
    inputs: Mapping[str, Fraction]


def _position(span: Span) -> float:
    """A period's middle, in months since 1970. Months with no bill still count as time gone by."""
    start, until = span.start, span.until
    if (start.year, start.month) == (until.year, until.month):
        return (start.year - 1970) * 12 + start.month - 0.5
    return (start.toordinal() + until.toordinal() + 1 - 2 * _EPOCH_ORDINAL) / 2 / DAYS_IN_MONTH


def _reach(span: Span, look_back: PlanLookBack) -> float:
    return _position(span) - look_back["months"] + 0.5


def _within(name: str, look_back: PlanLookBack, known: Mapping[str, PlanInput]) -> list[str]:
    """It, and the shorter look-backs: the peak of the last 12 months is also within the last 24."""
    shorter = (
        other
        for other, about in known.items()
        if (inner := about["look_back"]) and inner["is_peak"] and not about["season"]
        if inner["of"] == look_back["of"] and inner["months"] < look_back["months"]
    )
    return [name, *shorter]


class History:
    """Give one to each of a site's bills, in date order."""

    def __init__(self) -> None:
        self.capped: dict[str, Fraction] = {}
        """By fee and year."""
        self._billed: list[_PastPeriod] = []

    def record(self, span: Span, inputs: Mapping[str, Fraction]) -> None:
        """The period's own figures, with any look-backs that were typed for it."""
        self._billed.append(_PastPeriod(span, _position(span), inputs))

    def look_backs(
        self, span: Span, typed: Mapping[str, Fraction], names: Iterable[str], known: Mapping[str, PlanInput]
    ) -> dict[str, Fraction]:
        """Those of these inputs that earlier bills, or a typed peak over fewer months, can supply."""
        found = {}
        for name in names:
            if look_back := known[name]["look_back"]:
                if look_back["is_peak"]:
                    within = _within(name, look_back, known)
                    figures = [typed[other] for other in within if other in typed]
                    figures += self._peaks(span, look_back, known[name]["season"])
                    figures += [] if name in typed else self._typed_peaks(span, look_back, within)
                else:
                    figures = [typed[name]] if name in typed else self._month_before(span, look_back["of"])
                if figures:
                    found[name] = max(figures)
        return found

    def known_since(self, span: Span, name: str, known: Mapping[str, PlanInput]) -> Span | None:
        """The first bill, if a look-back reaches before it and no figure was typed for that time."""
        look_back = known[name]["look_back"]
        if not (look_back and self._billed) or self._billed[0].position - 1 <= _reach(span, look_back):
            return None
        typed = {other for bill in self._billed for other in bill.inputs}
        is_typed = any(other in known and same_window(known[other], known[name]) for other in typed)
        return None if is_typed else self._billed[0].span

    def _peaks(self, span: Span, look_back: PlanLookBack, season: tuple[str, str] | None) -> list[Fraction]:
        reach, source, peaks = _reach(span, look_back), look_back["of"], []
        for bill in reversed(self._billed):
            if bill.position <= reach:
                break
            if source in bill.inputs and (not season or is_in_season(bill.span.dates[0][5:], season)):
                peaks.append(bill.inputs[source])
        return peaks

    def _typed_peaks(self, span: Span, look_back: PlanLookBack, names: list[str]) -> list[Fraction]:
        """A typed peak has no date, so it counts until retyped, while the window reaches before its bill."""
        reach = _reach(span, look_back)
        for bill in reversed(self._billed):
            if bill.position - 1 <= reach:
                break
            if typed := [bill.inputs[shorter] for shorter in names if shorter in bill.inputs]:
                return typed
        return []

    def _month_before(self, span: Span, source: str) -> list[Fraction]:
        """Only a whole month that led straight into this one."""
        for bill in self._billed[-1:]:
            if (
                bill.span.days >= _SHORTEST_MONTH
                and bill.span.until + ONE_DAY == span.start
                and source in bill.inputs
            ):
                return [bill.inputs[source]]
        return []


def same_window(first: PlanInput, second: PlanInput) -> bool:
    """Both are peaks over as many months, perhaps in other units or seasons."""
    one, other = first["look_back"], second["look_back"]
    return bool(one and other and one["is_peak"] and other["is_peak"] and one["months"] == other["months"])
