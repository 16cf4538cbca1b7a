"""The JSON of a rider's prices and municipal tables."""

from tariff_archive.archive import Version
from tariff_archive.archive.addresses import row_anchors
from tariff_archive.exports import shapes
from tariff_archive.exports.shapes import Json
from tariff_archive.model.rider import Rider
from tariff_archive.model.tables import PlaceRow


def rider_fields(version: Version[Rider]) -> Json:
    sheet, rates, anchors = version.sheet, shapes.rates_listing(version), row_anchors(version)
    return {
        "group": sheet.group,
        "billed": sheet.billed,
        "by_agreement": sheet.by_agreement,
        "is_energy": sheet.is_energy,
        "place": sheet.place,
        "amends": version.tariff.riders[version.code].address if version.amends else None,
        "exemptions": sheet.exemptions,
        "rates": rates,
        "prices": [
            {
                "anchor": f"price-{key}",
                "name": price.name,
                "rates": price.rates or rates,
                "variants": price.variants,
                **shapes.held(*version.days_of(price)),
                **shapes.priced_term(price),
                "note": price.note,
            }
            for key, price in sheet.prices.items()
        ],
        "place_tables": [
            {
                "id": key,
                "name": table.name,
                "note": table.note,
                "methods": [
                    {
                        "id": letter,
                        "name": each.name,
                        "summary": each.summary,
                        "percent_of": each.of,
                        "plus_rider": each.plus,
                    }
                    for letter, each in table.methods.items()
                ],
                "rows": [
                    place_row(version, key, row, slug, anchors[key, n, slug])
                    for n, row in enumerate(version.place_rows[key])
                    for slug in row.place
                ],
            }
            for key, table in sheet.places.items()
        ],
    }


def place_row(rider: Version[Rider], key: str, row: PlaceRow, slug: str, anchor: str) -> Json:
    table = rider.sheet.places[key]
    return {
        "anchor": anchor,
        "place": slug,
        "printed_name": row.printed,
        "printed_code": row.code,
        "price": shapes.percent_of(row),
        "percent_of": table.methods[row.method].of if row.method else table.of,
        "tax_part": row.tax and shapes.printed_price(row.tax),
        "fee_part": row.fee and shapes.printed_price(row.fee),
        "cap": row.cap and shapes.printed_price(row.cap),
        "effective": row.effective,
        "method": row.method,
        "only_rates": row.rates,
        "except_rates": row.except_rates,
        "order": row.order,
        "district": row.district,
        "note": row.note,
    }
