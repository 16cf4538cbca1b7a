"""One version of a terms document, clause by clause."""

from collections.abc import Iterator

from tariff_archive.archive import Archive, Version
from tariff_archive.model.terms import Terms
from tariff_archive.views.clause_rows import Digest, digest
from tariff_archive.views.cross_links import Link
from tariff_archive.views.provisions import latest_terms_and_fees
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.clause_names import BOUND_PARTIES


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    for tariff in archive.tariffs:
        for version in tariff.terms.values():
            clauses, earlier = digest(site, version, top_level=2), archive.earlier(version)
            values = {
                "digest": clauses,
                "binds": BOUND_PARTIES[version.sheet.binds],
                "changes": earlier
                and Link(f"See what differs from the {earlier.start.year} version", version.changes_address),
                "followed": [
                    Link(f"{other.title}, {other.start.year}", other.address)
                    for other in archive.predecessors(version)
                    if other.code != version.code
                ],
                "topics": _topic_links(archive, version, clauses),
                "closing": _closing_link(version.sheet),
            }
            yield site.version_page(version, "terms.md.j2", values, styles=["terms.css"])


def _topic_links(archive: Archive, version: Version[Terms], clauses: Digest) -> list[Link]:
    """Each leads to this version's own clauses, which the topic pages show only while it is the latest."""
    is_latest = version in latest_terms_and_fees(archive, version.utility)
    keys = {key for row in clauses.rows for key in archive.summarised(version, row.anchor).topics}
    return [
        Link(
            archive.topics[key].name,
            f"topics/{key}/#{version.utility}" if is_latest else f"{version.tariff.address}topics/#{key}",
        )
        for key in sorted(keys, key=lambda key: (archive.topics[key].name, key))
    ]


def _closing_link(terms: Terms) -> Link:
    """The last line of the contents."""
    if terms.notes or terms.slips:
        return Link("Notes, versions and source", "#notes" if terms.notes else "#slips")
    return Link("Versions and source", "#versions")
