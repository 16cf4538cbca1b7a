"""Draft a sheet from a new document. What cannot be settled stays unconfirmed, with a question."""

from datetime import date

from tariff_archive.archive import AnyVersion, Archive, Tariff, Version
from tariff_archive.drafting.answers import Answers
from tariff_archive.drafting.filing import NewDocument
from tariff_archive.drafting.fill import wording
from tariff_archive.drafting.fill.book import Book
from tariff_archive.drafting.fill.clauses import align, clause_lines
from tariff_archive.drafting.fill.locate import SheetLocator, name_of
from tariff_archive.drafting.fill.review import Concern, Review
from tariff_archive.drafting.fill.sheet import SheetFill
from tariff_archive.filings.clauses import PrintedClauses
from tariff_archive.filings.document import FilingsFolder, read_filing, where
from tariff_archive.model.terms import Terms


class Filler:
    def __init__(
        self,
        archive: Archive,
        tariff: Tariff,
        sheets: list[AnyVersion],
        documents: list[NewDocument],
        earlier: FilingsFolder,
    ) -> None:
        """`earlier` may hold the editions that these sheets were taken from."""
        self.archive, self.earlier = archive, earlier
        self.books = [
            Book(document.id, read_filing(document.file)) for document in documents if document.file
        ]
        self.locator = SheetLocator(archive, tariff, sheets, self.books)
        self._copied = set(map(name_of, sheets))
        self.review = Review()
        self.moved_clauses: dict[str, dict[str, str]] = {}
        """For each terms document that was aligned, the new anchor of each earlier clause."""

    def fill(
        self, version: AnyVersion, answers: Answers, span: tuple[date, date], edition: date | None = None
    ) -> None:
        """`span` is the days that the new sheet speaks for. `edition` is its date, if not their first."""
        edition = edition or span[0]
        if isinstance(version.sheet, Terms):
            self._fill_terms(version, answers)
        else:
            SheetFill(self.archive, self.locator, self.earlier, self.review, version, answers).fill(
                span, edition
            )
        if answers.document:
            self.review.sheets += 1
            for keys, question in wording.stale_years(version, edition.year):
                if not answers.replaces(keys):
                    answers.ask(keys, question)
                    self.review.add(Concern.DATE, name_of(version), f"{'.'.join(map(str, keys))}: {question}")

    def _fill_terms(self, terms: Version[Terms], answers: Answers) -> None:
        name, earlier = name_of(terms), None
        if self.earlier.holds(terms.document):
            earlier = PrintedClauses(self.earlier.text(terms.document), terms.sheet.clauses)
        alignment = align(terms, self.books, earlier)
        if not alignment:
            self.review.add(Concern.GONE, name)
            return
        self.moved_clauses[terms.code] = alignment.moved
        places = [(clause.pages or clause.lines)[0] for clause in alignment.clauses.values()]
        unit = "pages" if next(iter(alignment.clauses.values())).pages else "lines"
        answers.document = alignment.book.document
        answers.source = {"part": terms.sheet.name, unit: f"{places[0][0]}-{places[-1][1]}"}
        answers.blocks["clauses"] = list(clause_lines(self.archive, terms, alignment, self._copied))
        answers.is_compared = bool(earlier)
        self.review.clauses += len(alignment.same)
        self.review.uncompared += not earlier
        for anchor, question in alignment.questions.items() if earlier else ():
            self.review.add(Concern.CLAUSE, f"{name}#{anchor}", alignment.changes.get(anchor, question))
        if gone := ", ".join(anchor for anchor in terms.sheet.clauses if anchor not in alignment.moved):
            answers.ask(
                ("clauses",), f"These earlier clauses were not found: {gone}. List any that moved under was."
            )
            self.review.add(Concern.CLAUSE, name, f"not found: {gone}")

    def other_sheets(self, *, is_partial: bool) -> list[str]:
        """A question for each printed sheet that the earlier tariff neither held nor listed."""
        questions = []
        for book, heading in self.locator.others():
            place = f"{heading.printed}, on {where(heading.line)} of {book.text.path.name}"
            if not (heading.sheets and is_partial):
                self.review.add(Concern.NEW_SHEET, place, "listed as not held" if heading.sheets else "")
            if not heading.sheets:
                questions.append(f"{place}, is not in the data. Add it, or list it under not_held.")
        return questions
