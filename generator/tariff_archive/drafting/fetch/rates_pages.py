"""Looks at each utility's rates page for documents that the archive does not know."""

from collections import defaultdict
from collections.abc import Iterator
from urllib.parse import unquote, urlsplit

from tariff_archive.archive import Archive
from tariff_archive.drafting.fetch.download import DownloadError, Limits, download
from tariff_archive.drafting.fetch.finding import Finding, Outcome
from tariff_archive.drafting.fetch.folder import Seen
from tariff_archive.drafting.fetch.web_page import WebPage

_DOCUMENT_ENDINGS = (".pdf", ".xls", ".xlsx", ".csv", ".doc", ".docx")
_MOST_LABEL_CHARACTERS = 120


def find_new_links(archive: Archive, seen: Seen, limits: Limits) -> Iterator[Finding]:
    """Each is reported once, and then added to `seen`."""
    recorded = [edition.url for editions in archive.editions.values() for edition in editions]
    recorded += [found.url for found in archive.documents.values() if found.url and found.kind != "web-page"]
    # Some publishers' files have no ending. Those are known by the folder that they share.
    folders = {_folder_of(url) for url in recorded if not _has_ending(url)}
    known = {unquote(url) for url in (*recorded, *seen.links)}

    names_by_page = defaultdict(list)
    for utility in archive.utilities.values():
        names_by_page[utility.rates_page].append(utility.name)
    for page, names in names_by_page.items():
        if not page:
            yield from (Finding(Outcome.NOT_CHECKED, f"{name} has no `rates_page`.") for name in names)
            continue
        owner = " and ".join(names)
        try:
            links = WebPage(download(page, limits)).links
        except DownloadError as error:
            yield Finding(Outcome.FAILED, f"the rates page of {owner}, because {error}. {page}")
            continue
        documents = [url for url in links if _has_ending(url) or _folder_of(url) in folders]
        if not documents:
            reason = "links to no document. If a script draws its list, look by hand"
            yield Finding(Outcome.NOT_CHECKED, f"the rates page of {owner} {reason}. {page}")
        for url in documents:
            if unquote(url) not in known:
                known.add(unquote(url))
                seen.links.append(url)
                yield Finding(Outcome.NEW_LINK, f"{owner}: “{links[url][:_MOST_LABEL_CHARACTERS]}” {url}")


def _has_ending(url: str) -> bool:
    return urlsplit(url).path.lower().endswith(_DOCUMENT_ENDINGS)


def _folder_of(url: str) -> tuple[str, str]:
    parts = urlsplit(url)
    return parts.netloc, parts.path.rpartition("/")[0]
