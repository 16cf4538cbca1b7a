"""Build today's archive and one ten times its size, and report ratios from the one run. Linux only.

Usage: python benchmarks/scale.py [--tariffs DIR] [--keep DIR]
It prints Markdown, and exits 1 on a missed ratio.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path
from statistics import median

from edits import time_edits
from grow import grow
from page_sizes import by_kind
from stages import PROGRAMS, Measure
from tariff_archive.archive import Archive, find_tariffs, load_archive
from tariff_archive.billing.samples import sample_bill
from tariff_archive.site.addresses import address_of

TIMES = 10
MOST_GROWTH = 12
MOST_EDIT_SHARE = 0.3
PAGES_LIMIT = 10**9
# A short build is at the mercy of the machine's other work, so its median stands for it.
SMALL_BUILDS = 3
COMMAND_RUNS = 3
CLOCKS = ("wall", "cpu")
# What a page fetches whole before it can answer.
INDEXES = ("search/catalogue.json", "estimator/index.json")


@dataclass
class Build:
    tariffs: Path
    archive: Archive
    stages: dict[str, Measure]
    files: dict[str, int]

    @classmethod
    def measure(cls, tariffs: Path, site: Path, runs: int) -> "Build":
        command = [sys.executable, str(Path(__file__).with_name("stages.py")), str(tariffs), str(site)]
        found = [json.loads(subprocess.check_output(command)) for _ in range(runs)]
        stages = {
            name: {key: median(run[name][key] for run in found) for key in stage}
            for name, stage in found[0].items()
        }
        return cls(tariffs, load_archive(tariffs), stages, _sizes(site))

    def seconds(self, clock: str, stages: Iterable[str] | None = None) -> float:
        return sum(self.stages[name][clock] for name in stages or self.stages)

    def asset_size(self, name: str) -> int:
        return next(size for file, size in self.files.items() if fnmatch(file, f"assets/*/{name}"))

    @property
    def memory(self) -> float:
        """Our process keeps its memory while a program runs."""
        peaks = {name: stage["memory"] for name, stage in self.stages.items()}
        return max(*peaks.values(), *(peaks[program] + peaks["theme"] for program in PROGRAMS))

    @property
    def pages(self) -> dict[str, list[int]]:
        sizes = ((address_of(file), size) for file, size in self.files.items() if file.endswith("index.html"))
        return by_kind(sizes, self.archive.utilities)


def _sizes(folder: Path) -> dict[str, int]:
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.stat().st_size for file in files}


def _table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"### {title}\n")
    for cells in (headings, ["---", *["---:"] * (len(headings) - 1)], *rows):
        print(f"| {' | '.join(cells)} |")
    print()


def report_ratios(small: Build, large: Build) -> bool:
    """True if all are met."""
    rows: list[tuple[str, list[float], float | None]] = []
    own_stages = [stage for stage in small.stages if stage not in PROGRAMS]
    for name, stages in (("Whole build", None), ("Our own stages", own_stages)):
        growth = [large.seconds(clock, stages) / small.seconds(clock, stages) for clock in CLOCKS]
        rows.append((f"{name}, {TIMES}x ÷ 1x", growth, MOST_GROWTH))
    rows.append((f"Peak memory, {TIMES}x ÷ 1x", [large.memory / small.memory], MOST_GROWTH))
    page, whole = (seconds / small.seconds("wall") for seconds in time_edits(small.tariffs))
    rows.append(("`serve` shows an edited sheet ÷ whole build", [page], MOST_EDIT_SHARE))
    rows.append(("`serve` has the edit on every page, checked ÷ whole build", [whole], None))

    def cells(name: str, ratios: list[float], most: float | None) -> list[str]:
        verdict = f"{most}: {'met' if max(ratios) <= most else 'MISSED'}" if most else ""
        return [name, *[*(f"{ratio:.2f}" for ratio in ratios), ""][:2], verdict]

    _table("Ratios", ["Ratio", "Wall", "CPU", "At most"], (cells(*row) for row in rows))
    return all(max(ratios) <= most for _, ratios, most in rows if most)


def report_stages(*builds: Build) -> None:
    def cells(wall: float, cpu: float, memory: float) -> list[str]:
        return [f"{wall:.2f}", f"{cpu:.2f}", f"{memory / 1e6:.0f}"]

    rows = [[name] for name in (*builds[0].stages, "whole build")]
    for build in builds:
        whole = {clock: build.seconds(clock) for clock in CLOCKS} | {"memory": build.memory}
        for row, measure in zip(rows, (*build.stages.values(), whole), strict=True):
            row += cells(**measure)
    headings = [f"{size}x {what}" for size in (1, TIMES) for what in ("wall, s", "CPU, s", "peak, MB")]
    _table("Stages", ["Stage", *headings], rows)


def report_contents(small: Build, large: Build) -> None:
    def counts(build: Build) -> dict[str, int]:
        archive = build.archive
        return {
            "Utilities": len(archive.utilities),
            "Tariffs": len(archive.tariffs),
            "Sheets": len(archive.versions),
            "Places": len(archive.places),
            "Data, kB": sum(_sizes(build.tariffs).values()) // 1000,
            "Pages": sum(map(len, build.pages.values())),
            "Site, kB": sum(build.files.values()) // 1000,
            **{f"`{file}`, kB": build.asset_size(file) // 1000 for file in INDEXES},
        }

    before, after = counts(small), counts(large)
    rows = ([name, f"{before[name]:,}", f"{after[name]:,}"] for name in before)
    _table("What was built", ["", "1x", f"{TIMES}x"], rows)
    first, last = sum(small.files.values()), sum(large.files.values())
    steps = (PAGES_LIMIT - first) / (last - first)
    times, tariffs = (
        1 + steps * (TIMES - 1),
        before["Tariffs"] + steps * (after["Tariffs"] - before["Tariffs"]),
    )
    print(f"At this rate the site reaches 1 GB at {times:.0f}x, or about {round(tariffs, -1):.0f} tariffs.\n")


def report_pages(small: Build, large: Build) -> None:
    def cells(sizes: list[int]) -> list[str]:
        return [f"{median(sizes) / 1e3:.1f}", f"{max(sizes) / 1e3:.1f}"] if sizes else ["", ""]

    before = small.pages
    rows = ([f"`{kind}`", *cells(before.get(kind, [])), *cells(sizes)] for kind, sizes in large.pages.items())
    headings = [f"{size}x {what}" for size in (1, TIMES) for what in ("median", "largest")]
    _table("Pages, in kB of HTML", ["Address", *headings], rows)


def _time_command(arguments: list[str], tariffs: Path) -> list[float]:
    command = [sys.executable, "-m", "tariff_archive", *arguments, "--tariffs", str(tariffs)]
    runs = []
    for _ in range(COMMAND_RUNS):
        wall, cpu = time.perf_counter(), sum(os.times()[2:4])
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        runs.append((time.perf_counter() - wall, sum(os.times()[2:4]) - cpu))
    return [median(clock) for clock in zip(*runs, strict=True)]


def report_commands(small: Build, large: Build) -> None:
    archive = small.archive
    rates = (rate for tariff in reversed(archive.tariffs) for rate in tariff.rates.values())
    rate, request = next((rate, sample.request) for rate in rates if (sample := sample_bill(archive, rate)))
    inputs = [f"{name}={figure}" for name, figure in request.inputs.items()]
    variant = ["--variant", request.variant] if request.variant else []
    commands = (
        ["bill", rate.utility, rate.code, "--from", request.start, "--to", request.until, *variant, *inputs],
        ["show", rate.utility, rate.code, "--on", request.start],
        ["check"],
    )
    rows = []
    for command in commands:
        before, after = (_time_command(command, build.tariffs) for build in (small, large))
        rows.append([f"`{command[0]}`", *(f"{cell:.2f}" for cell in (*before, *after, after[1] / before[1]))])
    headings = [f"{size}x {what}, s" for size in (1, TIMES) for what in ("wall", "CPU")]
    _table("Commands", ["Command", *headings, f"CPU, {TIMES}x ÷ 1x"], rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tariffs", metavar="DIR", help="the data to build and grow")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="where to leave the site of today's archive")
    args = parser.parse_args()
    tariffs, load_before = find_tariffs(args.tariffs), os.getloadavg()[0]
    with tempfile.TemporaryDirectory(prefix="tariff-benchmark-") as scratch:
        print("Building today's archive, then the grown one. This takes a few minutes.", file=sys.stderr)
        grow(tariffs, grown := Path(scratch, "tariffs"), TIMES)
        small = Build.measure(tariffs, args.keep or Path(scratch, "small"), SMALL_BUILDS)
        large = Build.measure(grown, Path(scratch, "large"), 1)
        load = f"{load_before:.1f} before, {os.getloadavg()[0]:.1f} after"
        print(f"{os.cpu_count()} cores. Load average: {load}.\n")
        met = report_ratios(small, large)
        for report in (report_stages, report_contents, report_commands, report_pages):
            report(small, large)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
