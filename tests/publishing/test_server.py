import gzip
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from tariff_archive.site.server import serving


@pytest.fixture
def get(tmp_path, survey_of):
    survey_of({"a/index.html": "Page A", "404.html": "Not here", "a.js": "let a;"})
    (tmp_path / "private.txt").write_text("Private")
    with (
        serving(tmp_path / "site", base_path="/repo/") as url,
        closing(HTTPConnection(urlsplit(url).netloc)) as connection,
    ):

        def request(path, **headers):
            connection.request("GET", path, headers=headers)
            response = connection.getresponse()
            return response.status, response.headers, response.read()

        yield request


def test_text_is_compressed_only_for_a_client_that_asks(get):
    assert get("/repo/a.js")[2] == b"let a;"
    _, headers, body = get("/repo/a.js", **{"Accept-Encoding": "gzip"})
    assert gzip.decompress(body) == b"let a;"
    assert headers["Content-Type"] == "text/javascript; charset=utf-8"


def test_a_folder_gains_its_slash_and_keeps_its_query(get):
    status, headers, _ = get("/repo/a?q=1")
    assert (status, headers["Location"]) == (301, "/repo/a/?q=1")
    assert b"Page A" in get("/repo/a/?q=1")[2]


@pytest.mark.parametrize(
    "path", ["/repo/a/b/c/", "/a/", "/repo/../private.txt", "/repo/%2e%2e/private.txt", "/repo/%00"]
)
def test_anything_else_gets_the_not_found_page(get, path):
    status, _, body = get(path)
    assert status == 404
    assert b"Not here" in body
