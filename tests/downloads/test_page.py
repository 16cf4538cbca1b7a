"""The downloads page: its examples run, and it describes what the files hold."""

import re
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest
from selectolax.lexbor import LexborHTMLParser

from source_pages import Pages
from tariff_archive.pages import downloads as downloads_page
from tariff_archive.site.server import serving

PROGRAMS = {
    "python": [sys.executable, "-c"],
    "shell": ["bash", "-o", "pipefail", "-c"],
    "javascript": ["node", "--input-type=module", "-e"],
}
# From the filings. The PySAM year is 365 days at $0.769463 and 8,760 kWh at $0.056246.
PRINTS = {
    "pandas": [r"enmax +2026-01-01 .* 0\.769463", r"fortisalberta +2013-04-01 .* 0\.6469"],
    "curl": [r"\t0\.769463\t\$/day\n", r"\t0\.038996\t\$/kWh\n"],
    "python": [r"D100 .*; Decision 30299-D01-2025; Appendix"],
    "javascript": [r"(?m)^[a-z-]+ 20\d\d-\d\d-\d\d .+ [\d.]+ %$"],
    "pysam": [r"\$773\.57 a year", r"Blank in the filing"],
}


def rendered(archive):
    return Pages(archive, kinds=[downloads_page]).html("data/")


def examples(page):
    return {
        code.parent.id.removeprefix("example-"): [
            *PROGRAMS[code.attributes["class"].removeprefix("language-")],
            code.text(),
        ]
        for code in LexborHTMLParser(page).css("pre > code")
    }


def names_under(page, heading):
    return [name.text() for name in LexborHTMLParser(page).css(f"#{heading} + .fields dt code")]


@pytest.fixture(scope="module")
def published(site_dir):
    """The examples as the built page has them, pointed at where it is served."""
    with serving(site_dir, base_path="/repo/") as url:
        yield (site_dir / "data/index.html").read_text(encoding="utf-8"), url


@pytest.mark.parametrize("name", PRINTS)
def test_an_example_runs_as_written(published, site_base_url, name):
    page, url = published
    found = examples(page.replace(site_base_url, url))
    assert found.keys() == PRINTS.keys()
    if (name == "pysam" and not find_spec("PySAM")) or (name == "curl" and not shutil.which("jq")):
        pytest.skip(f"the {name} example needs a program that is not installed")
    done = subprocess.run(found[name], capture_output=True, text=True, encoding="utf-8", check=False)
    assert (done.returncode, done.stderr) == (0, "")
    assert [pattern for pattern in PRINTS[name] if not re.search(pattern, done.stdout)] == [], done.stdout


def test_it_describes_every_column_and_type_of_row(archive, downloads, partial):
    page, rows = rendered(archive), [*downloads.rows, *partial.rows]
    assert names_under(page, "columns") == list(rows[0])
    assert set(names_under(page, "types")) == {row["type"] for row in rows}


def test_another_archive_gets_examples_from_its_own_data(data):
    page = rendered(data.load())
    assert "data/v1/prairie/rates/r1/2030-01-01.json" in examples(page)["curl"][-1]
    assert "does not know its own address" in page


def test_a_rate_page_offers_its_urdb_file_or_says_why_not(page, site_url):
    page.goto(f"{site_url}enmax/rates/d100/2026-01-01/")
    link = page.get_by_role("link", name="URDB file")
    assert link.evaluate("link => link.href") == f"{site_url}data/v1/urdb/enmax/d100/2026-01-01.json"
    page.goto(f"{site_url}enmax/rates/d500/2026-01-01/")
    assert "URDB has no field for light fixtures" in page.locator("#download + *").inner_text()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_page_is_accessible_on_a_phone_and_downloads_the_csv(new_page, axe, site_url, scheme):
    page = new_page(color_scheme=scheme, viewport={"width": 375, "height": 700})
    page.goto(f"{site_url}data/")
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    with page.expect_download() as download:
        page.get_by_role("link", name="Every price, as CSV").click()
    assert download.value.suggested_filename == "prices.csv"
