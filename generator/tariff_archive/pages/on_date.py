"""Pick a utility and a day. The page's script reads what exports/on_date.py writes."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Tariff
from tariff_archive.archive.versions import KINDS
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site
from tariff_archive.views.timeline import Stretch, full_list_link
from tariff_archive.wording.words import listed, span


@dataclass(frozen=True)
class HeldRow:
    days: str
    address: str | None
    """None for a gap."""
    holds: str
    outlasting: list[AnyVersion]
    """Sheets that are held beyond the tariff's last day."""


@dataclass(frozen=True)
class HeldDays:
    utility: str
    rows: list[HeldRow]
    earlier: Link | None


def pages(site: Site) -> Iterator[Page]:
    yield Page(
        address="on-date/",
        template="on-date.md.j2",
        title="Rates on a date",
        description="Pick an Alberta utility and a day, and see the rates and terms held for it.",
        kind="Tool",
        values={"held": [_held_days(site, key) for key in site.archive.utilities]},
        styles=["charts.css"],
        scripts=["on-date.js"],
    )


def _held_days(site: Site, utility: str) -> HeldDays:
    tariffs = site.archive.tariffs_of(utility)
    standing = [tariff for tariff in tariffs if not tariff.replaced_by]
    rows = [_row(stretch) for stretch in reversed(site.timeline.near(standing))]
    earlier = full_list_link(tariffs) if full_list_link(standing) else None
    return HeldDays(site.archive.utilities[utility].name, rows, earlier)


def _row(stretch: Stretch) -> HeldRow:
    tariff, days = stretch.item, span(stretch.start, stretch.until, short=True)
    if not isinstance(tariff, Tariff):
        return HeldRow(days, None, "No tariff held", [])
    holds = listed(kind for kind in KINDS if tariff.sheets(kind)).capitalize()
    if tariff.is_partial:
        holds += ", in part"
    outlasting = [version for version in tariff.versions if version.until > tariff.until]
    return HeldRow(days, tariff.address, holds, outlasting)
