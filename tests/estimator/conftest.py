import json
from pathlib import Path

import pytest

from tariff_archive.billing.evaluate import evaluate_bill
from tariff_archive.billing.plan import plan_rate
from tariff_archive.billing.request import Request
from tariff_archive.errors import RequestError


@pytest.fixture(scope="session")
def engine(browser, site_url):
    """`engine(name, argument)` calls a function of engine.js, in a time zone far from Alberta's."""
    page = browser.new_page(timezone_id="Asia/Tokyo")
    page.goto(site_url)
    page.evaluate((Path(__file__).parent / "engine.js").read_text(encoding="utf-8"))
    # Playwright passes text far faster than it passes structures.
    script = "async ([name, text]) => JSON.stringify(await engine[name](JSON.parse(text)))"
    yield lambda name, argument: json.loads(page.evaluate(script, [name, json.dumps(argument)]))
    page.close()


@pytest.fixture(scope="session")
def plans(archive):
    """Each rate's plans, oldest first, by utility and code."""
    found = {}
    for version in (version for version in archive.versions if version.kind == "rates"):
        found.setdefault((version.utility, version.code), []).append(plan_rate(archive, version))
    return found


@pytest.fixture(scope="session")
def python_bill(archive, plans):
    """Takes a request as the browser does, and answers as engine.js does."""
    places = {slug: place.name for slug, place in archive.places.items()}

    def bill(asked, own_plans=None, names=places):
        rest = {name: value for name, value in asked.items() if name not in ("utility", "rate", "from", "to")}
        request = Request(asked["from"], asked["to"], **rest)
        try:
            return evaluate_bill(
                own_plans or plans[asked["utility"], asked["rate"]], request, names
            ).as_json()
        except RequestError as error:
            return {"refused": error.field}

    return bill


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
