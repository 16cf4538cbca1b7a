"""What stands above and below the body of a sheet's dated page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.verified import VerifiedRecord
from tariff_archive.views.absences import tariffs_lacking
from tariff_archive.views.cross_links import CrossLinks, Link, document_link
from tariff_archive.wording.sources import CLOSENESS_NAMES, closeness_sentence, printed_place
from tariff_archive.wording.words import KIND_NAMES, day, sentences, span


@dataclass(frozen=True)
class Notice:
    """A few words in bold, then any plain words, then any links."""

    lead: str
    links: Sequence[Link] = ()
    text: str = ""


@dataclass(frozen=True)
class Relative:
    """A version under another code."""

    relation: str
    link: Link
    changes: str | None


@dataclass(frozen=True)
class SourceView:
    link: Link
    closeness: str
    closeness_sentence: str
    original: str | None
    """Its address, where we have not read the original."""

    @classmethod
    def of(cls, archive: Archive, key: str) -> "SourceView":
        document = archive.documents[key]
        return cls(
            document_link(archive, key),
            CLOSENESS_NAMES[document.closeness],
            closeness_sentence(document),
            None if document.closeness == "filing" else document.url,
        )


@dataclass(frozen=True)
class Frame:
    eyebrow: str
    later: list[Notice]
    lacking: list[Notice]
    source: SourceView
    verification: str
    place: str
    authority: str
    tariff: Link
    caveats: str
    see_also: list[Link]
    referred_to_in: list[Link]
    relatives: list[Relative]


def frame_of(archive: Archive, links: CrossLinks, record: VerifiedRecord, version: AnyVersion) -> Frame:
    utility, sheet = archive.utilities[version.utility].name, version.sheet
    start, see_also = day(version.start), links.to(sheet.refs, version)
    caveats = sentences(
        version.effective < version.start
        and f"The sheet is older than that tariff, and the archive speaks for it only from {start}.",
        version.status == "interim"
        and "It is interim, so a later decision may have replaced it within the days that it is held for.",
    )
    return Frame(
        eyebrow=f"{utility} · {KIND_NAMES[version.kind]} · {version.start.year}",
        later=_later_versions(archive, version),
        lacking=list(_parts_not_held(archive, version)),
        source=SourceView.of(archive, version.document),
        verification=_verification(record, version),
        place=printed_place(sheet.source),
        authority=f"The sheet names {sheet.approved_in} as its authority." if sheet.approved_in else "",
        tariff=Link(f"{utility}’s tariff of {day(version.tariff.effective)}", version.tariff.address),
        caveats=caveats,
        see_also=see_also,
        referred_to_in=[link for link in links.back(version) if link not in see_also],
        relatives=relatives(archive, version),
    )


def _verification(record: VerifiedRecord, version: AnyVersion) -> str:
    """Only what departs from the rule that every published figure was found in our copy."""
    passed = record.of(version)
    if passed is None:
        return "This sheet has not been verified against it." if record.is_kept else ""
    return (
        "Its figures have since been found in the original." if version.document in passed.confirmed else ""
    )


def _dated_link(version: AnyVersion) -> Link:
    return Link(f"{version.title}, {version.start.year}", version.address)


def _later_versions(archive: Archive, version: AnyVersion) -> list[Notice]:
    latest = archive.history(version)[-1]
    if latest is version:
        if renamed := [_dated_link(successor) for successor in archive.successors(version)]:
            return [Notice("A later version is held, under another name:", renamed)]
        return later_not_held(archive, version)
    notices = []
    for later in archive.overriding(version):
        in_part = later.amends and (not version.amends or later.effective != version.effective)
        lead = (
            f"{archive.documents[later.document].label} {'changes' if in_part else 'replaces'} this version"
        )
        notices.append(Notice(lead, [Link(span(later.start, later.until), later.address)], "for"))
    if latest.start > version.until or not notices:
        link = Link(f"See the version of {day(latest.effective)}", latest.address)
        notices.append(Notice("A later version is held.", [link]))
    return notices


def later_not_held(archive: Archive, latest: AnyVersion) -> list[Notice]:
    lacking = tariffs_lacking(archive, latest)
    if not lacking:
        return []
    year, listed = lacking[-1].effective.year, lacking[-1].not_held(latest.kind).get(latest.code)
    fallback = f"The latest version held is from {latest.start.year}."
    if listed is None:
        return [Notice(f"No {year} version is held.", text=fallback)]
    return [Notice(f"The {year} version exists, but is not held.", text=sentences(listed.note, fallback))]


def _parts_not_held(archive: Archive, version: AnyVersion) -> Iterator[Notice]:
    if version.sheet.partial:
        yield Notice("Only part of this sheet is held.", text=version.sheet.partial)
    history = archive.history(version)
    earlier = history[: history.index(version)][::-1]
    for key, name in version.sheet.tables_not_held.items():
        held = next((sheet for sheet in earlier if key in sheet.tables or key in sheet.place_rows), None)
        links = [Link(f"See that of {held.start.year}", f"{held.address}#table-{key}")] if held else []
        yield Notice("A table is not held:", links, f"{name.rstrip('.')}.")


def relatives(archive: Archive, version: AnyVersion) -> list[Relative]:
    pairs = [("Follows", earlier, version) for earlier in archive.predecessors(version)]
    pairs += [("Followed by", later, later) for later in archive.successors(version)]
    return [
        Relative(relation, _dated_link(other), None if version.kind == "terms" else later.changes_address)
        for relation, other, later in pairs
        if other.code != version.code
    ]
