"""One version of a fee schedule."""

from collections.abc import Iterator
from itertools import groupby

from tariff_archive.archive import Version
from tariff_archive.archive.prices import FeeItem, items_of
from tariff_archive.model.fees import FeeSchedule
from tariff_archive.views.price_table import (
    PriceRow,
    PriceTable,
    RowAnchor,
    RowGroup,
    RowName,
    ShownAmount,
    figure_note,
)
from tariff_archive.views.site import Page, Site


def pages(site: Site) -> Iterator[Page]:
    for schedule in (schedule for tariff in site.archive.tariffs for schedule in tariff.fees.values()):
        yield site.version_page(schedule, "fees.md.j2", {"fees": _fee_table(site, schedule)})


def _fee_table(site: Site, schedule: Version[FeeSchedule]) -> PriceTable | None:
    groups: list[RowGroup] = []
    for section, items in groupby(items_of(schedule, FeeItem), lambda item: item.fee.section):
        heading = section or ("Other" if groups else None)
        groups.append(RowGroup([_fee_row(site, item) for item in items], heading))
    return PriceTable("Item", "Amount as printed", groups, style="charges fees") if groups else None


def _fee_row(site: Site, item: FeeItem) -> PriceRow:
    fee = item.fee
    see = site.links.to(fee.refs, item.version)
    return PriceRow(
        [RowName(fee.name)],
        [ShownAmount.of(fee)],
        figure_note(fee),
        RowAnchor.of(site.archive, item),
        see=see,
        per=fee.per,
    )
