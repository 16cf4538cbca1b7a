"""Zensical, the successor to Material, builds the same staged pages with the same addresses and anchors."""

import subprocess
import sys

import pytest

from tariff_archive.pages import render_pages
from tariff_archive.site.addresses import address_of
from tariff_archive.site.assets import gather_assets
from tariff_archive.site.build import SHORTCUTS
from tariff_archive.site.markup import read_markup
from tariff_archive.site.staging import stage_pages, stage_theme
from tariff_archive.site.survey import Survey

# Where each theme's "Skip to content" leads.
SKIP_TARGETS = ("title", "__skip")
NOT_COMPARED = ("assets/stylesheets/", "assets/javascripts/", "pagefind/")


@pytest.fixture(scope="module")
def zensical_site(archive, site_dir, site_base_url, tmp_path_factory):
    project = tmp_path_factory.mktemp("zensical")
    stage_pages(project, render_pages(archive, site_base_url))
    assets_name = next(site_dir.glob("assets/*/icon.svg")).parent.name
    stage_theme(project, gather_assets(project / "docs", assets_name), site_base_url)
    built = subprocess.run(
        [sys.executable, "-m", "zensical", "build"], cwd=project, capture_output=True, text=True, check=False
    )
    assert built.returncode == 0, built.stdout + built.stderr
    return project / "site"


def anchors(site):
    return {
        address_of(page.relative_to(site).as_posix()): read_markup(page.read_text(encoding="utf-8")).ids
        for page in site.rglob("*.html")
    }


def test_the_addresses_and_anchors_are_the_same(archive, site_dir, zensical_site):
    expected, found = anchors(site_dir), anchors(zensical_site)
    assert sorted(found) == sorted(expected.keys() - SHORTCUTS.keys())
    assert {version.address for version in archive.versions} <= found.keys()
    assert {
        page: set(ids) ^ set(expected[page]) for page, ids in found.items() if ids != expected[page]
    } == {}


def test_the_links_lead_to_the_same_places(site_dir, site_base_url, zensical_site):
    def targets(site):
        survey = Survey(site, site_base_url)
        found = {(path, anchor) for path, anchors in survey.targets.items() for anchor in anchors}
        skips = {(path, anchor) for path, anchor in found if anchor in SKIP_TARGETS}
        assert [skip for skip in skips if not survey.resolves(*skip)] == []
        return {
            (path, anchor) for path, anchor in found - skips if not path.startswith(NOT_COMPARED)
        }, survey.faults

    (found, faults), (expected, _) = targets(zensical_site), targets(site_dir)
    assert sorted(found ^ expected) == faults == []
