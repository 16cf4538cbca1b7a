"""A sheet as a flat list of the prices and rules on it, so that two sheets can be set side by side."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Literal

from tariff_archive.archive.holdings import AnyVersion, Version
from tariff_archive.model.charge import MISSING_REASONS, Charge, ChargeSet, Figure, Quantity, Term
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.formula import Formula
from tariff_archive.model.price import Price
from tariff_archive.model.rate import Option, OptionCase, Pricing, Rate
from tariff_archive.model.rider import Rider, RiderPrice

EntryKind = Literal["charge", "rider-price", "place", "fee", "cell", "rule"]
RULES = "Billing rules"
_MOST_VARIANT_SECTIONS = 4
_LIMIT_UNITS = {"kw": "kW", "kva": "kVA", "kwh_month": "kWh a month", "gj_year": "GJ a year"}


@dataclass(frozen=True)
class Entry:
    kind: EntryKind
    key: tuple[str, ...]
    """What it has in common with its counterpart in another version. Several entries may share one."""
    section: str
    name: str
    anchor: str
    price: Price | None = None
    words: str = ""
    """What stands in place of a price: a rule, a cell's text, or why there is no figure."""
    missing: bool = False
    detail: str = ""
    """Conditions that go with the price, such as its days or its cap."""
    basis: Hashable = None
    """What a price is charged on, or what a rule works out. Prices compare only where it is equal."""
    conditions: Hashable = None
    """Anything else that makes it a change without making the prices unlike."""
    hints: tuple[Hashable, ...] = ()
    """Ways to tell entries with one key apart, the strictest first."""
    days: tuple[date, date] | None = None
    variant: str | None = None
    term: Term | None = None
    formula: Formula | None = None
    place: str | None = None

    @property
    def value(self) -> str:
        return str(self.price) if self.price else self.words


def entries(version: AnyVersion) -> list[Entry]:
    """Terms have none: their clauses are compared by wording."""
    found: Iterator[Entry] = iter(())
    match version.sheet:
        case Rate():
            found = _rate(version)
        case Option():
            found = _option(version)
        case Rider():
            found = _rider(version)
        case FeeSchedule():
            found = _fees(version)
    return [*found, *_cells(version)]


def _figure(figure: Figure) -> dict[str, Any]:
    words = MISSING_REASONS[figure.missing] if figure.missing else "No charge" * figure.no_charge
    return {"price": figure.price, "words": words, "missing": bool(figure.missing)}


def _basis(term: Term) -> Hashable:
    if term.of:
        return frozenset(term.of)
    if term.priced_in.measure == "MWh":
        # The same energy as a kWh price is charged on, in thousands.
        tree = term.multiplier.tree
        return repr(tree[1] if tree[0] == "/" and tree[2] == ["num", "1000"] else ["*", tree, "1000"])
    return repr(term.multiplier.tree)


def _charges(charges: ChargeSet, owner: str | None, title: str | None) -> Iterator[Entry]:
    for key, charge in charges.charges.items():
        anchor, group = f"{owner}-{key}" if owner else key, key.partition("-")[0]
        for term in charge.terms:
            yield Entry(
                "charge",
                ("charge", owner or "", key),
                f"{title}: {group}" if title else group.capitalize(),
                charge.name,
                anchor,
                **_figure(term),
                detail=_how_billed(charge),
                basis=_basis(term),
                conditions=(charge.pick, frozenset(charge.tops_up), charge.season),
                hints=(_basis(term), term.priced_in.measure),
                variant=owner,
                term=term,
            )


def _doubt(priced: Charge | RiderPrice) -> str:
    """A note that bills repeat bears on a comparison too."""
    return (priced.note or "").removesuffix(".") * priced.note_on_bills


def _how_billed(charge: Charge) -> str:
    several = {"greater": "the greater applies", "lesser": "the smaller applies", "sum": "they are added"}[
        charge.pick
    ]
    said = [
        f"One of {len(charge.terms)} amounts: {several}" * (len(charge.terms) > 1),
        "A minimum" * bool(charge.tops_up),
        "In season only" * bool(charge.season),
        _doubt(charge),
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


def _pricing(pricing: Pricing, variant: str | None, title: str | None) -> Iterator[Entry]:
    prefix, anchor = (f"{title}: ", f"variant-{variant}") if variant else ("", "quantities")
    yield from _charges(pricing, variant, title)
    for key, quantity in pricing.quantities.items():
        yield _quantity(key, quantity, variant, prefix)
    for key, factor in pricing.factors.items():
        yield Entry(
            "rule", ("factor", variant or "", key), RULES, prefix + factor.name, anchor, **_figure(factor)
        )
    if pricing.closed:
        yield _rule(
            ("closed", variant or ""), f"{prefix}New sites", anchor if variant else "eligibility", "Closed"
        )


def _rate(version: Version[Rate]) -> Iterator[Entry]:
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
        yield _rule(("limit", key), "Size limit", "eligibility", f"{bounds.capitalize()} {_LIMIT_UNITS[key]}")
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


def _option(version: Version[Option]) -> Iterator[Entry]:
    for key, case in version.sheet.cases.items():
        yield from _charges(case, key, case.name)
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
            labels = ", ".join(_rate_label(version, code, "") for code in case.rates)
            yield _rule(("rates", key), f"{case.name}: rates", "", labels, basis=frozenset(case.rates))


def covered_rates(version: Version[Option], case: OptionCase) -> list[Rate]:
    listing = version.tariff.rates_listing(version)
    return [rate.sheet for rate in listing if case.applies_to(rate.code)]


def _charge_names(version: Version[Option], case: OptionCase) -> dict[str, str]:
    return {
        key: charge.name
        for rate in reversed(covered_rates(version, case))
        for pricing in (rate, *rate.variants.values())
        for key, charge in pricing.charges.items()
    }


def _rate_label(version: AnyVersion, code: str, variant: str) -> str:
    rate = version.tariff.rates.get(code)
    if rate is None:
        return code or "Every rate"
    return (
        f"{rate.label} ({rate.sheet.variants[variant].name})"
        if variant in rate.sheet.variants
        else rate.label
    )


def _rider(version: Version[Rider]) -> Iterator[Entry]:
    listing = [rate.code for rate in version.tariff.rates_listing(version)] or [""]
    for key, price in version.sheet.prices.items():
        start, until = version.days_of(price)
        dated = bool(price.start or price.until)
        window = (f"{start:%m%d}", f"{until:%m%d}") if dated else None
        days = f"{start:%b} {start.day}, {start.year} to {until:%b} {until.day}, {until.year}"
        for rate in price.rates or listing:
            for variant in price.variants or ("",):
                yield Entry(
                    "rider-price",
                    (rate, variant, "separate", key) if price.separate else (rate, variant),
                    "Prices",
                    _rate_label(version, rate, variant) + f": {price.name or key}" * price.separate,
                    f"price-{key}",
                    **_figure(price),
                    detail=". ".join(filter(None, (days * dated, _doubt(price)))),
                    basis=_basis(price),
                    conditions=window,
                    hints=((key, window), (_basis(price), window), window),
                    days=(start, until) if dated else None,
                    term=price,
                )
    yield from _places(version)


def row_anchor(table: str, slug: str, nth: int) -> str:
    """Of a place's first, second or later row in a municipal table."""
    return f"{table}-{slug}" + (f"-{nth}" if nth > 1 else "")


def _places(version: Version[Rider]) -> Iterator[Entry]:
    for key, rows in version.place_rows.items():
        table, seen = version.sheet.places[key], Counter[str]()
        for row in rows:
            method = table.methods.get(row.method or "")
            scope = (row.rates, row.except_rates, row.district)
            only, but = (", ".join(_rate_label(version, code, "") for code in codes) for codes in scope[:2])
            said = (
                row.district,
                method and method.name,
                row.cap and f"At most {row.cap}",
                only and f"Only {only}",
                but and f"Not {but}",
            )
            for slug in row.place:
                seen[slug] += 1
                yield Entry(
                    "place",
                    (key, slug),
                    table.name,
                    row.printed,
                    row_anchor(key, slug, seen[slug]),
                    price=row.percent,
                    words="" if row.percent else "No charge",
                    detail=". ".join(str(each) for each in said if each),
                    basis=(frozenset(method.of), method.plus) if method else (frozenset(table.of), None),
                    conditions=(row.cap and row.cap.figure, *scope[:2]),
                    hints=((scope, row.printed, row.effective), (scope, row.printed), scope),
                    place=slug,
                )


def _fees(version: Version[FeeSchedule]) -> Iterator[Entry]:
    for key, fee in version.sheet.items.items():
        per = fee.per or ""
        yield Entry(
            "fee",
            (key,),
            fee.section or "Fees",
            fee.name,
            f"fee-{key}",
            **_figure(fee),
            detail=per,
            basis=per.lower(),
        )


def _cells(version: AnyVersion) -> Iterator[Entry]:
    for key, table in version.tables.items():
        for row in table.rows:
            label = f"{table.headings[0]} {row.label}".strip() if row.label[:1].isdigit() else row.label
            for heading, cell in zip(table.headings[1:], row.cells, strict=False):
                # Brackets in a heading list the rates it serves, which come and go.
                column, _, scope = re.sub(r"\)$", "", heading).partition(" (")
                if cell:
                    yield Entry(
                        "cell",
                        (key, row.label, column),
                        version.sheet.tables[key].name,
                        ": ".join(filter(None, (label, column))),
                        f"table-{key}",
                        price=cell if isinstance(cell, Price) else None,
                        words=cell if isinstance(cell, str) else "",
                        detail=scope,
                        hints=(heading,),
                    )
