"""The prices and municipal rows of a rider."""

from collections.abc import Iterator

from tariff_archive.archive.addresses import row_anchors
from tariff_archive.archive.entries.entry import Entry, basis_of, doubt_about, figure_fields, rate_label
from tariff_archive.archive.versions import Version
from tariff_archive.model.dates import short_date
from tariff_archive.model.rider import Rider


def rider_entries(version: Version[Rider]) -> Iterator[Entry]:
    listing = [rate.code for rate in version.tariff.rates_listing(version)] or [""]
    for key, price in version.sheet.prices.items():
        start, until = version.days_of(price)
        dated = bool(price.start or price.until)
        window = (f"{start:%m%d}", f"{until:%m%d}") if dated else None
        days = f"{short_date(start)} to {short_date(until)}"
        for rate in price.rates or listing:
            for variant in price.variants or ("",):
                yield Entry(
                    "rider-price",
                    (rate, variant, "separate", key) if price.separate else (rate, variant),
                    "Prices",
                    rate_label(version, rate, variant) + f": {price.name or key}" * price.separate,
                    f"price-{key}",
                    **figure_fields(price),
                    detail=". ".join(filter(None, (days * dated, doubt_about(price)))),
                    basis=basis_of(price),
                    conditions=window,
                    hints=((key, window), (basis_of(price), window), window),
                    days=(start, until) if dated else None,
                    term=price,
                )
    yield from _places(version)


def _places(version: Version[Rider]) -> Iterator[Entry]:
    anchors = row_anchors(version)
    for key, rows in version.place_rows.items():
        table = version.sheet.places[key]
        for n, row in enumerate(rows):
            method = table.methods.get(row.method or "")
            scope = (row.rates, row.except_rates, row.district)
            only, but = (", ".join(rate_label(version, code, "") for code in codes) for codes in scope[:2])
            said = (
                row.district,
                method and method.name,
                row.cap and f"At most {row.cap}",
                only and f"Only {only}",
                but and f"Not {but}",
            )
            for slug in row.place:
                yield Entry(
                    "place",
                    (key, slug),
                    table.name,
                    row.printed,
                    anchors[key, n, slug],
                    price=row.percent,
                    words="" if row.percent else "No charge",
                    detail=". ".join(str(each) for each in said if each),
                    basis=(frozenset(method.of), method.plus) if method else (frozenset(table.of), None),
                    conditions=(row.cap and row.cap.figure, *scope[:2]),
                    hints=((scope, row.printed, row.effective), (scope, row.printed), scope),
                    place=slug,
                )
