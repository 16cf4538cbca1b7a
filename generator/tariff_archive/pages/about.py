"""The method, and what the archive holds and lacks."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from tariff_archive.archive import AnyVersion, Tariff
from tariff_archive.archive.figures import find_all
from tariff_archive.model.charge import Figure
from tariff_archive.model.price import Price
from tariff_archive.views.cross_links import Link
from tariff_archive.views.site import Page, Site

_TARIFFS_SHOWN = 2


@dataclass
class Holding:
    tariff: Tariff
    figures: int = 0
    clauses: int = 0
    missing: Counter[str] = field(default_factory=Counter)
    """By reason."""
    lacking: dict[AnyVersion, int] = field(default_factory=dict)


def _holding(tariff: Tariff) -> Holding:
    holding = Holding(tariff)
    for version in tariff.versions:
        if version.kind == "terms":
            holding.clauses += len(version.sheet.clauses)
            continue
        figures = [figure for _, figure in find_all(version.sheet, Figure)]
        cells = [cell for table in version.tables.values() for row in table.rows for cell in row.cells]
        percents = [row.percent for rows in version.place_rows.values() for row in rows]
        printed = [*(figure.price for figure in figures), *cells, *percents]
        holding.figures += sum(isinstance(each, Price) for each in printed)
        if reasons := [figure.missing for figure in figures if figure.missing]:
            holding.missing.update(reasons)
            holding.lacking[version] = len(reasons)
    return holding


def pages(site: Site) -> Iterator[Page]:
    shown, reasons, in_full = [], Counter[str](), []
    for key, utility in site.archive.utilities.items():
        holdings = [_holding(tariff) for tariff in site.archive.tariffs_of(key)]
        shown += holdings[-_TARIFFS_SHOWN:]
        reasons += sum((each.missing for each in holdings), Counter[str]())
        if len(holdings) > _TARIFFS_SHOWN:
            in_full.append(Link(utility.name, f"about/{key}/"))
            yield Page(
                address=in_full[-1].address,
                template="holdings.md.j2",
                title=f"Holdings for {utility.name}",
                description=f"What the archive holds and lacks of each {utility.name} tariff.",
                kind="Index",
                values={"holdings": holdings},
                crumbs=[Link("Method and holdings", "about/")],
                searchable=False,
            )
    yield Page(
        address="about/",
        template="about.md.j2",
        title="Method and holdings",
        description="How figures are checked against the filings, and what the archive holds and lacks.",
        kind="Guide",
        values={"holdings": shown, "reasons": reasons, "in_full": in_full},
    )
