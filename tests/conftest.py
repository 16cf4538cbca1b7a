"""Fixtures for the whole suite: frozen and live tariffs, one build of each, and Chromium.

Behaviour is tested on made-up or frozen tariffs, or on a snapshot from Git. The `live_` fixtures are for
invariants and dated facts alone, so that a new tariff changes no test.
"""

import os
import shutil
import subprocess
import sys
from hashlib import sha256
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

from chromium import find_chromium
from folders import FROZEN, LIVE, ROOT, SNAPSHOT_TREE, from_history
from made_up import MadeUp
from tariff_archive.archive import load_archive
from tariff_archive.site.server import serving

BASE_PATH = "/repo/"
BASE_URL = f"https://archive.example{BASE_PATH}"


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not (folder / "filings").is_dir():
        pytest.skip("needs the filings and samples in ../shared, which are not in the repository")
    return folder


@pytest.fixture(scope="session")
def archive():
    return load_archive(FROZEN)


@pytest.fixture(scope="session")
def live_archive():
    return load_archive(LIVE)


@pytest.fixture
def data(tmp_path):
    """A private copy of the made-up archive."""
    return MadeUp(tmp_path)


@pytest.fixture(scope="session")
def command():
    """The installed `tariff-archive` program."""
    return shutil.which("tariff-archive", path=Path(sys.executable).parent)


@pytest.fixture(scope="session")
def site_base_url():
    """The base URL that the sites are built for."""
    return BASE_URL


@pytest.fixture(scope="session")
def run_folder(tmp_path_factory):
    """A folder that all the workers of this run share."""
    folder = tmp_path_factory.getbasetemp()
    return folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder


@pytest.fixture(scope="session")
def build_once(run_folder, command):
    """`build_once(tariffs, name)` is the site of those tariffs, built by whichever worker asks first."""

    def build(tariffs, name):
        site, log = run_folder / name, run_folder / f"{name}.log"
        with FileLock(run_folder / f"{name}.lock"):
            if not log.exists():
                with log.open("w") as output:
                    arguments = ["build", "--tariffs", tariffs, "--out", site, "--base-url", BASE_URL]
                    subprocess.run([command, *arguments], stdout=output, stderr=output, check=False)
        if not site.exists():
            pytest.fail(f"The site did not build:\n{log.read_text()}", pytrace=False)
        return site

    return build


@pytest.fixture(scope="session")
def site_dir(build_once):
    """The site of the frozen tariffs. TARIFF_ARCHIVE_SITE names one already built for BASE_URL."""
    built = os.environ.get("TARIFF_ARCHIVE_SITE")
    return Path(built).resolve() if built else build_once(FROZEN, "frozen-site")


@pytest.fixture(scope="session")
def live_site_dir(build_once):
    """The site of tariffs/. TARIFF_ARCHIVE_LIVE_SITE names one already built for BASE_URL."""
    built = os.environ.get("TARIFF_ARCHIVE_LIVE_SITE")
    return Path(built).resolve() if built else build_once(LIVE, "live-site")


@pytest.fixture(scope="session")
def site_url(site_dir):
    """Where the frozen site is served, ending in /repo/."""
    with serving(site_dir, base_path=BASE_PATH) as url:
        yield url


@pytest.fixture(scope="session")
def live_site_url(live_site_dir):
    with serving(live_site_dir, base_path=BASE_PATH) as url:
        yield url


@pytest.fixture(scope="session")
def snapshot_tariffs(tmp_path_factory, digests):
    """The live folder stands in while it is the same, which saves a build, and where there is no history."""
    folder = from_history(SNAPSHOT_TREE, tmp_path_factory.mktemp("snapshot") / "tariffs")
    return folder if folder and digests(folder) != digests(LIVE) else LIVE


@pytest.fixture(scope="session")
def snapshot_archive(snapshot_tariffs, live_archive):
    return live_archive if snapshot_tariffs == LIVE else load_archive(snapshot_tariffs)


@pytest.fixture(scope="session")
def snapshot_site_dir(snapshot_tariffs, build_once, request):
    if snapshot_tariffs == LIVE:
        return request.getfixturevalue("live_site_dir")
    return build_once(snapshot_tariffs, "snapshot-site")


@pytest.fixture(scope="session")
def snapshot_site_url(snapshot_site_dir):
    with serving(snapshot_site_dir, base_path=BASE_PATH) as url:
        yield url


@pytest.fixture(scope="session")
def digests():
    """Maps each file under a folder to a hash of its bytes."""

    def of(folder):
        files = (file for file in folder.rglob("*") if file.is_file() and "__pycache__" not in file.parts)
        return {file.relative_to(folder).as_posix(): sha256(file.read_bytes()).hexdigest() for file in files}

    return of


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=find_chromium(), args=["--disable-gpu"])
        yield chromium
        chromium.close()


class Faults:
    """What went wrong in the browser during a test."""

    def __init__(self):
        self.seen = []
        self._allowed = []

    def allow(self, text):
        """Expect faults that mention this text, such as the address of a missing page."""
        self._allowed.append(text)

    def unexpected(self):
        return [fault for fault in self.seen if not any(text in fault for text in self._allowed)]

    def watch(self, context):
        context.on("console", self._on_console)
        context.on("weberror", lambda event: self.seen.append(f"uncaught error: {event.error}"))
        context.on("request", self._on_request)
        context.on("requestfailed", self._on_failure)
        context.on("response", self._on_response)

    def _on_console(self, message):
        if message.type == "error":
            self.seen.append(f"console error: {message.text} at {message.location['url']}")

    def _on_request(self, request):
        url = urlsplit(request.url)
        if url.scheme in ("http", "https") and url.hostname not in ("127.0.0.1", "localhost"):
            self.seen.append(f"request to another host: {request.url}")

    def _on_failure(self, request):
        # Leaving a page or starting a download aborts a request without anything being wrong.
        if request.failure != "net::ERR_ABORTED":
            self.seen.append(f"{request.failure}: {request.url}")

    def _on_response(self, response):
        if response.status >= 400:
            self.seen.append(f"status {response.status}: {response.url}")


@pytest.fixture
def faults():
    return Faults()


@pytest.fixture
def new_page(browser, faults):
    """Opens a watched page, with context options such as color_scheme, viewport or java_script_enabled."""
    contexts = []

    def open_page(**options):
        context = browser.new_context(**options)
        contexts.append(context)
        faults.watch(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults.unexpected() == []


@pytest.fixture
def page(new_page):
    """A page that fails the test on a console error, a failed request or a request to another host."""
    return new_page()


@pytest.fixture(scope="session")
def axe():
    """`axe(page)` lists the page's accessibility violations, one line for each element."""
    source = (ROOT / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8")

    def violations(page):
        page.evaluate(source)
        found = page.evaluate("axe.run({resultTypes: ['violations']}).then((result) => result.violations)")
        return [
            f"{rule['id']} at {node['target']}: {node.get('failureSummary', rule['help'])}"
            for rule in found
            for node in rule["nodes"]
        ]

    return violations
