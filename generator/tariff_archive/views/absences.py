"""Sheets that the archive does not hold: what it has instead, and where the utility publishes them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import takewhile

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.versions import KINDS, Kind
from tariff_archive.model.dates import Days
from tariff_archive.model.not_held import Edition
from tariff_archive.views.cross_links import Link

# A whole rate book prints these kinds. The others are published apart.
_IN_A_RATE_BOOK = ("rates", "options", "riders")


@dataclass(frozen=True)
class AbsentSheet:
    kind: Kind
    code: str | None
    """As people write it."""
    name: str
    title: str
    address: str
    """Its undated page, which exists whether or not any version is held."""
    note: str | None
    latest: AnyVersion | None
    """The last version held from before."""

    @property
    def fallback(self) -> Link | None:
        return Link(f"the {self.latest.start.year} version", self.latest.address) if self.latest else None


def absent_sheet(archive: Archive, tariff: Tariff, kind: Kind, code: str) -> AbsentSheet:
    """One that the tariff lists as not held."""
    listed = tariff.not_held(kind)[code]
    latest = archive.latest_held(tariff.utility, kind, code, by=tariff.effective)
    address = f"{tariff.utility}/{kind}/{code}/"
    return AbsentSheet(kind, listed.code, listed.name, listed.title, address, listed.note, latest)


def absent_sheets(archive: Archive, tariff: Tariff) -> Iterator[AbsentSheet]:
    """Those that it lists and, where it holds no fees or no terms, the last that were held."""
    own = archive.tariffs_of(tariff.utility)
    for kind in KINDS:
        yield from (absent_sheet(archive, tariff, kind, code) for code in tariff.not_held(kind))
        if kind in _IN_A_RATE_BOOK or tariff.sheets(kind) or tariff.not_held(kind):
            continue
        earlier = (before.sheets(kind) for before in reversed(own[: own.index(tariff)]))
        for held in next(filter(None, earlier), {}).values():
            yield AbsentSheet(
                kind, held.sheet.code, held.sheet.name, held.title, held.history_address, None, held
            )


def sheet_link(tariff: Tariff, kind: Kind, code: str) -> Link:
    """To the version that the tariff holds, or else to the page that says that it is not held."""
    if held := tariff.sheets(kind).get(code):
        return Link(held.label, held.address)
    return Link(tariff.not_held(kind)[code].label, f"{tariff.utility}/{kind}/{code}/")


def tariffs_lacking(archive: Archive, version: AnyVersion) -> list[Tariff]:
    """The tariffs after a sheet's last version that have it, or may, without its being held."""
    if archive.successors(version):
        return []
    own = archive.tariffs_of(version.utility)
    later = own[own.index(version.tariff) + 1 :]
    return list(takewhile(lambda tariff: tariff.lacks(version.kind, version.code), later))


def edition_link(edition: Edition) -> Link:
    is_dated = not edition.listed_as or edition.listed_as in edition.title
    return Link(edition.title if is_dated else f"{edition.title} ({edition.listed_as})", edition.url)


def editions_in(
    archive: Archive, utility: str, gaps: Iterable[Days], sheet: tuple[Kind, str] | None = None
) -> list[Link]:
    """The utility's own documents for these days, newest first. An undated one may be for any."""
    listed, found = archive.editions.get(utility, []), []
    for start, until in gaps:
        found += archive.editions_on(utility, start, sheet)
        found += [edition for edition in listed if start <= (edition.effective or start) <= until]
    wanted = [edition for edition in found if sheet is None or _prints(edition, *sheet)]
    wanted.sort(key=lambda edition: str(edition.effective or ""), reverse=True)
    return list(dict.fromkeys(map(edition_link, wanted)))


def _prints(edition: Edition, kind: Kind, code: str) -> bool:
    return edition.prints(kind, code) and (bool(edition.sheets) or kind in _IN_A_RATE_BOOK)


def rates_naming(tariff: Tariff, kind: Kind, code: str) -> list[AnyVersion]:
    """The held rates that list a rider or an option."""
    return [rate for rate in tariff.rates.values() if code in getattr(rate.sheet, kind, ())]


def books_naming(tariff: Tariff, kind: Kind, code: str) -> list[str]:
    """The documents of the rates that list a sheet or, if none does, of all the tariff's rates."""
    rates = rates_naming(tariff, kind, code) or tariff.rates.values()
    return list(dict.fromkeys(rate.document for rate in rates)) or [tariff.document]


def where_published(archive: Archive, tariff: Tariff, kind: Kind, code: str) -> list[Link]:
    """Where to look for a sheet that a tariff lacks."""
    books = [archive.documents[key] for key in books_naming(tariff, kind, code)]
    links = [
        Link(f"{book.title} (our copy has only some of its pages)", book.url)
        for book in books
        if book.url and book.pages_held and kind in _IN_A_RATE_BOOK
    ]
    links += editions_in(archive, tariff.utility, [(tariff.effective, tariff.until)], (kind, code))
    utility = archive.utilities[tariff.utility]
    if utility.rates_page:
        links.append(Link(f"{utility.name}’s list of its documents", utility.rates_page))
    return links
