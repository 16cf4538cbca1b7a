"""Search entries for decisions, their paragraphs, the decisions that they cite, and other sources."""

import re
from collections import defaultdict
from collections.abc import Iterator

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.exports.printed_in import documents_of
from tariff_archive.exports.search import keys
from tariff_archive.exports.search.entries import SearchEdition, SearchEntry
from tariff_archive.exports.search.prices import mentioned_prices
from tariff_archive.model.decision import Decision
from tariff_archive.model.document import Document
from tariff_archive.wording.clause_names import clause_label
from tariff_archive.wording.sources import closeness_sentence

_DECISION_NUMBER = re.compile(r"\b(?:\d+-D\d+-\d{4}|\d{4}-\d{3})\b", re.IGNORECASE)


def document_entries(archive: Archive) -> Iterator[SearchEntry]:
    printed: dict[str, list[AnyVersion]] = defaultdict(list)
    approvals: dict[str, set[str]] = defaultdict(set)
    for version in archive.versions:
        for key, decisions in documents_of(version).items():
            printed[key].append(version)
            approvals[key] |= decisions
    for key, document in archive.documents.items():
        utilities = tuple(sorted({version.utility for version in printed[key]}))
        years = {version.start.year for version in printed[key]}
        if isinstance(document, Decision):
            yield from _decision(key, document, utilities, years)
        else:
            edition = _document(archive.document_address(key), document, years, approvals[key])
            yield SearchEntry("Document", utilities, [edition])
    yield from _citations(archive)


def _document(address: str, document: Document, years: set[int], approvals: set[str]) -> SearchEdition:
    """It is also found by the number of any decision that it prints."""
    text = f"{document.summary} {closeness_sentence(document)}"
    edition = SearchEdition(address, document.title, text, years=sorted(years), within=document.issuer)
    edition.tags = f"{document.issuer} {document.kind} document source original pdf"
    numbers = _DECISION_NUMBER.findall(" ".join(sorted(approvals)))
    edition.keys = [
        keys.name(document.title),
        *(key for code in numbers for key in keys.codes(code, "decision")),
    ]
    return edition


def _decision(
    key: str, decision: Decision, utilities: tuple[str, ...], held: set[int]
) -> Iterator[SearchEntry]:
    address, issued = f"decisions/{key}/", decision.issued
    years = sorted(held | ({issued.year} if issued else set()))
    whole = SearchEdition(
        address, f"{decision.label}: {decision.title}", decision.summary, issued, None, years
    )
    whole.tags = f"{decision.tribunal} {decision.reset.name if decision.reset else ''}"
    whole.keys = [*keys.codes(decision.number, decision.kind), *keys.codes(decision.proceeding, "proceeding")]
    yield SearchEntry("Decision", utilities, [whole])
    for anchor, paragraph in decision.paragraphs.items():
        label = clause_label(decision, anchor)
        title = paragraph.heading or label.capitalize()
        edition = SearchEdition(f"{address}#{anchor}", title, paragraph.summary or "", issued, None, years)
        edition.within, edition.keys = f"{decision.label}, {label}", [keys.clause(anchor)]
        edition.tags, edition.prices = "decision", mentioned_prices(edition.text)
        yield SearchEntry("Paragraph", utilities, [edition])


def _citations(archive: Archive) -> Iterator[SearchEntry]:
    listed = {keys.compact(decision.number) for decision in archive.decisions.values()}
    for key, decision in archive.decisions.items():
        for citation in decision.cites:
            number = citation.number.removeprefix("Decision ")
            if keys.compact(number) not in listed:
                listed.add(keys.compact(number))
                name = f"Decision {number}" if number[0].isdigit() else number
                text = f"The archive does not hold it. {decision.label} cites it. {citation.about or ''}"
                edition = SearchEdition(f"decisions/{key}/#cites", f"{name} (cited, not held)", text.strip())
                edition.keys = keys.codes(number, "decision")
                yield SearchEntry("Citation", (), [edition])
