"""Pages stay the same size as years are added, and what they leave out is a link away."""

import re
from html import unescape

import pytest

from grow import grow
from made_up import ORIGINAL
from page_sizes import by_kind
from tariff_archive.archive import check_archive, load_archive
from tariff_archive.pages import render_pages
from tariff_archive.site.build import SHORTCUTS, build_site
from tariff_archive.site.pipeline import BuildOptions

# Search has a menu of years.
FULL_LISTS = re.compile(r"/versions/$|^UTILITY/tariffs/$|^decisions/all/$|^about/ID/$|^search/$")
RATE = "prairie/rates/r1/"


def grown(folder, times, new_utilities=0):
    grow(ORIGINAL, folder / "tariffs", times, new_utilities)
    archive = load_archive(folder / "tariffs")
    check_archive(archive)
    return archive


def rendered(archive):
    return {path.removesuffix("index.md"): unescape(text) for path, text in render_pages(archive)}


def largest(archive):
    sizes = ((address, len(text)) for address, text in rendered(archive).items())
    return {kind: max(lengths) for kind, lengths in by_kind(sizes, archive.utilities).items()}


@pytest.fixture(scope="module")
def many_years(tmp_path_factory):
    return grown(tmp_path_factory.mktemp("years"), 8)


@pytest.fixture(scope="module")
def pages(many_years):
    return rendered(many_years)


def listed_years(page):
    timeline = page.split('class="stretches">')[1].split("</div>")[0]
    return [int(year) for year in re.findall(r"December 31, (\d{4})", timeline)]


def test_only_the_full_lists_grow_with_the_years(many_years, tmp_path):
    before, after = largest(many_years), largest(grown(tmp_path, 24))
    # Prices gain digits as they rise, and the axis may gain a label.
    growing = {kind for kind in after if after[kind] > before[kind] + 150}
    assert growing == set(filter(FULL_LISTS.search, after))
    assert len(growing) >= 4


def test_a_utilitys_own_pages_and_places_do_not_grow_with_other_utilities(tmp_path):
    few, many = (rendered(grown(tmp_path / str(n), 4 * n, n)) for n in (2, 8))
    addresses = [f"{RATE}2030-01-01/", "prairie/terms/customer/2030-01-01/", "prairie/2031-01-01/changes/"]
    addresses += (f"places/{slug}/" for slug in load_archive(ORIGINAL).places)
    for address in addresses:
        assert len(many[address]) <= len(few[address]) + 150
    assert len(many[""]) > len(few[""]) + 150


def test_a_timeline_lists_its_neighbours_and_links_to_the_rest(many_years, pages):
    last = many_years.tariffs[-1].effective.year
    assert listed_years(pages[f"{RATE}2030-01-01/"]) == [2034, 2033, 2032, 2031, 2030]
    assert listed_years(pages[f"{RATE}2037-01-01/"]) == [2039, 2038, 2037, 2036, 2035]
    assert listed_years(pages[RATE]) == list(range(last, last - 5, -1))
    assert re.search(rf"\[All {last - 2029} versions.*{RATE}versions/\)", pages[f"{RATE}2037-01-01/"])
    for address in (f"{RATE}versions/", "prairie/tariffs/"):
        assert listed_years(pages[address]) == list(range(last, 2029, -1))


def test_every_page_of_a_grown_archive_can_be_reached_from_home(many_years, tmp_path):
    site = tmp_path / "site"
    built = build_site(many_years.root, BuildOptions(site))
    reached, waiting = set(), [site]
    while waiting:
        if (folder := waiting.pop()) not in reached and (folder / "index.html").is_file():
            reached.add(folder)
            links = re.findall(r'(?:href|action)="([^"#?]*)', (folder / "index.html").read_text("utf-8"))
            waiting += ((folder / unescape(link)).resolve() for link in links)
    assert reached == {page.parent for page in site.rglob("index.html")} - {
        site / guess for guess in SHORTCUTS
    }
    assert len(reached) == built.pages
