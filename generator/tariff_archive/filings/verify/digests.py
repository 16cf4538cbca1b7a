"""A digest has every clause, each where it says, and its summaries quote only printed figures."""

from collections.abc import Iterable

from tariff_archive.archive.yaml_file import Keys
from tariff_archive.filings.amounts import read_amounts
from tariff_archive.filings.clauses import PrintedClauses, printed_number
from tariff_archive.filings.differences import differences, substance
from tariff_archive.filings.document import BadRangeError
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.verify.numbering import missing_clauses, stray_sentences
from tariff_archive.filings.verify.report import Audit
from tariff_archive.filings.verify.statements import PrintedNumbers
from tariff_archive.model.source import Located, NotClauses
from tariff_archive.model.terms import Clause

_CONTEXT = 60


def verify_numbering(
    audit: Audit, field: str, printed: PrintedClauses, source: Located, not_clauses: Iterable[NotClauses]
) -> None:
    cited = set(printed.filing.cited(source))
    exempt = {line for listed in not_clauses for line in printed.filing.cited(listed)}
    for anchor, clause in printed.clauses.items():
        audit.count("clauses and paragraphs")
        try:
            lines = printed.filing.cited(clause)
        except BadRangeError as error:
            audit.fail((field, anchor), str(error))
            continue
        if anchor not in printed.starts:
            number = printed_number(anchor, clause)
            audit.fail((field, anchor), f"{printed.where(lines[0])} does not print the number {number}")
        if not cited.issuperset(lines):
            audit.fail((field, anchor), "lies outside what source cites")
        if clause.fees:
            exempt.update(printed.lines(anchor))
    searched = sorted(cited - exempt - printed.page_headers)
    # Between a decision's paragraphs come its headings and footnotes, which a digest leaves out.
    is_terms = field == "clauses"
    missing = dict(missing_clauses(printed, searched, headings=is_terms))
    for line, text in stray_sentences(printed, searched) if is_terms else ():
        if line not in missing:
            audit.fail(
                (field,),
                f"{printed.where(line)} belongs to no clause, {text[:_CONTEXT]!r}: "
                "extend the clause above, or list it under not_clauses",
            )
    for line, text in missing.items():
        audit.fail(
            (field,),
            f"{printed.where(line)} starts a clause that is not here, {text[:_CONTEXT]!r}: "
            "add it, or list it under not_clauses",
        )


def verify_figures(
    audit: Audit, keys: Keys, sentence: str | None, clauses: Iterable[tuple[PrintedClauses, str]]
) -> None:
    """Each figure of the sentence is printed in one of these clauses."""
    if not sentence or not (count := len(read_amounts(sentence))):
        return
    audit.count("figures in summaries", count)
    texts = [PrintedNumbers(Excerpt(printed.filing, printed.lines(anchor))) for printed, anchor in clauses]
    for figure in set.intersection(*(set(text.lacks(sentence)) for text in texts)):
        audit.fail(keys, f"{figure} is not printed in this clause")


def verify_same(
    audit: Audit, anchor: str, clause: Clause, now: PrintedClauses, before: PrintedClauses
) -> None:
    audit.count("clauses said to be unchanged")
    old, new = substance(before.paragraphs(clause.same_as or "")), substance(now.paragraphs(anchor))
    if changes := differences(old, new):
        audit.fail(("clauses", anchor, "same_as"), f"the wording differs: {changes} Use was instead")
