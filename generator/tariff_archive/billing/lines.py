"""Price the charges of one version of a rate over the days that it covers."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction

from tariff_archive.billing.days import ONE_DAY, Span, Usage
from tariff_archive.billing.exact import decimal_text, money, to_cents
from tariff_archive.billing.plan_types import Gap, PlanCharge, PlanMethod, PlanRow, PlanTerm
from tariff_archive.billing.quantities import Quantities, UnknownFactorError
from tariff_archive.billing.results import Line, Missing
from tariff_archive.billing.segments import Segment
from tariff_archive.model.formula import leaves

_ORDER = {"distribution": 0, "transmission": 0, "rider": 1, "municipal": 2}
_PRICE_PLACES = 20


@dataclass(frozen=True)
class Priced:
    """One term worked out for some days, before rounding."""

    quantity: Fraction
    unit: str
    price: Fraction
    printed: str
    flow: str | None = None
    own: bool = False

    @property
    def amount(self) -> Fraction:
        return self.quantity * self.price


@dataclass(frozen=True)
class Billed:
    line: Line
    span: Span
    amount: Fraction
    flow: str | None


@dataclass
class Ledger:
    """What the segments of one bill share and add to."""

    usage: Usage
    prices: dict[str, Fraction]
    place: str | None
    place_name: str | None
    capped: dict[str, Fraction]
    """What each capped fee has come to in each year. The bills of one request share it."""
    lump_days: dict[str, int] = field(default_factory=dict)
    """The days over which a user's own lump sum is spread."""
    lines: list[Line] = field(default_factory=list)
    missing: list[Missing] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def charges_of(segment: Segment) -> list[PlanCharge]:
    """In the order that they must be worked out: a percentage or minimum after what it rests on."""
    charges = segment.schedule["charges"]
    for keep in (option["keep"] for option in segment.options if option["keep"] is not None):
        charges = [each for each in charges if _ORDER[each["group"]] or each["id"] in keep]
    charges = charges + [charge for option in segment.options for charge in option["charges"]]
    return sorted(
        charges, key=lambda each: (_ORDER[each["group"]], 2 if each["of"] else bool(each["tops_up"]))
    )


def windows(segment: Segment, charge: PlanCharge) -> list[Span]:
    """The days of the segment on which a charge applies."""
    dated = Span.of(charge["start"], charge["until"])
    if segment.riders_of:
        span = segment.span if dated & Span(segment.riders_of, segment.riders_of) else None
    else:
        span = dated & segment.span
    if not span:
        return []
    return span.in_season(segment.plan["rate"]["seasons"][charge["season"]]) if charge["season"] else [span]


def _in_base(names: list[str], key: str, group: str) -> bool:
    return key in names or ("riders" if group == "rider" else group) in names


class SegmentPricer:
    def __init__(self, segment: Segment, quantities: Quantities, ledger: Ledger) -> None:
        self.segment, self.quantities, self.ledger = segment, quantities, ledger
        self._billed: list[Billed] = []
        self._unpriced: list[PlanCharge] = []

    def price_all(self) -> None:
        for charge in charges_of(self.segment):
            if charge["place"] and self.ledger.place not in (None, charge["place"]):
                self.ledger.notes.append(f"{charge['name']} does not apply in {self.ledger.place_name}.")
                continue
            for span in windows(self.segment, charge):
                try:
                    (self._municipal if charge["table"] else self._charge)(charge, span)
                except UnknownFactorError as unknown:
                    self._lacks_factor(charge, span, unknown.name)

    def _charge(self, charge: PlanCharge, span: Span) -> None:
        found = [self._term(charge, term, span) for term in charge["terms"]]
        priced = [each for each in found if each]
        if charge["missing"] and charge["id"] not in self.ledger.prices:
            # No use of it means no charge, whatever the price; but a base that is itself missing is unknown.
            if not priced or priced[0].quantity or self._base_is_partial(charge["of"]):
                self._miss(charge, span, charge["missing"], charge["terms"][0]["unit"])
        elif not priced or (charge["pick"] == "sum" and len(priced) < len(found)):
            if any(term["price"] != "0" for term in charge["terms"]):
                self._lacks_input(charge, span, charge["terms"])
        elif charge["tops_up"]:
            self._minimum(charge, span, sum((each.amount for each in priced), Fraction(0)))
        elif len(found) == 1:
            self._bill(charge, span, priced[0], self._base_note(charge["of"]))
        elif charge["pick"] == "sum":
            total = sum((each.amount for each in priced), Fraction(0))
            self._bill(charge, span, _lump(total), f"The sum of {' and '.join(map(_worked, priced))}.")
        else:
            self._pick(charge, span, priced)

    def _term(self, charge: PlanCharge, term: PlanTerm, span: Span) -> Priced | None:
        ledger = self.ledger
        own = term["price"] is None
        figure = ledger.prices.get(charge["id"], Fraction(0))
        price = figure * Fraction(term["scale"]) if term["price"] is None else Fraction(term["price"])
        printed = term["printed"] or own_price_text(figure, term["unit"])
        if charge["of"]:
            return Priced(self._base(charge["of"], span), "$", price, printed, None, own)
        quantity = self.quantities.of(term["times"])
        if quantity is None:
            return None
        if term["time"]:
            quantity *= span.count(term["time"])
        elif own and term["unit"] == "$":
            quantity *= Fraction(span.days, ledger.lump_days[charge["id"]])
        else:
            quantity *= ledger.usage.share(span, ledger.usage.period, term["flow"])
        own = own or self._rests_on_own_factor(term)
        return Priced(quantity, _quantity_unit(term), price, printed, term["flow"], own)

    def _rests_on_own_factor(self, term: PlanTerm) -> bool:
        schedule = self.segment.schedule
        names = list(leaves(term["times"], "var")) if self.ledger.prices else []
        for name in names:
            for _, tree in (
                schedule["quantities"][name]["candidates"] if name in schedule["quantities"] else ()
            ):
                names += [inner for inner in leaves(tree, "var") if inner not in names]
        return any(name in schedule["factors"] and name in self.ledger.prices for name in names)

    def _pick(self, charge: PlanCharge, span: Span, priced: list[Priced]) -> None:
        choose = max if charge["pick"] == "greater" else min
        best = choose(priced, key=lambda each: abs(each.amount))
        if len(priced) > 1:
            why = f"The {charge['pick']} of {' and '.join(map(_worked, priced))}."
        else:
            why = f"Only the {best.printed} price could be used with the figures given."
        self._bill(charge, span, best, why)

    def _minimum(self, charge: PlanCharge, span: Span, least: Fraction) -> None:
        shortfall = to_cents(least) - self._base(charge["tops_up"], span)
        if shortfall > 0 and self._base_is_partial(charge["tops_up"]):
            why = "It cannot be compared with charges that are missing."
            self._miss(charge, span, Gap(reason="depends-on-missing", why=why), None)
        elif shortfall > 0:
            self._bill(
                charge, span, _lump(shortfall), f"Brings the charges up to the minimum of ${money(least)}."
            )

    def _municipal(self, charge: PlanCharge, span: Span) -> None:
        row = self._row(charge)
        if row is None:
            return
        charge = charge | {"source": f"{charge['source']}#{_row_anchor(charge, self.ledger.place)}"}
        starts = date.fromisoformat(row["effective"]) if "effective" in row else span.start
        if starts > span.start and not self.segment.riders_of:
            why = f"The percentage for {self.ledger.place_name} before {starts} is not in the filing."
            self._miss(
                charge, span & Span(span.start, starts - ONE_DAY), Gap(reason="not-in-filing", why=why), None
            )
            span &= Span(starts, span.until)
        method = charge["methods"].get(row.get("method", ""), PlanMethod(name="", of=charge["of"], plus=None))
        percent = Fraction(row["price"])
        for part in (span.years() if "cap" in row else [span]) if span and percent else ():
            priced = Priced(self._base(method["of"], part), "$", percent, row["printed"])
            self._bill_capped(charge, charge, part, priced, row, self._base_note(method["of"]))
            if method["plus"]:
                self._deemed(charge, part, method["plus"], priced, row)

    def _row(self, charge: PlanCharge) -> PlanRow | None:
        ledger, code = self.ledger, self.segment.plan["code"]
        if ledger.place is None:
            ledger.notes.append("Municipal charges are left out. Choose a place to include them.")
            return None
        for row in self.segment.plan["tables"][charge["table"] or ""].get(ledger.place, ()):
            if code in row.get("rates", [code]) and code not in row.get("except_rates", ()):
                return row
        ledger.notes.append(
            f"{charge['name']} has no row for {ledger.place_name}, so nothing is added for it."
        )
        return None

    def _deemed(self, fee: PlanCharge, span: Span, term: PlanTerm, percent: Priced, row: PlanRow) -> None:
        charge = fee | {"id": f"{fee['id']}-deemed", "name": f"{fee['name']}, on the deemed value"}
        try:
            value = self.quantities.of(term["times"])
        except UnknownFactorError as unknown:
            self._lacks_factor(charge, span, unknown.name)
            return
        if value is None:
            self._lacks_input(charge, span, [term])
            return
        value *= self.ledger.usage.share(span, self.ledger.usage.period, term["flow"])
        self._bill_capped(
            charge, fee, span, replace(percent, quantity=value, own=term["price"] is None), row, None
        )

    def _bill_capped(
        self, charge: PlanCharge, fee: PlanCharge, span: Span, priced: Priced, row: PlanRow, why: str | None
    ) -> None:
        amount = to_cents(priced.amount)
        if "cap" in row:
            key, cap = f"{fee['id']} {span.start.year}", Fraction(row["cap"])
            used = self.ledger.capped.get(key, Fraction(0))
            if amount > cap - used:
                amount, why = cap - used, f"Held to the yearly cap of ${money(cap)}."
            self.ledger.capped[key] = used + amount
            note = f"{fee['name']} is capped at ${money(cap)} a year. The cap counts only the bills in this request."
            self.ledger.notes.append(note)
        self._bill(charge, span, priced, why, amount)

    def _base(self, names: list[str], span: Span) -> Fraction:
        """The rounded lines that a percentage applies to, for the days that they share with it."""
        return sum(
            (
                each.amount * self.ledger.usage.share(each.span & span, each.span, each.flow)
                for each in self._billed
                if _in_base(names, each.line.id, each.line.group) and each.span & span
            ),
            Fraction(0),
        )

    def _base_is_partial(self, names: list[str]) -> bool:
        return any(_in_base(names, each["id"], each["group"]) for each in self._unpriced)

    def _base_note(self, names: list[str]) -> str | None:
        return "Its base leaves out charges that are missing." if self._base_is_partial(names) else None

    def _bill(
        self, charge: PlanCharge, span: Span, priced: Priced, why: str | None, amount: Fraction | None = None
    ) -> None:
        if priced.amount or priced.own:
            amount = to_cents(priced.amount) if amount is None else amount
            line = make_line(charge["id"], charge["name"], charge["group"], span, priced)
            line = replace(line, amount=money(amount), source=charge["source"], why=why)
            self._billed.append(Billed(line, span, amount, priced.flow))
            self.ledger.lines.append(line)

    def _lacks_factor(self, charge: PlanCharge, span: Span, name: str) -> None:
        factor = self.segment.schedule["factors"][name]
        gap = factor["missing"] or Gap(reason="not-in-filing", why="")
        stand_in = charge | {
            "id": name,
            "name": f"{charge['name']}: {factor['name']}",
            "source": factor["source"],
        }
        self._unpriced.append(charge)
        self._miss(stand_in, span, gap, factor["unit"])

    def _lacks_input(self, charge: PlanCharge, span: Span, terms: list[PlanTerm]) -> None:
        known = self.segment.plan["inputs"]
        used = dict.fromkeys(name for term in terms for name in term["inputs"])
        lacking = [name for name in used if self.quantities.values.get(name) is None]
        named = " or ".join(f"{known[name]['label'].lower()} ({name})" for name in lacking[:3])
        self._miss(charge, span, Gap(reason="needs-input", why=f"It needs a figure for {named}."), None)

    def _miss(self, charge: PlanCharge, span: Span, gap: Gap, unit: str | None) -> None:
        self._unpriced.append(charge)
        entry = Missing(
            charge["id"],
            charge["name"],
            str(span.start),
            str(span.until),
            gap["reason"],
            gap["why"],
            unit,
            charge["source"],
        )
        missing = self.ledger.missing
        for n, earlier in enumerate(missing):
            if (earlier.name, earlier.why, earlier.until) == (
                entry.name,
                entry.why,
                str(span.start - ONE_DAY),
            ):
                missing[n] = replace(earlier, until=entry.until)
                return
        missing.append(entry)


def make_line(key: str, name: str, group: str, span: Span, priced: Priced) -> Line:
    return Line(
        id=key,
        name=name,
        group=group,
        start=str(span.start),
        until=str(span.until),
        quantity=decimal_text(priced.quantity),
        unit=priced.unit,
        price=decimal_text(priced.price, _PRICE_PLACES),
        printed=priced.printed,
        amount=money(priced.amount),
        source=None,
        own=priced.own,
        why=None,
    )


def own_price_text(figure: Fraction, unit: str) -> str:
    sign, digits = "-" * (figure < 0), decimal_text(abs(figure), _PRICE_PLACES)
    return f"{sign}${digits}{unit[1:]}" if unit[0] == "$" else f"{sign}{digits}{unit}"


def _row_anchor(charge: PlanCharge, place: str | None) -> str:
    return f"{(charge['table'] or '').split('/')[-1]}-{place}"


def _lump(amount: Fraction) -> Priced:
    return Priced(Fraction(1), "", amount, own_price_text(to_cents(amount), "$"))


def _worked(priced: Priced) -> str:
    return f"${money(abs(priced.amount))} at {priced.printed}"


def _quantity_unit(term: PlanTerm) -> str:
    if term["unit"][0] == "%" and not term["measure"]:
        return "$" + (f"-{term['time']}s" if term["time"] else "")
    return "-".join(filter(None, (term["measure"], term["time"] and f"{term['time']}s")))


def lump_days(segments: list[Segment]) -> Iterator[tuple[str, int]]:
    """For each missing charge, the days on which it applies."""
    for segment in segments:
        for charge in charges_of(segment):
            if charge["missing"]:
                yield charge["id"], sum(span.days for span in windows(segment, charge))
