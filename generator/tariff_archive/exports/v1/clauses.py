"""One version of a terms document, and the digest that its clauses share with a decision's paragraphs."""

from collections.abc import Sequence
from typing import Literal, Self

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.exports.v1.fields import Anchor, Ids, PageAddress, Published, Related, Slips
from tariff_archive.exports.v1.sheets import SheetJson, sheet_json
from tariff_archive.exports.v1.sources import related_pages
from tariff_archive.model.terms import Binds, Clause, Terms, clause_number

SinceEarlier = Literal["same", "reworded", "changed", "new"]


class DigestJson(Published):
    anchor: Anchor
    number: str | None
    """As printed."""
    heading: str | None
    heading_is_printed: bool
    summary: str | None
    """Model-written. It is not the filing's wording."""
    topics: Ids
    related: Related
    slips: Slips


def digest(archive: Archive, within: AnyVersion | str, anchor: str, clause: Clause) -> DigestJson:
    summarised = clause if isinstance(within, str) else archive.summarised(within, anchor)
    return DigestJson(
        anchor=anchor,
        number=(clause.printed or clause_number(anchor)) if clause.is_numbered else None,
        heading=clause.heading,
        heading_is_printed=bool(clause.heading) and not clause.own_heading,
        summary=summarised.summary,
        topics=summarised.topics,
        related=related_pages(archive, clause.refs, within),
        slips=clause.slips,
    )


class DefinitionJson(Published):
    term: str
    meaning: str
    """Model-written."""
    page: PageAddress


class ClauseJson(DigestJson):
    binds: Binds
    since_earlier: SinceEarlier | None
    """Model-labelled. Null if no earlier version is held."""
    earlier: Sequence[PageAddress]
    """The clauses that it continues."""
    change: str | None
    """The change of substance."""
    defines: Sequence[DefinitionJson]


def _since_earlier(clause: Clause) -> SinceEarlier:
    if clause.same_as:
        return "same"
    if clause.change:
        return "changed"
    return "reworded" if clause.was else "new"


class TermsJson(SheetJson):
    kind: Literal["terms"]
    binds: Binds
    clauses: Sequence[ClauseJson]

    @classmethod
    def build(cls, archive: Archive, version: Version[Terms]) -> Self:
        terms, earlier = version.sheet, archive.earlier(version)
        clauses = []
        for anchor, clause in terms.clauses.items():
            continued = (clause.same_as,) if clause.same_as else clause.was
            clauses.append(
                ClauseJson(
                    **vars(digest(archive, version, anchor, clause)),
                    binds=clause.binds or terms.binds,
                    since_earlier=_since_earlier(clause) if earlier else None,
                    earlier=[f"{earlier.address}#{before}" for before in continued] if earlier else [],
                    change=clause.change if earlier else None,
                    defines=[
                        DefinitionJson(
                            term=own.term, meaning=own.meaning, page=f"{version.address}#{own.anchor}"
                        )
                        for own in version.definitions_in(anchor)
                    ],
                )
            )
        return cls(**vars(sheet_json(archive, version)), binds=terms.binds, clauses=clauses)
