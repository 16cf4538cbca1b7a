"""Each place's municipal fees through time, with their sources and their ranks among a utility's places."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from tariff_archive.archive import Archive, Tariff, Version
from tariff_archive.archive.prices import PlaceItem, RiderItem, items_of
from tariff_archive.model.not_held import EarlierFigure
from tariff_archive.model.rider import Rider
from tariff_archive.model.source import Source
from tariff_archive.views.cross_links import Link, document_link
from tariff_archive.views.price_table import ShownAmount, figure_note
from tariff_archive.wording.citations import payers
from tariff_archive.wording.plain_rules import Explainer
from tariff_archive.wording.sources import CLOSENESS_NAMES, printed_place
from tariff_archive.wording.words import counted, listed, sentences, short_day, span

# A rank among fewer places says little.
_FEWEST_RANKED = 2


@dataclass(frozen=True)
class PlaceFee:
    utility: str
    rider: str
    """Its code."""
    name: str
    start: date
    held: Link
    amount: ShownAmount
    about: str
    document: Link | None = None
    printed_at: str = ""
    rank: str = ""
    tariff: Tariff | None = None
    """The tariff that names the place in this row, if one does."""


def _ordinal(position: int) -> str:
    suffix = "th" if 11 <= position % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(position % 10, "th")
    return f"{position}{suffix}"


def _ranks(items: list[PlaceItem], utility: str) -> dict[PlaceItem, str]:
    """Among the places of one table with the same base. A place with several percentages has none."""
    rows = defaultdict(list)
    for item in items:
        rows[item.key, item.row.method, item.place].append(item)
    alike = defaultdict(list)
    for (table, method, _), own in rows.items():
        if len({item.row.percent for item in own}) == 1 and own[0].row.percent:
            alike[table, method].append((own[0].row.percent.figure, own[0]))
    found = {}
    for (_, method), peers in alike.items():
        figures = sorted(figure for figure, _ in peers)
        among = f"of {utility}’s {len(peers)} places{' on this method' if method else ''}"
        for figure, item in peers if len(peers) >= _FEWEST_RANKED else ():
            low, high = bisect_left(figures, figure), bisect_right(figures, figure)
            position = len(figures) - high + 1
            rank = "highest" if position == 1 else "lowest" if low == 0 else f"{_ordinal(position)} highest"
            ties = f", tied with {counted(high - low - 1, 'other')}" if high - low > 1 else ""
            found[item] = f"The {rank} {among}{ties}."
    return found


def _row_in_words(item: PlaceItem) -> str:
    row, method, rates = item.row, item.method, item.version.tariff.rates
    only, but = (
        listed(rates[code].label if code in rates else code for code in codes)
        for codes in (row.rates, row.except_rates)
    )
    base = Explainer(item.version.tariff).named(item.table.of) if row.percent else ""
    if set(row.rates + row.except_rates) <= set(re.findall(r"\w+", (row.note or "").lower())):
        # The row's own note already names the rates.
        only = but = ""
    said = (
        base and f"A percentage of {base}",
        row.district and f"District: {row.district}",
        row.tax and f"Tax {row.tax} + franchise fee {row.fee}",
        row.effective and f"{'Fee from' if row.fee else 'From'} {short_day(row.effective)}",
        method and f"{method.name}: {method.summary[:1].lower()}{method.summary[1:]}",
        row.cap and f"At most {row.cap.amount} a year",
        only and f"Only {only}",
        but and f"Not {but}",
        row.note,
    )
    return " ".join(f"{part.rstrip('.')}." for part in said if part)


class PlaceFees:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._fees: dict[str, list[PlaceFee]] = defaultdict(list)
        for tariff in archive.tariffs:
            for slug, fee in self._of_tariff(tariff):
                self._fees[slug].append(fee)

    def of(self, slug: str) -> list[PlaceFee]:
        """Newest first."""
        return sorted(self._fees[slug], key=lambda fee: fee.start, reverse=True)

    def _of_tariff(self, tariff: Tariff) -> Iterator[tuple[str, PlaceFee]]:
        for rider in (version for version in tariff.versions if version.kind == "riders"):
            rows = items_of(rider, PlaceItem)
            ranks = _ranks(rows, self._archive.utilities[tariff.utility].name)
            for item in rows:
                yield item.place, self._row(item, ranks.get(item, ""))
            if rider.sheet.place and rider.sheet.billed:
                yield from ((rider.sheet.place, fee) for fee in self._prices(rider))
        for code, absent in tariff.not_held("riders").items():
            if absent.place:
                yield absent.place, not_held_fee(tariff, code, absent.title)
        for figure in tariff.info.earlier_figures:
            if figure.place:
                yield figure.place, self._earlier(tariff, figure)

    def _source(self, source: Source) -> tuple[Link, str]:
        key = source.document or ""
        document = self._archive.documents[key]
        closeness = (
            "" if document.closeness == "filing" else f" ({CLOSENESS_NAMES[document.closeness].lower()})"
        )
        return document_link(self._archive, key), printed_place(source) + closeness

    def _row(self, item: PlaceItem, rank: str) -> PlaceFee:
        rider, percent = item.version, item.row.percent
        name = f"{rider.title}: {item.table.name}" if len(rider.sheet.places) > 1 else rider.title
        held = Link(span(rider.start, rider.until, short=True), f"{rider.address}#{item.anchor}")
        amount = ShownAmount(str(percent)) if percent else ShownAmount.words("None")
        return PlaceFee(
            rider.utility,
            rider.code,
            name,
            rider.start,
            held,
            amount,
            _row_in_words(item),
            *self._source(rider.source_of()),
            rank,
            rider.tariff,
        )

    def _prices(self, rider: Version[Rider]) -> Iterator[PlaceFee]:
        """Where it has a price for each rate, those for homes."""
        items, classes = items_of(rider, RiderItem), self._archive.classes
        homes = {
            code for code, rate in rider.tariff.rates.items() if classes[rate.sheet.customer_class].household
        }
        for_homes = [item for item in items if homes.intersection(item.rates)]
        for item in for_homes or items:
            about = sentences(
                "For homes. Its sheet has the other rates." if 0 < len(for_homes) < len(items) else "",
                f"For {payers(item)}." if len(items) > 1 and not for_homes else "",
                Explainer(rider.tariff).basis(item.price),
                figure_note(item.price),
            )
            held = Link(span(*item.days, short=True), f"{rider.address}#{item.anchor}")
            yield PlaceFee(
                rider.utility,
                rider.code,
                rider.title,
                item.days[0],
                held,
                ShownAmount.of(item.price),
                about,
                *self._source(rider.source_of(item.price)),
                tariff=rider.tariff,
            )

    def _earlier(self, tariff: Tariff, figure: EarlierFigure) -> PlaceFee:
        rider = tariff.riders.get(figure.rider) or tariff.not_held("riders")[figure.rider]
        document, printed_at = self._source(figure.source)
        about = sentences(Explainer(tariff).basis(figure), figure.note)
        held = Link(f"From {short_day(figure.as_of)}", document.address)
        return PlaceFee(
            tariff.utility,
            figure.rider,
            rider.title,
            figure.as_of,
            held,
            ShownAmount.of(figure),
            about,
            document,
            printed_at,
        )


def not_held_fee(tariff: Tariff, code: str, name: str) -> PlaceFee:
    held = Link(span(tariff.effective, tariff.until, short=True), f"{tariff.utility}/riders/{code}/")
    return PlaceFee(tariff.utility, code, name, tariff.effective, held, ShownAmount.lacking("Not held"), "")
