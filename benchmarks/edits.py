"""Times `serve` from the saving of one sheet until its page shows the edit, and until the whole site does."""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import IO
from urllib.request import ProxyHandler, build_opener

from tariff_archive.archive import load_archive

EDITS = 3
_PLAIN_NAME = re.compile(r"^name: \w[\w ]*$", re.MULTILINE)


def _wait_for(output: IO[str], start: str) -> str:
    for line in output:
        if line.startswith(start):
            return line
        if line.startswith("Still serving"):
            break
    raise SystemExit(f"`serve` never said {start!r}.")


def time_edits(source: Path) -> tuple[float, float]:
    """The median seconds for the sheet's page, and for the whole site."""
    with tempfile.TemporaryDirectory(prefix="tariff-benchmark-") as scratch:
        tariffs = shutil.copytree(source, Path(scratch, "tariffs"))
        rates = [version for version in load_archive(tariffs).versions if version.kind == "rates"]
        rates = [rate for rate in rates if _PLAIN_NAME.search(rate.origin.path.read_text(encoding="utf-8"))]
        command = [sys.executable, "-m", "tariff_archive", "serve", "--port", "0", "--tariffs", str(tariffs)]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                url = re.findall(r"http://\S+", _wait_for(server.stdout, "Serving"))[0]
                chosen = rates[:: len(rates) // EDITS or 1][:EDITS]
                times = [_time_edit(rate.origin.path, url + rate.address, server.stdout) for rate in chosen]
            finally:
                server.terminate()
    page, whole = map(median, zip(*times, strict=True))
    return page, whole


def _time_edit(file: Path, page: str, output: IO[str]) -> tuple[float, float]:
    edited = _PLAIN_NAME.sub(r"\g<0> Reworded", file.read_text(encoding="utf-8"), count=1)
    started = time.perf_counter()
    file.write_text(edited, encoding="utf-8")
    _wait_for(output, "Updated")
    with build_opener(ProxyHandler({})).open(page) as response:
        if b"Reworded" not in response.read():
            raise SystemExit(f"{page} does not show the edit.")
    shown = time.perf_counter() - started
    _wait_for(output, "Rebuilt")
    return shown, time.perf_counter() - started
