"""How a tariff, a sheet and one price on it are cited. No two prices share a citation."""

import re
from collections import Counter
from collections.abc import Iterable
from weakref import WeakKeyDictionary

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.prices import (
    CellItem,
    ChargeItem,
    FactorItem,
    FeeItem,
    PlaceItem,
    PriceItem,
    RiderItem,
    TotalItem,
    price_items,
)
from tariff_archive.model.charge import GROUPS, Figure
from tariff_archive.model.source import Printed
from tariff_archive.wording.sources import cited_document, printed_place
from tariff_archive.wording.words import GROUP_NAMES, day, listed, span

_LABELS: WeakKeyDictionary[AnyVersion, dict[str, str]] = WeakKeyDictionary()


def _joined(parts: Iterable[str | None]) -> str:
    return ", ".join(filter(None, parts))


def _interim(status: str) -> str:
    return " (interim)" if status == "interim" else ""


def tariff_citation(archive: Archive, tariff: Tariff) -> str:
    name = f"{archive.utilities[tariff.utility].name} tariff, {day(tariff.effective)}"
    return f"{name}{_interim(tariff.info.status)}, {cited_document(archive.documents[tariff.document])}"


def sheet_citation(archive: Archive, version: AnyVersion, figure: Figure | None = None) -> str:
    """Given a figure, it names the place that prints that figure, and the decision printed for it."""
    source, approval = version.source_of(figure), version.approval_of(figure)
    return _joined(
        (
            archive.utilities[version.utility].name,
            " ".join(filter(None, (version.sheet.code, version.sheet.name))),
            f"effective {day(version.effective)}{_interim(version.status)}",
            cited_document(archive.documents[source.document or version.document]),
            printed_place(source),
            approval and f"which names {approval} as its authority",
        )
    )


def figure_of(item: PriceItem) -> Figure | None:
    """The record that says where an item is printed, if it can differ from its sheet."""
    match item:
        case ChargeItem(charge=charge, parts=parts):
            return next((part for part in parts if part.source or part.borrowed_from), charge)
        case FactorItem(factor=figure) | RiderItem(price=figure) | FeeItem(fee=figure):
            return figure
    return None


def our_label(words: str) -> str:
    return f"[our label: {words}]"


def price_label(item: PriceItem) -> str:
    """What follows its sheet's citation: words that the sheet is known to print, then any of ours."""
    if item.version not in _LABELS:
        _LABELS[item.version] = _labels(price_items(item.version))
    return _LABELS[item.version][item.id]


def _labels(items: list[PriceItem]) -> dict[str, str]:
    has_groups = {item.group for item in items} >= set(GROUPS)
    # The places of one municipal row share its figure, and so its label.
    entries = {item.id: item.row if isinstance(item, PlaceItem) else item for item in items}
    words = {id(entries[item.id]): _words(item, has_groups) for item in items}
    uses, seen, labels = Counter(words.values()), Counter[tuple[str, str]](), {}
    for entry, said in words.items():
        printed, ours = said
        seen[said] += 1
        if uses[said] > 1:
            ours = _joined((ours, f"entry {seen[said]} of {uses[said]}"))
        labels[entry] = " ".join(filter(None, (printed, ours and our_label(ours))))
    return {key: labels[id(entry)] for key, entry in entries.items()}


def _named(figure: Printed, name: str | None, fallback: str = "") -> tuple[str, str]:
    """Printed words and ours. `verify` finds a price by its row or else its name, and knows no others."""
    if getattr(figure, "price", None) is None or figure.waiver:
        return "", name or fallback
    if figure.row and figure.row.lower() != (name or "").lower():
        printed = f"row “{figure.row}”"
        return printed, _unless_in(printed, name) if name else fallback
    return (name, "") if name else ("", fallback)


def _unless_in(said: str, name: str | None) -> str:
    """A name that is already there, as whole words, needs no label of ours."""
    return "" if not name or re.search(rf"(?<!\w){re.escape(name)}(?!\w)", said, re.IGNORECASE) else name


def _words(item: PriceItem, has_groups: bool) -> tuple[str, str]:
    sheet = item.version.sheet
    variant = getattr(item, "variant", None)
    within = sheet.variants[variant].name if variant else None
    match item:
        case ChargeItem(charge=charge, case=case):
            printed, ours = _named(charge, charge.name)
            group = GROUP_NAMES[item.group] if has_groups and item.group else None
            if ours:
                ours = _joined((_unless_in(printed, group), ours))
            else:
                printed = _joined((group, printed))
            return printed, _joined((_unless_in(printed, sheet.cases[case].name if case else within), ours))
        case FactorItem(factor=factor):
            printed, ours = _named(factor, factor.name)
            return printed, _joined((within, ours))
        case TotalItem(total=total):
            printed, ours = _named(total, None, f"total of {total_name(item)}")
            return printed, _joined((within, ours))
        case RiderItem(price=price):
            printed, ours = _named(price, price.name, payers(item))
            return _joined((printed, span(*item.days, short=True))), ours
        case FeeItem(fee=fee):
            printed, ours = _named(fee, fee.name)
            return printed, _joined((_unless_in(ours, fee.section), ours))
        case PlaceItem():
            return item.row.printed, _row_qualifiers(item)
        case CellItem():
            return "", _joined((item.name, item.row_label, item.column))
    return "", item.name


def _row_qualifiers(item: PlaceItem) -> str:
    row, tariff = item.row, item.version.tariff
    return _joined(
        (
            item.table.name if len(item.version.sheet.places) > 1 else None,
            row.district and f"district {row.district}",
            f"only {rate_labels(tariff, row.rates)}" if row.rates else None,
            f"not {rate_labels(tariff, row.except_rates)}" if row.except_rates else None,
        )
    )


def total_name(item: TotalItem) -> str:
    """Distribution and Transmission: Energy charge."""
    charges, keys = item.version.sheet.pricing(item.variant).charges, item.total.of
    groups = [GROUP_NAMES[group] for group in GROUPS if any(key.startswith(group) for key in keys)]
    names = dict.fromkeys(charges[key].name for key in keys if key in charges)
    return ": ".join(filter(None, (listed(groups), " + ".join(names))))


def rate_labels(tariff: Tariff, codes: Iterable[str]) -> str:
    return ", ".join((tariff.rates.get(code) or tariff.not_held("rates")[code]).label for code in codes)


def payers(item: RiderItem) -> str:
    """Whom a rider's price is for."""
    tariff, price = item.version.tariff, item.price
    if price.name:
        return price.name
    held = [tariff.rates[code].sheet for code in item.rates if code in tariff.rates]
    if price.variants and held:
        return ", ".join(held[0].variants[key].name for key in price.variants if key in held[0].variants)
    every = "Every rate" if item.version.kind == "supply" else "Every rate that lists it"
    return rate_labels(tariff, price.rates) or every
