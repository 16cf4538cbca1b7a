import csv
import io
import json

import pytest

from made_up import MadeUp
from tariff_archive.exports import (
    decisions,
    feed,
    index,
    places,
    prices_csv,
    schedules,
    schemas,
    tariffs,
    urdb,
)

MODULES = (index, tariffs, schedules, decisions, places, prices_csv, urdb, schemas, feed)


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


@pytest.fixture
def data(tmp_path):
    return MadeUp(tmp_path)


@pytest.fixture
def export(data):
    """Exports the made-up archive as it now stands."""
    return lambda base_url="": Downloads(data.load(), base_url)


@pytest.fixture
def later_rider(data):
    data.write(
        "prairie/2030-01-01/riders/quarterly.2030-04-01.yaml",
        f"""
decision: 2030-040
new_decision:
  number: 2030-040
  title: Second quarter rider
  tribunal: Prairie Board
  issued: 2035-03-20
  summary: Set the rider for April to June.
  how_to_get: Write to the board.
  filing: {{sha256: {"a" * 64}}}
source: {{part: Rider Q, pages: 2}}
until: 2030-06-30
prices:
  second: {{price: 1.50 ¢/kWh}}
""",
    )
    return "prairie/riders/quarterly/2030-04-01/"
