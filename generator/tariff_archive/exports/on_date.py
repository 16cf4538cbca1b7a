"""The days that each utility's sheets are held for, which the "Rates on a date" page reads."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.prices import RiderItem, items_of
from tariff_archive.exports.files import Files, Json, asset_file
from tariff_archive.model.dates import ONE_DAY
from tariff_archive.views.absences import AbsentSheet, absent_sheets, edition_link
from tariff_archive.wording.sources import closeness_sentence
from tariff_archive.wording.words import KIND_HEADINGS


def files(archive: Archive, base_url: str) -> Files:
    tariffs = defaultdict(list)
    for tariff in archive.tariffs:
        if not tariff.replaced_by:
            tariffs[tariff.utility].append(_tariff(archive, tariff))
    for key, utility in archive.utilities.items():
        held = {
            "name": utility.name,
            "kinds": KIND_HEADINGS,
            "tariffs": tariffs[key],
            "published": list(_published(archive, key)),
            "ratesPage": utility.rates_page,
        }
        yield asset_file(f"assets/on-date/{key}.json", held)


def _tariff(archive: Archive, tariff: Tariff) -> Json:
    standing = (version for version in tariff.versions if not version.replacement)
    source = archive.documents[tariff.document]
    return {
        "address": tariff.address,
        "from": str(tariff.effective),
        "to": str(tariff.until),
        "source": source.label,
        "closeness": closeness_sentence(source),
        "status": tariff.info.status,
        "partial": tariff.is_partial,
        # Amendments come last, since the last sheet that covers a day is the one in force.
        "sheets": [_sheet(version) for version in sorted(standing, key=lambda version: version.amends)],
        "absent": [_absent(sheet) for sheet in absent_sheets(archive, tariff)],
    }


def _sheet(version: AnyVersion) -> Json:
    items = items_of(version, RiderItem)
    prices = {(*map(str, item.days), bool(item.price.missing)) for item in items}
    # A rider that is dated late in its tariff still says that its earlier days are unknown.
    start = max(min([version.start, *(item.days[0] for item in items)]), version.tariff.effective)
    return {
        "kind": version.kind,
        "code": version.code,
        "title": version.title,
        "address": version.address,
        "from": str(start),
        "to": str(version.until),
        "amends": version.amends,
        "closed": getattr(version.sheet, "closed", False),
        "prices": [] if version.place_rows else sorted(prices),
    }


def _absent(sheet: AbsentSheet) -> Json:
    fallback = sheet.fallback and {"label": sheet.fallback.label, "address": sheet.fallback.address}
    return {"kind": sheet.kind, "title": sheet.title, "address": sheet.address, "fallback": fallback}


def _published(archive: Archive, utility: str) -> Iterator[Json]:
    """Runs of days, each with the utility's own documents for it."""
    starts = sorted({edition.effective for edition in archive.editions.get(utility, []) if edition.effective})
    for start, following in zip(starts, [*starts[1:], date.max], strict=False):
        links = map(edition_link, archive.editions_on(utility, start))
        yield {
            "from": str(start),
            "to": str(min(following - ONE_DAY, date(start.year, 12, 31))),
            "documents": [{"label": link.label, "address": link.address} for link in links],
        }
