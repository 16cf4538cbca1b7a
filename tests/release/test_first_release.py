"""Whatever was written against the first release still works: its tariffs, addresses and data fields."""

from collections import Counter
from pathlib import Path

import pytest

from folders import from_history
from release.fields import fields_in, fields_of
from tariff_archive.archive import check_archive, load_archive
from tariff_archive.exports import export_files
from tariff_archive.pages import render_pages
from tariff_archive.site.addresses import split_anchor
from tariff_archive.site.redirects import Redirects
from tariff_archive.site.register import REGISTER_NAME, Register
from tariff_archive.site.survey import Survey

RELEASE = "65cd611"
FIELDS = set(Path(__file__).with_name("fields.txt").read_text(encoding="utf-8").splitlines())


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """Its tariffs folder, in format 1."""
    folder = from_history(f"{RELEASE}:tariffs", tmp_path_factory.mktemp("released") / "tariffs")
    return folder or pytest.skip(f"needs commit {RELEASE} in the checkout's history")


def test_its_tariffs_open_whole_and_give_its_pages_files_and_fields(released, site_base_url):
    archive = load_archive(released)
    check_archive(archive)
    assert Counter(version.kind for version in archive.versions) == Counter(
        sheet.parent.name for sheet in released.glob("*/*/*/*.yaml")
    )
    assert (len(archive.versions), len(archive.places)) == (222, 412)
    files = dict(export_files(archive, site_base_url))
    made = {*files, *(path.removesuffix("index.md") for path, _ in render_pages(archive))}
    published = {split_anchor(address)[0] for address in Register(released / REGISTER_NAME).addresses}
    assert sorted(published - made) == []
    assert sorted(FIELDS - fields_of(files.items())) == []


def test_its_addresses_and_anchors_are_on_the_live_site(released, live_archive, live_site_dir, site_base_url):
    register = Register(released / REGISTER_NAME)
    assert len(register.addresses) > 5000
    assert list(register.lost(Survey(live_site_dir, site_base_url), Redirects(live_archive.redirects))) == []


@pytest.mark.parametrize(
    "address",
    ["data/#csv-columns", "data/#csv-types", "data/#json-files", "epcor/2013-04-01/changes/#not-in-filing"],
)
def test_a_section_that_it_did_not_register_is_still_there(address, live_site_dir):
    path, anchor = split_anchor(address)
    assert f'id="{anchor}"' in (live_site_dir / path / "index.html").read_text(encoding="utf-8")


def test_its_fields_are_in_the_live_data(live_site_dir):
    assert sorted(FIELDS - fields_in(live_site_dir)) == []
