"""The rates and variants that two tariffs share, and rows that hold for several of them."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from tariff_archive.archive.changes.change import Change, Side
from tariff_archive.archive.changes.pairing import either, paired
from tariff_archive.archive.changes.tariffs import is_unheld
from tariff_archive.archive.versions import Tariff, Version
from tariff_archive.model.rate import Pricing, Rate


@dataclass(frozen=True)
class Customer:
    """Someone on one rate and variant. A rider or option may name a rate that is not held."""

    tariff: Tariff
    code: str
    variant: str | None = None

    @property
    def rate(self) -> Version[Rate] | None:
        return self.tariff.rates.get(self.code)

    @property
    def pricing(self) -> Pricing | None:
        return self.rate.sheet.pricing(self.variant) if self.rate else None

    @property
    def variant_name(self) -> str:
        return self.rate.sheet.variants[self.variant].name if self.rate and self.variant else ""


@dataclass(frozen=True)
class CustomerPair:
    """One customer in two tariffs. One side is None where the sheet is not for that customer."""

    before: Customer | None
    after: Customer | None
    is_lone_variant: bool = False
    """The rate is in both, and only this variant is not."""

    @property
    def customer(self) -> Customer:
        return either(self.before, self.after)

    @property
    def rate_label(self) -> str:
        customer = self.customer
        rate = customer.rate or customer.tariff.not_held("rates").get(customer.code)
        return rate.label if rate else customer.code or "Every rate"

    def is_unheld(self, earlier: Tariff, later: Tariff) -> bool:
        """Whether it is on one side only because the other tariff's copy lacks the rate."""
        if self.before and self.after:
            return False
        customer, other = self.customer, earlier if self.after else later
        return is_unheld(customer.rate, other) if customer.rate else other.lacks("rates", customer.code)

    @property
    def variant_name(self) -> str:
        return self.customer.variant_name or (self.before.variant_name if self.before else "")


def _customers(tariff: Tariff, code: str) -> list[Customer]:
    variants = tariff.rates[code].sheet.variants if code in tariff.rates else ()
    return [Customer(tariff, code, variant) for variant in variants] or [Customer(tariff, code)]


def variant_scopes(earlier: Tariff, old_code: str, later: Tariff, new_code: str) -> list[CustomerPair]:
    """A rate with no variants stands against each of the other's."""
    old, new = _customers(earlier, old_code), _customers(later, new_code)
    if old_code != new_code and old[0].variant and not new[0].variant:
        # A rate that is split off from another takes over only its usual variant.
        old = [Customer(earlier, old_code, earlier.rates[old_code].sheet.default_variant or old[0].variant)]
    if not (old[0].variant and new[0].variant):
        return [CustomerPair(before, after) for before in old for after in new]
    pairs = paired(old, new, lambda one: one.variant, lambda one: one.variant_name.casefold())
    return [CustomerPair(before, after, not (before and after)) for before, after in pairs]


def rate_scopes(
    earlier: Tariff, old: Iterable[str], later: Tariff, new: Iterable[str]
) -> Iterator[CustomerPair]:
    """A rate under a new code stands against the one that it follows."""
    old, followed = list(dict.fromkeys(old)), set()
    for code in dict.fromkeys(new):
        if before := [name for name in (code, *_like_rates_followed(earlier, later, code)) if name in old]:
            followed.add(before[0])
            yield from variant_scopes(earlier, before[0], later, code)
        else:
            yield from (CustomerPair(None, customer) for customer in _customers(later, code))
    for code in old:
        if code not in followed:
            yield from (CustomerPair(customer, None) for customer in _customers(earlier, code))


def _like_rates_followed(earlier: Tariff, later: Tariff, code: str) -> list[str]:
    if code in earlier.rates or code not in later.rates:
        return []
    sheet = later.rates[code].sheet
    followed = (earlier.rates[name] for name in sheet.follows if name in earlier.rates)
    return [rate.code for rate in followed if rate.sheet.customer_class == sheet.customer_class]


def _identity(side: Side | None) -> Hashable:
    if side is None:
        return None
    return side.name, side.anchor, side.detail, str(side), tuple(amount.days for amount in side.amounts)


def merged(rows: Iterable[tuple[CustomerPair, Change]]) -> list[tuple[Change, list[CustomerPair]]]:
    """Rows that say the same are one, with all the scopes that it holds for."""
    found: dict[Hashable, tuple[Change, list[CustomerPair]]] = {}
    for scope, change in rows:
        same = (
            change.section,
            _identity(change.before),
            _identity(change.after),
            change.state,
            change.caveat,
        )
        found.setdefault(same, (change, []))[1].append(scope)
    return list(found.values())


def rates_in_words(scopes: Sequence[CustomerPair], among: Sequence[CustomerPair]) -> str:
    """Variants are named only where a row is not for all of a rate's."""
    partly = {scope.rate_label for scope in among if scope not in scopes and not scope.is_lone_variant}
    labels = (
        f"{scope.rate_label} ({scope.variant_name})"
        if scope.variant_name and (scope.is_lone_variant or scope.rate_label in partly)
        else scope.rate_label
        for scope in scopes
    )
    return ", ".join(dict.fromkeys(labels))
