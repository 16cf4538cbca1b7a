"""How often search puts a right page first, and what a first search transfers, in Chromium.

Usage: python benchmarks/search.py BUILT_SITE [QUESTIONS...]. It needs the dev extra.
"""

import statistics
import sys
from pathlib import Path
from urllib.parse import urlencode

import yaml
from playwright.sync_api import sync_playwright

from tariff_archive.site.server import serving

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from chromium import find_chromium

QUESTIONS = Path(__file__).with_name("questions")
TRANSFERRED = """() => ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
  .map((entry) => [entry.name, entry.transferSize])"""


def ask(page, url, query):
    """The addresses found, best first, and the bytes of each file that the search page loaded."""
    page.goto(f"{url}search/?{urlencode({'q': query})}")
    page.wait_for_selector("#search-results[aria-busy=false]", state="attached")
    links = page.eval_on_selector_all("#search-results a.result", "(links) => links.map((link) => link.href)")
    return [link.removeprefix(url) for link in links], dict(page.evaluate(TRANSFERRED))


def measure(page, url, file):
    page.goto(f"{url}glossary/", wait_until="networkidle")
    on_every_page = dict(page.evaluate(TRANSFERRED))
    questions = yaml.safe_load(file.read_text(encoding="utf-8"))
    first, in_three, sizes = 0, 0, []
    for question in questions:
        found, loaded = ask(page, url, question["query"])
        is_right = [address.startswith(tuple(question["right"])) for address in found]
        first += any(is_right[:1])
        in_three += any(is_right[:3])
        sizes.append(sum(size for name, size in loaded.items() if name not in on_every_page) / 1000)
        if not any(is_right[:1]):
            print(f"  missed: {question['query']} -> {found[0] if found else 'nothing'}")
    print(
        f"{file.name}: of {len(questions)}, {first} first and {in_three} in the first three. "
        f"A first search is {statistics.median(sizes):.0f} KB at the median and {max(sizes):.0f} KB at most."
    )


def main(site, files):
    with serving(site, base_path="/repo/") as url, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=find_chromium()).new_page()
        for file in files:
            measure(page, url, file)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]] or sorted(QUESTIONS.glob("*.yaml")))
