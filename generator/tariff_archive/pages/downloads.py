"""The guide to the downloads. Its examples name whatever the archive holds, so they always run."""

from collections.abc import Iterator

from tariff_archive.archive import Archive, Version
from tariff_archive.archive.addresses import data_address
from tariff_archive.exports.urdb import translations
from tariff_archive.model.rate import Rate
from tariff_archive.views.site import Page, Site

_SERVED_LOCALLY = "http://127.0.0.1:8000/"


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    rates = [rate for tariff in archive.tariffs for rate in tariff.rates.values()]
    electric = {rate: found for rate in rates if (found := translations(archive, rate))}
    in_urdb = {rate: file.address for rate, files in electric.items() for file in files if file.address}
    example = max(in_urdb or rates, key=lambda rate: _familiarity(archive, rate), default=None)
    mentions = archive.place_mentions
    place = min(mentions, key=lambda slug: (-len(mentions[slug]), slug), default=None)
    decision = (example and example.decision) or next(iter(archive.decisions), None)
    document = next((key for key in archive.documents if key not in archive.decisions), None)
    files = {
        "tariff": example and data_address(example.tariff.address),
        "rate": example and data_address(example.address),
        "decision": decision and data_address(archive.document_address(decision)),
        "document": document and data_address(archive.document_address(document)),
        "place": place and data_address(f"places/{place}/"),
        "urdb": example and in_urdb.get(example),
    }
    yield Page(
        address="data/",
        template="downloads.md.j2",
        title="Downloads: CSV, JSON and URDB",
        description="Every price in the archive as one CSV, JSON for each schedule, URDB files and a feed.",
        kind="Guide",
        values={
            "root": site.base_url or _SERVED_LOCALLY,
            "rate": example,
            "place": place,
            "files": files,
            "electric_count": len(electric),
            "urdb_count": len(in_urdb),
        },
        data="data/v1/index.json",
        styles=["downloads.css"],
    )


def _familiarity(archive: Archive, rate: Version[Rate]) -> tuple[object, ...]:
    """A plain household rate makes the best example. Adding a tariff does not change the choice."""
    household = archive.classes[rate.sheet.customer_class].household
    return household, not rate.sheet.variants, -rate.tariff.info.added.toordinal(), rate.start
