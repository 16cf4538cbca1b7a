"""`tariff-archive serve`: build the site, serve it on localhost, and rebuild it on each change."""

import argparse
import signal
import sys
import tempfile
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from queue import SimpleQueue

from tariff_archive import resources
from tariff_archive.commands import wording_options
from tariff_archive.errors import ArchiveError
from tariff_archive.site.preview import OvertakenError, Preview
from tariff_archive.site.progress import Progress
from tariff_archive.site.server import serving
from tariff_archive.site.watcher import watching

HELP = "serve the site on localhost, and rebuild it when data or templates change"
DEFAULT_PORT = 8000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=_port, help=f"the port to listen on (default: {DEFAULT_PORT}, or any free one)"
    )
    wording_options.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        site = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="tariff-archive-")), "site")
        url = _listen(stack, site, args.port)
        # The watch starts here, so that an edit made during the first build is not missed.
        sources = (args.tariffs.absolute(), resources.site_source(), resources.mkdocs_config())
        edits = stack.enter_context(watching(sources))
        preview = Preview(args.tariffs, site, url, partial(wording_options.load, args))
        preview.build(Progress(_say))
        _warn(preview)
        _say(f"Serving the site at {url} (Ctrl+C stops it)")
        while True:
            _rebuild(preview, edits, url)
    return 0


def _rebuild(preview: Preview, edits: SimpleQueue[set[Path]], url: str) -> None:
    edited = edits.get()
    while not edits.empty():
        edited |= edits.get()
    try:
        preview.rebuild(edited, lambda page: _say(f"Updated {page}"), lambda: not edits.empty())
    except OvertakenError:
        return
    # A template that is being edited can raise anything, and must not take the server down.
    except Exception as error:
        print(error if isinstance(error, ArchiveError) else repr(error), file=sys.stderr, flush=True)
        _say(f"Still serving the last good site at {url}")
    else:
        _warn(preview)
        _say(f"Rebuilt the whole site. Reload {url}")


def _warn(preview: Preview) -> None:
    for problem in preview.unverified:
        print(f"Warning: {problem}", file=sys.stderr, flush=True)


def _say(line: str) -> None:
    print(line, flush=True)


def _listen(stack: ExitStack, site: Path, port: int | None) -> str:
    try:
        return stack.enter_context(serving(site, DEFAULT_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(stack, site, 0)
        raise ArchiveError(f"Cannot listen on port {port}: {error.strerror}. Try another --port.") from None


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)
