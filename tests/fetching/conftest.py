"""A publisher's site on 127.0.0.1, and a made-up archive whose every address leads to it."""

import threading
from collections import Counter
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from tariff_archive.drafting.fetch import download


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked[self.path] += 1
        answer = self.server.answers.get(self.path, 404)
        if isinstance(answer, list):
            answer = answer.pop(0)
        with suppress(ConnectionError):
            if isinstance(answer, int):
                self.send_error(answer)
            elif isinstance(answer, bytes):
                self.reply(answer, {"Content-Length": len(answer)})
            else:
                answer(self)

    def reply(self, body, headers, status=200):
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        """Keep the output for the command's own."""


@pytest.fixture
def publisher(monkeypatch):
    """`answers` gives each path a body, a status, a function of the handler, or a list of those in turn."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(download, "RETRY_PAUSES", (0, 0))
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.answers, server.asked, server.stopped = {}, Counter(), threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.stopped.set()
        server.shutdown()


@pytest.fixture
def add_document(data, publisher):
    def add(key, path, kind="rate-book", closeness="second-hand"):
        data.write(
            f"documents/{key}.yaml",
            f"title: A document\nkind: {kind}\npublisher: Prairie Power\nsummary: Made up.\n"
            f"url: {publisher.url}{path}\ncloseness: {closeness}\nretrieved: 2030-02-01\n"
            f"filing: {{sha256: {'b' * 64}}}\n",
        )

    return add


@pytest.fixture
def add_rates_page(data, publisher):
    def add():
        data.edit("prairie/utility.yaml", "aliases:", f"rates_page: {publisher.url}/rates/\naliases:")

    return add
