"""Each decision or bylaw, and the index of them with those that are cited but not held."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.addresses import data_address
from tariff_archive.model.decision import Decision
from tariff_archive.views.cited_decisions import Authority, authorities
from tariff_archive.views.clause_rows import clause_rows
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.wording.clause_names import clause_noun
from tariff_archive.wording.words import day

_DECISIONS_LISTED = 12


@dataclass
class Approval:
    """The sheets of one tariff that a decision prints."""

    tariff: Tariff
    is_whole: bool
    """False where the tariff is another decision's, and this one approved some sheets on their own."""
    versions: list[AnyVersion] = field(default_factory=list)


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    approvals, cited = _approvals(archive), authorities(archive)
    cited_in: dict[str, list[Authority]] = defaultdict(list)
    for authority in cited:
        for key in authority.cited_in:
            cited_in[key].append(authority)
    held = {authority.held: authority for authority in cited if authority.held}
    newest_first = sorted(
        archive.decisions,
        key=lambda key: _day(archive.decisions[key], approvals[key]) or date.min,
        reverse=True,
    )
    shortened = len(newest_first) > _DECISIONS_LISTED
    yield _index(
        "decisions/", "Decisions", newest_first[:_DECISIONS_LISTED], [] if shortened else cited, shortened
    )
    if shortened:
        index = _index("decisions/all/", "All decisions", newest_first, cited, shortened=False)
        yield replace(index, crumbs=[Link("Decisions", "decisions/")], searchable=False)
    for key, decision in archive.decisions.items():
        utilities = {approval.tariff.utility for approval in approvals[key]}
        issued = f", {day(decision.issued)}" if decision.issued else ""
        yield Page(
            address=f"decisions/{key}/",
            template="decision.md.j2",
            title=f"{decision.label}: {decision.title}",
            description=f"{decision.tribunal} {decision.label}{issued}. {decision.summary}",
            kind="Decision",
            values={
                "key": key,
                "decision": decision,
                "approvals": approvals[key],
                "rows": clause_rows(site, key),
                "noun": clause_noun(decision),
                "cites": cited_in[key],
                "cited_by": held.get(key),
                "shortened": shortened,
            },
            crumbs=[Link("Decisions", "decisions/")],
            utility=min(utilities) if len(utilities) == 1 else None,
            day=_day(decision, approvals[key]),
            citation=f"{decision.tribunal} {decision.label}{issued}",
            data=data_address(f"decisions/{key}/"),
            styles=["terms.css"],
        )


def _index(address: str, title: str, keys: list[str], cited: list[Authority], shortened: bool) -> Page:
    return Page(
        address=address,
        template="decisions.md.j2",
        title=title,
        description="The decisions and bylaws that approved the tariffs held, and those that they cite.",
        kind="Decision",
        values={"keys": keys, "cited": cited, "shortened": shortened},
        styles=["terms.css"],
    )


def _approvals(archive: Archive) -> dict[str, list[Approval]]:
    found = defaultdict(list)
    for tariff in archive.tariffs:
        own = {tariff.info.decision: Approval(tariff, is_whole=True)}
        for version in tariff.versions:
            own.setdefault(version.decision, Approval(tariff, is_whole=False)).versions.append(version)
        for key, approval in own.items():
            found[key].append(approval)
    return found


def _day(decision: Decision, approvals: list[Approval]) -> date | None:
    """For ordering only: the day it was issued, or else the first day of what it approved."""
    return decision.issued or min((each.start for one in approvals for each in one.versions), default=None)
