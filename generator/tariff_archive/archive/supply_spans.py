"""What the default retailer charges the customers of a rate, and the days on which that is unknown."""

from dataclasses import dataclass

from tariff_archive.archive.applicable import Applicable
from tariff_archive.archive.versions import Tariff, Version
from tariff_archive.model.dates import Days, days_without, overlap
from tariff_archive.model.supply import Supply, SupplyPart, SupplyPrice


@dataclass(frozen=True)
class SupplySpan:
    sheet: Version[Supply]
    key: str
    price: SupplyPrice
    days: Days

    @property
    def address(self) -> str:
        return f"{self.sheet.address}#price-{self.key}"


def _printed(tariff: Tariff, view: Applicable) -> list[SupplySpan]:
    spans = (
        SupplySpan(sheet, key, price, sheet.days_of(price))
        for sheet in tariff.supply.values()
        for key, price in sheet.sheet.prices.items()
        if any(price.covers(rate.code, view.variant) for rate in view.rates)
    )
    return sorted(spans, key=lambda span: span.days)


def supply_spans(view: Applicable) -> list[SupplySpan]:
    """Earliest first. Empty for a rate with no default energy price."""
    spans = [span for span in _printed(view.rate.tariff, view) if overlap(span.days, view.days)]
    return spans if any(span.price.part == "energy" for span in spans) else []


def unknown_days(view: Applicable, part: SupplyPart) -> list[Days]:
    return list(
        days_without(view.days, [span.days for span in supply_spans(view) if span.price.part == part])
    )


def last_supply(tariffs: list[Tariff], view: Applicable, part: SupplyPart, before: Days) -> SupplySpan | None:
    """The latest price of this part that ends before those days."""
    known = [
        span
        for tariff in tariffs
        for span in _printed(tariff, view)
        if span.price.part == part and not span.price.missing and span.days[1] < before[0]
    ]
    return max(known, key=lambda span: span.days[1], default=None)
