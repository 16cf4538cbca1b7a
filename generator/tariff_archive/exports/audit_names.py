"""What the headings and names of a sheet of bills may mean, for the audit in the browser."""

from tariff_archive.archive import Archive
from tariff_archive.billing.audit.vocabulary import rate_names, sheet_names
from tariff_archive.exports.files import Files, asset_file


def audit_names(archive: Archive) -> dict[str, object]:
    rates = {utility: rate_names(archive, utility, archive.classes) for utility in archive.utilities}
    return {**sheet_names(archive), "rates": rates}


def files(archive: Archive, base_url: str = "") -> Files:
    yield asset_file("assets/estimator/names.json", audit_names(archive))
