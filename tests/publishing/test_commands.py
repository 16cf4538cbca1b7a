"""`build` and `serve` as a user runs them, with the real pages and theme."""

import os
import queue
import re
import shutil
import signal
import socket
import subprocess
import threading
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from tariff_archive.site.build import SHORTCUTS
from tariff_archive.site.register import REGISTER_NAME, Register
from tariff_archive.site.survey import Survey

RATE_FILE = "north/2020-01-01/rates/r1.yaml"
VERSION = "north/rates/r1/2020-01-01/"


class Running:
    """A command under way, and its output so far."""

    def __init__(self, process):
        self.process = process
        self.output = ""
        self._lines = queue.Queue()
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self):
        for line in self.process.stdout:
            self._lines.put(line)
        self._lines.put(None)

    def wait_for(self, text):
        while line := self._lines.get(timeout=180):
            self.output += line
            if text in line:
                return line
        pytest.fail(f"The command ended without saying {text!r}:\n{self.output}")

    def finish(self):
        self.output += "".join(iter(lambda: self._lines.get(timeout=180), None))
        assert "Traceback" not in self.output
        return self.process.wait()


@pytest.fixture
def start(command, small_tariffs, tmp_path):
    """Starts a command beside the small tariffs folder, with tmp_path/scratch for its temporary files."""
    (tmp_path / "scratch").mkdir()
    processes = []

    def run(*arguments):
        process = subprocess.Popen(
            [command, *arguments],
            cwd=tmp_path,
            env={**os.environ, "TMPDIR": str(tmp_path / "scratch")},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        processes.append(process)
        return Running(process)

    yield run
    for process in processes:
        process.terminate()
        process.wait()


def edit(file, old, new):
    file.write_text(file.read_text().replace(old, new))


def fetch(url):
    with build_opener(ProxyHandler({})).open(url) as response:
        return response.read().decode()


def test_a_published_site_outlasts_interruptions_and_lost_addresses(start, small_tariffs, tmp_path, digests):
    first = start("build", "--update-register")
    assert first.finish() == 0, first.output
    assert re.fullmatch(r"Built \d+ pages \(.*\) into site in [\d.]+ s\.", first.output.splitlines()[-1])
    published = digests(tmp_path / "site")

    edit(small_tariffs / RATE_FILE, "service:", "basic:")
    interrupted = start("build")
    interrupted.wait_for("Running MkDocs")
    interrupted.process.send_signal(signal.SIGTERM)
    assert interrupted.finish() == 130

    renamed = start("build")
    assert renamed.finish() == 1
    assert f"{VERSION}#distribution-service is lost" in renamed.output

    assert digests(tmp_path / "site") == published
    assert sorted(path.name for path in tmp_path.iterdir()) == ["scratch", "site", "tariffs"]
    assert list((tmp_path / "scratch").iterdir()) == []

    with (small_tariffs / "archive.yaml").open("a") as settings:
        settings.write(f"redirects:\n  {VERSION}#distribution-service: {VERSION}#distribution-basic\n")
    redirected = start("build")
    assert redirected.finish() == 0, redirected.output


def test_serve_rebuilds_and_keeps_the_last_good_site(start, small_tariffs, tmp_path):
    server = start("serve", "--port", "0")
    url = re.search(r"http://\S+", server.wait_for("Serving"))[0]
    assert "0.512345" in fetch(url + VERSION)
    assert "page_count" in fetch(f"{url}pagefind/pagefind-entry.json")
    with pytest.raises(HTTPError, match="404"):
        fetch(f"{url}north/gone/")

    edit(small_tariffs / RATE_FILE, "$/day", "$/fortnight")
    server.wait_for("Still serving")
    assert "r1.yaml:8" in server.output
    assert "0.512345" in fetch(url + VERSION)

    edit(small_tariffs / RATE_FILE, "0.512345 $/fortnight", "0.654321 $/day")
    assert url + VERSION in server.wait_for("Updated")
    assert "0.654321" in fetch(url + VERSION)
    server.wait_for("Rebuilt")
    assert "0.654321" in fetch(f"{url}data/v1/prices.csv")

    # As a checkout or a restored backup does.
    shutil.copytree(small_tariffs, tmp_path / "copy")
    shutil.rmtree(small_tariffs)
    (tmp_path / "copy").rename(small_tariffs)
    server.wait_for("Rebuilt")
    edit(small_tariffs / RATE_FILE, "0.654321", "0.777777")
    server.wait_for("Updated")
    assert "0.777777" in fetch(url + VERSION)

    server.process.terminate()
    assert server.finish() == 0
    assert list((tmp_path / "scratch").iterdir()) == []


def test_serve_names_a_port_that_is_taken(start):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        server = start("serve", "--port", str(port))
        assert server.finish() == 1
    assert f"Cannot listen on port {port}" in server.output


def test_serve_names_a_missing_data_folder(start):
    server = start("serve", "--port", "0", "--tariffs", "misspelt")
    assert server.finish() == 1
    assert "misspelt" in server.output


def test_every_address_of_the_real_site_is_registered(live_archive, live_site_dir, site_base_url):
    found = Register(live_archive.root / REGISTER_NAME).unlisted(Survey(live_site_dir, site_base_url))
    unlisted = [address for address in found if address not in SHORTCUTS | live_archive.redirects]
    assert not unlisted, f"Run `tariff-archive build --update-register` to add {unlisted[0]} and any others."
