"""The 404 page, at any depth and under a path."""

import pytest
from playwright.sync_api import expect

from made_up import ORIGINAL
from tariff_archive.site.build import build_site
from tariff_archive.site.pipeline import BuildOptions
from tariff_archive.site.server import serving

NEAREST = {
    "fortisalberta/rates/11/2018-01-01/": "fortisalberta/rates/11/2013-04-01/",
    "fortisalberta/rates/11/2023-01-01/": "fortisalberta/rates/11/2024-01-01/",
    "fortisalberta/terms/customer/2013-06-15/": "fortisalberta/terms/customer/2013-04-01/",
    "epcor/rates/das-r/2002/": "epcor/rates/das-r/2001-01-01/",
    "fortisalberta/rates/11/2024-06-01/#distribution-service": (
        "fortisalberta/rates/11/2024-01-01/#distribution-service"
    ),
    "fortisalberta/terms/customer/2022/#s-4.4.1": "fortisalberta/terms/customer/2024-01-01/",
    "ENMAX/rates/D310": "enmax/rates/d310/",
    "enmax/rates/d100/2026-13-45/a/b/c/": "enmax/rates/d100/2026-01-01/",
    "epcor/2012-01-01/": "epcor/2013-04-01/",
    "fortis/rates/41/": "fortisalberta/rates/41/2024-01-01/",
    "estimtor/": "estimator/",
    "enmx/rates/d100/2025-06-01/": "enmax/rates/d100/2026-01-01/",
    "places/saint-albert/": "places/st-albert/",
}


def offered(page, url):
    assert page.goto(url).status == 404
    page.wait_for_selector("#nearest[aria-busy=false]", state="attached")
    return page.eval_on_selector_all("#nearest a.result", "(links) => links.map((link) => link.href)")


def test_it_offers_the_nearest_version_or_page(page, site_url, faults):
    for lost, nearest in NEAREST.items():
        faults.allow(lost.partition("#")[0])
        assert offered(page, site_url + lost)[0] == site_url + nearest


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_it_names_the_gap_and_offers_search(new_page, site_url, faults, axe, scheme):
    page = new_page(color_scheme=scheme, viewport={"width": 375, "height": 800})
    faults.allow("2018-01-01")
    offered(page, f"{site_url}fortisalberta/rates/11/2018-01-01/")
    expect(page.locator("#nearest")).to_contain_text("No version is held for Jan 1, 2018.")
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.press("#lost-q", "Enter")
    page.wait_for_url(f"{site_url}search/?q=fortisalberta+rate+11+2018")


def test_it_offers_no_other_rate_for_a_code_that_is_not_held(page, site_url, faults):
    faults.allow("d999")
    assert offered(page, f"{site_url}enmax/rates/d999/") == [
        f"{site_url}enmax/",
        f"{site_url}enmax/2026-01-01/",
    ]
    expect(page.locator("#nearest")).to_contain_text("holds no “rate d999” for ENMAX")


def test_an_address_stays_text(page, site_url, faults):
    faults.allow("img")
    offered(page, f"{site_url}%3Cimg%20src=x%3E/")
    expect(page.locator("#lost-q")).to_have_value("<img src=x>")
    assert page.locator("article img").count() == 0


def test_it_finds_the_site_when_built_with_no_base_url(page, faults, tmp_path):
    # Until it has found the site, the page asks the host's root for its files.
    for expected in ("404", "MIME type"):
        faults.allow(expected)
    build_site(ORIGINAL, BuildOptions(tmp_path / "site"))
    for base_path in ("/", "/some/path/"):
        with serving(tmp_path / "site", base_path=base_path) as url:
            assert offered(page, f"{url}prairie/rates/r1/2040-01-01/") == [
                f"{url}prairie/rates/r1/2031-01-01/"
            ]
            expect(page.locator(".masthead")).to_have_css("color", "rgb(255, 255, 255)")
            page.press("#lost-q", "Enter")
            expect(page.locator("#search-results a.result")).to_have_text(["R1 Home Service"])
