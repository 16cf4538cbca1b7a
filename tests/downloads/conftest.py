import csv
import io
import json

import pytest

from made_up import SECOND_QUARTER, TARIFF, MadeUp
from partial_tariff import add_partial_tariff
from tariff_archive.exports import feed, prices_csv, v1

MODULES = (v1, prices_csv, feed)


class Downloads:
    def __init__(self, archive, base_url=""):
        pairs = [pair for module in MODULES for pair in module.files(archive, base_url)]
        self.files = dict(pairs)
        assert len(self.files) == len(pairs)

    def json(self, address):
        return json.loads(self.files[f"data/v1/{address}.json"])

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.files["data/v1/prices.csv"].decode("utf-8-sig"))))


@pytest.fixture(scope="session")
def downloads(archive, site_base_url):
    return Downloads(archive, site_base_url)


@pytest.fixture(scope="session")
def live_downloads(live_archive, site_base_url):
    return Downloads(live_archive, site_base_url)


@pytest.fixture(scope="session")
def partial(tmp_path_factory):
    """The made-up archive with a partial tariff."""
    return Downloads(add_partial_tariff(MadeUp(tmp_path_factory.mktemp("partial"))).load())


@pytest.fixture
def export(data):
    """Exports the made-up archive as it now stands."""
    return lambda base_url="": Downloads(data.load(), base_url)


@pytest.fixture
def later_rider(data):
    issued = SECOND_QUARTER.replace("  summary:", "  issued: 2035-03-20\n  summary:")
    data.write(f"{TARIFF}/riders/quarterly.2030-04-01.yaml", issued)
    return "prairie/riders/quarterly/2030-04-01/"
