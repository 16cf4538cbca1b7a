"""Fill one rate, option, rider or fee sheet, and check the result by other means."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal

from tariff_archive.archive import AnyVersion, Archive
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.drafting.answers import Answers
from tariff_archive.drafting.fill import wording
from tariff_archive.drafting.fill.book import Section
from tariff_archive.drafting.fill.citing import cite, cite_figure, lines_or_pages
from tariff_archive.drafting.fill.extent import fitted
from tariff_archive.drafting.fill.locate import AmbiguousError, SheetLocator, name_of
from tariff_archive.drafting.fill.prices import Prices, Wanted, read_prices
from tariff_archive.drafting.fill.quarters import QuarterTable
from tariff_archive.drafting.fill.review import Concern, Review
from tariff_archive.drafting.fill.tables import fill_tables
from tariff_archive.drafting.fill.wanted import wanted_figures
from tariff_archive.drafting.yaml_text import flow, scalar
from tariff_archive.filings.amounts import Amount, bare_digits
from tariff_archive.filings.document import BadRangeError, FilingsFolder, where
from tariff_archive.filings.excerpt import Excerpt, excerpt_of
from tariff_archive.filings.finder import Finder
from tariff_archive.filings.verify import rules
from tariff_archive.filings.verify.leftovers import unclaimed, unmentioned
from tariff_archive.filings.verify.report import Audit
from tariff_archive.filings.verify.statements import PrintedNumbers
from tariff_archive.model.charge import Total
from tariff_archive.model.price import Price
from tariff_archive.model.source import OtherFigures, Source

_MOST_EXTRAS = 6


class SheetFill:
    def __init__(
        self,
        archive: Archive,
        locator: SheetLocator,
        earlier: FilingsFolder,
        review: Review,
        version: AnyVersion,
        answers: Answers,
    ) -> None:
        self._archive, self._locator, self._review, self._version = archive, locator, review, version
        self._name, self._answers = name_of(version), answers
        self._earlier: Excerpt | None = None
        if earlier.holds(version.document):
            with suppress(BadRangeError):
                self._earlier = excerpt_of(earlier.text(version.document), version.sheet.source)

    def fill(self, span: tuple[date, date], edition: date) -> None:
        version, sheet = self._version, self._version.sheet
        years = edition.year - version.tariff.effective.year
        by_source: dict[tuple[AnyVersion, Source], list[Wanted]] = defaultdict(list)
        for held, wanted in wanted_figures(version, years, Finder(self._earlier) if self._earlier else None):
            owner = version.tariff.rates.get(held.lender or "", version) if held else version
            by_source[owner, (held and held.source) or owner.sheet.source].append(wanted)
        if by_source and not any(self._locator.has_a_book_for(*key) for key in by_source):
            self._answers.ask(
                (), "Its retailer's documents were not given. Fill it from them, or delete this file."
            )
            self._review.add(Concern.GONE, self._name)
            self._review.prices_left += sum(map(len, by_source.values()))
            return
        own = by_source.pop((version, sheet.source), [])
        if version.kind == "supply" and by_source and not own:
            self._fill_in_parts(by_source)
            return
        found = self._locate(version, sheet.source, own)
        is_settled = False
        if found:
            if not found[0].is_titled:
                question = f"It has no title of its own on {found[0].where}. Is that the right place?"
                self._answers.ask(("source",), question)
                self._review.add(Concern.PLACE, self._name, found[0].where)
            is_settled = self._fill_section(fitted(version, *found, self._earlier), own, span, edition)
        for (owner, source), figures in by_source.items():
            # A price is borrowed by a rule of this sheet, which may be gone if the sheet has changed shape.
            if owner is not version and not is_settled:
                self._review.prices_left += len(figures) if found else 0
            elif elsewhere := self._locate(owner, source, figures):
                self._write(*elsewhere, source if owner is version else None)

    def _fill_in_parts(self, by_source: dict[tuple[AnyVersion, Source], list[Wanted]]) -> None:
        """For a sheet whose every price has its own source. It cites the parts in its main document."""
        version, main = self._version, []
        for (owner, source), figures in by_source.items():
            if found := self._locate(owner, source, figures):
                self._write(*found, source)
                if (source.document or version.document) == version.document:
                    main.append(found[0])
        if main:
            lines = sorted({line for own in main if own.book is main[0].book for line in own.lines})
            self._answers.document = main[0].book.document
            self._answers.source = cite(version, version.sheet.source, Section(main[0].book, lines))

    def _locate(
        self, owner: AnyVersion, source: Source, wanted: list[Wanted]
    ) -> tuple[Section, Prices] | None:
        is_own = source is self._version.sheet.source
        try:
            if found := self._locator.locate(owner, source, wanted, self._printed_before(wanted)):
                return found
            concern, question = Concern.GONE, "It was not found in the new documents."
        except AmbiguousError as error:
            concern, question = Concern.PRICE, str(error)
        if is_own or self._answers.document or self._version.kind == "supply":
            self._review.prices_left += len(wanted)
        if is_own:
            advice = " Delete this file if it is withdrawn. If not, fill it, or list it under not_held."
            self._answers.ask((), question + advice if concern is Concern.GONE else question)
            self._review.add(concern, self._name, "" if concern is Concern.GONE else question)
        elif self._answers.document or self._version.kind == "supply":
            self._answers.ask(wanted[0].keys, f"{source.part}: {question}")
            self._review.add(Concern.PRICE, self._name, f"{source.part}: {question}")
        return None

    def _printed_before(self, wanted: list[Wanted]) -> int:
        listed = sum(len(other.figures) for other in self._version.sheet.other_figures)
        return len({figure.printing for figure in wanted}) + listed

    def _fill_section(
        self, section: Section, wanted: list[Wanted], span: tuple[date, date], edition: date
    ) -> bool:
        """Whether every price was settled."""
        version, answers = self._version, self._answers
        answers.document, answers.source = section.book.document, cite(version, version.sheet.source, section)
        table = (
            QuarterTable.find(section.excerpt, edition.year)
            if version.kind == "riders" and version.sheet.prices
            else None
        )
        if table and any(row.table and row.figures for row in section.excerpt.rows.values()):
            answers.blocks["prices"] = table.lines(version, span, edition)
            prices = table.prices
            self._tell(prices)
        else:
            prices = read_prices(section.excerpt, wanted, self._printed_before(wanted))
            self._write(section, prices, None)
            self._check_totals(prices)
        finder = Finder(section.excerpt)
        finder.taken |= prices.candidates | {filled.amount for filled in prices.filled}
        if table and table.outside:
            finder.taken.update(table.outside)
            self._list_other_figures(section, "other-sheet", [amount.digits for amount in table.outside])
        tables = fill_tables(self._archive, version, finder, answers.tables)
        answers.tables = tables.texts
        self._review.rows += tables.filled
        for sentence in tables.left:
            self._review.add(Concern.ROW, self._name, sentence)
        self._account_for_the_rest(section, finder, prices)
        self._check_rules(section)
        if not table:
            self._check_dates(section, edition)
        return not prices.left

    def _tell(self, prices: Prices) -> None:
        self._review.filled += [(self._name, filled) for filled in prices.filled]
        self._review.prices_left += len(prices.left)
        for wanted, reason in prices.left.items():
            self._review.add(Concern.PRICE, self._name, f"{wanted.name}: {reason}")

    def _write(self, section: Section, prices: Prices, own_source: Source | None) -> None:
        """`own_source` is the earlier source of figures that each have one."""
        answers, finder = self._answers, Finder(section.excerpt)
        for filled in list(prices.filled):
            keys = filled.wanted.keys
            fields = cite_figure(finder, filled)
            if fields is None:
                prices.filled.remove(filled)
                prices.leave(filled.wanted, "No locator leads to it alone.", [filled.amount])
                continue
            answers.dropped += [
                (*keys, name) for name in ("row", "under", "column", "nth", "waiver") if name not in fields
            ]
            answers.values |= {(*keys, name): scalar(value) for name, value in fields.items()}
            if filled.wanted.old is None:
                answers.dropped += [(*keys, name) for name in ("missing", "unit", "note")]
                answers.settled.add(keys)
            if own_source:
                source = cite(self._version, own_source, section) | {"document": section.book.document}
                answers.values[*keys, "source"] = flow(source)
        for wanted, reason in prices.left.items():
            answers.ask(wanted.keys, reason)
        self._tell(prices)

    def _check_totals(self, prices: Prices) -> None:
        new = {filled.wanted.keys: filled.price for filled in prices.filled}
        for keys, total in find_all(self._version.sheet, Total):
            parts = [_charge(new, keys[:-2], charge) for charge in total.of]
            values = [part.value for part in parts if part]
            if keys in new and len(values) == len(parts) and sum(values) != new[keys].value:
                question = f"The printed total, {new[keys]}, is not the sum of {', '.join(map(str, parts))}."
                self._answers.ask(keys, question)
                self._review.add(Concern.TOTAL, self._name, question)

    def _account_for_the_rest(self, section: Section, finder: Finder, prices: Prices) -> None:
        """Figures that the data does not hold keep their reasons, if each stands for an earlier one."""
        sheet, rows = self._version.sheet, section.excerpt.rows
        left = unmentioned(finder, sheet, unclaimed(finder, rows.values(), self._version.code))
        if not prices.left and (reasons := _reasons(sheet.other_figures, left)):
            for reason, digits in reasons.items():
                self._list_other_figures(section, reason, digits)
            return
        for amount in left[:_MOST_EXTRAS]:
            text = f"{where(amount.line)} prints {amount} after {rows[amount.line].just_before(amount)!r}"
            self._answers.ask((), f"Enter this, or list it under other_figures: {text}.")
            self._review.add(Concern.EXTRA_FIGURE, self._name, text)
        if len(left) > _MOST_EXTRAS:
            self._answers.ask(
                (), f"The data lacks {len(left) - _MOST_EXTRAS} more figures, which `verify` lists."
            )

    def _list_other_figures(self, section: Section, reason: str, digits: list[str]) -> None:
        entry = lines_or_pages(section.lines) | {"figures": tuple(digits), "reason": reason}
        self._answers.blocks.setdefault("other_figures", []).append(f"- {flow(entry)}")

    def _check_rules(self, section: Section) -> None:
        audit, printed = Audit(self._version.origin), PrintedNumbers(section.excerpt)
        rules.verify_rules(audit, self._version.sheet, printed)
        rules.verify_words(audit, self._version.sheet, printed)
        questions = [f"{problem.message}." for problem in audit.report.problems]
        if self._earlier is None:
            self._review.uncompared += 1
        else:
            changes = "" if self._version.place_rows else wording.wording_changes(self._earlier, section)
            if changes:
                questions.insert(0, f"Its wording has changed. {changes}")
            self._answers.is_compared = not self._version.place_rows
            self._answers.is_unchanged = self._answers.is_compared and not changes
        for question in questions:
            self._answers.ask((), question)
        if questions:
            self._review.add(Concern.RULE, self._name, questions[-1])

    def _check_dates(self, section: Section, edition: date) -> None:
        dates = wording.printed_dates(section.excerpt)
        if approval := wording.printed_approval(section.excerpt):
            self._answers.approved_in = approval
        self._answers.is_dated = dates == {edition}
        if dates and edition not in dates:
            question = f"It prints the date {max(dates)}. If this is the right edition, give effective."
            self._answers.ask((), question)
            self._review.add(Concern.DATE, self._name, f"it is effective {max(dates)}")


def _charge(new: dict[Keys, Price], within: Keys, charge: str) -> Price | None:
    """A variant's own price, or else its rate's."""
    group, _, key = charge.partition("-")
    return new.get((*within, group, key)) or new.get((group, key))


def _reasons(listed: Sequence[OtherFigures], left: list[Amount]) -> dict[str, list[str]]:
    """Empty unless each figure has its own among those listed before: the same, or near it and as precise."""
    free = [
        (Decimal(bare_digits(figure)), other.reason)
        for other in listed
        for figure in other.figures
        if bare_digits(figure)[-1:].isdigit()
    ]
    reasons: dict[str, list[str]] = defaultdict(list)
    for amount in left:
        value = amount.value
        if value is None:
            return {}
        alike = [
            (old, reason) for old, reason in free if old.same_quantum(value) and old / 2 <= value <= old * 2
        ]
        if not alike:
            return {}
        nearest = min(alike, key=lambda found: abs(found[0] - value))
        free.remove(nearest)
        reasons[nearest[1]].append(amount.digits)
    return reasons
