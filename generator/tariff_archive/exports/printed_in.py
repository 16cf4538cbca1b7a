"""The documents that a sheet's figures come from."""

from tariff_archive.archive import AnyVersion
from tariff_archive.archive.prices import ChargeItem, FactorItem, FeeItem, PriceItem, RiderItem, price_items
from tariff_archive.model.charge import Figure


def _citable_figures(item: PriceItem) -> tuple[Figure, ...]:
    """Those that can have a source of their own."""
    match item:
        case ChargeItem():
            return item.charge, *item.parts
        case FactorItem(factor=figure) | RiderItem(price=figure) | FeeItem(fee=figure):
            return (figure,)
    return ()


def documents_of(version: AnyVersion) -> dict[str, set[str]]:
    """By id, the sheet's own first, each with the decisions that it prints as their authority."""
    found: dict[str, set[str]] = {}
    for figure in (None, *(figure for item in price_items(version) for figure in _citable_figures(item))):
        approvals = found.setdefault(version.source_of(figure).document or version.document, set())
        approvals.update(filter(None, [version.approval_of(figure)]))
    return found
