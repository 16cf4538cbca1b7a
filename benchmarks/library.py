"""How fast the library audits bills and prices readings, as ratios from one run.

Usage: python benchmarks/library.py. It needs the dev and pysam extras.
"""

import sys
import tempfile
import time
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np

import tariff_archive

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from folders import LIVE
from portfolio import portfolio_csv
from pysam_year import pysam_model, quarter_hours

SITES = 200
FEW_SITES = 24
ROUNDS = 15
AUDIT_ROUNDS = 3


def best_of(rounds, *jobs):
    """Each job's least processor seconds. They take turns, so that all share the machine's load."""
    times = []
    for _ in range(rounds):
        for job in jobs:
            start = time.process_time()
            job()
            times.append(time.process_time() - start)
    return [min(times[n :: len(jobs)]) for n in range(len(jobs))]


def peak_bytes(job):
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def audit_job(folder, sites, audit):
    file = Path(folder) / f"{sites}.csv"
    file.write_text(portfolio_csv(sites), encoding="utf-8")

    def job():
        rows = audit(file)
        if [row.error for row in rows] != [None] * 12 * sites:
            sys.exit(f"Not every row was priced: {next(row.error for row in rows if row.error)}")

    return job


def readings_job(archive, years):
    readings = list(quarter_hours(years))
    times, values = (
        np.array([time for time, _ in readings], "datetime64[s]"),
        np.array([kwh for _, kwh in readings]),
    )

    def job():
        run = archive.bill_readings("enmax", "d310", times, values, version="2026-01-01", power_factor=1)
        if len(run.bills) != 12 * years:
            sys.exit(f"Expected {12 * years} bills, and got {len(run.bills)}.")

    return job


def main():
    archive, model = tariff_archive.open_archive(LIVE), pysam_model(list(quarter_hours()))
    year, decade = readings_job(archive, 1), readings_job(archive, 10)

    def one_bill():
        archive.bill("enmax", "d100", "2026-01-01", "2026-01-31", {"kwh": 600})

    pysam, one, ten, single = best_of(ROUNDS, model.execute, year, decade, one_bill)
    with tempfile.TemporaryDirectory() as folder:
        # The whole job reads the tariffs too. The other two leave that out, so that it cannot flatter them.
        whole = audit_job(folder, SITES, partial(tariff_archive.audit, tariffs=LIVE))
        few, many = (audit_job(folder, sites, archive.audit) for sites in (FEW_SITES, 10 * FEW_SITES))
        audit, small, large = best_of(AUDIT_ROUNDS, whole, few, many)
        audit_memory = peak_bytes(many) / peak_bytes(few)
    results = [
        (f"Audit of {SITES} sites by 12 months / PySAM on {SITES} site-years", audit / (SITES * pysam), 1),
        ("A year of quarter-hours from arrays / PySAM on that year", one / pysam, 1),
        ("One bill on an open archive / PySAM's month", single / (pysam / 12), 1),
        ("Audit, ten times the rows: time", large / small, 12),
        ("Audit, ten times the rows: memory", audit_memory, 12),
        ("Readings, ten times the rows: time", ten / one, 12),
        ("Readings, ten times the rows: memory", peak_bytes(decade) / peak_bytes(year), 12),
    ]
    for name, ratio, limit in results:
        print(f"{name}: {ratio:.2f} (at most {limit})")
    seconds = {"PySAM's year": pysam, "our year": one, "one bill": single, "the audit": audit}
    print(", ".join(f"{name} {1000 * taken:,.1f} ms" for name, taken in seconds.items()))
    return int(any(ratio > limit for _, ratio, limit in results))


if __name__ == "__main__":
    sys.exit(main())
