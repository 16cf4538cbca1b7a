import pytest

from tariff_archive.site.redirects import Redirects
from tariff_archive.site.server import serving

SITE = {
    "index.html": "",
    "new/page/index.html": '<main><p id="kept">Kept</p><p id="renamed">Renamed</p></main>',
    "other/index.html": '<p id="far">Far</p>',
    "data/new.json": '{"price": "1.10"}',
}
MOVES = {
    "oldest/": "old/",
    "old/": "new/page/",
    "old/#was": "new/page/#renamed",
    "merged/": "other/#far",
    "start/": "./",
    "new/page/#before": "new/page/#renamed",
    "new/page/#left": "other/#far",
    "data/old.json": "data/new.json",
}


@pytest.fixture
def url(tmp_path, survey_of):
    redirects = Redirects(MOVES)
    assert list(redirects.faults(survey_of(SITE))) == []
    redirects.write(tmp_path / "site", "https://archive.example/repo/")
    with serving(tmp_path / "site", base_path="/repo/") as url:
        yield url


def test_old_addresses_arrive_with_their_anchors(url, page):
    arrivals = {
        "old/": "new/page/",
        "old/?a=1#kept": "new/page/?a=1#kept",
        "old/#was": "new/page/#renamed",
        "oldest/#kept": "new/page/#kept",
        "oldest/#was": "new/page/#renamed",
        "merged/": "other/#far",
        "start/": "",
        "new/page/#before": "new/page/#renamed",
        "new/page/#left": "other/#far",
    }
    for old, new in arrivals.items():
        page.goto(url + old, wait_until="commit")
        page.wait_for_url(url + new, timeout=10_000)
        assert page.url == url + new


def test_without_scripts_a_page_redirects_and_an_anchor_offers_its_link(url, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(f"{url}old/", wait_until="commit")
    page.wait_for_url(f"{url}new/page/", timeout=10_000)
    assert page.get_by_role("link").count() == 0
    page.goto(f"{url}new/page/#left")
    page.get_by_role("link", name="has a new address").click()
    assert page.url == f"{url}other/#far"


def test_a_moved_data_file_is_still_data(url, page):
    assert page.request.get(f"{url}data/old.json").json() == {"price": "1.10"}


@pytest.mark.parametrize(
    ("moves", "cause"),
    [
        ({"old/": "gone/"}, "leads to gone/, which does not exist"),
        ({"old/": "other/#gone"}, "leads to other/#gone, which does not exist"),
        ({"old/": "https://elsewhere.example/"}, "which does not exist"),
        ({"old/": "old/"}, "leads to old/, which does not exist"),
        ({"other/": "new/page/"}, "still published"),
        ({"other/#far": "new/page/#kept"}, "still published"),
        ({"old/#a": "other/#far"}, "needs a redirect for the page old/ too"),
        ({"old": "other/"}, "must join two pages"),
        ({"../outside/": "other/"}, "not an address in the site"),
        ({"/outside/": "other/"}, "not an address in the site"),
    ],
)
def test_a_bad_redirect_is_refused(survey_of, moves, cause):
    [fault] = Redirects(moves).faults(survey_of(SITE))
    assert cause in fault
