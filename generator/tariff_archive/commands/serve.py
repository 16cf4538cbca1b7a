"""`tariff-archive serve`: build the site, serve it on localhost, and rebuild it on each change."""

import argparse
import signal
import subprocess
import sys
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path

from tariff_archive import resources
from tariff_archive.commands import wording_options
from tariff_archive.errors import ArchiveError

HELP = "serve the site on localhost, and rebuild it when data or templates change"
DEFAULT_PORT = 8000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=_port, help=f"the port to listen on (default: {DEFAULT_PORT}, or any free one)"
    )
    wording_options.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    # Imported late, so that the other commands start quickly.
    from watchfiles import watch

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        site = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="tariff-archive-")), "site")
        url = _listen(stack, site, args.port)
        sources = (args.tariffs, resources.site_source(), resources.mkdocs_config())
        changes = watch(*filter(Path.exists, sources), rust_timeout=200, yield_on_timeout=True)
        # The watch starts here, so that an edit made during the first build is not missed.
        next(changes)
        if not _build(args, site, url):
            return 1
        print(f"Serving the site at {url} (Ctrl+C stops it)", flush=True)
        for _ in filter(None, changes):
            if _build(args, site, url):
                print(f"Rebuilt. Reload {url}", flush=True)
            else:
                print(f"Still serving the last good site at {url}", flush=True)
    return 0


def _listen(stack: ExitStack, site: Path, port: int | None) -> str:
    from tariff_archive.site.server import serving

    try:
        return stack.enter_context(serving(site, DEFAULT_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(stack, site, 0)
        raise ArchiveError(f"Cannot listen on port {port}: {error.strerror}. Try another --port.") from None


def _build(args: argparse.Namespace, site: Path, url: str) -> bool:
    """Build in a new process, which has no cached templates and cannot take the server down."""
    options = ["--tariffs", str(args.tariffs), "--out", str(site), "--base-url", url]
    options += wording_options.as_arguments(args)
    with subprocess.Popen([sys.executable, "-P", "-m", "tariff_archive", "build", *options]) as build:
        try:
            return build.wait() == 0
        except KeyboardInterrupt:
            build.terminate()
            build.wait()
            raise


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)
