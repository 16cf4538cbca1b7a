"""The charges of a rate or an option, and the rules behind them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.applicable import applicable
from tariff_archive.archive.prices import ChargeItem, FactorItem, TotalItem, items_of
from tariff_archive.model.charge import GROUPS, Quantity
from tariff_archive.model.rate import Rate
from tariff_archive.views.price_table import (
    PriceRow,
    PriceTable,
    RowAnchor,
    RowGroup,
    RowName,
    ShownAmount,
    figure_note,
)
from tariff_archive.wording.citations import total_name
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.words import GROUP_NAMES, sentences

Seasons = Mapping[str, tuple[str, str]]
_FEW_VARIANTS = 4


@dataclass(frozen=True)
class QuantityRule:
    name: str
    unit: str
    statement: str
    """What follows the name and the unit."""
    candidates: Sequence[str] = ()
    note: str | None = None


@dataclass(frozen=True)
class PricingView:
    """What a rate prints for all of its customers, or for one variant."""

    charges: PriceTable | None
    totals: PriceTable | None
    rules: list[QuantityRule]
    factors: PriceTable | None


@dataclass(frozen=True)
class VariantView:
    key: str
    heading: str
    summary: str | None
    pricing: PricingView


def charge_table(
    items: Sequence[ChargeItem], explain: Explainer, seasons: Seasons, cited_in: Archive | None = None
) -> PriceTable | None:
    """Its rows get anchors only if given the archive to cite them from."""
    rows = {
        group: [_charge_row(item, explain, seasons, cited_in) for item in items if item.group == group]
        for group in GROUPS
    }
    groups = [RowGroup(rows[group], GROUP_NAMES[group]) for group in GROUPS if rows[group]]
    return PriceTable("Charge", "Price as printed", groups) if groups else None


def _charge_row(item: ChargeItem, explain: Explainer, seasons: Seasons, cited_in: Archive | None) -> PriceRow:
    part_notes = [part.note for part in item.parts] if item.has_parts else []
    return PriceRow(
        [RowName(item.name)],
        [ShownAmount.of(part) for part in item.parts],
        sentences(*explain.charge(item.charge, seasons), figure_note(item.charge), *part_notes),
        RowAnchor.of(cited_in, item) if cited_in else None,
        joiner=item.combination.joiner,
    )


def _factor_rows(archive: Archive, rate: Version[Rate], variant: str | None) -> list[PriceRow]:
    return [
        PriceRow(
            [RowName(item.name)],
            [ShownAmount.of(item.factor)],
            figure_note(item.factor),
            RowAnchor.of(archive, item),
        )
        for item in items_of(rate, FactorItem)
        if item.variant == variant
    ]


def _total_row(archive: Archive, item: TotalItem) -> PriceRow:
    (groups, _, charges), price = total_name(item).partition(": "), item.total.price
    return PriceRow(
        [RowName(groups)], [ShownAmount(price.amount, price.unit.per)], charges, RowAnchor.of(archive, item)
    )


def _quantity_rule(key: str, quantity: Quantity, explain: Explainer) -> QuantityRule:
    name, unit = quantity.title(key), quantity.unit
    if quantity.formula is None:
        return QuantityRule(name, unit, ", is the greatest of:", list(quantity.greatest_of), quantity.note)
    if quantity.note:
        return QuantityRule(name, unit, f". {quantity.note}")
    return QuantityRule(name, unit, f", is {explain.formula(quantity.formula.tree)}.")


def _explainer(rate: Version[Rate], variant: str | None) -> Explainer:
    """Shared charges may use a quantity that only the variants define, so they borrow the first's words."""
    return Explainer(rate.tariff, rate.sheet.pricing(variant or next(iter(rate.sheet.variants), None)))


def pricing_view(archive: Archive, rate: Version[Rate], variant: str | None = None) -> PricingView:
    explain, own = _explainer(rate, variant), rate.sheet.variants[variant] if variant else rate.sheet
    charges = [item for item in items_of(rate, ChargeItem) if item.variant == variant]
    totals = [_total_row(archive, item) for item in items_of(rate, TotalItem) if item.variant == variant]
    factors = _factor_rows(archive, rate, variant)
    return PricingView(
        charge_table(charges, explain, rate.sheet.seasons, archive),
        PriceTable("Total of", "As printed", [RowGroup(totals)]) if totals else None,
        [_quantity_rule(key, quantity, explain) for key, quantity in own.quantities.items()],
        PriceTable("Factor", "As printed", [RowGroup(factors)]) if factors else None,
    )


def variant_views(archive: Archive, rate: Version[Rate]) -> list[VariantView]:
    views = []
    for key, variant in rate.sheet.variants.items():
        closed = " (closed)" if variant.closed and "closed" not in variant.name.lower() else ""
        summary = variant.summary
        if not (summary or variant.charges or variant.quantities or variant.factors):
            summary = "It has only the charges and rules that every variant shares."
        views.append(VariantView(key, variant.name + closed, summary, pricing_view(archive, rate, key)))
    return views


def variant_table(archive: Archive, rate: Version[Rate]) -> PriceTable | None:
    """One table for them all, where there are many variants that differ only in their prices."""
    variants = rate.sheet.variants
    has_rules = any(variant.quantities or variant.totals or variant.closed for variant in variants.values())
    if has_rules or len(variants) <= _FEW_VARIANTS:
        return None
    explain, charges, groups = _explainer(rate, None), items_of(rate, ChargeItem), []
    for key, variant in variants.items():
        rows = [
            _charge_row(item, explain, rate.sheet.seasons, archive) for item in charges if item.variant == key
        ]
        rows += _factor_rows(archive, rate, key)
        groups.append(RowGroup(rows, variant.name, variant.summary, f"variant-{key}"))
    return PriceTable("Charge", "Price as printed", groups)


def own_charges(rate: Version[Rate], variant: str | None = None) -> PriceTable | None:
    """For a page other than its own, so without anchors."""
    charges = [item for item in applicable(rate, variant).charges if item.version is rate]
    return charge_table(charges, _explainer(rate, variant), rate.sheet.seasons)
