"""Each utility's column on a topic's page."""

from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.model.catalogue import Utility
from tariff_archive.views.cross_links import Link
from tariff_archive.views.provisions import (
    Provisions,
    TopicIndex,
    has_provisions,
    latest_terms_and_fees,
    terms_and_fees,
)
from tariff_archive.views.timeline import LISTED, full_list_link
from tariff_archive.wording.words import day, short_day


@dataclass(frozen=True)
class TopicColumn:
    utility: Utility
    tariff: Tariff
    """The newest whose terms it shows or, where the utility has only fees, whose fees it shows."""
    sources: list[Link]
    """Every tariff that it draws on, newest first."""
    said: Provisions
    year_not_held: int | None
    """That of a newer tariff, of which the archive has no terms."""
    earlier: list[Link]

    @property
    def jump(self) -> Link:
        return Link(f"{self.utility.name}, {self.tariff.effective.year}", f"#{self.tariff.utility}")


def topic_columns(archive: Archive, index: TopicIndex) -> dict[str, list[TopicColumn]]:
    """By topic, with the most recent terms first."""
    latest = {utility: latest_terms_and_fees(archive, utility) for utility in archive.utilities}
    shown = [sheets for sheets in latest.values() if has_provisions(sheets)]
    shown.sort(key=lambda sheets: (-_leading_tariff(sheets).effective.toordinal(), sheets[0].utility))
    return {
        key: [
            _column(archive, index, key, sheets)
            for sheets in shown
            if topic.concerns(archive.utilities[sheets[0].utility])
        ]
        for key, topic in archive.topics.items()
    }


def _leading_tariff(sheets: list[AnyVersion]) -> Tariff:
    return max(sheets, key=lambda sheet: (sheet.kind == "terms", sheet.tariff.id)).tariff


def _column(archive: Archive, index: TopicIndex, topic: str, sheets: list[AnyVersion]) -> TopicColumn:
    tariff = _leading_tariff(sheets)
    newest_first = archive.tariffs_of(tariff.utility)[::-1]
    drawn_on, newest = {sheet.tariff for sheet in sheets}, newest_first[0]
    earlier = [
        Link(short_day(old.effective), f"{old.address}topics/#{topic}")
        for old in newest_first
        if not index.provisions(
            topic, [sheet for sheet in terms_and_fees(old) if sheet not in sheets]
        ).is_empty
    ]
    if len(earlier) >= LISTED and (full_list := full_list_link(newest_first)):
        earlier[LISTED - 1 :] = [full_list]
    return TopicColumn(
        utility=archive.utilities[tariff.utility],
        tariff=tariff,
        sources=[
            Link(f"tariff of {day(held.effective)}", held.address)
            for held in newest_first
            if held in drawn_on
        ],
        said=index.provisions(topic, sheets),
        year_not_held=newest.effective.year if newest.effective.year > tariff.effective.year else None,
        earlier=earlier,
    )
