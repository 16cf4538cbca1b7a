"""Resolve the references that sheets, clauses and decisions make to one another."""

from collections.abc import Container
from dataclasses import dataclass

from tariff_archive.archive.holdings import Archive
from tariff_archive.archive.versions import KINDS, AnyVersion, Tariff
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.model.rate import Option, Rate
from tariff_archive.model.rider import Rider
from tariff_archive.model.terms import Terms


@dataclass(frozen=True)
class Target:
    """A sheet, a whole tariff or a decision (by id), and perhaps an anchor on its page."""

    page: AnyVersion | Tariff | str
    anchor: str = ""

    @property
    def address(self) -> str:
        page = f"decisions/{self.page}/" if isinstance(self.page, str) else self.page.address
        return f"{page}#{self.anchor}" if self.anchor else page


def anchors(version: AnyVersion) -> list[str]:
    """The anchors of a sheet's charges, prices, fees or clauses."""
    match version.sheet:
        case Rate() | Option() as sheet:
            return list(sheet.anchored_charges)
        case Rider(prices=prices):
            return [f"price-{key}" for key in prices]
        case FeeSchedule(items=items):
            return [f"fee-{key}" for key in items]
        case Terms(clauses=clauses):
            return [*clauses, *(definition.anchor for definition in version.definitions)]
    return []


def resolve(archive: Archive, ref: str, within: AnyVersion | str) -> Target | None:
    """`within` is the sheet, or the id of the decision, that makes the reference."""
    path, _, anchor = ref.partition("#")
    if "/" not in path:
        page: AnyVersion | Tariff | str | None = within
        anchor = path
    else:
        page = _page(archive, path.strip("/").split("/"), None if isinstance(within, str) else within.tariff)
    if page is None or (anchor and anchor not in _anchors_on(archive, page)):
        return None
    return Target(page, anchor)


def _anchors_on(archive: Archive, page: AnyVersion | Tariff | str) -> Container[str]:
    if isinstance(page, str):
        return archive.decisions[page].paragraphs
    if isinstance(page, Tariff):
        return ()
    return page.sheet.clauses if isinstance(page.sheet, Terms) else anchors(page)


def _page(archive: Archive, parts: list[str], tariff: Tariff | None) -> AnyVersion | Tariff | str | None:
    if parts[0] == "decisions":
        return parts[1] if len(parts) == 2 and parts[1] in archive.decisions else None
    if parts[0] not in KINDS:
        tariff = next((held for held in archive.tariffs if [held.utility, held.id] == parts[:2]), None)
        parts = parts[2:]
    if tariff is None or not parts:
        return tariff
    return next(
        (
            version
            for version in tariff.versions
            if [version.kind, version.code] == parts and not version.amends
        ),
        None,
    )
