"""How a sheet, and one price on it, is cited."""

from tariff_archive.archive.prices import ChargeItem, PlaceItem, PriceItem, RiderItem
from tariff_archive.wording.words import GROUP_NAMES, span


def price_label(item: PriceItem) -> str:
    """What follows its sheet's citation."""
    sheet = item.version.sheet
    match item:
        case ChargeItem(variant=variant, case=case):
            within = sheet.variants[variant].name if variant else sheet.cases[case].name if case else ""
            return ", ".join(filter(None, (within, GROUP_NAMES[item.group or ""], item.name)))
        case RiderItem():
            return f"{payers(item)}, {span(*item.days, short=True)}"
        case PlaceItem(row=row):
            return row.printed
    return item.name


def payers(item: RiderItem) -> str:
    """Whom a rider's price is for."""
    rates, price = item.version.tariff.rates, item.price
    if price.name:
        return price.name
    if price.variants and item.rates:
        variants = rates[item.rates[0]].sheet.variants
        return ", ".join(variants[key].name for key in price.variants if key in variants)
    return ", ".join(rates[code].label for code in price.rates) or "Every rate that lists it"
