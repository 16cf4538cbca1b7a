"""The folders of tariffs that tests read, for use where a fixture cannot be."""

import io
import subprocess
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Part of the first release, in format 1: every sheet, with the municipal tables cut to a few dozen places.
FROZEN = ROOT / "tests/frozen-tariffs"
# It grows, so only what holds for any data, or for a dated sheet, may be asked of it.
LIVE = ROOT / "tariffs"
# tariffs/ when it first held 2026, for behaviour that needs partial tariffs or default supply.
# To move it on, take the output of `git rev-parse HEAD:tariffs`.
SNAPSHOT_TREE = "420f8803084d8ba632223de0b36a9553523394d9"


def from_history(tree, folder):
    """Unpack a Git tree into the folder. None if this checkout's history lacks it."""
    packed = subprocess.run(["git", "archive", "--format=zip", tree], cwd=ROOT, capture_output=True)
    if packed.returncode:
        return None
    zipfile.ZipFile(io.BytesIO(packed.stdout)).extractall(folder)
    return folder
