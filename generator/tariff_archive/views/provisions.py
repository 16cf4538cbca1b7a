"""What terms and fees say on each topic."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tariff_archive.archive import AnyVersion, Archive, Tariff, Version
from tariff_archive.archive.prices import FeeItem, items_of
from tariff_archive.model.catalogue import Topic
from tariff_archive.model.terms import Binds, Terms
from tariff_archive.views.clause_rows import ClauseTitle
from tariff_archive.views.price_table import PriceRow, PriceTable, RowGroup, RowName, ShownAmount, figure_note
from tariff_archive.wording.clause_names import BOUND_PARTIES, clause_label, schedule_heading
from tariff_archive.wording.words import listed

_BINDS_CUSTOMERS = ("customers", "both")
# Only a few clauses and fees stay in view, so that one long column does not hide the next utility.
_MOST_IN_VIEW = 4


@dataclass(frozen=True)
class TopicClause:
    title: ClauseTitle
    address: str
    year: int
    binds: Binds
    cited_as: str
    """Its number and its document."""
    summary: str | None
    schedule: str | None
    """The form or schedule that it is part of."""

    @property
    def party(self) -> str:
        return BOUND_PARTIES[self.binds]


@dataclass(frozen=True)
class Provisions:
    """What some sheets say on one topic."""

    for_customers: list[TopicClause]
    for_others: list[TopicClause]
    fees: list[FeeItem]
    terms_years: list[int]
    """Of the tariffs whose terms were looked through."""

    @property
    def is_empty(self) -> bool:
        return not (self.for_customers or self.for_others or self.fees)

    @property
    def in_view(self) -> list[TopicClause]:
        """A single clause is not worth folding away."""
        clauses = self.for_customers
        return clauses if len(clauses) <= _MOST_IN_VIEW + 1 else clauses[:_MOST_IN_VIEW]

    @property
    def folded(self) -> list[TopicClause]:
        return self.for_customers[len(self.in_view) :]

    @property
    def fee_table(self) -> PriceTable:
        years = listed(sorted({item.version.start.year for item in self.fees}))
        rows = RowGroup([_fee_row(item) for item in self.fees])
        return PriceTable(f"Fee or amount, {years}", "As printed", [rows], style="topic-fees")

    @property
    def are_fees_folded(self) -> bool:
        return len(self.fees) > _MOST_IN_VIEW

    @property
    def other_parties(self) -> str:
        return listed(dict.fromkeys(clause.party for clause in self.for_others))


class TopicIndex:
    """Every clause and fee that is labelled with a topic, by topic and sheet."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._clauses: dict[tuple[str, AnyVersion], list[TopicClause]] = defaultdict(list)
        self._fees: dict[tuple[str, AnyVersion], list[FeeItem]] = defaultdict(list)
        for tariff in archive.tariffs:
            for version in tariff.terms.values():
                for anchor in version.sheet.clauses:
                    for topic in archive.summarised(version, anchor).topics:
                        self._clauses[topic, version].append(_clause(archive, version, anchor))
            for schedule in tariff.fees.values():
                for item in items_of(schedule, FeeItem):
                    for topic in item.fee.topics:
                        self._fees[topic, schedule].append(item)

    def provisions(self, topic: str, sheets: Sequence[AnyVersion]) -> Provisions:
        clauses = [clause for sheet in sheets for clause in self._clauses.get((topic, sheet), ())]
        _put_headed_first(self._archive.topics[topic], clauses)
        return Provisions(
            for_customers=[clause for clause in clauses if clause.binds in _BINDS_CUSTOMERS],
            for_others=[clause for clause in clauses if clause.binds not in _BINDS_CUSTOMERS],
            fees=[fee for sheet in sheets for fee in self._fees.get((topic, sheet), ())],
            terms_years=sorted({sheet.tariff.effective.year for sheet in sheets if sheet.kind == "terms"}),
        )


def terms_and_fees(tariff: Tariff) -> list[AnyVersion]:
    return [*tariff.terms.values(), *tariff.fees.values()]


def latest_terms_and_fees(archive: Archive, utility: str) -> list[AnyVersion]:
    """Each keeps its own latest version when a newer tariff does not hold it."""
    return [
        *archive.latest_sheets(utility, "terms").values(),
        *archive.latest_sheets(utility, "fees").values(),
    ]


def has_provisions(sheets: Sequence[AnyVersion]) -> bool:
    fees = (item.fee for sheet in sheets if sheet.kind == "fees" for item in items_of(sheet, FeeItem))
    return any(sheet.kind == "terms" for sheet in sheets) or any(fee.topics for fee in fees)


def has_topics_page(archive: Archive, tariff: Tariff) -> bool:
    """It has a page of its own once the topic pages may show a later tariff's sheets in place of its own."""
    own = archive.tariffs_of(tariff.utility)
    return has_provisions(terms_and_fees(tariff)) and any(map(terms_and_fees, own[own.index(tariff) + 1 :]))


def _clause(archive: Archive, version: Version[Terms], anchor: str) -> TopicClause:
    clause, label = version.sheet.clauses[anchor], clause_label(version.sheet, anchor)
    is_unnumbered = label == clause.heading
    return TopicClause(
        title=ClauseTitle("", clause.heading or label, bool(clause.heading) and clause.own_heading),
        address=f"{version.address}#{anchor}",
        year=version.start.year,
        binds=clause.binds or version.sheet.binds,
        cited_as=version.title if is_unnumbered else f"{label[0].upper()}{label[1:]}, {version.title}",
        summary=archive.summarised(version, anchor).summary,
        schedule=schedule_heading(version.sheet, anchor),
    )


def _fee_row(item: FeeItem) -> PriceRow:
    fee, schedule = item.fee, item.version
    detail = ". ".join(filter(None, (fee.section or schedule.title, figure_note(fee))))
    return PriceRow(
        [RowName(fee.name, f"{schedule.address}#{item.anchor}")], [ShownAmount.of(fee)], detail, per=fee.per
    )


def _put_headed_first(topic: Topic, clauses: list[TopicClause]) -> None:
    """Clauses whose heading names the topic lead those that only touch on it, each in printed order."""
    stems = _stems(" ".join((topic.name, *topic.also)))
    clauses.sort(key=lambda clause: stems.isdisjoint(_stems(clause.title.heading)))


def _stems(text: str) -> set[str]:
    return set(re.findall(r"\b[a-z]{5}", text.lower()))
