"""A private copy of the made-up archive, for tests that change its files."""

import shutil
from pathlib import Path

import pytest

from tariff_archive.archive import check_archive, load_archive
from tariff_archive.errors import DataError

ORIGINAL = Path(__file__).with_name("made-up-tariffs")
TARIFF = "prairie/2030-01-01"
RATE = f"{TARIFF}/rates/r1.yaml"
SECOND_QUARTER = f"""
decision: 2030-040
new_decision:
  number: 2030-040
  title: Second quarter rider
  tribunal: Prairie Board
  summary: Set the rider for April to June.
  how_to_get: Write to the board.
  filing: {{sha256: {"a" * 64}}}
source: {{part: Rider Q, pages: 2}}
until: 2030-06-30
prices:
  second: {{price: 1.50 ¢/kWh}}
"""


class MadeUp:
    def __init__(self, folder):
        self.root = Path(shutil.copytree(ORIGINAL, folder / "tariffs"))

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def edit(self, name, old, new):
        """Replace the first `old`, and return the line on which it stood."""
        text = self.read(name)
        self.write(name, text.replace(old, new, 1))
        return text[: text.index(old)].count("\n") + 1

    def load(self):
        archive = load_archive(self.root)
        check_archive(archive)
        return archive

    def problems(self):
        with pytest.raises(DataError) as raised:
            self.load()
        return [str(problem).removeprefix(f"{self.root}/") for problem in raised.value.problems]
