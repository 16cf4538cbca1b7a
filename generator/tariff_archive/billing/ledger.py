"""Keep what has been billed and what is missing, so that later charges can rest on it."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from tariff_archive.billing.days import Span, Usage
from tariff_archive.billing.exact import added, to_cents
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanTerm
from tariff_archive.billing.priced import Priced, make_line
from tariff_archive.billing.quantities import Quantities
from tariff_archive.billing.results import PARTIAL_BASE, Line, Missing
from tariff_archive.billing.segments import Segment
from tariff_archive.model.dates import ONE_DAY


@dataclass
class Ledger:
    """What the segments of one bill share and add to."""

    usage: Usage
    prices: dict[str, Fraction]
    place: str | None
    place_name: str | None
    capped: dict[str, Fraction]
    """What each capped fee has come to in each year. The bills of one request share it."""
    lump_days: dict[str, int]
    """The days over which a user's own lump sum is spread."""
    lines: list[Line] = field(default_factory=list)
    missing: list[Missing] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Billed:
    charge: PlanCharge
    span: Span
    amount: Fraction
    flow: str | None


def _in_base(names: list[str], charge: PlanCharge) -> bool:
    return charge["id"] in names or ("riders" if charge["group"] == "rider" else charge["group"]) in names


class Account:
    """One segment's part of the ledger."""

    def __init__(self, segment: Segment, quantities: Quantities, ledger: Ledger) -> None:
        self.segment, self.quantities, self.ledger = segment, quantities, ledger
        self._billed: list[_Billed] = []
        self._unpriced: list[tuple[PlanCharge, Span]] = []

    def base(self, names: list[str], span: Span) -> Fraction:
        """The rounded lines that a percentage applies to, for the days that they share with it."""
        billed = (each for each in self._billed if _in_base(names, each.charge) and each.span & span)
        return added(self._share(each, span) for each in billed)

    def _share(self, billed: _Billed, span: Span) -> Fraction:
        if billed.span == span:
            return billed.amount
        return billed.amount * self.ledger.usage.share(billed.span & span, billed.span, billed.flow)

    def base_is_partial(self, names: list[str], span: Span) -> bool:
        return any(_in_base(names, charge) and days & span for charge, days in self._unpriced)

    def bill(
        self, charge: PlanCharge, span: Span, priced: Priced, why: str | None, amount: Fraction | None = None
    ) -> None:
        if priced.amount or priced.own:
            amount = to_cents(priced.amount) if amount is None else amount
            named = charge["id"], charge["name"], charge["group"]
            line = make_line(*named, span, priced, amount=amount, source=charge["source"], why=why)
            self._billed.append(_Billed(charge, span, amount, priced.flow))
            self.ledger.lines.append(line)
            if charge["caution"]:
                self.ledger.notes.append(f"{charge['name']}: {charge['caution']}")

    def weigh_base(self, charge: PlanCharge, names: list[str], span: Span, priced: Priced) -> str | None:
        """What to say of a percentage whose base is not all known. With none of it known, it is missing."""
        if not self.base_is_partial(names, span):
            return None
        if priced.price and not priced.quantity and not priced.own:
            why = f"It is {priced.printed} of charges that are missing."
            self.miss(charge, span, Gap(reason="depends-on-missing", why=why), None)
        return PARTIAL_BASE

    def lacks_factor(self, charge: PlanCharge, span: Span, name: str) -> None:
        factor = self.segment.schedule["factors"][name]
        stand_in = charge | {
            "id": name,
            "name": f"{charge['name']}: {factor['name']}",
            "source": factor["source"],
        }
        self._unpriced.append((charge, span))
        self.miss(stand_in, span, factor["missing"] or Gap(reason="not-in-filing", why=""), factor["unit"])

    def lacks_input(self, charge: PlanCharge, span: Span, terms: list[PlanTerm]) -> None:
        known = self.segment.plan["inputs"]
        used = dict.fromkeys(name for term in terms for name in term["inputs"])
        lacking = [name for name in used if self.quantities.values.get(name) is None]
        named = " or ".join(f"{known[name]['label'].lower()} ({name})" for name in lacking[:3])
        self.miss(charge, span, Gap(reason="needs-input", why=f"It needs a figure for {named}."), None)

    def miss(self, charge: PlanCharge, span: Span, gap: Gap, unit: str | None) -> None:
        """A charge that is missing for the same reason on neighbouring days is listed once."""
        self._unpriced.append((charge, span))
        missing, day_before = self.ledger.missing, str(span.start - ONE_DAY)
        for n, earlier in enumerate(missing):
            if (earlier.name, earlier.why, earlier.until) == (charge["name"], gap["why"], day_before):
                missing[n] = replace(earlier, until=str(span.until))
                return
        missing.append(
            Missing(
                id=charge["id"],
                name=charge["name"],
                start=str(span.start),
                until=str(span.until),
                reason=gap["reason"],
                why=gap["why"],
                unit=unit,
                source=charge["source"],
            )
        )
