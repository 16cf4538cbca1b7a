"""A localhost server that answers as GitHub Pages does: gzip, slash redirects and 404.html."""

import gzip
import mimetypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import unquote

HOST = "127.0.0.1"

# Stated here because the system's own table varies, and a module script with the wrong type is refused.
_TEXT_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
    ".xml": "application/xml",
}


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def __init__(self, *args: Any, folder: Path, base_path: str) -> None:
        self.folder = folder
        self.base_path = base_path
        super().__init__(*args)

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self) -> None:
        path, mark, query = self.path.partition("?")
        file = self._locate(unquote(path))
        if file and file.is_dir():
            if not path.endswith("/"):
                self._reply(HTTPStatus.MOVED_PERMANENTLY, b"", {"Location": f"{path}/{mark}{query}"})
                return
            file /= "index.html"
        if file and file.is_file():
            self._send(HTTPStatus.OK, file)
        elif (self.folder / "404.html").is_file():
            self._send(HTTPStatus.NOT_FOUND, self.folder / "404.html")
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_HEAD(self) -> None:
        self.do_GET()

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the terminal for the build's messages."""

    def _locate(self, path: str) -> Path | None:
        if not f"{path}/".startswith(self.base_path):
            return None
        with suppress(OSError, ValueError):
            file = (self.folder / path[len(self.base_path) :]).resolve(strict=True)
            if file.is_relative_to(self.folder):
                return file
        return None

    def _send(self, status: HTTPStatus, file: Path) -> None:
        body = file.read_bytes()
        headers = {"Content-Type": mimetypes.guess_type(file)[0] or "application/octet-stream"}
        if file.suffix in _TEXT_TYPES:
            headers["Content-Type"] = f"{_TEXT_TYPES[file.suffix]}; charset=utf-8"
            if "gzip" in self.headers.get("Accept-Encoding", ""):
                body = gzip.compress(body, compresslevel=5)
                headers["Content-Encoding"] = "gzip"
        self._reply(status, body, headers)

    def _reply(self, status: HTTPStatus, body: bytes, headers: dict[str, str]) -> None:
        self.send_response(status)
        for name, value in {**headers, "Content-Length": str(len(body)), "Cache-Control": "no-cache"}.items():
            self.send_header(name, value)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)


class _Server(ThreadingHTTPServer):
    request_queue_size = 64


@contextmanager
def serving(folder: Path, port: int = 0, base_path: str = "/") -> Iterator[str]:
    """Serve the folder from a thread and yield its address. Port 0 takes any free port."""
    with _Server((HOST, port), partial(_Handler, folder=folder.resolve(), base_path=base_path)) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://{HOST}:{server.server_port}{base_path}"
        finally:
            server.shutdown()
