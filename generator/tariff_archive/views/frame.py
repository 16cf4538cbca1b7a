"""What stands above and below the body of a sheet's dated page."""

from collections.abc import Sequence
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.views.cross_links import CrossLinks, Link, decision_link
from tariff_archive.wording.words import KIND_NAMES, day, sentences, span


@dataclass(frozen=True)
class Notice:
    """A few words in bold, some plain words, then links."""

    lead: str
    links: Sequence[Link]
    text: str = ""


@dataclass(frozen=True)
class Relative:
    """A version under another code."""

    relation: str
    link: Link
    changes: str | None


@dataclass(frozen=True)
class Frame:
    eyebrow: str
    later: list[Notice]
    source: Link
    authority: str
    tariff: Link
    caveats: str
    see_also: list[Link]
    referred_to_in: list[Link]
    relatives: list[Relative]


def frame_of(archive: Archive, links: CrossLinks, version: AnyVersion) -> Frame:
    utility, sheet = archive.utilities[version.utility].name, version.sheet
    start = day(version.start)
    see_also = links.to(sheet.refs, version)
    caveats = sentences(
        version.effective < version.start
        and f"The sheet is older than that tariff, and the archive speaks for it only from {start}.",
        version.status == "interim"
        and "It is interim, so a later decision may have replaced it within the days that it is held for.",
    )
    return Frame(
        eyebrow=f"{utility} · {KIND_NAMES[version.kind]} · {version.start.year}",
        later=_later_versions(archive, version),
        source=decision_link(archive, version.decision),
        authority=f"The sheet names {sheet.approved_in} as its authority." if sheet.approved_in else "",
        tariff=Link(f"{utility}’s tariff of {day(version.tariff.effective)}", version.tariff.address),
        caveats=caveats,
        see_also=see_also,
        referred_to_in=[link for link in links.back(version) if link not in see_also],
        relatives=relatives(archive, version),
    )


def _dated_link(version: AnyVersion) -> Link:
    return Link(f"{version.title}, {version.start.year}", version.address)


def _later_versions(archive: Archive, version: AnyVersion) -> list[Notice]:
    latest = archive.history(version)[-1]
    if latest is version:
        renamed = [_dated_link(successor) for successor in archive.successors(version)]
        return [Notice("A later version is held, under another name:", renamed)] if renamed else []
    notices = []
    for later in archive.overriding(version):
        in_part = later.amends and (not version.amends or later.effective != version.effective)
        lead = (
            f"{archive.decisions[later.decision].label} {'changes' if in_part else 'replaces'} this version"
        )
        notices.append(Notice(lead, [Link(span(later.start, later.until), later.address)], "for"))
    if latest.start > version.until or not notices:
        link = Link(f"See the version of {day(latest.effective)}", latest.address)
        notices.append(Notice("A later version is held.", [link]))
    return notices


def relatives(archive: Archive, version: AnyVersion) -> list[Relative]:
    pairs = [("Follows", earlier, version) for earlier in archive.predecessors(version)]
    pairs += [("Followed by", later, later) for later in archive.successors(version)]
    return [
        Relative(relation, _dated_link(other), None if version.kind == "terms" else later.changes_address)
        for relation, other, later in pairs
        if other.code != version.code
    ]
