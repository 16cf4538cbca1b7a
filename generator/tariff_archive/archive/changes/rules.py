"""A rate's rules: billing demands and other quantities, factors, limits, seasons and hours."""

from collections.abc import Hashable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from tariff_archive.archive.changes.change import Change, Side, SidePrice, compare_sides
from tariff_archive.archive.changes.meanings import Meanings
from tariff_archive.archive.changes.pairing import paired
from tariff_archive.archive.versions import Version
from tariff_archive.model.rate import LIMIT_UNITS, Rate

RULES = "Billing rules"


def _anchor(rate: Version[Rate], variant: str | None, field: str, key: str) -> str:
    is_own = variant and key in getattr(rate.sheet.variants[variant], field)
    return f"variant-{variant}" if is_own else "quantities"


def quantity_sides(rate: Version[Rate], variant: str | None, meanings: Meanings) -> list[Side]:
    return [
        Side(
            rate,
            quantity.title(key),
            _anchor(rate, variant, "quantities", key),
            words=", ".join(formula.text for formula in quantity.formulas),
            meaning=(quantity.unit, meanings.quantity(key)),
            pricing=meanings.pricing,
            quantity=key,
        )
        for key, quantity in meanings.pricing.quantities.items()
    ]


def _bases(charge: Side | None) -> set[Hashable]:
    return {amount.basis for amount in charge.amounts} if charge else set()


def _rests_on(charge: Side | None, rule: Side | None) -> bool:
    if not (charge and rule):
        return False
    return any(amount.term and rule.quantity in amount.term.multiplier.names for amount in charge.amounts)


def quantity_changes(old: list[Side], new: list[Side], charges: Sequence[Change]) -> Iterator[Change]:
    """Those that a price is charged on. The steps toward them can be typed in many ways, so are left out."""
    unlike = [charge for charge in charges if _bases(charge.before) != _bases(charge.after)]
    marks = (lambda side: side.quantity, lambda side: side.name.casefold(), lambda side: side.meaning)
    for before, after in paired(old, new, *marks):
        # On one side only, it is no change if the other has the same rule written into its charges.
        among = charges if before and after else unlike
        if any(_rests_on(charge.before, before) or _rests_on(charge.after, after) for charge in among):
            yield compare_sides("rule", RULES, before, after)


def stated_rules(rate: Version[Rate], variant: str | None) -> dict[Hashable, Side]:
    """All but its quantities, each by what it has in common with its counterpart."""
    sheet, pricing = rate.sheet, rate.sheet.pricing(variant)
    found: dict[Hashable, Side] = {}

    def rule(name: str, anchor: str, words: str) -> Side:
        return Side(rate, name, anchor, words=words, meaning=words)

    for key, factor in pricing.factors.items():
        anchor = _anchor(rate, variant, "factors", key)
        found["factor", key] = Side(
            rate, factor.name, anchor, (SidePrice.of(factor, f"{rate.address}#{anchor}"),)
        )
    if pricing.closed:
        found["closed"] = rule("New sites", "eligibility" if sheet.closed else f"variant-{variant}", "Closed")
    for key, limit in sheet.limits.items():
        sizes = {name.replace("_", " "): Decimal(size) for name, size in vars(limit).items() if size}
        bounds = " and ".join(f"{name} {size.normalize():,f}" for name, size in sizes.items())
        found["limit", key] = rule("Size limit", "eligibility", f"{bounds.capitalize()} {LIMIT_UNITS[key]}")
    charges = pricing.charges.values()
    priced = [
        charge
        for charge in charges
        if any(term.missing or (term.price and term.price.figure) for term in charge.terms)
    ]
    used = pricing.names_behind(
        name for charge in priced for term in charge.terms for name in term.multiplier.names
    )
    for key, season in sheet.seasons.items():
        if key not in (*used, *(charge.season for charge in priced)):
            continue
        ends = " to ".join(
            f"{day:%B} {day.day}" for day in (date.fromisoformat(f"2000-{end}") for end in season)
        )
        found["season", key] = rule(f"Season: {key.replace('_', ' ')}", "charges", ends)
    if peak := sheet.on_peak:
        days = ", ".join(f"{date(2001, 1, weekday):%a}" for weekday in sorted(peak.weekdays))
        holidays = ", except holidays" if peak.except_holidays else ""
        found["on-peak"] = rule("On-peak hours", "charges", f"{peak.start} to {peak.end}, {days}{holidays}")
    elif "kwh_on_peak" in used:
        found["on-peak"] = Side(rate, "On-peak hours", "charges", (SidePrice(None, "", "not-in-filing"),))
    return found


def stated_changes(old: dict[Hashable, Side], new: dict[Hashable, Side]) -> Iterator[Change]:
    marks = (lambda rule: rule[0], lambda rule: rule[1].name.casefold(), lambda rule: rule[1].meaning)
    for before, after in paired(list(old.items()), list(new.items()), *marks):
        yield compare_sides("rule", RULES, before and before[1], after and after[1])


def demand_window_change(earlier: Version[Rate], later: Version[Rate]) -> Iterator[Change]:
    minutes = [rate.sheet.demand_minutes for rate in (earlier, later)]
    if set(minutes) != {Rate.model_fields["demand_minutes"].default}:
        before, after = (
            Side(rate, "Demand window", "charges", words=f"{length} minutes", meaning=length)
            for rate, length in zip((earlier, later), minutes, strict=True)
        )
        yield compare_sides("rule", RULES, before, after)
