"""The charges and rules of a rate or an option."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Any

from tariff_archive.archive.entries.entry import Entry, basis_of, doubt_about, figure_fields, rate_label
from tariff_archive.archive.versions import Version
from tariff_archive.model.charge import Charge, ChargeSet, Quantity
from tariff_archive.model.rate import LIMIT_UNITS, Option, OptionCase, Pricing, Rate

RULES = "Billing rules"
_MOST_VARIANT_SECTIONS = 4


def rate_entries(version: Version[Rate]) -> Iterator[Entry]:
    rate, tariff = version.sheet, version.tariff
    yield from _pricing(rate, None, None)
    for key, variant in rate.variants.items():
        for entry in _pricing(variant, key, variant.name):
            if entry.kind == "charge" and len(rate.variants) > _MOST_VARIANT_SECTIONS:
                group = entry.key[-1].partition("-")[0].capitalize()
                yield replace(entry, section=group, name=f"{variant.name}: {entry.name}")
            else:
                yield entry
    for key, limit in rate.limits.items():
        bounds = " and ".join(
            f"{name.replace('_', ' ')} {size}" for name, size in vars(limit).items() if size
        )
        yield _rule(("limit", key), "Size limit", "eligibility", f"{bounds.capitalize()} {LIMIT_UNITS[key]}")
    for key, season in rate.seasons.items():
        ends = [date.fromisoformat(f"2000-{day}") for day in season]
        name = f"Season: {key.replace('_', ' ')}"
        yield _rule(("season", key), name, "charges", " to ".join(f"{day:%B} {day.day}" for day in ends))
    if peak := rate.on_peak:
        days = ", ".join(f"{date(2001, 1, weekday):%a}" for weekday in peak.weekdays)
        hours = f"{peak.start} to {peak.end}, {days}" + ", except holidays" * peak.except_holidays
        yield _rule(("on-peak",), "On-peak hours", "charges", hours)
    if rate.demand_minutes != Rate.model_fields["demand_minutes"].default:
        yield _rule(("demand-window",), "Demand window", "charges", f"{rate.demand_minutes} minutes")
    for kind, sheets in (("riders", tariff.riders), ("options", tariff.options)):
        for code in getattr(rate, kind):
            sheet = sheets.get(code)
            keys = (code, *(sheet.sheet.follows if sheet else ()))
            listed = _rule((kind, keys[-1]), sheet.title if sheet else code, kind, "Applies")
            yield replace(listed, section=f"{kind.capitalize()} that apply")


def option_entries(version: Version[Option]) -> Iterator[Entry]:
    for key, case in version.sheet.cases.items():
        yield from charge_entries(case, key, case.name)
        for name, formula in case.sets.items():
            known = version.tariff.inputs.get(name)
            title = f"{case.name}: {known.label if known else name.replace('_', ' ')}, as billed"
            title += f" ({known.unit})" if known and known.unit else ""
            yield _rule(
                ("sets", key, name), title, "", formula.text, basis=repr(formula.tree), formula=formula
            )
        if case.keep is not None:
            names = _charge_names(version, case)
            kept = ", ".join(dict.fromkeys(names.get(each, each) for each in case.keep)) or "None"
            title = f"{case.name}: charges still billed"
            yield _rule(("keep", key), title, "", kept, basis=frozenset(case.keep))
        if case.rates:
            labels = ", ".join(rate_label(version, code, "") for code in case.rates)
            yield _rule(("rates", key), f"{case.name}: rates", "", labels, basis=frozenset(case.rates))


def covered_rates(version: Version[Option], case: OptionCase) -> list[Rate]:
    listing = version.tariff.rates_listing(version)
    return [rate.sheet for rate in listing if case.applies_to(rate.code)]


def _pricing(pricing: Pricing, variant: str | None, title: str | None) -> Iterator[Entry]:
    prefix, anchor = (f"{title}: ", f"variant-{variant}") if variant else ("", "quantities")
    yield from charge_entries(pricing, variant, title)
    for key, quantity in pricing.quantities.items():
        yield _quantity(key, quantity, variant, prefix)
    for key, factor in pricing.factors.items():
        yield Entry(
            "rule",
            ("factor", variant or "", key),
            RULES,
            prefix + factor.name,
            anchor,
            **figure_fields(factor),
        )
    if pricing.closed:
        yield _rule(
            ("closed", variant or ""), f"{prefix}New sites", anchor if variant else "eligibility", "Closed"
        )


def charge_entries(charges: ChargeSet, owner: str | None, title: str | None) -> Iterator[Entry]:
    for key, charge in charges.charges.items():
        anchor, group = f"{owner}-{key}" if owner else key, key.partition("-")[0]
        for term in charge.terms:
            yield Entry(
                "charge",
                ("charge", owner or "", key),
                f"{title}: {group}" if title else group.capitalize(),
                charge.name,
                anchor,
                **figure_fields(term),
                detail=_how_billed(charge),
                basis=basis_of(term),
                conditions=(charge.pick, frozenset(charge.tops_up), charge.season),
                hints=(basis_of(term), term.priced_in.measure),
                variant=owner,
                term=term,
            )


def _how_billed(charge: Charge) -> str:
    several = {"greater": "the greater applies", "lesser": "the smaller applies", "sum": "they are added"}[
        charge.pick
    ]
    said = [
        f"One of {len(charge.terms)} amounts: {several}" * (len(charge.terms) > 1),
        "A minimum" * bool(charge.tops_up),
        "In season only" * bool(charge.season),
        doubt_about(charge),
    ]
    return ". ".join(filter(None, said))


def _rule(key: tuple[str, ...], name: str, anchor: str, words: str, **more: Any) -> Entry:
    more.setdefault("basis", words)
    return Entry("rule", key, RULES, name, anchor, words=words, **more)


def _quantity(key: str, quantity: Quantity, variant: str | None, prefix: str) -> Entry:
    candidates = "The greatest of: " + "; ".join(quantity.greatest_of)
    return _rule(
        ("quantity", variant or "", key),
        prefix + quantity.title(key),
        f"variant-{variant}" if variant else "quantities",
        quantity.formula.text if quantity.formula else candidates,
        basis=(quantity.unit, frozenset(repr(formula.tree) for formula in quantity.formulas)),
        variant=variant,
        formula=quantity.formula,
    )


def _charge_names(version: Version[Option], case: OptionCase) -> dict[str, str]:
    return {
        key: charge.name
        for rate in reversed(covered_rates(version, case))
        for pricing in (rate, *rate.variants.values())
        for key, charge in pricing.charges.items()
    }
