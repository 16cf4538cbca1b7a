"""The clauses of a terms document, or the paragraphs of a decision, ready to print."""

from dataclasses import dataclass
from datetime import date

from tariff_archive.model.terms import Definition, Terms
from tariff_archive.views.clause_marks import ClauseMark, clause_marks
from tariff_archive.views.cross_links import Link, Within
from tariff_archive.views.site import Site
from tariff_archive.wording.clause_names import (
    BOUND_PARTIES,
    Digested,
    clause_label,
    clause_noun,
    clauses_of,
    parent_of,
    shown_number,
)

_DEEPEST_HEADING = 6
_DEEPEST_INDENT = 3


@dataclass(frozen=True)
class ClauseTitle:
    number: str
    heading: str
    is_our_own: bool
    """True where the filing prints no heading and we supplied one."""


@dataclass(frozen=True)
class ClauseRow:
    anchor: str
    title: ClauseTitle
    label: str
    """What a citation calls it."""
    depth: int
    level: int
    """Of its heading on the page."""
    summary: str | None
    formulas: dict[str, str]
    definitions: list[Definition]
    slips: tuple[str, ...]
    wording: list[str]
    """The filing's own paragraphs. Empty where the build leaves them out."""
    corrected: list[date]
    marks: list[ClauseMark]
    binds: str
    """Empty unless it binds others than its document does."""
    topics: list[Link]
    to: list[Link]
    back: list[Link]

    @property
    def indent(self) -> int:
        return min(self.level - 2, _DEEPEST_INDENT)

    @property
    def has_footnote(self) -> bool:
        return any((self.corrected, self.marks, self.binds, self.topics, self.to, self.back))


@dataclass(frozen=True)
class Digest:
    rows: list[ClauseRow]
    noun: str
    """Clause, paragraph or section."""
    is_wording_withheld: bool
    """True where this build prints filings' wording, but not this restricted one's."""
    filing_address: str

    @property
    def has_wording(self) -> bool:
        return any(row.wording for row in self.rows)

    @property
    def has_own_headings(self) -> bool:
        return any(row.title.is_our_own for row in self.rows)

    @property
    def contents(self) -> list[ClauseRow]:
        return [row for row in self.rows if row.depth == 0]


def clause_title(document: Digested, anchor: str) -> ClauseTitle:
    clause = clauses_of(document)[anchor]
    return ClauseTitle(shown_number(document, anchor), clause.heading or "", clause.own_heading)


def digest(site: Site, owner: Within, top_level: int) -> Digest:
    archive = site.archive
    document: Digested = archive.decisions[owner] if isinstance(owner, str) else owner.sheet
    marks = {} if isinstance(owner, str) else clause_marks(archive, owner)
    rows: dict[str, ClauseRow] = {}
    for anchor, clause in clauses_of(document).items():
        summarised = clause if isinstance(owner, str) else archive.summarised(owner, anchor)
        parent = parent_of(document, anchor)
        depth = rows[parent].depth + 1 if parent in rows else 0
        title, label = clause_title(document, anchor), clause_label(document, anchor)
        binds = clause.binds if isinstance(document, Terms) and clause.binds != document.binds else None
        to = list(dict.fromkeys(site.links.to([*clause.fee_refs, *clause.refs], owner)))
        rows[anchor] = ClauseRow(
            anchor=anchor,
            title=title if title.number or title.heading else ClauseTitle("", label, is_our_own=False),
            label=label,
            depth=depth,
            level=min(top_level + depth, _DEEPEST_HEADING),
            summary=summarised.summary,
            formulas=summarised.formulas,
            definitions=[] if isinstance(owner, str) else owner.definitions_in(anchor),
            slips=clause.slips,
            wording=site.wording_of(owner, anchor) or [],
            corrected=[correction.date for correction in document.corrections if correction.anchor == anchor],
            marks=marks.get(anchor, []),
            binds=BOUND_PARTIES[binds] if binds else "",
            topics=[Link(archive.topics[key].name, f"topics/{key}/") for key in summarised.topics],
            to=to,
            back=[link for link in site.links.back(owner, anchor) if link not in to],
        )
    source = owner if isinstance(owner, str) else owner.document
    filing = archive.documents[source].filing
    return Digest(
        rows=list(rows.values()),
        noun=clause_noun(document),
        is_wording_withheld=bool(site.wording and filing and filing.restricted),
        filing_address=f"{archive.document_address(source)}#filing",
    )
