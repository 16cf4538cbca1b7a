"""Addresses within the site, such as `a/b/`, `a/b/#anchor` and `data/v1/index.json`. Home is ``."""

import re
from urllib.parse import urlsplit

from tariff_archive.errors import ArchiveError

NOT_FOUND_PAGE = "404.html"
_PLAIN_PATH = re.compile(r"(?:\w[\w.-]*/)*\w[\w.-]*", re.ASCII)
_WEB_ADDRESS = re.compile(r"https?://[\w.:\[\]-]+(?:/[\w.~%+/-]*)?", re.ASCII)


def is_plain_path(path: str) -> bool:
    """True for a relative path that stays in its folder and needs no escaping in a URL."""
    return _PLAIN_PATH.fullmatch(path) is not None


def is_page(address: str) -> bool:
    return not address or address.endswith("/")


def file_of(address: str) -> str:
    return f"{address}index.html" if is_page(address) else address


def html_of(markdown: str) -> str:
    """The file that MkDocs makes of a page's `index.md`."""
    return f"{markdown.removesuffix('.md')}.html"


def address_of(file: str) -> str:
    return file.removesuffix("index.html") if f"/{file}".endswith("/index.html") else file


def shown(address: str) -> str:
    """The address as people and the register write it."""
    return address or "./"


def split_anchor(address: str) -> tuple[str, str]:
    path, _, anchor = address.partition("#")
    return path.removeprefix("./"), anchor


def with_anchor(path: str, anchor: str) -> str:
    return f"{path}#{anchor}" if anchor else path


def web_address(url: str, what: str) -> str:
    """The URL without a closing slash, or nothing if none was given."""
    try:
        valid = _WEB_ADDRESS.fullmatch(url) and urlsplit(url).hostname
    except ValueError:
        valid = None
    if url and not valid:
        raise ArchiveError(f"The {what} must look like https://name.example/path/, not {url!r}.")
    return url.rstrip("/")
