"""Which of a rider's prices stands on which days, once its amendments are laid over it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tariff_archive.archive.prices import PriceItem, RiderItem
from tariff_archive.archive.versions import Version
from tariff_archive.model.dates import Days, days_without, overlap
from tariff_archive.model.not_held import NotHeld
from tariff_archive.model.rate import Rate
from tariff_archive.model.rider import PlaceTable, Rider, RiderPrice


@dataclass(frozen=True)
class RiderSpan:
    """A run of days on which one price, or one municipal table, of a rider stands for a rate."""

    rider: Version[Rider]
    """The sheet that prints it: the rider's own, or an amendment."""
    key: str
    """Of the price or the table."""
    price: RiderPrice | None
    """None for a municipal table."""
    days: Days
    variants: tuple[str, ...] = ()
    """From `rider_spans`, the variants that pay it, where not all do."""

    @property
    def table(self) -> PlaceTable | None:
        return None if self.price else self.rider.sheet.places[self.key]

    @property
    def anchor(self) -> str:
        return f"price-{self.key}" if self.price else ""

    @property
    def address(self) -> str:
        return f"{self.rider.address}#{self.anchor}" if self.anchor else self.rider.address

    @property
    def _is_one_of_several(self) -> bool:
        sheet = self.rider.sheet
        return self.price.separate if self.price else len(sheet.places) + len(sheet.tables_not_held) > 1

    @property
    def id(self) -> str:
        """Of its line on a bill."""
        return f"{self.rider.code}-{self.key}" if self._is_one_of_several else self.rider.code

    @property
    def name(self) -> str:
        """Of its line on a bill."""
        own = self.price.name if self.price else self.rider.sheet.places[self.key].name
        return f"{self.rider.label}: {own}" if own and self._is_one_of_several else self.rider.title

    @property
    def bases(self) -> tuple[str, ...]:
        """The groups, charges and riders that it is a percentage of."""
        if self.price:
            return self.price.of
        table = self.rider.sheet.places[self.key]
        return (*table.of, *(base for method in table.methods.values() for base in method.of))

    @property
    def slot(self) -> str:
        """A separate line is amended only by a price of its own key, and the rest by any other."""
        return self.key if self.price and self.price.separate else ""


@dataclass(frozen=True)
class RiderGap:
    """A rider that a rate lists, or one of its municipal tables, which the archive does not hold."""

    code: str
    id: str
    """Of its line on a bill."""
    about: NotHeld
    address: str
    """Of the page that says so."""


def gaps_of_rider(rate: Version[Rate], code: str) -> list[RiderGap]:
    tariff = rate.tariff
    if about := tariff.not_held("riders").get(code):
        return [RiderGap(code, code, about, f"{tariff.utility}/riders/{code}/")]
    rider = tariff.riders.get(code)
    if rider is None or (rider.sheet.prices and rider.sheet.group != "municipal"):
        return []
    sheet, gaps = rider.sheet, []
    several = len(sheet.places) + len(sheet.prices) + len(sheet.tables_not_held) > 1
    for key, name in sheet.tables_not_held.items():
        about = NotHeld.model_construct(
            name=f"{rider.label}: {name}" if several else rider.title,
            group=sheet.group,
            billed=sheet.billed,
            by_agreement=sheet.by_agreement,
        )
        gaps.append(RiderGap(code, f"{code}-{key}" if several else code, about, rider.address))
    return gaps


def _printed_spans(rider: Version[Rider]) -> Iterator[RiderSpan]:
    for key, price in rider.sheet.prices.items():
        yield RiderSpan(rider, key, price, rider.days_of(price))
    for key in rider.sheet.places:
        yield RiderSpan(rider, key, None, (rider.start, rider.until))


def spans_of_rider(rate: Version[Rate], variant: str | None, code: str, days: Days) -> list[RiderSpan]:
    """Earliest first, cut to these days. Each amendment takes the days that it prices from those before."""
    standing: list[RiderSpan] = []
    for rider in reversed(rate.tariff.rider_sheets(code)) if code in rate.tariff.riders else ():
        later = list(standing)
        for span in _printed_spans(rider):
            if span.price is None or span.price.covers(rate.code, variant):
                within = max(span.days[0], days[0]), min(span.days[1], days[1])
                holes = [amended.days for amended in later if amended.slot == span.slot]
                standing += [replace(span, days=left) for left in days_without(within, holes)]
    return sorted(standing, key=lambda span: span.days[0])


def rider_spans(rate: Version[Rate], days: Days | None = None) -> list[RiderSpan]:
    """For all of a rate's variants at once, in the order of its riders. By default, on all its days."""
    variants: list[str | None] = [*rate.sheet.variants] or [None]
    found = []
    for code in rate.sheet.riders:
        paying: dict[tuple[Version[Rider], str, Days], tuple[RiderSpan, list[str | None]]] = {}
        for variant in variants:
            for span in spans_of_rider(rate, variant, code, days or (rate.start, rate.until)):
                paying.setdefault((span.rider, span.anchor or span.key, span.days), (span, []))[1].append(
                    variant
                )
        for span, payers in sorted(paying.values(), key=lambda pair: pair[0].days[0]):
            found.append(span if payers == variants else replace(span, variants=tuple(filter(None, payers))))
    return found


def amended_by(item: PriceItem, rate: str | None = None) -> list[Version[Rider]]:
    """The amendments that take some of the days of an item on a rider's own sheet, for one rate."""
    version = item.version
    if version.kind != "riders" or version.amends:
        return []
    slot = item.key if isinstance(item, RiderItem) and item.price.separate else ""
    return [
        amendment
        for amendment in version.tariff.amendments(version.code)
        if any(
            span.slot == slot and overlap(span.days, item.days)
            for span in _printed_spans(amendment)
            if span.price is None or span.price.applies_to(rate)
        )
    ]
