"""The one answer to "what applies to this rate and variant on these days"."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from tariff_archive.archive.bases import Bases, BillLine
from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.archive.rider_spans import RiderGap, RiderSpan, gaps_of_rider, spans_of_rider
from tariff_archive.archive.versions import Version
from tariff_archive.model.charge import GROUPS
from tariff_archive.model.dates import Days
from tariff_archive.model.rate import Option, OptionCase, Pricing, Rate


@dataclass(frozen=True)
class OfferedOption:
    """The case of an option that a rate's customer gets by asking for `id`."""

    id: str
    option: Version[Option]
    case: OptionCase
    charges: list[ChargeItem]

    def line_id(self, charge: ChargeItem) -> str:
        return f"option-{self.id}-{charge.key}"


@dataclass(frozen=True, eq=False)
class Applicable:
    """Where the rate is billed together with another, everything here covers both."""

    rate: Version[Rate]
    variant: str | None
    days: Days

    @cached_property
    def rates(self) -> list[Version[Rate]]:
        """The rate, and any that is billed with it. Whichever is asked for, the order is the same."""
        companion = self.rate.tariff.companion(self.rate.code)
        if companion is None:
            return [self.rate]
        return [self.rate, companion] if self.rate.sheet.billed_with else [companion, self.rate]

    @cached_property
    def pricing(self) -> Pricing:
        first, *others = (rate.sheet.pricing(self.variant) for rate in self.rates)
        return first.joined(*others) if others else first

    @cached_property
    def charges(self) -> list[ChargeItem]:
        """The rate's own, with the variant's laid over them."""
        items = (item for rate in self.rates for item in items_of(rate, ChargeItem))
        by_key = {item.key: item for item in items if item.variant in (None, self.variant)}
        return [by_key[key] for key in self.pricing.charges]

    @cached_property
    def rider_codes(self) -> list[str]:
        return list(dict.fromkeys(code for rate in self.rates for code in rate.sheet.riders))

    @cached_property
    def riders(self) -> list[RiderSpan]:
        """Every held rider's, billed or not, in the order that the rate lists them."""
        spans = {
            (span.address, span.key, span.days): span
            for code in self.rider_codes
            for rate in self.rates
            if code in rate.sheet.riders
            for span in spans_of_rider(rate, self.variant, code, self.days)
        }
        return list(spans.values())

    @property
    def billed_riders(self) -> list[RiderSpan]:
        """Those that are lines of a bill without being asked for."""
        return [span for span in self.riders if span.rider.sheet.billed and not span.rider.sheet.by_agreement]

    def spans_of(self, code: str) -> list[RiderSpan]:
        return [span for span in self.riders if span.rider.code == code]

    @cached_property
    def gaps(self) -> list[RiderGap]:
        """The riders and municipal tables that apply, or may, and are not held."""
        return [gap for code in self.rider_codes for gap in gaps_of_rider(self.rate, code)]

    @cached_property
    def options(self) -> list[OfferedOption]:
        held = self.rate.tariff.options
        offers = {
            offer.id: offer
            for rate in self.rates
            for code in rate.sheet.options
            if code in held
            for offer in self._offers(rate, held[code])
        }
        return list(offers.values())

    def _offers(self, rate: Version[Rate], option: Version[Option]) -> Iterator[OfferedOption]:
        cases, items = option.sheet.cases, items_of(option, ChargeItem)
        covering = [key for key, case in cases.items() if case.covers(rate.code, self.variant)]
        automatic = [key for key in covering if not cases[key].choice][:1]
        for key in automatic + [key for key in covering if cases[key].choice]:
            asked_as = f"{option.code}.{key}" if cases[key].choice else option.code
            yield OfferedOption(asked_as, option, cases[key], [item for item in items if item.case == key])

    @cached_property
    def bases(self) -> Bases:
        """What each percentage and minimum rests on."""
        lines = [_charge_line(item.key, item) for item in self.charges]
        billed = (span for span in self.riders if span.rider.sheet.billed)
        lines += [BillLine(span.id, span.rider.sheet.group, span.bases, span.rider.code) for span in billed]
        lines += [BillLine(gap.id, gap.about.group, (), gap.code, is_held=False) for gap in self.gaps]
        for offer in sorted(self.options, key=lambda offer: offer.id):
            lines += [_charge_line(offer.line_id(item), item) for item in offer.charges]
        return Bases(lines)


def _charge_line(line_id: str, item: ChargeItem) -> BillLine:
    charge = item.charge
    return BillLine(
        line_id, item.group or GROUPS[0], charge.of or charge.tops_up, is_minimum=bool(charge.tops_up)
    )


def applicable(rate: Version[Rate], variant: str | None = None, days: Days | None = None) -> Applicable:
    """By default, on all the days that the rate is held for."""
    return Applicable(rate, variant or None, days or (rate.start, rate.until))
