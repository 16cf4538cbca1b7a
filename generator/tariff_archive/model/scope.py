"""What applies to only some of a tariff's rates."""

from tariff_archive.model.base import Id, Record


class ForRates(Record):
    rates: tuple[Id, ...] = ()
    """By default, every rate that lists its sheet."""
    variants: tuple[Id, ...] = ()

    def applies_to(self, rate: str | None) -> bool:
        """To at least one of the rate's variants."""
        return not self.rates or rate in self.rates

    def covers(self, rate: str, variant: str | None) -> bool:
        return self.applies_to(rate) and (not self.variants or variant in self.variants)
