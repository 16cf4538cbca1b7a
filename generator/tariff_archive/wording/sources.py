"""How a source is named, and how close the archive is to it."""

from tariff_archive.model.document import Closeness, Document
from tariff_archive.model.source import Source
from tariff_archive.wording.words import day

CLOSENESS_NAMES: dict[Closeness, str] = {
    "filing": "The filing itself",
    "second-hand": "Second-hand copy",
    "unverified": "Not verified",
}


def closeness_sentence(document: Document) -> str:
    if document.closeness == "filing":
        return "Read from the filing itself."
    if document.closeness == "unverified":
        return "Not verified: the archive holds no text to check it against."
    retrieved = f", retrieved {day(document.retrieved)}" if document.retrieved else ""
    return f"Read from a second-hand text copy{retrieved}, and not from the original."


def cited_document(document: Document) -> str:
    """Its issuer and name, with how close we are to it, and the original's address if we lack it."""
    name = document.label
    if document.issuer not in name:
        name = f"{document.issuer}{', ' if name == document.title else ' '}{name}"
    if document.closeness == "filing":
        return f"{name} (read from the filing itself)"
    if document.closeness == "unverified":
        return f"{name} (at {document.url}; not verified against any text)"
    retrieved = f", retrieved {day(document.retrieved)}" if document.retrieved else ""
    return f"{name} (read from a second-hand text copy of {document.url}{retrieved})"


def printed_place(source: Source) -> str:
    """Rate 11, page 2. Line numbers serve `verify`, and are never cited."""
    if not source.pages:
        return source.part
    pages = [str(first) if first == last else f"{first}–{last}" for first, last in source.pages]
    is_one = len(pages) == 1 and pages[0].isdigit()
    return f"{source.part}, {'page' if is_one else 'pages'} {', '.join(pages)}"
