"""Compare the data with the filings that it cites, in both directions."""

from collections.abc import Mapping
from functools import cache

from tariff_archive.archive import AnyVersion, Archive, Version
from tariff_archive.filings.clauses import PrintedClauses
from tariff_archive.filings.document import BadRangeError, FilingsFolder
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.verify import digests, rules
from tariff_archive.filings.verify.grids import verify_table
from tariff_archive.filings.verify.leftovers import unclaimed, verify_leftovers
from tariff_archive.filings.verify.places import verify_places
from tariff_archive.filings.verify.prices import PriceFinder, held_figures
from tariff_archive.filings.verify.report import Audit, Claims, Report
from tariff_archive.filings.verify.statements import PrintedNumbers
from tariff_archive.model.decision import Decision
from tariff_archive.model.rider import Rider
from tariff_archive.model.source import Located
from tariff_archive.model.tables import Table, TableFile
from tariff_archive.model.terms import Terms

__all__ = ["Report", "Verifier"]


class Verifier:
    def __init__(self, archive: Archive, filings: FilingsFolder) -> None:
        self.archive, self.filings = archive, filings
        self.report = Report()
        self._printed_clauses = cache(self._read_clauses)

    def verify_version(self, version: AnyVersion) -> None:
        audit = Audit(self.report, version.origin, self.filings.document(version.decision))
        try:
            if isinstance(version.sheet, Terms):
                self._verify_terms(audit, version)
            else:
                self._verify_sheet(audit, version)
        except BadRangeError as error:
            audit.fail(("source",), str(error))

    def verify_decision(self, key: str) -> None:
        decision, origin = self.archive.decisions[key], self.archive.origins[f"decisions/{key}"]
        inside_a_rider = origin.path.parent.name != "decisions"
        audit = Audit(self.report, origin, self.filings.document(key), ("new_decision",) * inside_a_rider)
        audit.count("decisions")
        try:
            self._verify_paragraphs(audit, decision)
            _verify_reset(audit, decision, self.archive.decision_tables.get(key, {}))
        except BadRangeError as error:
            audit.fail(("source",), str(error))

    def _verify_sheet(self, audit: Audit, version: AnyVersion) -> None:
        audit.count("rates, options, riders and fee sheets")
        sheet = version.sheet
        claims = _claims(audit, sheet.source)
        finders: dict[str | None, PriceFinder] = {None: PriceFinder(audit, claims)}
        for held in held_figures(sheet):
            if held.lender and held.lender not in finders:
                lent = _claims(audit, version.tariff.rates[held.lender].sheet.source)
                finders[held.lender] = PriceFinder(audit, lent)
            finders[held.lender].verify(held)
        _verify_tables(audit, claims, sheet.tables, version.tables)
        if isinstance(sheet, Rider) and sheet.places:
            verify_places(audit, claims, sheet.places, version.place_rows)
        printed = PrintedNumbers(claims.excerpt)
        rules.verify_rules(audit, sheet, printed)
        if not version.amends:
            rules.verify_words(audit, sheet, printed)
        verify_leftovers(audit, claims, sheet, unclaimed(claims, claims.excerpt.rows.values()))

    def _read_clauses(self, version: Version[Terms]) -> PrintedClauses:
        return PrintedClauses(self.filings.document(version.decision), version.sheet.clauses)

    def _verify_terms(self, audit: Audit, version: Version[Terms]) -> None:
        audit.count("terms documents")
        terms, printed = version.sheet, self._printed_clauses(version)
        digests.verify_numbering(audit, "clauses", printed, terms.source, terms.not_clauses)
        earlier = self.archive.earlier(version)
        before = self._printed_clauses(earlier) if earlier and self.filings.holds(earlier.decision) else None
        for anchor, clause in terms.clauses.items():
            keys = ("clauses", anchor, "same_as" if clause.same_as else "summary")
            digests.verify_figures(
                audit, keys, self.archive.summarised(version, anchor).summary, [(printed, anchor)]
            )
            if before and clause.same_as:
                digests.verify_same(audit, anchor, clause, printed, before)
            if clause.change and (before or not clause.was):
                # A clause that was split has its words in its subclauses.
                quoted = [(printed, each) for each in terms.clauses if f"{each}.".startswith(f"{anchor}.")]
                quoted += [(before, old) for old in clause.was if before]
                digests.verify_figures(audit, ("clauses", anchor, "change"), clause.change, quoted)

    def _verify_paragraphs(self, audit: Audit, decision: Decision) -> None:
        if not decision.paragraphs:
            return
        if not decision.source:
            raise BadRangeError("give the lines or pages of the text that the paragraphs digest")
        printed = PrintedClauses(audit.document, decision.paragraphs)
        digests.verify_numbering(audit, "paragraphs", printed, decision.source, decision.not_clauses)
        for anchor, paragraph in decision.paragraphs.items():
            digests.verify_figures(
                audit, ("paragraphs", anchor, "summary"), paragraph.summary, [(printed, anchor)]
            )


def _claims(audit: Audit, source: Located) -> Claims:
    document = audit.document
    return Claims(Excerpt(document, {line: document.text(line) for line in document.cited(source)}))


def _verify_tables(
    audit: Audit, claims: Claims, files: Mapping[str, TableFile], tables: Mapping[str, Table]
) -> None:
    for key, table in tables.items():
        verify_table(audit, claims, files[key].file, table)


def _verify_reset(audit: Audit, decision: Decision, tables: Mapping[str, Table]) -> None:
    if not decision.reset:
        return
    source = decision.reset.source or decision.source
    if not source:
        raise BadRangeError("give the lines or pages that print the reset figures")
    claims = _claims(audit, source)
    finder = PriceFinder(audit, claims)
    for held in held_figures(decision):
        finder.verify(held)
    _verify_tables(audit, claims, decision.reset.tables, tables)
    # A digest does not repeat every sum that a decision discusses, but a table that it holds must be whole.
    rows = claims.excerpt.rows
    held_tables = {rows[amount.line].table for amount in claims.taken} - {None}
    verify_leftovers(
        audit, claims, decision, unclaimed(claims, (row for row in rows.values() if row.table in held_tables))
    )
