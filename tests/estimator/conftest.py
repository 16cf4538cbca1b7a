import json
from pathlib import Path

import pytest

from tariff_archive.billing.plan import plan_rate


def _estimator_at(browser, url):
    page = browser.new_page(timezone_id="Asia/Tokyo")
    page.goto(url)
    page.evaluate((Path(__file__).parent / "engine.js").read_text(encoding="utf-8"))
    # Playwright passes text far faster than it passes structures.
    yield lambda query: json.loads(
        page.evaluate("async (query) => JSON.stringify(await estimateAt(query))", query)
    )
    page.close()


@pytest.fixture(scope="session")
def estimate_at(browser, site_url):
    """`estimate_at(query)` runs the estimator's logic, in a time zone far from Alberta's."""
    yield from _estimator_at(browser, site_url)


@pytest.fixture(scope="session")
def live_estimate_at(browser, live_site_url):
    yield from _estimator_at(browser, live_site_url)


@pytest.fixture(scope="session")
def plans(archive):
    """Each rate's plans, oldest first, by utility and code."""
    found = {}
    for version in (version for version in archive.versions if version.kind == "rates"):
        found.setdefault((version.utility, version.code), []).append(plan_rate(archive, version))
    return found


@pytest.fixture
def visit(page, site_url):
    """Opens the estimator at a query, and waits for its form."""

    def open_estimator(query="", on=page):
        on.goto(f"{site_url}estimator/?{query}")
        on.locator("#estimator").wait_for()
        return on

    return open_estimator


@pytest.fixture
def drop():
    def drop_file(page, text, name="usage.csv"):
        page.set_input_files("#usage-file", {"name": name, "mimeType": "text/csv", "buffer": text.encode()})

    return drop_file
