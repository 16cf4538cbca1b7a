"""Two versions of a rate, variant by variant."""

from collections.abc import Iterator
from dataclasses import replace

from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.changes import listed, rules
from tariff_archive.archive.changes.change import Change, Side, State, compare_sides
from tariff_archive.archive.changes.charges import ChargePairs
from tariff_archive.archive.changes.meanings import Meanings
from tariff_archive.archive.changes.scopes import Customer, CustomerPair, merged, variant_scopes
from tariff_archive.archive.versions import Version
from tariff_archive.model.rate import Rate

_MOST_VARIANT_SECTIONS = 4
_ORDER = {"Distribution": -2, "Transmission": -1, listed.RIDERS: 1, rules.RULES: 2, listed.OPTIONS: 3}


def rate_changes(earlier: Version[Rate], later: Version[Rate]) -> list[Change]:
    scopes = _scopes(earlier, later)
    shared = [scope for scope in scopes if scope.before and scope.after]
    changes = []
    for change, holds_for in merged((scope, row) for scope in scopes for row in _rows(earlier, later, scope)):
        names = [scope.variant_name for scope in holds_for if scope.variant_name]
        if not names or (holds_for == shared and (len(shared) > 1 or not _belongs_to_a_variant(change))):
            changes.append(change)
        elif change.subject == "charge" and len(names) == 1 and len(scopes) <= _MOST_VARIANT_SECTIONS:
            changes.append(replace(change, section=f"{names[0]}: {change.section.lower()}"))
        else:
            whom = (
                ", ".join(names)
                if len(names) <= _MOST_VARIANT_SECTIONS
                else f"{len(names)} of {len(shared)} kinds of site"
            )
            changes.append(replace(change, name=f"{whom}: {change.name}"))
    changes += [*rules.demand_window_change(earlier, later), *listed.option_changes(earlier, later)]
    return sorted(changes, key=lambda change: _ORDER.get(change.section, 0))


def _scopes(earlier: Version[Rate], later: Version[Rate]) -> list[CustomerPair]:
    """Where no variant continues, what all of each rate's variants share is still compared."""
    scopes = variant_scopes(earlier.tariff, earlier.code, later.tariff, later.code)
    if earlier.sheet.customer_class != later.sheet.customer_class:
        scopes = [
            *(CustomerPair(None, Customer(later.tariff, later.code, key)) for key in later.sheet.variants),
            *(
                CustomerPair(Customer(earlier.tariff, earlier.code, key), None)
                for key in earlier.sheet.variants
            ),
        ]
    if any(scope.before and scope.after for scope in scopes):
        return scopes
    return [CustomerPair(Customer(earlier.tariff, earlier.code), Customer(later.tariff, later.code)), *scopes]


def _belongs_to_a_variant(change: Change) -> bool:
    side = change.side
    sheet = side.version.sheet
    return side.anchor.startswith("variant-") or (
        change.subject == "charge" and side.anchor not in sheet.charges
    )


def _rows(earlier: Version[Rate], later: Version[Rate], scope: CustomerPair) -> Iterator[Change]:
    if scope.before and scope.after:
        yield from _compared(earlier, scope.before.variant, later, scope.after.variant)
        return
    # What a new or ended variant shares with the others is compared with them.
    rate, variant = later if scope.after else earlier, scope.customer.variant
    for own in filter(_belongs_to_a_variant, _compared(rate, variant, rate, variant)):
        yield compare_sides(
            own.subject, own.section, *((None, own.side) if scope.after else (own.side, None))
        )


def _compared(
    earlier: Version[Rate], old: str | None, later: Version[Rate], new: str | None
) -> Iterator[Change]:
    before, after = applicable(earlier, old), applicable(later, new)
    meanings = (
        Meanings(earlier.tariff, earlier.sheet.pricing(old)),
        Meanings(later.tariff, later.sheet.pricing(new)),
    )
    # A rate that is billed together with this one has its own page.
    own = [[item for item in view.charges if item.version is view.rate] for view in (before, after)]
    charges = list(ChargePairs(own[0], meanings[0], own[1], meanings[1]).changes())
    yield from (_allowing_for_form(change, earlier, later) for change in charges)
    quantities = (
        rules.quantity_sides(earlier, old, meanings[0]),
        rules.quantity_sides(later, new, meanings[1]),
    )
    yield from rules.quantity_changes(*quantities, charges)
    yield from rules.stated_changes(rules.stated_rules(earlier, old), rules.stated_rules(later, new))
    yield from listed.rider_changes(before, after, meanings)


def _allowing_for_form(change: Change, earlier: Version[Rate], later: Version[Rate]) -> Change:
    """For a charge on one sheet only, where the other says the same in another way."""
    if change.before and change.after:
        return change
    other, side = earlier if change.after else later, change.side
    companion = other.tariff.companion(other.code)

    def against(words: str, state: State) -> Change:
        said = Side(other, change.name, "", words=words)
        return replace(change, before=change.before or said, after=change.after or said, state=state)

    if change.state == "not-held" and side.is_missing and companion:
        return against(f"Billed under {companion.label}", "unknown")
    if all(amount.price and not amount.price.figure for amount in side.amounts):
        return against("No charge", "unchanged")
    if side.is_minimum and other.sheet.minimum:
        return against(other.sheet.minimum, "changed")
    return change
