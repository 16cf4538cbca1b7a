"""Downloads one address, within limits of time and size, trying again after a fault that may pass."""

import time
from dataclasses import dataclass
from http import HTTPStatus
from http.client import HTTPException, HTTPMessage, HTTPResponse, IncompleteRead
from importlib.metadata import version
from typing import IO
from urllib.error import HTTPError, URLError
from urllib.parse import quote
from urllib.request import HTTPRedirectHandler, Request, build_opener

from tariff_archive.filings.document import MAX_MEGABYTES

RETRY_PAUSES = (2.0, 10.0)
# A download that trickles is never silent for long, so the whole of it has a limit too.
TIMEOUTS_FOR_WHOLE = 10
_MAY_PASS = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS, *range(500, 600))


class DownloadError(Exception):
    """Why an address gave no document."""

    def __init__(self, reason: str, may_pass: bool = False) -> None:
        super().__init__(reason)
        self.may_pass = may_pass


@dataclass(frozen=True)
class Limits:
    timeout: float = 30
    """Seconds of silence."""
    megabytes: float = MAX_MEGABYTES


@dataclass(frozen=True)
class Download:
    url: str
    """After any redirects."""
    body: bytes
    charset: str | None


class _WebRedirects(HTTPRedirectHandler):
    def redirect_request(
        self, req: Request, fp: IO[bytes], code: int, msg: str, headers: HTTPMessage, newurl: str
    ) -> Request | None:
        # The library would read the redirect's own body, whatever its size.
        fp.close()
        if not newurl.lower().startswith(("http://", "https://")):
            raise DownloadError("it redirects to something that is not a web address")
        return super().redirect_request(req, fp, code, msg, headers, newurl)


def download(url: str, limits: Limits) -> Download:
    for pause in RETRY_PAUSES:
        try:
            return _attempt(url, limits)
        except DownloadError as error:
            if not error.may_pass:
                raise
        time.sleep(pause)
    return _attempt(url, limits)


def _attempt(url: str, limits: Limits) -> Download:
    headers = {"User-Agent": f"tariff-archive/{version('tariff-archive')}"}
    try:
        request = Request(quote(url, safe="%/:?&=#+,;@[]!$()*"), headers=headers)
        with build_opener(_WebRedirects).open(request, timeout=limits.timeout) as response:
            return Download(response.url, _read(response, limits), response.headers.get_content_charset())
    except HTTPError as error:
        error.close()
        reason = "its redirects lead nowhere" if error.code < 400 else f"the server answered {error.code}"
        raise DownloadError(reason, may_pass=error.code in _MAY_PASS) from None
    except IncompleteRead:
        raise DownloadError("the download was cut short", may_pass=True) from None
    except (OSError, HTTPException, ValueError) as error:
        cause = error.reason if isinstance(error, URLError) else error
        if isinstance(cause, TimeoutError):
            raise DownloadError(f"there was no answer for {limits.timeout:g} s", may_pass=True) from None
        raise DownloadError(f"the connection failed ({cause})", may_pass=isinstance(error, OSError)) from None


def _read(response: HTTPResponse, limits: Limits) -> bytes:
    seconds = limits.timeout * TIMEOUTS_FOR_WHOLE
    deadline, body = time.monotonic() + seconds, bytearray()
    # `length` is what the server has promised and not yet sent.
    while len(body) + (response.length or 0) <= limits.megabytes * 1e6:
        if time.monotonic() > deadline:
            raise DownloadError(f"the download took more than {seconds:g} s")
        if not (chunk := response.read1(1 << 16)):
            if response.length:
                raise IncompleteRead(b"")
            return bytes(body)
        body += chunk
    raise DownloadError(f"it is larger than the limit of {limits.megabytes:g} MB")
