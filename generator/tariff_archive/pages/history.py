"""One schedule through time, its latest held version first."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.addresses import data_address
from tariff_archive.views.bill_history import bill_history
from tariff_archive.views.charge_tables import own_charges
from tariff_archive.views.cross_links import Link, document_link
from tariff_archive.views.frame import later_not_held, relatives
from tariff_archive.views.price_table import PriceTable
from tariff_archive.views.rider_tables import rider_table
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import LISTED
from tariff_archive.wording.sources import printed_place
from tariff_archive.wording.words import KIND_NAMES, counted, listed

_SHOWN_IN_FULL = 3
_ON_ITS_OWN_PAGE = {"rates": "its riders, rules and sample bill", "terms": "its clauses"}


@dataclass(frozen=True)
class VersionSection:
    version: AnyVersion
    source: Link
    place: str
    variant_note: str | None
    prices: PriceTable | None


def pages(site: Site) -> Iterator[Page]:
    for address, history in site.archive.histories.items():
        latest, name = history[-1], site.name_of(history[-1])
        held = sorted({version.start.year for version in history})
        years = listed(held) if len(held) <= LISTED else f"{len(held)} years from {held[0]} to {held[-1]}"
        ends = dict.fromkeys((history[0], latest))
        bills = bill_history(site.archive, site.timeline, history) if latest.kind == "rates" else None
        yield Page(
            address=address,
            template="history.md.j2",
            title=f"{name} {latest.title}",
            description=f"{name} {latest.label}, as held for {years}. {latest.sheet.summary}",
            kind=KIND_NAMES[latest.kind],
            values={
                "history": history,
                "latest": latest,
                "not_held": later_not_held(site.archive, latest),
                "bills": bills,
                "relatives": [relative for end in ends for relative in relatives(site.archive, end)],
                "sections": [_section(site.archive, version) for version in history[::-1][:_SHOWN_IN_FULL]],
                "on_its_own_page": _ON_ITS_OWN_PAGE.get(latest.kind, "the whole sheet"),
            },
            crumbs=[site.utility_crumb(latest)],
            utility=latest.utility,
            day=latest.effective,
            series=address,
            data=data_address(latest.address),
            styles=["charts.css", "bill-history.css"] if bills else [],
            searchable=False,
        )


def _section(archive: Archive, version: AnyVersion) -> VersionSection:
    sheet, note, prices = version.sheet, None, None
    if version.kind in ("riders", "supply") and version is archive.history(version)[-1]:
        prices = rider_table(archive, version, anchored=False)
    elif version.kind == "rates":
        variant = sheet.default_variant or next(iter(sheet.variants), None)
        prices = own_charges(version, variant)
        if variant:
            note = (
                f"This is {sheet.variants[variant].name}, one of {counted(len(sheet.variants), 'variant')}."
            )
    return VersionSection(
        version, document_link(archive, version.document), printed_place(sheet.source), note, prices
    )
