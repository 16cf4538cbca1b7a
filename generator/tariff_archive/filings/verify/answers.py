"""An answer quotes only the figures and months of the clauses and fees that it rests on."""

import calendar
import re
from collections.abc import Callable

from tariff_archive.archive import AnyVersion, Archive, Tariff
from tariff_archive.archive.answers import Ground, grounds_of
from tariff_archive.filings.amounts import read_amounts
from tariff_archive.filings.clauses import PrintedClauses
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.verify.report import Audit
from tariff_archive.filings.verify.statements import PrintedNumbers

_DAY = re.compile(rf"\b({'|'.join(calendar.month_name[1:])}) (\d{{1,2}})(?!\d)")


def verify_answers(
    audit: Audit, archive: Archive, tariff: Tariff, printed: Callable[[AnyVersion], PrintedClauses]
) -> None:
    for question, answer in tariff.answers.items():
        _verify_answer(audit, question, answer.text or "", grounds_of(archive, tariff, answer), printed)


def _verify_answer(
    audit: Audit,
    question: str,
    text: str,
    grounds: list[Ground],
    printed: Callable[[AnyVersion], PrintedClauses],
) -> None:
    audit.count("figures in answers", len(read_amounts(text)))
    clauses = [
        (printed(ground.version), ground.anchor) for ground in grounds if ground.version.kind == "terms"
    ]
    excerpts = [Excerpt(document.filing, document.lines(anchor)) for document, anchor in clauses]
    # A fee's own figures are verified with its schedule.
    fees = [
        ground.version.sheet.items[ground.anchor.removeprefix("fee-")]
        for ground in grounds
        if ground.version.kind == "fees"
    ]
    of_fees = read_amounts(" ; ".join(f"{fee.price or ''} ; {fee.name} ; {fee.per or ''}" for fee in fees))
    held = {(amount.value, amount.currency) for amount in of_fees}
    for figure in PrintedNumbers(*excerpts).lacks(text):
        if not all((amount.value, amount.currency) in held for amount in read_amounts(figure)):
            audit.fail((question, "text"), f"{figure} is not in the clauses and fees that refs names")
    days = set(_DAY.findall(" ".join(" ".join(excerpt.text for excerpt in excerpts).split())))
    for month, day in _DAY.findall(text):
        if (month, day) not in days:
            audit.fail((question, "text"), f"{month} {day} is not in the clauses that refs names")
