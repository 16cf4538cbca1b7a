"""What each tariff holds, and what it is known to lack."""

from dataclasses import dataclass

from tariff_archive.archive import Archive, Tariff
from tariff_archive.archive.versions import KINDS, Kind
from tariff_archive.views.cross_links import Link
from tariff_archive.views.figure_counts import FigureCount, count_figures, total
from tariff_archive.wording.words import counted, listed, number, span

_COUNTED_KINDS: dict[Kind, str] = {
    "rates": "Rates",
    "options": "Options",
    "riders": "Riders",
    "fees": "Fee sheets",
}
HOLDING_HEADINGS = (
    "Held for",
    *_COUNTED_KINDS.values(),
    "Clauses and headings",
    "Figures held",
    "Figures missing",
)


@dataclass(frozen=True)
class Lack:
    sheet: Link
    what: str


@dataclass(frozen=True)
class Holding:
    link: Link
    cells: list[str]
    """Under HOLDING_HEADINGS."""
    figures: FigureCount
    sheets_not_held: int
    lacks: list[Lack]
    shortfall: str
    """Its lacks in a few words. Empty if it has none."""


def holding(archive: Archive, tariff: Tariff) -> Holding:
    by_version = {version: total(count_figures(archive, version).values()) for version in tariff.versions}
    figures = total(by_version.values())
    lacks, in_part = [], 0
    for version, count in by_version.items():
        link, sheet = Link(version.title, version.address), version.sheet
        if count.missing:
            lacks.append(Lack(link, f"{counted(count.missing.total(), 'figure')} missing"))
        if sheet.tables_not_held:
            lacks.append(Lack(link, f"not held: {listed(sheet.tables_not_held.values())}"))
        if sheet.partial:
            lacks.append(Lack(link, sheet.partial))
        if sheet.partial or sheet.tables_not_held:
            in_part += 1
    not_held = [
        Lack(Link(sheet.title, f"{tariff.utility}/{kind}/{code}/"), "not held")
        for kind in KINDS
        for code, sheet in tariff.not_held(kind).items()
    ]
    shortfalls = (
        (figures.missing.total(), "figure", "missing"),
        (in_part, "sheet", "held in part"),
        (len(not_held), "sheet", "not held"),
    )
    clauses = sum(len(version.sheet.clauses) for version in tariff.terms.values())
    return Holding(
        link=Link(f"{archive.utilities[tariff.utility].name} {tariff.effective.year}", tariff.address),
        cells=[
            span(tariff.effective, tariff.until, short=True),
            *(_sheet_count(tariff, kind) for kind in _COUNTED_KINDS),
            *map(number, (clauses, figures.held, figures.missing.total())),
        ],
        figures=figures,
        sheets_not_held=len(not_held),
        lacks=[*lacks, *not_held],
        shortfall=", ".join(f"{counted(count, noun)} {state}" for count, noun, state in shortfalls if count),
    )


def _sheet_count(tariff: Tariff, kind: Kind) -> str:
    held, lacking = len(tariff.sheets(kind)), len(tariff.not_held(kind))
    return f"{held} of {held + lacking}" if lacking else str(held)
