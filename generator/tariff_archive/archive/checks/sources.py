"""Every figure leads to a document, and to a place in it wherever there is a text."""

from collections.abc import Iterator

from tariff_archive.archive.checks.names import unknown_names
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.records import Origin
from tariff_archive.archive.text_file import refuse
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.errors import Problem, suggest
from tariff_archive.model.source import Source


def _source_is_there(
    archive: Archive, origin: Origin, keys: Keys, source: Source, default: str
) -> Iterator[Problem]:
    yield from unknown_names(archive, origin, keys, "document", [source.document], archive.documents)
    document = archive.documents.get(source.document or default)
    if document is None:
        return
    if document.filing and not (source.lines or source.pages):
        yield origin.problem("give either lines or pages", *keys)
    for first, last in source.pages if document.pages_held else ():
        if not any(start <= first and last <= end for start, end in document.pages_held):
            yield origin.problem(
                f"cites pages {first}-{last}, which are not all in pages_held", *keys, "pages"
            )


def sources_are_there(archive: Archive) -> Iterator[Problem]:
    for tariff in archive.tariffs:
        named = [tariff.info.document]
        yield from unknown_names(archive, tariff.origin, ("document",), "document", named, archive.documents)
        if tariff.info.document in archive.decisions:
            yield tariff.origin.problem("is a decision or bylaw: name it under decision", "document")
        for keys, source in find_all(tariff.info, Source):
            yield from _source_is_there(archive, tariff.origin, keys, source, tariff.document)
    for version in archive.versions:
        own = version.sheet.source
        if own.document in archive.decisions:
            yield version.origin.problem(
                "is a decision or bylaw: name it under decision", "source", "document"
            )
        sources = [(("source",), own)] if version.kind == "terms" else find_all(version.sheet, Source)
        for keys, source in sources:
            yield from _source_is_there(archive, version.origin, keys, source, version.document)
    for key, decision in archive.decisions.items():
        for keys, source in find_all(decision, Source):
            yield from _source_is_there(archive, archive.origins[f"decisions/{key}"], keys, source, key)


def catalogue_names_documents(archive: Archive) -> Iterator[Problem]:
    settings = archive.settings
    for key, document in archive.documents.items():
        origin = archive.origins[archive.document_address(key)[:-1]]
        yield from unknown_names(
            archive, origin, ("copied_by",), "copier", [document.copied_by], settings.copiers
        )
    for field in ("advocate", "gst", "micro_generation"):
        if fact := getattr(settings, field):
            origin = archive.origins["archive"]
            yield from unknown_names(
                archive, origin, (field,), "document", [fact.document], archive.documents
            )
    for place in () if archive.unread else archive.places.values():
        for what, name, known in (
            ("document", place.source, archive.documents),
            ("place", place.became, archive.places),
        ):
            if name and name not in known:
                message = f"unknown {what} {name!r}.{suggest(name, known)}"
                yield from refuse(archive.root / "places.csv", place.csv_line, message).problems


RULES = (sources_are_there, catalogue_names_documents)
