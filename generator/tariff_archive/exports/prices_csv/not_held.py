"""Rows for what the archive lacks, so that a sum over a rate's rows cannot pass for its whole price."""

from collections.abc import Iterator

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.exports.files import Json
from tariff_archive.exports.prices_csv.kinds import rider_conditions, term_columns
from tariff_archive.exports.prices_csv.sources import source_columns
from tariff_archive.exports.v1.not_held import EarlierFigureJson, sheets_not_held
from tariff_archive.exports.v1.prices import unprinted_price
from tariff_archive.wording.words import sentences


def tables_not_held(version: AnyVersion) -> Iterator[Json]:
    for key, name in version.sheet.tables_not_held.items():
        yield vars(unprinted_price("not-held", None)) | {
            "type": "not-held",
            "item": f"table-{key}",
            "name": name,
            "group": getattr(version.sheet, "group", None),
            "rate": version.code if version.kind == "rates" else None,
            "url": version.address,
        }


def sheet_rows(archive: Archive, tariff: Tariff) -> Iterator[Json]:
    """For a rider or an option, one for each rate that lists it."""
    for lacking in sheets_not_held(archive, tariff):
        sheet = tariff.not_held(lacking.kind)[lacking.code]
        row = vars(unprinted_price("not-held", sheet.unit)) | {
            "kind": lacking.kind,
            "code": lacking.code,
            "title": sheet.title,
            "type": "not-held",
            "item": "not-held",
            "name": sheet.name,
            "group": sheet.group if lacking.kind == "riders" else None,
            "place": sheet.place,
            "conditions": sentences(
                rider_conditions(sheet), "Nothing shows that it ran." if sheet.may_apply else None
            ),
            "note": sheet.note,
            "effective": tariff.effective,
            "held_from": tariff.effective,
            "held_until": tariff.until,
            "url": lacking.page,
        }
        if lacking.kind == "rates":
            yield row | {"rate": lacking.code}
        else:
            yield from (row | {"rate": rate} for rate in lacking.rates or [""])


def earlier_figure_rows(archive: Archive, tariff: Tariff) -> Iterator[Json]:
    """They are held for no days."""
    for figure in tariff.info.earlier_figures:
        held = tariff.riders.get(figure.rider)
        rider = held or tariff.not_held("riders")[figure.rider]
        source = EarlierFigureJson.of(archive, tariff, figure).source
        yield (
            term_columns(figure)
            | source_columns(source)
            | {
                "kind": "riders",
                "code": figure.rider,
                "title": rider.title,
                "type": "earlier-figure",
                "item": "-".join(filter(None, ("earlier", figure.place, str(figure.as_of)))),
                "name": rider.title,
                "percent_of": sentences(*figure.of, figure.plus),
                "place": figure.place,
                "conditions": "The last figure known from before this tariff.",
                "effective": figure.as_of,
                "waiver": figure.waiver,
                "url": source.page,
            }
        )
