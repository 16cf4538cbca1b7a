"""The decisions that documents cite, whether or not the archive holds them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.prices import RiderItem, items_of
from tariff_archive.model.dates import Days
from tariff_archive.views.cross_links import Link
from tariff_archive.wording.words import span

# Sheets print a bare number, or put the tribunal's initials before "Decision".
_NUMBER = re.compile(r"(?:(?:\w+ )?decision )?(\d.*)", re.IGNORECASE)


class Naming(NamedTuple):
    """A sheet that names a decision as its authority, and the id of the document in which it does."""

    version: AnyVersion
    document: str
    days: Days | None
    """Those of the price that names it. None where the whole sheet does."""

    @property
    def link(self) -> Link:
        days = f" ({span(*self.days, short=True)})" if self.days else ""
        return Link(f"{self.version.label}{days}", self.version.address)


@dataclass
class Authority:
    label: str
    held: str | None
    """Its id, if the archive holds it."""
    about: dict[str, str | None] = field(default_factory=dict)
    """What each decision that cites it says of it, by that decision's id."""
    namings: list[Naming] = field(default_factory=list)

    @property
    def cited_in(self) -> list[str]:
        """The ids of the documents that cite it, in their own text or on a sheet."""
        return list(dict.fromkeys([*self.about, *(naming.document for naming in self.namings)]))


@dataclass(frozen=True)
class AuthorityRow:
    label: str
    address: str | None
    """None where it is not held."""
    about: str
    cited_in: list[Link]
    sheets: dict[str, list[Link]]
    """Those that name it, by utility and year."""


def authorities(archive: Archive) -> list[Authority]:
    """Decisions in order of number, then other kinds of approval."""
    held = {decision.label.casefold(): key for key, decision in archive.decisions.items()}
    found: dict[str, Authority] = {}

    def named(name: str) -> Authority:
        number = _NUMBER.fullmatch(name)
        label = f"Decision {number[1]}" if number else name
        return found.setdefault(label.casefold(), Authority(label, held.get(label.casefold())))

    for key, decision in archive.decisions.items():
        for citation in decision.cites:
            named(citation.number).about[key] = citation.about
    for version in archive.versions:
        for name, naming in dict.fromkeys(_namings(version)):
            named(name).namings.append(naming)
    return sorted(found.values(), key=_order)


def authority_row(archive: Archive, authority: Authority, within: str | None = None) -> AuthorityRow:
    """`within` is the id of the document whose page lists it."""
    about = authority.about.get(within or "") or next(filter(None, authority.about.values()), "")
    citing = [] if within else authority.about
    sheets: dict[str, list[Link]] = {}
    for naming in authority.namings:
        if within in (None, naming.document):
            tariff = f"{archive.utilities[naming.version.utility].name}, {naming.version.start.year}"
            sheets.setdefault(tariff, []).append(naming.link)
    return AuthorityRow(
        label=authority.label,
        address=archive.document_address(authority.held) if authority.held else None,
        about=f"{about.rstrip('.')}." if about else "",
        cited_in=[Link(archive.decisions[key].label, archive.document_address(key)) for key in citing],
        sheets=sheets,
    )


def cited_by_document(archive: Archive, cited: list[Authority]) -> dict[str, list[AuthorityRow]]:
    found: dict[str, list[AuthorityRow]] = {key: [] for key in archive.documents}
    for authority in cited:
        for key in authority.cited_in:
            found[key].append(authority_row(archive, authority, within=key))
    return found


def _namings(version: AnyVersion) -> Iterator[tuple[str, Naming]]:
    """Each decision that a sheet names, in the sheet's words."""
    if version.sheet.approved_in:
        yield version.sheet.approved_in, Naming(version, version.document, None)
    for item in items_of(version, RiderItem):
        if item.price.approved_in and item.price.approved_in != version.sheet.approved_in:
            document = version.source_of(item.price).document or version.document
            yield item.price.approved_in, Naming(version, document, item.days)


def _order(authority: Authority) -> tuple[bool, str]:
    padded = re.sub(r"\d+", lambda number: number[0].zfill(12), authority.label)
    return not padded.startswith("Decision"), padded
