"""Each decision or bylaw, and the index of them with those that are cited but not held."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from tariff_archive.archive import Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.model.decision import Decision
from tariff_archive.views.cited_decisions import Authority, authorities, authority_row, cited_by_document
from tariff_archive.views.clause_rows import digest
from tariff_archive.views.cross_links import Link
from tariff_archive.views.document_copy import document_copy
from tariff_archive.views.document_uses import uses_by_document
from tariff_archive.views.price_table import PriceRow, PriceTable, RowAnchor, RowGroup, RowName, ShownAmount
from tariff_archive.views.printed_sheets import first_day, only_utility, printed_by_document, versions_in
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import LISTED
from tariff_archive.views.verification import Verification
from tariff_archive.wording.sources import cited_document
from tariff_archive.wording.words import counted, day

_DECISIONS_LISTED = 12
_NOT_PRINTED = "Not in the copy held"


def pages(site: Site) -> Iterator[Page]:
    archive = site.archive
    printed, cited, verification = printed_by_document(archive), authorities(archive), Verification(archive)
    cites, uses = cited_by_document(archive, cited), uses_by_document(archive, verification.figures)
    cited_by = {authority.held: authority for authority in cited if authority.held}
    # A decision with no date of issue is placed by the first day of what it approved.
    days = {key: decision.issued or first_day(printed[key]) for key, decision in archive.decisions.items()}
    newest_first = sorted(days, key=lambda key: days[key] or date.min, reverse=True)
    yield from _indexes(archive, newest_first, cited)
    for key, decision in archive.decisions.items():
        issued = f", {day(decision.issued)}" if decision.issued else ""
        paragraphs, versions = digest(site, key, top_level=3), versions_in(printed[key])
        sections = (
            (printed[key] or uses[key], Link("What it approved", "#approved")),
            (decision.reset, Link("How rates are reset", "#reset")),
            (paragraphs.rows, Link(f"Digest by {paragraphs.noun}", "#digest")),
            (cites[key], Link("Decisions cited", "#cites")),
            (True, Link("How to get the filing", "#filing")),
        )
        authority = cited_by.get(key)
        cited_often = _cited_often(archive, authority) if authority else None
        yield Page(
            address=archive.document_address(key),
            template="decision.md.j2",
            title=f"{decision.label}: {decision.title}",
            description=f"{decision.tribunal} {decision.label}{issued}. {decision.summary}",
            kind="Decision",
            values={
                "decision": decision,
                "facts": _facts(decision, first_day(printed[key])),
                "statuses": list(dict.fromkeys(version.status for version in versions)),
                "sections": [link for is_there, link in sections if is_there],
                "printed": printed[key],
                "uses": uses[key],
                "names_others": any(version.sheet.approved_in for version in versions),
                "reset_table": _reset_table(decision),
                "tables": archive.decision_tables.get(key, {}),
                "digest": paragraphs,
                "cites": cites[key],
                "copy": document_copy(archive, key, verification),
                "cited_often": cited_often,
                "cited_by": authority_row(archive, authority) if authority and not cited_often else None,
                "referrers": site.links.back(key),
            },
            crumbs=[Link("Decisions", "decisions/")],
            utility=only_utility(printed[key]),
            day=days[key],
            citation=f"{cited_document(decision)}{issued}",
            data=data_address(archive.document_address(key)),
            styles=["terms.css"],
        )


def _facts(decision: Decision, takes_effect: date | None) -> dict[str, str]:
    facts = {"Tribunal": decision.tribunal}
    if decision.proceeding or decision.kind == "decision":
        facts["Proceeding"] = decision.proceeding or _NOT_PRINTED
    facts["Passed" if decision.kind == "bylaw" else "Issued"] = (
        day(decision.issued) if decision.issued else _NOT_PRINTED
    )
    if takes_effect:
        facts["Takes effect"] = day(takes_effect)
    return facts


def _reset_table(decision: Decision) -> PriceTable | None:
    rows = []
    for key, figure in decision.reset.figures.items() if decision.reset else ():
        value, anchor = figure.value, f"figure-{key}"
        printed, per = (value, "") if isinstance(value, str) else (value.amount, value.unit.per)
        amount = ShownAmount(f"{printed} {figure.scale}" if figure.scale else printed, per)
        corrected = [correction.date for correction in decision.corrections if correction.anchor == anchor]
        rows.append(
            PriceRow(
                [RowName(figure.name)],
                [amount],
                figure.summary or "",
                RowAnchor(anchor, figure.name, corrected),
            )
        )
    return PriceTable("Figure", "As printed", [RowGroup(rows)], style="reset") if rows else None


def _cited_often(archive: Archive, authority: Authority) -> Link | None:
    """A link to the full list, in place of one that would grow with the years."""
    is_long = len(authority.about) > LISTED or len(authority.namings) > 2 * LISTED
    if is_long and len(archive.decisions) > _DECISIONS_LISTED:
        return Link(f"Cited in {counted(len(authority.cited_in), 'filing')}", "decisions/all/#cited")
    return None


def _indexes(archive: Archive, newest_first: list[str], cited: list[Authority]) -> Iterator[Page]:
    decisions = [(archive.document_address(key), archive.decisions[key]) for key in newest_first]
    rows = [authority_row(archive, authority) for authority in cited]
    whole = {
        "decisions": decisions,
        "more": None,
        "cited_not_held": [row for row in rows if not row.address],
        "cited_held": [],
        "has_documents": len(archive.documents) > len(archive.decisions),
    }
    index = Page(
        address="decisions/",
        template="decisions.md.j2",
        title="Decisions",
        description="The decisions and bylaws that approved the tariffs held, and those that they cite.",
        kind="Decision",
        values=whole,
        styles=["terms.css"],
    )
    if len(decisions) <= _DECISIONS_LISTED:
        yield index
        return
    more = Link(f"All {counted(len(decisions), 'decision')}, and those that they cite", "decisions/all/")
    yield replace(
        index, values=whole | {"decisions": decisions[:_DECISIONS_LISTED], "more": more, "cited_not_held": []}
    )
    yield replace(
        index,
        address=more.address,
        title="All decisions",
        values=whole | {"cited_held": [row for row in rows if row.address]},
        crumbs=[Link("Decisions", "decisions/")],
        searchable=False,
    )
