"""The clauses of a terms document, or the paragraphs of a decision, ready to print."""

from dataclasses import dataclass

from tariff_archive.model.terms import Clause
from tariff_archive.views.cross_links import Link, Within
from tariff_archive.views.site import Site
from tariff_archive.wording.clause_names import Document, clause_label, clauses_of, parent_of, shown_number


@dataclass(frozen=True)
class ClauseRow:
    anchor: str
    clause: Clause
    number: str
    label: str
    depth: int
    summary: str | None
    topics: list[Link]
    to: list[Link]
    back: list[Link]
    wording: list[str] | None
    """The filing's own paragraphs. None where the build leaves them out."""


def clause_rows(site: Site, owner: Within) -> list[ClauseRow]:
    document: Document = site.archive.decisions[owner] if isinstance(owner, str) else owner.sheet
    rows: dict[str, ClauseRow] = {}
    for anchor, clause in clauses_of(document).items():
        digest = clause if isinstance(owner, str) else site.archive.summarised(owner, anchor)
        parent = parent_of(document, anchor)
        refs = [*clause.fee_refs, *clause.refs]
        to = list(dict.fromkeys(site.links.to(refs, owner)))
        rows[anchor] = ClauseRow(
            anchor=anchor,
            clause=clause,
            number=shown_number(document, anchor),
            label=clause_label(document, anchor),
            depth=rows[parent].depth + 1 if parent in rows else 0,
            summary=digest.summary,
            topics=[Link(site.archive.topics[key].name, f"topics/{key}/") for key in digest.topics],
            to=to,
            back=[link for link in site.links.back(owner, anchor) if link not in to],
            wording=site.wording_of(owner, anchor),
        )
    return list(rows.values())
