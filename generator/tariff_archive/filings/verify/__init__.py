"""Compare the data with the filings that it cites, in both directions."""

from collections.abc import Mapping
from functools import cache

from tariff_archive.archive import AnyVersion, Archive, Tariff, Version
from tariff_archive.archive.figures import find_all
from tariff_archive.archive.records import Origin
from tariff_archive.filings.clauses import PrintedClauses
from tariff_archive.filings.document import BadRangeError, FilingsFolder
from tariff_archive.filings.excerpt import excerpt_of
from tariff_archive.filings.finder import Finder
from tariff_archive.filings.held import HeldFigure, held_figures
from tariff_archive.filings.verify import digests, rules
from tariff_archive.filings.verify.answers import verify_answers
from tariff_archive.filings.verify.definitions import verify_definitions
from tariff_archive.filings.verify.grids import verify_table
from tariff_archive.filings.verify.leftovers import unclaimed, verify_leftovers
from tariff_archive.filings.verify.places import verify_places
from tariff_archive.filings.verify.prices import verify_figure
from tariff_archive.filings.verify.report import Audit, Report
from tariff_archive.filings.verify.statements import PrintedNumbers
from tariff_archive.model.decision import Decision
from tariff_archive.model.price import Price
from tariff_archive.model.rider import Rider
from tariff_archive.model.source import Source
from tariff_archive.model.tables import Table, TableFile
from tariff_archive.model.terms import Terms

__all__ = ["Report", "Verifier"]

NO_TEXT = "figures with no text to verify against"


class Verifier:
    def __init__(self, archive: Archive, filings: FilingsFolder) -> None:
        self.archive, self.filings = archive, filings
        self._printed_clauses = cache(self._read_clauses)

    def verify_version(self, version: AnyVersion) -> Report:
        audit = Audit(version.origin)
        try:
            if not isinstance(version.sheet, Terms):
                self._verify_sheet(audit, version)
            elif self._has_text(audit, version.document):
                self._verify_terms(audit, version)
        except BadRangeError as error:
            audit.fail(("source",), str(error))
        return audit.report

    def verify_tariff(self, tariff: Tariff) -> Report:
        """The figures that its own file holds."""
        audit = Audit(tariff.origin)
        for held in held_figures(tariff.info):
            if held.source:
                self._verify_figure(audit, {}, held, held.source.document or tariff.document, held.source)
        return audit.report

    def verify_answers(self, tariff: Tariff, origin: Origin) -> Report:
        audit = Audit(origin)
        if all(self._has_text(audit, terms.document) for terms in tariff.terms.values()):
            verify_answers(audit, self.archive, tariff, self._printed_clauses)
        return audit.report

    def verify_decision(self, key: str) -> Report:
        decision, origin = self.archive.decisions[key], self.archive.origins[f"decisions/{key}"]
        audit = Audit(origin, () if origin.path.parent.name == "decisions" else ("new_decision",))
        if self._has_text(audit, key):
            audit.count("decisions")
            try:
                self._verify_paragraphs(audit, key, decision)
                self._verify_reset(audit, key, decision)
            except BadRangeError as error:
                audit.fail(("source",), str(error))
        return audit.report

    def _has_text(self, audit: Audit, key: str) -> bool:
        document = self.archive.documents.get(key)
        if self.filings.holds(key):
            audit.report.read.add(key)
        elif document is None or document.filing:
            audit.report.absent.add(key)
        return self.filings.holds(key)

    def _verify_sheet(self, audit: Audit, version: AnyVersion) -> None:
        sheet, figures = version.sheet, list(held_figures(version.sheet))
        confirmed = [
            held for held in figures if not (isinstance(held.value, Price) and held.value.unconfirmed)
        ]
        is_whole = len(version.tables) + len(version.place_rows) == sum(1 for _ in find_all(sheet, TableFile))
        if len(confirmed) < len(figures):
            audit.fail(
                (), f"{len(figures) - len(confirmed)} of its {len(figures)} figures are still unconfirmed"
            )
            if not confirmed:
                return
        elif not is_whole:
            audit.fail((), "one of its tables cannot be read yet")
        finders: dict[tuple[str, Source], Finder] = {}
        own = None
        if self._has_text(audit, version.document):
            audit.count("rates, options, riders and other sheets")
            own = Finder(excerpt_of(self.filings.text(version.document), sheet.source))
            finders[version.document, sheet.source] = own
        lent: dict[tuple[str, Source], Finder] = {}
        for held in confirmed:
            lender = version.tariff.rates.get(held.lender) if held.lender else version
            if lender is None:
                audit.fail(held.keys, f"its lender, {held.lender}, cannot be read")
                continue
            source = held.source or lender.sheet.source
            document = source.document or lender.document
            self._verify_figure(audit, lent if held.lender else finders, held, document, source)
        if own and is_whole and confirmed == figures:
            _verify_rest(audit, version, own, list(finders.values()))

    def _verify_figure(
        self,
        audit: Audit,
        finders: dict[tuple[str, Source], Finder],
        held: HeldFigure,
        document: str,
        source: Source,
    ) -> None:
        if not self._has_text(audit, document):
            if document not in audit.report.absent:
                audit.count(NO_TEXT)
            return
        try:
            if (document, source) not in finders:
                finders[document, source] = Finder(excerpt_of(self.filings.text(document), source))
        except BadRangeError as error:
            audit.fail(held.keys, str(error))
            return
        verify_figure(audit, finders[document, source], held)

    def _read_clauses(self, version: Version[Terms]) -> PrintedClauses:
        return PrintedClauses(self.filings.text(version.document), version.sheet.clauses)

    def _verify_terms(self, audit: Audit, version: Version[Terms]) -> None:
        audit.count("terms documents")
        terms, printed = version.sheet, self._printed_clauses(version)
        digests.verify_numbering(audit, "clauses", printed, terms.source, terms.not_clauses)
        verify_definitions(audit, version, printed)
        if terms.tables:
            finder = Finder(excerpt_of(self.filings.text(version.document), terms.source))
            _verify_tables(audit, finder, terms.tables, version.tables)
        earlier = self.archive.earlier(version)
        before = self._printed_clauses(earlier) if earlier and self.filings.holds(earlier.document) else None
        for anchor, clause in terms.clauses.items():
            keys = ("clauses", anchor, "same_as" if clause.same_as else "summary")
            digests.verify_figures(
                audit, keys, self.archive.summarised(version, anchor).summary, [(printed, anchor)]
            )
            for name, formula in clause.formulas.items():
                digests.verify_figures(
                    audit, ("clauses", anchor, "formulas", name), formula, [(printed, anchor)]
                )
            if before and clause.same_as:
                digests.verify_same(audit, anchor, clause, printed, before)
            if clause.change and (before or not clause.was):
                # A clause that was split has its words in its subclauses.
                quoted = [(printed, part) for part in terms.clauses if f"{part}.".startswith(f"{anchor}.")]
                quoted += [(before, old) for old in clause.was if before]
                digests.verify_figures(audit, ("clauses", anchor, "change"), clause.change, quoted)

    def _verify_paragraphs(self, audit: Audit, key: str, decision: Decision) -> None:
        if not decision.paragraphs:
            return
        if not decision.source:
            raise BadRangeError("give the lines or pages of the text that the paragraphs digest")
        printed = PrintedClauses(self.filings.text(key), decision.paragraphs)
        digests.verify_numbering(audit, "paragraphs", printed, decision.source, decision.not_clauses)
        for anchor, paragraph in decision.paragraphs.items():
            digests.verify_figures(
                audit, ("paragraphs", anchor, "summary"), paragraph.summary, [(printed, anchor)]
            )

    def _verify_reset(self, audit: Audit, key: str, decision: Decision) -> None:
        if not decision.reset:
            return
        source = decision.reset.source or decision.source
        if not source:
            raise BadRangeError("give the lines or pages that print the reset figures")
        finder = Finder(excerpt_of(self.filings.text(key), source))
        for held in held_figures(decision):
            verify_figure(audit, finder, held)
        _verify_tables(audit, finder, decision.reset.tables, self.archive.decision_tables.get(key, {}))
        # A digest does not repeat every sum in a decision, but a table that it holds must be whole.
        rows = finder.excerpt.rows
        tables = {rows[amount.line].table for amount in finder.taken} - {None}
        left = unclaimed(finder, (row for row in rows.values() if row.table in tables))
        verify_leftovers(audit, finder, decision, left)


def _verify_rest(audit: Audit, version: AnyVersion, own: Finder, finders: list[Finder]) -> None:
    """A sheet's tables, rules and words, and then the way back from its source."""
    sheet, rows = version.sheet, own.excerpt.rows
    _verify_tables(audit, own, sheet.tables, version.tables)
    if isinstance(sheet, Rider) and sheet.places:
        verify_places(audit, own, sheet.places, version.place_rows)
    printed = PrintedNumbers(*(finder.excerpt for finder in finders))
    rules.verify_rules(audit, sheet, printed)
    if not version.amends:
        rules.verify_words(audit, sheet, printed)
    # A figure's own source may lie inside its sheet's.
    found = {
        amount.place
        for finder in finders
        if finder.excerpt.filing is own.excerpt.filing
        for amount in finder.taken
    }
    own.taken.update(amount for row in rows.values() for amount in row.amounts if amount.place in found)
    verify_leftovers(audit, own, sheet, unclaimed(own, rows.values(), version.code))


def _verify_tables(
    audit: Audit, finder: Finder, files: Mapping[str, TableFile], tables: Mapping[str, Table]
) -> None:
    for key, table in tables.items():
        verify_table(audit, finder, files[key].file, table)
