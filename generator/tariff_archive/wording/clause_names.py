"""What a clause or paragraph is called, in a heading and in a citation."""

from functools import cache

from tariff_archive.model.decision import Decision
from tariff_archive.model.terms import Clause, Terms, clause_number

Digested = Terms | Decision

BOUND_PARTIES = {
    "customers": "customers",
    "both": "customers and retailers",
    "retailers": "retailers",
    "producers": "producers",
    "utility": "the utility",
}


def clauses_of(document: Digested) -> dict[str, Clause]:
    return document.paragraphs if isinstance(document, Decision) else document.clauses


def clause_noun(document: Digested) -> str:
    if isinstance(document, Terms):
        return "clause"
    return "section" if document.kind == "bylaw" else "paragraph"


def shown_number(document: Digested, anchor: str) -> str:
    """What precedes its heading: 11.8.2, Schedule A, or 1 inside a schedule. Empty if none is printed."""
    clause = clauses_of(document)[anchor]
    if not clause.is_numbered:
        return ""
    printed = clause.printed
    schedule, number, _ = _taken_apart(anchor)
    if not number:
        return printed if printed and " " in printed else clause_number(schedule)
    # Where rules are numbered afresh in each part, the printed number alone does not name one.
    return printed if printed and printed.count(".") >= number.count(".") else number


def clause_label(document: Digested, anchor: str) -> str:
    """clause 11.8.2; Schedule A, clause 1; paragraph 45. Its heading stands in for a missing number."""
    clauses = clauses_of(document)
    schedule, number, repeat = _taken_apart(anchor)
    shown = shown_number(document, anchor)
    if not number:
        return shown or clauses[anchor].heading or "unnumbered schedule"
    label = f"{clause_noun(document)} {shown}" if shown else clauses[anchor].heading or "unnumbered text"
    if shown and repeat:
        label += " (second so numbered)" if repeat == "2" else f" (use {repeat} of that number)"
    if schedule in clauses:
        return f"{clause_label(document, schedule)}, {label}"
    return f"{clause_number(schedule)}, {label}" if schedule else label


def schedule_heading(document: Digested, anchor: str) -> str | None:
    """Of the form or schedule that a clause is part of."""
    schedule, number, _ = _taken_apart(anchor)
    within = clauses_of(document).get(schedule) if number else None
    return within.heading if within else None


def parent_of(document: Digested, anchor: str) -> str | None:
    """The nearest clause that this one is numbered under."""
    schedule, number, _ = _taken_apart(anchor)
    if not number:
        return None
    clauses, prefix = clauses_of(document), schedule or anchor.partition("-")[0]
    while number := number.rpartition(".")[0]:
        for candidate in (f"{prefix}-{number}", f"{prefix}-{number}.0"):
            if candidate in clauses and candidate != anchor:
                return candidate
    return schedule if schedule in clauses else None


@cache
def _taken_apart(anchor: str) -> tuple[str, str, str]:
    """Its schedule's anchor, its own number, and the count of a number printed again. Each may be empty."""
    prefix, *rest = anchor.split("-")
    schedule = f"{prefix}-{rest.pop(0)}" if prefix == "sch" else ""
    number, repeat, *_ = (*rest, "", "")
    return schedule, number, repeat
