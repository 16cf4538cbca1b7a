"""The one answer to "what applies to this rate and variant on these days"."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from tariff_archive.archive.prices import ChargeItem, items_of
from tariff_archive.archive.rider_spans import RiderSpan, spans_of_rider
from tariff_archive.archive.versions import Version
from tariff_archive.model.dates import Days
from tariff_archive.model.rate import Option, OptionCase, Pricing, Rate


@dataclass(frozen=True)
class OfferedOption:
    """The case of an option that a rate's customer gets by asking for `id`."""

    id: str
    option: Version[Option]
    case: OptionCase
    charges: list[ChargeItem]


@dataclass(frozen=True, eq=False)
class Applicable:
    rate: Version[Rate]
    variant: str | None
    days: Days

    @cached_property
    def pricing(self) -> Pricing:
        return self.rate.sheet.pricing(self.variant)

    @cached_property
    def charges(self) -> list[ChargeItem]:
        """The rate's own, with the variant's laid over them."""
        items = items_of(self.rate, ChargeItem)
        by_key = {item.key: item for item in items if item.variant in (None, self.variant)}
        return [by_key[key] for key in self.pricing.charges]

    @cached_property
    def riders(self) -> list[RiderSpan]:
        """Every rider's, billed or not, in the order that the rate lists them."""
        codes = self.rate.sheet.riders
        return [span for code in codes for span in spans_of_rider(self.rate, self.variant, code, self.days)]

    @property
    def billed_riders(self) -> list[RiderSpan]:
        """Those that are lines of a bill without being asked for."""
        return [span for span in self.riders if span.rider.sheet.billed and not span.rider.sheet.by_agreement]

    def spans_of(self, code: str) -> list[RiderSpan]:
        return [span for span in self.riders if span.rider.code == code]

    @cached_property
    def options(self) -> list[OfferedOption]:
        held = self.rate.tariff.options
        return [
            offer for code in self.rate.sheet.options if code in held for offer in self._offers(held[code])
        ]

    def _offers(self, option: Version[Option]) -> Iterator[OfferedOption]:
        cases, items = option.sheet.cases, items_of(option, ChargeItem)
        covering = [key for key, case in cases.items() if case.covers(self.rate.code, self.variant)]
        automatic = [key for key in covering if not cases[key].choice][:1]
        for key in automatic + [key for key in covering if cases[key].choice]:
            asked_as = f"{option.code}.{key}" if cases[key].choice else option.code
            yield OfferedOption(asked_as, option, cases[key], [item for item in items if item.case == key])


def applicable(rate: Version[Rate], variant: str | None = None, days: Days | None = None) -> Applicable:
    """By default, on all the days that the rate is held for."""
    return Applicable(rate, variant or None, days or (rate.start, rate.until))
