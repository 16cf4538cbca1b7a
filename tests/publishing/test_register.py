import pytest

from tariff_archive.site.redirects import Redirects
from tariff_archive.site.register import Register

VERSION = "north/rates/r1/2020-01-01/"
CHARGES = '<p id="energy" data-cite></p><p data-cite="Demand" id="demand"></p><h2 id="notes"></h2>'
SITE = {
    "index.html": "",
    "404.html": "",
    "north/rates/r1/index.html": CHARGES,
    f"{VERSION}index.html": CHARGES,
    "decisions/1-d01/index.html": '<p id="p-45" data-cite></p>',
    "data/v1/index.json": "{}",
    "assets/a.js": "",
}


def listed(file):
    return [line for line in file.read_text().splitlines() if not line.startswith("#")]


@pytest.fixture
def lost_from(tmp_path, survey_of):
    def lost(addresses, redirects=None, encoding="utf-8"):
        file = tmp_path / "addresses.txt"
        file.write_text("\r\n".join(addresses), encoding=encoding)
        return list(Register(file).lost(survey_of(SITE), Redirects(redirects or {})))

    return lost


def test_pages_data_and_cited_anchors_on_dated_pages_are_registered(tmp_path, survey_of):
    assert Register(tmp_path / "none.txt").unlisted(survey_of(SITE)) == [
        "./",
        "data/v1/index.json",
        "decisions/1-d01/",
        "decisions/1-d01/#p-45",
        "north/rates/r1/",
        VERSION,
        f"{VERSION}#demand",
        f"{VERSION}#energy",
    ]


def test_updating_never_removes_an_address(tmp_path):
    file = tmp_path / "addresses.txt"
    file.write_text("old/\n")
    Register(file).add(["new/"])
    assert listed(file) == ["new/", "old/"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_published_addresses_pass_however_the_file_was_saved(lost_from, encoding):
    assert lost_from(["./", "", f" {VERSION}#energy ", "data/v1/index.json"], encoding=encoding) == []


def test_each_lost_address_is_named_with_its_line(lost_from):
    lost = lost_from([VERSION, f"{VERSION}#service", "gone/", "gone/#a", "data/v1/gone.csv"])
    assert len(lost) == 3
    assert f"addresses.txt:2: the published address {VERSION}#service is lost" in lost[0]
    assert "addresses.txt:3: the published address gone/ is lost" in lost[1]
    assert "addresses.txt:5: the published address data/v1/gone.csv is lost" in lost[2]


def test_a_redirect_must_keep_every_anchor(lost_from):
    addresses = ["old/", "old/#energy", "old/#service"]
    [lost] = lost_from(addresses, {"old/": VERSION})
    assert f"old/#service is lost ({VERSION}#service does not exist)" in lost
    assert lost_from(addresses, {"old/": VERSION, "old/#service": f"{VERSION}#demand"}) == []
