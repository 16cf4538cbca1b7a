"""Next year's tariffs are data alone: in a copy of the live ones, they publish and take nothing away."""

import shutil
from decimal import Decimal
from itertools import islice

import pytest

import tariff_archive
from folders import LIVE
from grow import add_filing, filings
from tariff_archive.archive import check_archive, load_archive
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.exports import export_files
from tariff_archive.pages import render_pages
from tariff_archive.site.addresses import split_anchor
from tariff_archive.site.register import REGISTER_NAME, Register


@pytest.fixture(scope="module")
def added(live_archive):
    """For each utility, a tariff for the year after its last."""
    upcoming = islice(filings(live_archive, new_utilities=0), len(live_archive.utilities))
    return {filing.utility: filing for filing in reversed(list(upcoming))}


@pytest.fixture(scope="module")
def grown(live_archive, added, tmp_path_factory):
    folder = shutil.copytree(LIVE, tmp_path_factory.mktemp("next-year") / "tariffs")
    for utility in ("fortisalberta", "enmax", "red-deer"):
        add_filing(live_archive, added[utility], folder)
    return load_archive(folder)


def test_it_publishes_with_every_earlier_address(grown, added):
    check_archive(grown)
    assert VerifiedRecord(grown).changed() == []
    pages = {path.removesuffix("index.md"): text for path, text in render_pages(grown)}
    made = {*pages, *(address for address, _ in export_files(grown))}
    published = {split_anchor(address)[0] for address in Register(LIVE / REGISTER_NAME).addresses}
    assert sorted(published - made - {split_anchor(old)[0] for old in grown.redirects}) == []

    day = added["fortisalberta"].address.partition("/")[2]
    assert {f"fortisalberta/rates/11/{day}/", f"data/v1/fortisalberta/rates/11/{day}.json"} <= made
    assert day in pages["fortisalberta/rates/11/"]


def test_it_is_billed_and_earlier_bills_stay_as_they_were(grown, added):
    def january(year, tariffs):
        bill = tariff_archive.bill(
            "enmax", "d100", f"{year}-01-01", f"{year}-01-31", {"kwh": 600}, tariffs=tariffs
        )
        return {line.id: Decimal(line.amount) for line in bill.lines}

    filing = added["enmax"]
    assert january(2026, grown.root) == january(2026, LIVE)
    before = january(filing.model.effective.year, LIVE)["distribution-service"]
    risen = before * Decimal("1.03") ** filing.years_on
    assert january(filing.year, grown.root)["distribution-service"] == pytest.approx(
        risen, abs=Decimal("0.02")
    )
