"""What differs between two versions of a sheet, or two tariffs. They may come from different archives."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from tariff_archive.archive.entries import Entry, entries
from tariff_archive.archive.versions import KINDS, AnyVersion, Kind, Tariff, Version
from tariff_archive.model.price import Price, Unit
from tariff_archive.model.rate import Rate

State = Literal["added", "removed", "changed", "unchanged", "unknown"]
Pair = tuple[Entry | None, Entry | None]


@dataclass(frozen=True)
class Change:
    """One price or rule, before and after. Its state is "unknown" when a missing figure hides the answer."""

    state: State
    before: Entry | None
    after: Entry | None
    name: str
    converted: Price | None = None
    """The earlier price in the later one's unit, where it is printed in another."""
    difference: Price | None = None
    """In the later price's unit, so points for a percentage. Only between like prices."""
    percent: Decimal | None = None
    """Of the earlier price. Not for percentages, nor from zero, nor between a charge and a credit."""
    caveat: str = ""
    """Why there is no difference to give, or what else changed."""

    @property
    def entry(self) -> Entry:
        """The later side, unless it was removed."""
        entry = self.after or self.before
        assert entry
        return entry


def compare_versions(earlier: AnyVersion, later: AnyVersion) -> list[Change]:
    """Every price and rule of either sheet, by section, in the later sheet's order."""
    before, after = entries(earlier), entries(later)
    if later.kind == "rates" and later.sheet.customer_class == earlier.sheet.customer_class:
        before, after = _into_variants(before, after), _into_variants(after, before)
    if later.amends and not earlier.amends:
        # An amendment leaves the rider's other days as they were.
        before = [
            each
            for each in before
            if not each.days or (each.days[0] <= later.until and later.start <= each.days[1])
        ]
    changes = _merge_rates([_change(*pair) for pair in _pairs(before, after)])
    reworked = {
        each.entry.key[-1] for each in changes if each.entry.key[0] == "quantity" and each.state == "changed"
    }
    sections: dict[str, list[Change]] = defaultdict(list)
    for change in sorted(changes, key=lambda each: each.entry.kind == "rule"):
        sections[change.entry.section].append(_noting_rule(change, reworked, later))
    return [change for section in sections.values() for change in section]


def _into_variants(own: list[Entry], other: list[Entry]) -> list[Entry]:
    """A charge for the whole rate stands against each variant's, where the other side splits it up."""
    own_keys, other_keys = ({each.key for each in side} for side in (own, other))
    found = []
    for entry in own:
        keys = []
        if entry.key[1:2] == ("",) and len(entry.key) == 3 and entry.key not in other_keys:
            keys = sorted(key for key in other_keys - own_keys if key[::2] == entry.key[::2])
        found += [replace(entry, key=key) for key in keys] or [entry]
    return found


def _pairs(before: list[Entry], after: list[Entry]) -> Iterator[Pair]:
    sides: dict[tuple[str, ...], tuple[list[Entry], list[Entry]]] = defaultdict(lambda: ([], []))
    for side, listed in ((1, after), (0, before)):
        for entry in listed:
            sides[(entry.kind, *entry.key)][side].append(entry)
    for old, new in sides.values():
        yield from _match(old, new)


def _match(old: list[Entry], new: list[Entry]) -> list[Pair]:
    """Pair entries that share a key."""
    # A price for the whole span stands against each of the other side's quarters.
    for whole, parts in ((old, new), (new, old)):
        if len(whole) == 1 and not whole[0].days and parts and all(each.days for each in parts):
            return [(one, other) for one in old for other in new]
    if len(old) == len(new) == 1:
        return [(old[0], new[0])]
    left, found = list(old), dict[int, Entry]()
    for level in range(len(new[0].hints) if new else 0):
        for position, entry in enumerate(new):
            match = next((each for each in left if each.hints[level] == entry.hints[level]), None)
            if match and position not in found:
                found[position] = match
                left.remove(match)
    return [
        *((found.get(position), entry) for position, entry in enumerate(new)),
        *((each, None) for each in left),
    ]


def in_unit(price: Price, unit: Unit) -> Price | None:
    """The same price in ¢ or $, per kWh or MWh. Days, months and years have no exact ratio, so None."""
    own = price.unit
    energy = {"kWh": 0, "MWh": 3}
    if own.time != unit.time or (own.currency == "%") != (unit.currency == "%"):
        return None
    if own.measure != unit.measure and not (own.measure in energy and unit.measure in energy):
        return None
    shift = 2 * ((unit.currency == "¢") - (own.currency == "¢"))
    shift += energy.get(unit.measure or "", 0) - energy.get(own.measure or "", 0)
    return Price(f"{price.figure.scaleb(shift):,f}", unit)


def _change(before: Entry | None, after: Entry | None) -> Change:
    if before is None or after is None:
        entry = after or before
        assert entry
        return Change("added" if after else "removed", before, after, entry.name)
    change = Change("changed", before, after, after.name)
    if before.missing or after.missing:
        which = "Both figures are" if before.missing and after.missing else "One figure is"
        return replace(change, state="unknown", caveat=f"{which} missing.")
    alike = before.basis == after.basis
    same_terms = before.conditions == after.conditions
    if not (before.price and after.price):
        same_words = before.value == after.value or (after.kind == "rule" and after.basis is not None)
        return replace(change, state="unchanged") if alike and same_terms and same_words else change
    old, new = in_unit(before.price, after.price.unit), after.price
    if old is None:
        return replace(change, caveat="The units differ.")
    change = replace(change, converted=old if before.price.unit != new.unit else None)
    if not alike:
        return replace(change, caveat="It is charged on a different basis.")
    if not same_terms:
        change = replace(change, caveat="Its conditions changed.")
    if old.figure == new.figure:
        return replace(change, state="unchanged") if same_terms else change
    difference = new.figure - old.figure
    has_ratio = new.unit.currency != "%" and old.figure != 0 and old.figure * new.figure >= 0
    return replace(
        change,
        difference=Price(f"{difference:,f}", new.unit),
        percent=100 * difference / old.figure if has_ratio else None,
    )


def _merge_rates(changes: list[Change]) -> list[Change]:
    """Rates that share a rider's price on both sides make one row."""
    merged: dict[object, Change] = {}
    for position, change in enumerate(changes):
        anchors = tuple(side and side.anchor for side in (change.before, change.after))
        key = anchors if change.entry.kind == "rider-price" else position
        merged[key] = (
            replace(merged[key], name=f"{merged[key].name}, {change.name}") if key in merged else change
        )
    return list(merged.values())


def _noting_rule(change: Change, reworked: set[str], later: AnyVersion) -> Change:
    """A price on a quantity that is worked out anew has no like basis, even if it stands still."""
    if not (reworked and change.before and change.after and change.after.term) or change.state == "unknown":
        return change
    pricing = later.sheet.pricing(change.after.variant)
    if reworked.isdisjoint(pricing.names_behind(change.after.term.multiplier.names)):
        return change
    return replace(change, percent=None, caveat=f"{change.caveat} The rule for its quantity changed.".strip())


@dataclass(frozen=True)
class TariffChanges:
    """Sheets of every kind, without amendments."""

    continued: list[tuple[AnyVersion, AnyVersion]]
    """Earlier and later, under one code or by `follows`. A sheet may be in several pairs."""
    opened: list[AnyVersion]
    withdrawn: list[AnyVersion]
    closed: list[AnyVersion]
    """Later rates that take no new sites, where the rate before them did."""
    priced_elsewhere: list[AnyVersion]
    """Withdrawn sheets that priced only what the later filing leaves out. They may live on in another."""
    not_held: list[Kind]
    """Kinds that only one of the tariffs holds, so that nothing can be called opened or withdrawn."""


def compare_tariffs(earlier: Tariff, later: Tariff) -> TariffChanges:
    found = TariffChanges([], [], [], [], [], [])
    for kind in KINDS:
        old, new = earlier.sheets(kind), later.sheets(kind)
        # A tariff with rates is whole in its riders and options, even if it has none.
        whole = kind in ("riders", "options") and earlier.rates and later.rates
        if bool(old) != bool(new) and not whole:
            found.not_held.append(kind)
            continue
        followed = set()
        for code, version in new.items():
            before = [old[each] for each in dict.fromkeys((code, *version.sheet.follows)) if each in old]
            followed.update(before)
            found.continued.extend((each, version) for each in before)
            if not before:
                found.opened.append(version)
            elif kind == "rates" and version.sheet.closed and not before[0].sheet.closed:
                found.closed.append(version)
        found.withdrawn.extend(each for each in old.values() if each not in followed)
    still_priced = {group for rate in later.rates.values() for group in _priced_groups(rate)}
    for version in (each for each in found.withdrawn if each.kind == "rates"):
        if (groups := _priced_groups(version)) and groups.isdisjoint(still_priced):
            found.priced_elsewhere.append(version)
    for version in (each for each in found.withdrawn if each.kind in ("riders", "options")):
        if (rates := earlier.rates_listing(version)) and set(rates) <= set(found.priced_elsewhere):
            found.priced_elsewhere.append(version)
    return found


def _priced_groups(rate: Version[Rate]) -> set[str]:
    return {
        key.partition("-")[0]
        for pricing in (rate.sheet, *rate.sheet.variants.values())
        for key, charge in pricing.charges.items()
        if charge.missing not in ("billed-separately", "not-in-filing")
    }
