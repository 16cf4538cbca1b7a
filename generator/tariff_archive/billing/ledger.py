"""Keep what has been billed and what is missing, so that later charges can rest on it."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from tariff_archive.billing.days import Span, Usage
from tariff_archive.billing.exact import added, cents
from tariff_archive.billing.history import History
from tariff_archive.billing.own_prices import OwnPrices
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanTerm
from tariff_archive.billing.priced import LineAbout, Priced, make_line
from tariff_archive.billing.quantities import Quantities
from tariff_archive.billing.results import PARTIAL_BASE, EarlierPrice, Line, Missing, Remark
from tariff_archive.billing.segments import Segment
from tariff_archive.model.dates import ONE_DAY


class _Running(NamedTuple):
    position: int
    span: Span
    quantity: Fraction
    amount: Fraction


@dataclass
class Ledger:
    """What the parts of one bill share and add to."""

    usage: Usage
    own: OwnPrices
    place: str | None
    place_name: str | None
    history: History
    may_assume: bool
    lines: list[Line] = field(default_factory=list)
    missing: list[Missing] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    _running: dict[tuple[LineAbout, str, str], _Running] = field(default_factory=dict)

    def add_line(self, about: LineAbout, span: Span, priced: Priced, amount: Fraction, month: Span) -> int:
        """A line that runs on from the month before is still rounded only once. Returns the cents added."""
        position, billed = len(self.lines), 0
        if month is not self.usage.period:
            key = about, priced.printed, priced.unit
            before = self._running.get(key) if span.start == month.start else None
            if before and before.span.until + ONE_DAY == span.start:
                position, billed, amount = before.position, cents(before.amount), before.amount + amount
                span = Span(before.span.start, span.until)
                priced = priced._replace(quantity=before.quantity + priced.quantity)
            self._running[key] = _Running(position, span, priced.quantity, amount)
        rounded = cents(amount)
        self.lines[position : position + 1] = [make_line(about, span, priced, rounded)]
        return rounded - billed

    def note(self, message: str) -> None:
        self.remarks.append(Remark("other", message))


class _Billed(NamedTuple):
    id: str
    span: Span
    cents: int
    flow: str | None


class Account:
    """One version's part of one billing period."""

    def __init__(self, segment: Segment, period: Span, quantities: Quantities, ledger: Ledger) -> None:
        self.segment, self.period, self.quantities, self.ledger = segment, period, quantities, ledger
        self.span = segment.span & period
        self._billed: list[_Billed] = []
        self._unpriced: list[tuple[str, Span]] = []

    def base(self, ids: list[str], span: Span) -> Fraction:
        """The rounded lines that a percentage applies to, for the days that they share with it."""
        lines = [line for line in self._billed if line.id in ids]
        if all(line.span is span for line in lines):
            return Fraction(sum(line.cents for line in lines), 100)
        share = self.ledger.usage.share
        shared = (
            line.cents * share(line.span & span, line.span, line.flow) for line in lines if line.span & span
        )
        return added(shared) / 100

    def base_is_partial(self, ids: list[str], span: Span) -> bool:
        return any(line_id in ids and days & span for line_id, days in self._unpriced)

    def bill(
        self, charge: PlanCharge, span: Span, priced: Priced, why: str | None, amount: Fraction | None = None
    ) -> None:
        """`amount` is for a line that is held below its quantity times its price."""
        unrounded = priced.amount
        if unrounded or priced.own or charge["as_of"]:
            assumed = charge["as_of"] or (str(self.segment.riders_of) if self.segment.assumed else None)
            cited = (None, None) if priced.own else (assumed, charge["document"])
            about = LineAbout(charge["id"], charge["name"], charge["group"], charge["source"], why, *cited)
            amount = unrounded if amount is None else amount
            added_now = self.ledger.add_line(about, span, priced, amount, self.period)
            self._billed.append(_Billed(charge["id"], span, added_now, priced.flow))
            if charge["caution"]:
                self.ledger.note(f"{charge['name']}: {charge['caution']}")

    def weigh_base(self, charge: PlanCharge, ids: list[str], span: Span, priced: Priced) -> str | None:
        """What to say of a percentage whose base is not all known. With none of it known, it is missing."""
        if not self.base_is_partial(ids, span):
            return None
        if priced.price and not priced.quantity and not priced.own:
            why = f"It is {priced.printed} of charges that are missing."
            self.miss(charge, span, Gap(reason="depends-on-missing", why=why))
        return PARTIAL_BASE

    def lacks_factor(self, charge: PlanCharge, span: Span, name: str) -> None:
        factor = self.segment.schedule["factors"][name]
        self._unpriced.append((charge["id"], span))
        named = charge | {
            "id": name,
            "name": f"{charge['name']}: {factor['name']}",
            "source": factor["source"],
        }
        self.miss(named, span, factor["missing"] or Gap(reason="not-in-filing", why=""), factor["unit"])

    def lacks_input(self, charge: PlanCharge, span: Span, terms: list[PlanTerm]) -> None:
        known = self.segment.plan["inputs"]
        used = dict.fromkeys(name for term in terms for name in term["inputs"])
        lacking = [name for name in used if self.quantities.values.get(name) is None]
        named = " or ".join(f"{known[name]['label'].lower()} ({name})" for name in lacking[:3])
        self.miss(charge, span, Gap(reason="needs-input", why=f"It needs a figure for {named}."))

    def miss(
        self,
        charge: PlanCharge,
        span: Span,
        gap: Gap,
        unit: str | None = None,
        earlier: EarlierPrice | None = None,
    ) -> None:
        """A charge that is missing for the same reason on neighbouring days is listed once."""
        self._unpriced.append((charge["id"], span))
        missing, name, day_before = self.ledger.missing, charge["name"], str(span.start - ONE_DAY)
        for n, listed in enumerate(missing):
            if (listed.id, listed.name, listed.why, listed.until) == (
                charge["id"],
                name,
                gap["why"],
                day_before,
            ):
                missing[n] = replace(listed, until=str(span.until))
                return
        reason, why, source = gap["reason"], gap["why"], charge["source"]
        missing.append(
            Missing(charge["id"], name, *span.dates, reason, why, unit, source, charge["group"], earlier)
        )
