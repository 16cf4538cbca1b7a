"""Build one site, and print each stage's time and peak memory as JSON. Linux only.

Usage: python benchmarks/stages.py TARIFFS OUT. scale.py gives each build a process of its own.
"""

import json
import os
import re
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

BASE_URL = "https://archive.example/repo/"
PROGRAMS = ("mkdocs", "pagefind")
_POLL_SECONDS = 0.02

Measure = dict[str, float]


def _cpu_seconds() -> float:
    """Of this thread and of the programs that have finished, but not of the thread that watches them."""
    times = os.times()
    return time.thread_time() + times.children_user + times.children_system


def _peak_bytes(process: str) -> int:
    with suppress(OSError):
        if found := re.search(r"VmHWM:\s*(\d+) kB", Path("/proc", process, "status").read_text()):
            return int(found[1]) * 1024
    return 0


@contextmanager
def _watching_programs(peaks: list[int]) -> Iterator[None]:
    """Until a child starts its program it shares our memory, so only its last reading counts."""
    children, done = Path(f"/proc/self/task/{os.getpid()}/children"), threading.Event()

    def watch() -> None:
        while not done.wait(_POLL_SECONDS):
            peaks.extend(filter(None, map(_peak_bytes, children.read_text().split())))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()


@contextmanager
def measuring(name: str, measures: dict[str, Measure]) -> Iterator[None]:
    wall, cpu, peaks = time.perf_counter(), _cpu_seconds(), [0]
    if name in PROGRAMS:
        with _watching_programs(peaks):
            yield
    else:
        yield
        peaks.append(_peak_bytes("self"))
    measures[name] = {"wall": time.perf_counter() - wall, "cpu": _cpu_seconds() - cpu, "memory": peaks[-1]}


def main(tariffs: Path, out: Path) -> None:
    measures: dict[str, Measure] = {}
    with measuring("import", measures):
        from tariff_archive.site.build import build_site
        from tariff_archive.site.pipeline import BuildOptions
        from tariff_archive.site.progress import Progress

    class Measured(Progress):
        @contextmanager
        def stage(self, name: str) -> Iterator[None]:
            with measuring(name, measures):
                yield

    with measuring("whole", measures):
        build_site(tariffs, BuildOptions(out, BASE_URL), Measured())
    # What no stage covers, such as removing the scratch folder.
    rest = measures.pop("whole")
    for clock in ("wall", "cpu"):
        rest[clock] -= sum(stage[clock] for name, stage in measures.items() if name != "import")
    print(json.dumps(measures | {"tidy": rest}))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
