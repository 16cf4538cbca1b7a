"""The folders of tariffs that tests read, for use where a fixture cannot be."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Part of the first release, in format 1: every sheet, with the municipal tables cut to a few dozen places.
FROZEN = ROOT / "tests/frozen-tariffs"
# It grows, so only what holds for any data, or for a dated sheet, may be asked of it.
LIVE = ROOT / "tariffs"
