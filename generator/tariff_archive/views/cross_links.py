"""References between sheets, clauses and decisions, in both directions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.refs import Target, resolve
from tariff_archive.wording.clause_names import clause_label
from tariff_archive.wording.words import day

Within = AnyVersion | str


@dataclass(frozen=True)
class Link:
    label: str
    address: str


def document_link(archive: Archive, key: str) -> Link:
    return Link(archive.documents[key].label, archive.document_address(key))


def place_link(archive: Archive, slug: str) -> Link:
    return Link(archive.places[slug].name, f"places/{slug}/")


class CrossLinks:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive

    def to(self, refs: Iterable[str], within: Within) -> list[Link]:
        """Links for the references that a sheet, or a decision's id, makes."""
        targets = (resolve(self._archive, ref, within) for ref in refs)
        return [self.link(target, within) for target in targets if target]

    def back(self, within: Within, anchor: str | None = None) -> list[Link]:
        """What refers to an anchor of this page or, with no anchor, to any of it from other pages."""
        sources = self._referrers.get((within, anchor or None), ())
        return list(dict.fromkeys(self.link(source, within) for source in sources))

    def link(self, target: Target, within: Within | None = None) -> Link:
        page, anchor = target.page, target.anchor
        if isinstance(page, Tariff):
            return Link(
                f"{self._archive.utilities[page.utility].name} tariff of {day(page.effective)}", page.address
            )
        if isinstance(page, str):
            document = self._archive.decisions[page]
            name, clauses = document.label, document.paragraphs
        else:
            document = page.sheet
            name, clauses = page.title, getattr(document, "clauses", {})
            if within is None or isinstance(within, str) or within.tariff is not page.tariff:
                name = f"{self._archive.utilities[page.utility].name} {name}"
        fee = (
            None
            if isinstance(page, str)
            else getattr(page.sheet, "items", {}).get(anchor.removeprefix("fee-"))
        )
        part = clause_label(document, anchor) if anchor in clauses else fee.name if fee else ""
        return Link(
            part if part and page == within else ", ".join(filter(None, (name, part))), target.address
        )

    @cached_property
    def _referrers(self) -> dict[tuple[Within | Tariff, str | None], list[Target]]:
        """By page and anchor, and under None for those from other pages."""
        found: dict[tuple[Within | Tariff, str | None], list[Target]] = defaultdict(list)
        for within, anchor, refs in self._references():
            for ref in refs:
                if target := resolve(self._archive, ref, within):
                    source = Target(within, anchor)
                    found[target.page, target.anchor].append(source)
                    if within != target.page:
                        found[target.page, None].append(source)
        return found

    def _references(self) -> Iterator[tuple[Within, str, Iterable[str]]]:
        for version in self._archive.versions:
            yield version, "", version.sheet.refs
            for key, fee in getattr(version.sheet, "items", {}).items():
                yield version, f"fee-{key}", fee.refs
            for key, clause in getattr(version.sheet, "clauses", {}).items():
                yield version, key, [*clause.refs, *clause.fee_refs]
        for name, decision in self._archive.decisions.items():
            for key, paragraph in decision.paragraphs.items():
                yield name, key, paragraph.refs
