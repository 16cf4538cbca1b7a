"""One schedule through time, its latest held version first."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.archive.applicable import applicable
from tariff_archive.views.charge_tables import charge_table
from tariff_archive.views.cross_links import Link, decision_link
from tariff_archive.views.frame import relatives
from tariff_archive.views.price_table import PriceTable
from tariff_archive.views.rider_tables import rider_table
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import LISTED
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.words import KIND_NAMES, counted, listed

_SHOWN_IN_FULL = 3
_ON_ITS_OWN_PAGE = {"rates": "its riders, rules and sample bill", "terms": "its clauses"}


@dataclass(frozen=True)
class VersionSection:
    version: AnyVersion
    source: Link
    variant_note: str | None = None
    prices: PriceTable | None = None


def pages(site: Site) -> Iterator[Page]:
    for address, history in site.archive.histories.items():
        latest, name = history[-1], site.name_of(history[-1])
        held = sorted({version.start.year for version in history})
        years = listed(held) if len(held) <= LISTED else f"{len(held)} years from {held[0]} to {held[-1]}"
        ends = dict.fromkeys((history[0], latest))
        yield Page(
            address=address,
            template="history.md.j2",
            title=f"{name} {latest.title}",
            description=f"{name} {latest.label}, as held for {years}. {latest.sheet.summary}",
            kind=KIND_NAMES[latest.kind],
            values={
                "history": history,
                "latest": latest,
                "relatives": [relative for end in ends for relative in relatives(site.archive, end)],
                "sections": [_section(site.archive, version) for version in history[::-1][:_SHOWN_IN_FULL]],
                "on_its_own_page": _ON_ITS_OWN_PAGE.get(latest.kind, "the whole sheet"),
            },
            crumbs=[site.utility_crumb(latest)],
            utility=latest.utility,
            day=latest.effective,
            series=address,
            data=data_address(latest.address),
            searchable=False,
        )


def _section(archive: Archive, version: AnyVersion) -> VersionSection:
    sheet, source = version.sheet, decision_link(archive, version.decision)
    if version.kind == "riders" and version is archive.history(version)[-1]:
        return VersionSection(version, source, prices=rider_table(version, anchored=False))
    if version.kind != "rates":
        return VersionSection(version, source)
    variant = sheet.default_variant or next(iter(sheet.variants), None)
    shown = applicable(version, variant)
    note = (
        variant
        and f"This is {sheet.variants[variant].name}, one of {counted(len(sheet.variants), 'variant')}."
    )
    prices = charge_table(
        shown.charges, Explainer(version.tariff, shown.pricing), sheet.seasons, anchored=False
    )
    return VersionSection(version, source, note, prices)
