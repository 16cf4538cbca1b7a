"""The charges of a rate or an option, for one customer."""

from collections.abc import Hashable, Iterator, Mapping, Sequence

from tariff_archive.archive.changes.change import Change, Side, compare_sides
from tariff_archive.archive.changes.meanings import Meanings
from tariff_archive.archive.changes.pairing import either, paired
from tariff_archive.archive.prices import ChargeItem
from tariff_archive.model.charge import Term
from tariff_archive.model.rate import Rate

# A charge that is missing for these reasons stands for a whole schedule, printed somewhere else.
ELSEWHERE = ("billed-separately", "not-in-filing")


def doubt_about(term: Term) -> str:
    """A note that bills repeat bears on a comparison too."""
    return term.note if term.note and term.note_on_bills else ""


class ChargePairs:
    def __init__(
        self, old: Sequence[ChargeItem], earlier: Meanings, new: Sequence[ChargeItem], later: Meanings
    ) -> None:
        self._old, self._new = old, new
        self._meanings = dict.fromkeys(old, earlier) | dict.fromkeys(new, later)
        self.pairs = paired(
            old,
            new,
            lambda item: item.key,
            lambda item: (item.group, item.name.casefold()),
            lambda item: self._charged_on(item, in_outline=False),
            lambda item: self._charged_on(item, in_outline=True),
        )
        self.later_keys = {before.key: after.key for before, after in self.pairs if before and after}
        """For each earlier charge that continues, its key in the later version."""

    def _charged_on(self, item: ChargeItem, in_outline: bool) -> Hashable:
        first = item.parts[0]
        if first.missing in ELSEWHERE:
            return None
        amount = self._meanings[item].amount(first, "")
        basis = amount.outline if in_outline else amount.basis
        return (
            item.group,
            basis,
            first.priced_in.time,
            first.priced_in.currency == "%",
            bool(item.charge.tops_up),
        )

    def changes(self) -> Iterator[Change]:
        for before, after in self.pairs:
            item = either(before, after)
            old = self._side(before, self.later_keys) if before else None
            change = compare_sides(
                "charge", str(item.group).capitalize(), old, self._side(after, {}) if after else None
            )
            others = [other for other in (self._old if after else self._new) if other.group == item.group]
            is_elsewhere = bool(others) and all(other.charge.missing in ELSEWHERE for other in others)
            yield (
                change.unless_both("not-held") if is_elsewhere or item.charge.missing in ELSEWHERE else change
            )

    def _side(self, item: ChargeItem, later_keys: Mapping[str, str]) -> Side:
        charge, meanings = item.charge, self._meanings[item]
        address = f"{item.version.address}#{item.anchor}"
        sheet = item.version.sheet
        season = sheet.seasons.get(charge.season or "") if isinstance(sheet, Rate) else charge.season
        said = (
            "A minimum." if charge.tops_up else "",
            "In season only." if charge.season else "",
            doubt_about(charge),
        )
        return Side(
            item.version,
            item.name,
            item.anchor,
            tuple(meanings.amount(part, address) for part in item.parts),
            item.combination if item.has_parts else None,
            meaning=(frozenset(later_keys.get(key, key) for key in charge.tops_up), season),
            detail=" ".join(filter(None, said)),
            is_minimum=bool(charge.tops_up),
            pricing=meanings.pricing,
        )
