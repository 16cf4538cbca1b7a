"""How fast the estimator bills a usage file, as ratios from one run.

Usage: python benchmarks/usage.py BUILT_SITE. It needs the dev and pysam extras, and Chromium.
"""

import sys
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tariff_archive.site.server import serving

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from chromium import find_chromium
from pysam_year import pysam_model, quarter_hours, usage_csv

ROUNDS = 15
REQUEST = {"utility": "enmax", "rate": "d310", "version": "2026-01-01"}

PREPARE = """async ([request, texts]) => {
  const assets = document.querySelector("link[rel=icon]").href;
  const load = (path) => import(new URL(`scripts/${path}.js`, assets));
  const [{ fetchJson }, { openCatalogue }, { billReadings }, { readUsage }] = await Promise.all(
    ["dom", "estimator/logic/draft/catalogue", "billing/readings", "usage/read"].map(load));
  const catalogue = await openCatalogue(fetchJson);
  const [plans, clock] = [await catalogue.load(request.utility, request.rate), await catalogue.file("clock")];
  const files = [];
  for (const text of texts) files.push(await readUsage(new TextEncoder().encode(text), { clock }));
  window.timeBills = (at) => {
    const start = performance.now();
    const bills = billReadings(plans, request, files[at].usage, { clock, powerFactor: "1", places: {} });
    return [performance.now() - start, bills.length];
  };
}"""

WATCH_PAUSES = """() => {
  const input = document.getElementById("usage-file");
  window.pauses = new Promise((resolve) => input.addEventListener("change", () => {
    const start = performance.now();
    let [last, longest] = [start, 0];
    const timer = setInterval(() => {
      const now = performance.now();
      [last, longest] = [now, Math.max(longest, now - last)];
      if (!document.querySelector(".months")) return;
      clearInterval(timer);
      resolve([longest, now - start]);
    }, 4);
  }));
}"""


def pysam_milliseconds(model):
    start = time.perf_counter()
    model.execute()
    return 1000 * (time.perf_counter() - start)


def time_bills(page, year, texts):
    """The best of several rounds, taken in turn so that all three share the machine's load."""
    page.evaluate(PREPARE, [REQUEST, texts])
    model = pysam_model(year)
    rounds = []
    for _ in range(ROUNDS):
        (one, twelve), (ten, many) = (page.evaluate("(at) => timeBills(at)", at) for at in (0, 1))
        if (twelve, many) != (12, 120):
            sys.exit(f"Expected 12 and 120 bills, and got {twelve} and {many}.")
        rounds.append((pysam_milliseconds(model), one, ten))
    return rounds[0], [min(times) for times in zip(*rounds, strict=True)]


def time_reading(page, text):
    """The longest that the page could not answer, and the time from choosing a file to its bills."""
    page.evaluate(WATCH_PAUSES)
    page.set_input_files(
        "#usage-file", {"name": "usage.csv", "mimeType": "text/csv", "buffer": text.encode()}
    )
    return page.evaluate("pauses")


def main(site):
    year = list(quarter_hours())
    texts = [usage_csv(year), usage_csv(quarter_hours(10))]
    with serving(site) as url, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=find_chromium()).new_page()
        address = f"{url}estimator/?utility=enmax&rate=d200&version={REQUEST['version']}"
        page.goto(address)
        first, (pysam, one, ten) = time_bills(page, year, texts)
        page.goto(address)
        page.locator("#estimator").wait_for()
        pause, reading = time_reading(page, texts[1])
    results = [
        (f"12 bills from {len(year):,} readings / PySAM", one, pysam, 1),
        ("Ten years / one year", ten, one, 13),
        ("Longest pause / reading and billing ten years", pause, reading, 0.2),
    ]
    for name, top, bottom, limit in results:
        print(f"{name}: {top / bottom:.2f} ({top:.1f} ms / {bottom:.1f} ms; at most {limit})")
    print(f"The first 12 bills, before Chromium has compiled the code / PySAM: {first[1] / first[0]:.2f}")
    return int(any(top / bottom > limit for _, top, bottom, limit in results))


if __name__ == "__main__":
    if len(sys.argv) != 2 or not (Path(sys.argv[1]) / "estimator").is_dir():
        sys.exit("Name a built site: tariff-archive build --out site && python benchmarks/usage.py site")
    sys.exit(main(Path(sys.argv[1])))
