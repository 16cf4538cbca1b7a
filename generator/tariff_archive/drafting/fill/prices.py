"""Read the new price of each figure of a sheet, or say why it cannot be settled."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.fill.columns import columns_moved, heading_of, is_headed_out_of_order
from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.comparison import difference
from tariff_archive.filings.document import where
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.finder import Finder, Locator, NotFoundError
from tariff_archive.filings.rows import Row, words_pattern
from tariff_archive.model.price import MEASURES, TIMES, Price, Unit

# A price that moves this many times over is more likely misread than repriced. Less, where only its place
# on the row says which it is.
_ALARMING, _ALARMING_BY_PLACE = 5, 3
_MOST_CANDIDATES = 4


@dataclass(frozen=True)
class Wanted:
    keys: Keys
    name: str
    old: Price | None
    unit: Unit | None
    """None where the earlier sheet had neither a price nor a unit."""
    locator: Locator
    """Without a line, which belongs to the earlier document."""
    old_line: int | None = None
    rate_codes: tuple[str, ...] = ()
    """For a rider's price, its rates as they are printed."""
    code: str = ""
    """Its sheet's."""
    has_row: bool = False
    """Its label is its `row`, and not its name."""
    sum_of: tuple[str, ...] = ()
    """For a printed total, its charges."""
    per: str = ""
    noted: bool = False
    swings: bool = False
    """It is a rider's, so a large move or a new sign is usual."""
    earlier: tuple[Row, Amount] | None = None
    """Where the earlier edition prints it, if that is at hand."""
    year: int = 0
    """That of the new edition, for a rider or a default price."""

    @property
    def position(self) -> int:
        return self.locator.nth or self.locator.column or 0

    @property
    def printing(self) -> tuple[object, ...]:
        """The same for a charge, and for a minimum that repeats its price."""
        return self.locator.label, self.locator.under, self.old_line, self.position, self.old, self.rate_codes


@dataclass(frozen=True)
class Filled:
    wanted: Wanted
    price: Price
    amount: Amount

    @property
    def ratio(self) -> Decimal | None:
        old = self.wanted.old
        return self.price.value / old.value if old and old.value and self.price.value else None


@dataclass
class Prices:
    filled: list[Filled] = field(default_factory=list)
    left: dict[Wanted, str] = field(default_factory=dict)
    """With the reason, and the candidates."""
    candidates: set[Amount] = field(default_factory=set)

    def leave(self, wanted: Wanted, reason: str, candidates: Iterable[Amount] = ()) -> None:
        amounts = list(candidates)
        self.candidates.update(amounts)
        listed = "; ".join(f"{amount} on {where(amount.line)}" for amount in amounts[:_MOST_CANDIDATES])
        self.left[wanted] = f"{reason} Candidates: {listed}." if listed else reason


def read_prices(excerpt: Excerpt, wanted: Sequence[Wanted], printed_before: int) -> Prices:
    """`printed_before` is how many figures the earlier sheet printed, held or not."""
    finder, prices = Finder(excerpt), Prices()
    on_row: dict[Row, list[Wanted]] = defaultdict(list)
    for figure in wanted:
        try:
            on_row[find_row(finder, figure)].append(figure)
        except NotFoundError as error:
            prices.leave(figure, str(error), error.candidates)
    same_shape = printed_before == sum(len(row.figures) for row in excerpt.rows.values() if row.table)
    for row, figures in on_row.items():
        for figure in figures:
            try:
                prices.filled.append(_read(finder, row, figure, figures, same_shape=same_shape))
            except NotFoundError as error:
                prices.leave(figure, str(error), error.candidates)
    _leave_contested(prices)
    return prices


def price_of(wanted: Wanted, amount: Amount, row: Row) -> Price | None:
    """The printed number as this figure's price, unless its unit is another. Cents may become dollars."""
    unit = wanted.unit or _printed_unit(amount)
    if not (unit and amount.currency) or (unit.currency == "%") != (amount.currency == "%"):
        return None
    price = Price(amount.signed, replace(unit, currency=amount.currency))
    return None if difference(price, amount, row, wanted.per, noted=wanted.noted) else price


def _printed_unit(amount: Amount) -> Unit | None:
    measures, times = ([unit for unit in kind if unit in amount.units] for kind in (MEASURES, TIMES))
    if not (amount.currency and amount.units) or len(measures) > 1 or len(times) > 1:
        return None
    return Unit(amount.currency, next(iter(measures), None), next(iter(times), None))


def find_row(finder: Finder, wanted: Wanted) -> Row:
    """By the codes of its rates where the table prints them, and else by its label."""
    rows = [row for row in finder.excerpt.rows.values() if row.table and row.figures]
    if wanted.rate_codes and not wanted.locator.under:
        coded = [row for row in rows if all(_prints_code(row, code) for code in wanted.rate_codes)]
        if len(coded) == 1:
            return coded[0]
        if not coded and any(_prints_code(row, code) for row in rows for code in wanted.rate_codes):
            raise NotFoundError("Its rates are no longer on one row.")
    try:
        return finder.row(wanted.locator)
    except NotFoundError as error:
        lines = dict.fromkeys(amount.line for amount in error.candidates)
        rows = [finder.excerpt.rows[line] for line in lines]
        rows = [row for row in rows if any(price_of(wanted, amount, row) for amount in row.figures)]
        rows = [row for row in rows if not _is_of_another_year(row, wanted)]
        if len(rows) > 1 and wanted.earlier:
            rows = [row for row in rows if _label(row) == _label(wanted.earlier[0])] or rows
        if len(rows) == 1:
            return rows[0]
        if error.candidates:
            raise NotFoundError(f"Several rows print {wanted.locator.label!r}.", error.candidates) from None
        nearest = sorted(finder.excerpt.rows.values(), key=lambda row: -row.likeness(wanted.locator.label))
        alike = (amount for row in nearest for amount in row.figures if price_of(wanted, amount, row))
        raise NotFoundError(f"No row prints {wanted.locator.label!r} with a figure.", alike) from None


def _is_of_another_year(row: Row, wanted: Wanted) -> bool:
    """A page may go on listing last year's prices under the same label, or its table's corner may say so."""
    corners = (heading.cells[0] for heading in row.headings if heading.table == row.table)
    for text in (row.before(row.figures[0]), *corners):
        if years := re.findall(r"\b20\d\d\b", text):
            return bool(wanted.year) and not int(min(years)) <= wanted.year <= int(max(years))
    return False


def _label(row: Row) -> str:
    return squash(row.before(row.figures[0]))


def _prints_code(row: Row, code: str) -> bool:
    label = row.before(row.figures[0])
    # A day of the month is not a rate.
    label = re.sub(r"[A-Z][a-z]+\.? \d\d?, \d{4}", "", label)
    return bool(words_pattern(code).search(label))


def _read(finder: Finder, row: Row, wanted: Wanted, on_row: list[Wanted], *, same_shape: bool) -> Filled:
    if _is_of_another_year(row, wanted):
        raise NotFoundError(f"Its row is for a year other than {wanted.year}.", row.figures)
    fitting = _fitting(finder, row, wanted)
    own = [
        at
        for above in row.headings
        for at, cell in enumerate(above.cells, 1)
        if squash(cell) == squash(wanted.code)
    ]
    if wanted.code and len(own) == 1 and own != [1]:
        # The table has a column for each rate.
        if row.figures[-1].column > max(len(above.cells) for above in row.headings):
            raise NotFoundError("Its row has more figures than its table has columns.", row.figures)
        fitting = [amount for amount in fitting if amount.column in own]
    if not fitting:
        raise NotFoundError(f"Its row has no figure in {wanted.unit or 'a known unit'} for it.", row.figures)
    rivals = {other.printing: other for other in on_row if _fitting(finder, row, other) == fitting}
    by_place = len(rivals) > 1 or len({str(amount) for amount in fitting}) > 1
    amount = fitting[0]
    if by_place:
        amount = _by_place(finder, row, wanted, fitting, list(rivals.values()), same_shape=same_shape)
    price = price_of(wanted, amount, row)
    if not price or amount.sign == "either":
        raise NotFoundError("The filing does not make its sign plain.", [amount])
    filled = Filled(wanted, price, amount)
    limit = _ALARMING_BY_PLACE if by_place and not amount.units else _ALARMING
    if filled.ratio and not wanted.swings and not 1 / limit < filled.ratio < limit:
        moved = "has changed its sign" if filled.ratio < 0 else f"has moved {limit} times over, or more"
        raise NotFoundError(f"It {moved}.", [amount])
    return filled


def _fitting(finder: Finder, row: Row, wanted: Wanted) -> list[Amount]:
    """The figures of a row that have the right unit, and are not another group's."""
    group = wanted.locator.group
    fitting = [
        amount
        for amount in row.figures
        if price_of(wanted, amount, row) and (not group or finder.group_of(amount) in (None, group))
    ]
    units = {wanted.unit.measure, wanted.unit.time} - {None} if wanted.unit else set()
    return [amount for amount in fitting if amount.units == units] or fitting


def _by_place(
    finder: Finder, row: Row, wanted: Wanted, fitting: list[Amount], rivals: list[Wanted], *, same_shape: bool
) -> Amount:
    """Of several figures in one unit. Its old place counts only if something shows that no column moved."""
    if headed := _under_its_heading(row, wanted, fitting):
        return headed
    rivals = sorted(rivals, key=lambda rival: rival.position)
    names = [" ".join([rival.locator.group or "", rival.name, *rival.sum_of]) for rival in rivals]
    if is_headed_out_of_order(finder.excerpt, row, names):
        raise NotFoundError("The columns of its table are headed in another order.", fitting)
    if wanted.earlier:
        was, amount = wanted.earlier
        if columns_moved(was, row):
            raise NotFoundError("The columns of its table have changed.", fitting)
        if row.figures[was.figures.index(amount)] in fitting:
            return row.figures[was.figures.index(amount)]
    if len(rivals) == len(fitting):
        order = [rival.printing for rival in rivals]
        return fitting[order.index(wanted.printing)]
    if same_shape and wanted.position:
        with_place = [amount for amount in fitting if _is_at(wanted.locator, amount, row)]
        if len(with_place) == 1:
            return with_place[0]
    raise NotFoundError(f"Its row prints {len(fitting)} figures where the data has {len(rivals)}.", fitting)


def _is_at(locator: Locator, amount: Amount, row: Row) -> bool:
    return row.figures.index(amount) + 1 == locator.nth if locator.nth else amount.column == locator.column


def _under_its_heading(row: Row, wanted: Wanted, fitting: list[Amount]) -> Amount | None:
    headings = [heading_of(*wanted.earlier) if wanted.earlier else "", wanted.name]
    for words in filter(None, map(squash, headings)):
        under = [amount for amount in fitting if squash(heading_of(row, amount)) == words]
        if len(under) == 1:
            return under[0]
    return None


def _leave_contested(prices: Prices) -> None:
    """One printed figure cannot be the new price of two that were printed apart."""
    claims: dict[Amount, list[Filled]] = defaultdict(list)
    for filled in prices.filled:
        claims[filled.amount].append(filled)
    for amount, claimants in claims.items():
        by_code = all(filled.wanted.rate_codes for filled in claimants)
        labels = {(filled.wanted.locator.label, filled.wanted.old_line) for filled in claimants}
        if len({filled.wanted.old for filled in claimants}) > 1 or (len(labels) > 1 and not by_code):
            for filled in claimants:
                prices.filled.remove(filled)
                prices.leave(filled.wanted, "Another figure of the sheet leads to the same place.", [amount])
