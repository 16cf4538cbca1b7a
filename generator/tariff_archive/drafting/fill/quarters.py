"""Read a rider's table that has a row for each class and a column for each quarter."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from tariff_archive.archive import AnyVersion
from tariff_archive.drafting.fill.prices import Filled, Prices, Wanted, find_row, price_of
from tariff_archive.drafting.fill.wanted import rider_class
from tariff_archive.drafting.yaml_text import flow, marker
from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.finder import Finder, NotFoundError
from tariff_archive.filings.rows import Row
from tariff_archive.model.dates import ONE_DAY
from tariff_archive.model.rider import RiderPrice

_QUARTER = re.compile(r"\bQ([1-4])\b")
_APPROVAL = re.compile(r"\bQ([1-4])\b.*?((?:Decision|Disposition) \d[\w-]+)")


@dataclass(frozen=True)
class Quarter:
    number: int
    year: int

    @property
    def start(self) -> date:
        return date(self.year, self.number * 3 - 2, 1)

    @property
    def until(self) -> date:
        return date(self.year + self.number // 4, self.number % 4 * 3 + 1, 1) - ONE_DAY


class QuarterTable:
    def __init__(self, excerpt: Excerpt, heading: Row, year: int) -> None:
        self._finder, self._heading = Finder(excerpt), heading
        self._quarters = [Quarter(int(number), year) for number in _QUARTER.findall(heading.text)]
        approvals = (_APPROVAL.search(row.text) for row in excerpt.rows.values())
        self._approvals = {int(found[1]): found[2] for found in approvals if found}
        self.prices = Prices()
        self.outside: list[Amount] = []
        """The figures of quarters that another sheet speaks for."""

    @classmethod
    def find(cls, excerpt: Excerpt, year: int) -> "QuarterTable | None":
        """The one heading of quarters, unless it is of another year."""
        rows = list(excerpt.rows.values())
        found = [
            at for at, row in enumerate(rows) if len(set(_QUARTER.findall(row.text))) > 1 and not row.figures
        ]
        if len(found) != 1:
            return None
        texts = [row.text for row in rows[found[0] : found[0] + 2] if not row.figures]
        years = set(re.findall(r"\b20\d\d\b", " ".join(texts)))
        return cls(excerpt, rows[found[0]], year) if years <= {str(year)} else None

    def lines(self, rider: AnyVersion, span: tuple[date, date], edition: date) -> list[str]:
        """The entries of `prices`, for the quarters that touch the span. `edition` is the document's date."""
        lines: list[str] = []
        quarters = [own for own in self._quarters if own.until >= span[0] and own.start <= span[1]]
        for key, price in _classes(rider):
            wanted = rider_class(rider, key, price)
            try:
                row = find_row(self._finder, replace(wanted, locator=replace(wanted.locator, nth=None)))
                amounts = self._by_quarter(row, edition)
                self.outside += [amount for own, amount in amounts.items() if own not in quarters]
                lines += [
                    line
                    for own in quarters
                    for line in self._entry(wanted, price, own, row, amounts.get(own))
                ]
            except NotFoundError as error:
                self.prices.leave(wanted, str(error), error.candidates)
                question = f"Enter its quarters, unless the table is blank. {self.prices.left[wanted]}"
                lines += [marker(question), f"{key}: {flow(_fields(price) | _blank(price))}"]
        return lines

    def _by_quarter(self, row: Row, edition: date) -> dict[Quarter, Amount]:
        figures = row.figures
        if len(figures) == len(self._quarters):
            return dict(zip(self._quarters, figures, strict=True))
        headed = [_QUARTER.findall(self._heading.cell(figure.column)) for figure in figures]
        if (
            not row.borderless
            and len(row.cells) <= len(self._heading.cells)
            and all(len(own) == 1 for own in headed)
        ):
            return {
                Quarter(int(own[0]), self._quarters[0].year): figure
                for own, figure in zip(headed, figures, strict=True)
            }
        # Blank cells leave no trace, but only the quarters that have begun can have a price.
        begun = [quarter for quarter in self._quarters if quarter.start <= edition]
        if len(figures) == len(begun):
            return dict(zip(begun, figures, strict=True))
        raise NotFoundError(
            f"Its row has {len(figures)} figures for {len(self._quarters)} quarters.", figures
        )

    def _entry(
        self, wanted: Wanted, price: RiderPrice, quarter: Quarter, row: Row, amount: Amount | None
    ) -> Iterator[str]:
        key = f"{wanted.keys[1]}-q{quarter.number}"
        fields = _fields(price) | {"from": quarter.start, "until": quarter.until}
        if amount is None:
            yield f"{key}: {flow(fields | _blank(price))}"
            return
        own = replace(wanted, keys=("prices", key), name=f"{wanted.name}, Q{quarter.number}", old=None)
        new = price_of(own, amount, row)
        locator = next(self._finder.locators_for(amount, wanted.locator, wanted.rate_codes), None)
        if not (new and locator) or amount.sign == "either":
            raise NotFoundError("Its unit or its sign is not plain.", [amount])
        self.prices.filled.append(Filled(own, new, amount))
        fields |= {"price": f"{new.digits} {new.unit}", **locator.fields}
        fields |= {"row": None if locator.label == price.name else locator.label}
        yield f"{key}: {flow(fields | {'approved_in': self._approvals.get(quarter.number)})}"


def _classes(rider: AnyVersion) -> Iterator[tuple[str, RiderPrice]]:
    """One price for each class, whatever the quarters that it was held for."""
    seen = set()
    prices: dict[str, RiderPrice] = rider.sheet.prices
    for key, price in sorted(prices.items(), key=lambda item: not item[1].price):
        is_filler = not (price.rates or price.price) and len(prices) > 1
        if (price.rates, price.variants) not in seen and not is_filler:
            seen.add((price.rates, price.variants))
            yield re.sub(r"-?q[1-4]$|^q[1-4]-", "", key) or "all", price


def _fields(price: RiderPrice) -> dict[str, object]:
    times = price.times.text if price.times else None
    return {
        "name": price.name,
        "rates": price.rates,
        "variants": price.variants,
        "times": times,
        "of": price.of,
    }


def _blank(price: RiderPrice) -> dict[str, object]:
    return {"missing": "blank", "unit": price.price.unit if price.price else price.unit}
