"""A page that is open, or cached, while a new build replaces its own."""

import shutil

import pytest
from playwright.sync_api import expect

from made_up import RATE, MadeUp
from tariff_archive.site.server import serving

ESTIMATE = "estimator/?utility=prairie&rate=r1&from=2030-01-01&to=2030-01-31&kwh=100&kw=0"
SMALL_RATE = """
code: {code}
name: Small
class: homes
source: {{part: Rate {code}, pages: 1}}
summary: A rate with one charge.
distribution:
  service: {{name: Service Charge, price: {price} $/day}}
"""
NEW_RATE = "prairie/rates/a1/2030-01-01/"


@pytest.fixture(scope="module")
def builds(build_once, tmp_path_factory):
    """The later one gains a rate that sorts first, so that every entry of its search index moves."""
    data = MadeUp(tmp_path_factory.mktemp("deploys"))
    data.write(RATE.replace("r1", "r2"), SMALL_RATE.format(code="R2", price="0.50"))
    earlier = build_once(data.root, "earlier-deploy")
    data.write(RATE.replace("r1", "a1"), SMALL_RATE.format(code="A1", price="0.987654"))
    return earlier, build_once(data.root, "later-deploy")


@pytest.fixture
def url(builds, tmp_path, faults):
    faults.allow("/assets/")
    shutil.copytree(builds[0], tmp_path / "site")
    with serving(tmp_path / "site", base_path="/repo/") as url:
        yield url


@pytest.fixture
def deploy(builds, tmp_path):
    def swap():
        shutil.rmtree(tmp_path / "site")
        shutil.copytree(builds[1], tmp_path / "site")

    return swap


def test_no_private_file_keeps_its_address_when_its_content_changes(builds, digests):
    earlier, later = (digests(build / "assets") for build in builds)
    assert len(earlier) > 50
    assert {name for name in earlier.keys() & later.keys() if earlier[name] != later[name]} == set()


def test_an_open_search_page_answers_from_the_new_build(page, url, deploy):
    # So small an index would be read whole at once. This leaves the page with only its catalogue.
    page.route("**/search/*/*.json", lambda route: route.abort())
    page.goto(f"{url}search/", wait_until="networkidle")
    page.unroute_all()
    deploy()
    page.fill("#search-form [name=q]", "0.987654")
    expect(page.locator("#search-results a").first).to_have_attribute(
        "href", f"{url}{NEW_RATE}#distribution-service"
    )
    expect(page.locator("#script-failed")).to_have_count(0)


def test_an_open_estimator_starts_again_with_what_was_entered(page, url, deploy):
    page.goto(
        f"{url}estimator/?utility=prairie&rate=r2&from=2030-01-01&to=2030-01-31&kwh=100",
        wait_until="networkidle",
    )
    deploy()
    with page.expect_event("load"):
        page.select_option("#estimator [name=rate]", "r1")
    expect(page.locator("#estimator [name=rate]")).to_have_value("r1")
    expect(page.locator("#estimator [name=kwh]")).to_have_value("100")
    expect(page.locator("#estimator [name=rate] option[value=a1]")).to_have_count(1)


def test_a_cached_page_whose_assets_have_gone_loads_again(page, url, builds, deploy):
    deploy()
    stale = builds[0] / "estimator/index.html"
    page.route("**/estimator/?*", lambda route: route.fulfill(path=stale), times=1)
    page.goto(url + ESTIMATE, wait_until="commit")
    expect(page.locator("#bill-total")).to_contain_text("$")


def test_a_cache_that_will_not_let_go_gets_a_message_and_no_loop(page, url, builds, deploy):
    deploy()
    served = []
    page.route(
        "**/estimator/?*", lambda route: served.append(route.fulfill(path=builds[0] / "estimator/index.html"))
    )
    page.goto(url + ESTIMATE, wait_until="commit")
    expect(page.locator("#script-failed")).to_contain_text("has been updated")
    assert len(served) == 2


def test_words_being_typed_are_not_lost_to_a_reload(page, url, deploy, faults):
    page.goto(url, wait_until="networkidle")
    deploy()
    page.fill(".site-search input", "0.987654")
    expect(page.locator("#script-failed")).to_contain_text("has been updated")
    page.press(".site-search input", "Enter")
    expect(page.locator("#search-results a").first).to_contain_text("Service Charge")
