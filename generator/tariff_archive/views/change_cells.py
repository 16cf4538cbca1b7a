"""One change as the cells of a table row: the two sides in words, and the difference."""

from dataclasses import dataclass, field

from tariff_archive.archive import Archive
from tariff_archive.archive.changes import Change, Side, SidePrice, Step
from tariff_archive.model.charge import Quantity
from tariff_archive.model.price import Price
from tariff_archive.views.bill_effect import percent
from tariff_archive.wording.plain_rules import Explainer, in_sentence
from tariff_archive.wording.words import listed, span

_MISSING_TAGS = {"at-cost": "At cost", "by-contract": "By contract", "not-held": "Not held"}
_QUIET_OUTCOMES = {
    "unchanged": "No change",
    "unknown": "Not known",
    "not-held": "Not known",
    "not-compared": "Not compared",
}


@dataclass(frozen=True)
class PriceLine:
    lead: str
    """The word that joins it to the price above."""
    price: Price | None
    address: str
    tag: str
    note: str


@dataclass(frozen=True)
class SideCell:
    prices: list[PriceLine] = field(default_factory=list)
    text: str = ""
    note: str = ""
    is_absent: bool = False


@dataclass(frozen=True)
class Movement:
    headline: str
    """A percentage or a number of points. Empty where neither can be given."""
    noun: str
    size: int | None
    """Of its bar, in percent."""
    falls: bool
    difference: str
    per: str


@dataclass(frozen=True)
class ChangeRow:
    name: str
    address: str
    earlier_name: str
    sides: tuple[SideCell, SideCell]
    movements: list[Movement]
    verdict: str
    tone: str
    """Of the verdict's tag. Empty where it is said quietly."""
    caveat: str


def _sentence(text: str) -> str:
    return text if text[1:2].isupper() else text[:1].upper() + text[1:]


def _movement(step: Step) -> Movement:
    difference, ratio = step.difference, step.percent
    falls = difference.figure < 0
    sign = "−" if falls else "+"
    if difference.unit.currency == "%":
        size = difference.digits.lstrip("-")
        return Movement(sign + size, "point" if size == "1" else "points", None, falls, "", "")
    return Movement(
        "" if ratio is None else percent(ratio),
        "credit" if ratio is not None and step.before.figure < 0 else "",
        None if ratio is None else min(round(abs(ratio)), 100),
        falls,
        sign + difference.amount.lstrip("-"),
        difference.unit.per,
    )


def _price_line(side: Side, amount: SidePrice, explain: Explainer) -> PriceLine:
    lead = side.combination.joiner if side.combination and amount is not side.amounts[0] else ""
    tag = _MISSING_TAGS.get(amount.missing, "Missing") if amount.missing else ""
    said = (
        f"{span(*amount.days, short=True)}." if amount.days else "",
        f"{amount}." if tag == "Missing" else "",
        explain.basis(amount.term) if amount.term else "",
    )
    return PriceLine(lead, amount.price, amount.address, tag, " ".join(filter(None, said)))


def _quantity(quantity: Quantity, explain: Explainer, with_formulas: bool) -> str:
    if quantity.formula:
        text = explain.formula(quantity.formula.tree)
        # Past one level of brackets, the sheet's own note says it better.
        return quantity.note if quantity.note and "((" in text and not with_formulas else text
    candidates = (
        f"{words} ({explain.formula(formula.tree)})" if with_formulas else words
        for words, formula in quantity.greatest_of.items()
    )
    return f"the greatest of: {'; '.join(candidates)}"


def _rule(side: Side, explain: Explainer, is_spelled_out: bool, with_formulas: bool) -> tuple[str, str]:
    """A rule in words and, where it changed, those of the quantities that it rests on."""
    if side.sets:
        said = (
            f"{explain.formula(['var', name])}: {explain.formula(value.tree)}"
            for name, value in side.sets.items()
        )
        return ". ".join(map(_sentence, said)), ""
    if not (side.quantity and side.pricing):
        return side.words, ""
    quantities = side.pricing.quantities
    behind = [name for name in side.pricing.names_behind([side.quantity])[1:] if name in quantities]
    rules = {name: _quantity(quantities[name], explain, with_formulas).rstrip(".") for name in behind}
    steps = (f"{quantities[name].title(name)}: {in_sentence(rule)}." for name, rule in rules.items())
    text = _sentence(_quantity(quantities[side.quantity], explain, with_formulas))
    return text, " ".join(steps) if is_spelled_out else ""


def _side_cell(change: Change, side: Side | None, with_formulas: bool = False) -> SideCell:
    if side is None:
        return (
            SideCell(text="Not held")
            if change.state == "not-held"
            else SideCell(text="Not listed", is_absent=True)
        )
    explain = Explainer(side.version.tariff, side.pricing)
    text, steps = _rule(side, explain, change.state != "unchanged", with_formulas)
    compared = [step.before if side is change.before else step.after for step in change.steps]
    if not compared and len(side.wholes) < len(side.amounts):
        compared = [amount.price for amount in side.wholes if amount.price]
    is_restated = compared and set(compared) != {amount.price for amount in side.amounts}
    is_one_sum = len(side.wholes) == 1
    said = (
        f"That is {listed(compared)}{' in all' if len(compared) < len(side.amounts) else ''}."
        if is_restated and len(side.wholes) == len(compared)
        else "",
        f"{_sentence(side.combination.clause)}." if side.combination and not is_one_sum else "",
        steps,
        side.detail,
    )
    prices = [_price_line(side, amount, explain) for amount in side.amounts]
    return SideCell(prices, text, " ".join(filter(None, said)))


def _merger(archive: Archive, change: Change) -> str:
    became = archive.places[change.place].became if change.place and change.state == "removed" else None
    return f"Now part of {archive.places[became].name}." if became else ""


def _earlier_name(change: Change) -> str:
    """Unless it is only a longer or shorter form of the later one."""
    if change.place or not (change.before and change.after):
        return ""
    old, new = change.before.name.casefold(), change.after.name.casefold()
    return "" if old.startswith(new) or new.startswith(old) else change.before.name


def change_row(archive: Archive, change: Change) -> ChangeRow:
    before, after = change.before, change.after
    sides = _side_cell(change, before), _side_cell(change, after)
    if change.state == "changed" and sides[0] == sides[1]:
        sides = _side_cell(change, before, with_formulas=True), _side_cell(change, after, with_formulas=True)
    moved = any(step.difference.figure for step in change.steps)
    verdict = _QUIET_OUTCOMES.get(change.state, change.state.capitalize())
    return ChangeRow(
        name=archive.places[change.place].name if change.place else change.name,
        address=f"places/{change.place}/" if change.place else "",
        earlier_name=_earlier_name(change),
        sides=sides,
        movements=[_movement(step) for step in change.steps if moved],
        verdict="" if moved else verdict,
        tone="" if change.state in _QUIET_OUTCOMES else change.state,
        caveat=change.caveat or _merger(archive, change),
    )
