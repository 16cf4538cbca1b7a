"""A terms version against the one held before it, clause by clause."""

from collections.abc import Iterator

from tariff_archive.archive import Version
from tariff_archive.archive.addresses import data_address
from tariff_archive.model.terms import Terms
from tariff_archive.views.clause_marks import version_name
from tariff_archive.views.clause_pairs import pair_groups
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.words import day, short_day

_RARE = ("separate", "not-held")
_SAME = ("renumbered", "unchanged")


def pages(site: Site) -> Iterator[Page]:
    for tariff in site.archive.tariffs:
        for later in tariff.terms.values():
            if earlier := site.archive.earlier(later):
                yield _page(site, earlier, later)


def _page(site: Site, earlier: Version[Terms], later: Version[Terms]) -> Page:
    archive, name = site.archive, f"{site.name_of(later)} {later.title}"
    groups = pair_groups(site, earlier, later)
    return Page(
        address=later.changes_address,
        template="terms-changes.md.j2",
        title=f"{name}: {short_day(earlier.effective)} and {short_day(later.effective)} compared",
        description=f"{name}: how the version of {day(later.effective)} differs from that of "
        f"{day(earlier.effective)}, clause by clause.",
        kind="Changes",
        values={
            "earlier": earlier,
            "later": later,
            "old": version_name(earlier, beside=later),
            "new": version_name(later, beside=earlier),
            "compared": [
                (
                    label,
                    version,
                    Link(
                        archive.documents[version.document].label, archive.document_address(version.document)
                    ),
                )
                for label, version in (("Earlier version", earlier), ("Later version", later))
            ],
            "tally": [group for group in groups.values() if group.pairs or group.outcome not in _RARE],
            "differing": [group for group in groups.values() if group.pairs and group.outcome not in _SAME],
            "renumbered": groups["renumbered"],
            "unchanged": groups["unchanged"],
            "has_redlines": any(pair.redline for group in groups.values() for pair in group.pairs),
        },
        crumbs=[site.utility_crumb(later), Link(later.label, later.history_address)],
        utility=later.utility,
        day=later.effective,
        data=data_address(later.address),
        styles=["terms.css"],
        searchable=False,
    )
