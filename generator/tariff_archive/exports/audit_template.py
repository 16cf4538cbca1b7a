"""A sheet of bills to start an audit from."""

import csv
import io

from tariff_archive.archive import Archive
from tariff_archive.archive.service import household_rates
from tariff_archive.billing.months import fullest_month
from tariff_archive.billing.samples import sample_use
from tariff_archive.exports.files import Files

_NAMING = ("site", "utility", "rate", "from", "to", "place", "variant", "billed")
_USE = ("kwh", "kw", "kva", "kw_12m", "kva_12m", "gj")


def files(archive: Archive, base_url: str = "") -> Files:
    """With an example row for each commodity, on the newest household rate."""
    homes = [rate for utility in archive.utilities for rate in household_rates(archive, utility)[:1]]
    newest = {
        archive.utilities[rate.utility].commodity: rate for rate in sorted(homes, key=lambda rate: rate.until)
    }
    text = io.StringIO()
    writer = csv.DictWriter(text, (*_NAMING, *_USE), extrasaction="ignore")
    writer.writeheader()
    for commodity, rate in sorted(newest.items()):
        start, until = fullest_month([rate]) or (rate.start, rate.until)
        home = archive.utilities[rate.utility].home
        row = {
            "site": f"Example {commodity} site",
            "utility": rate.utility,
            "rate": rate.code,
            "from": start,
            "to": until,
        }
        writer.writerow(row | {"place": home[0] if home else ""} | sample_use(archive, rate))
    yield "audit/template.csv", text.getvalue().encode("utf-8-sig")
