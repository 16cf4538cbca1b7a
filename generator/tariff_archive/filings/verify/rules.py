"""The constants of a sheet's formulas, its size limits, and the figures in its own words are all printed."""

import re
from collections.abc import Iterator
from decimal import Decimal

from pydantic import BaseModel

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.yaml_file import Keys
from tariff_archive.filings.amounts import read_amounts
from tariff_archive.filings.verify.report import Audit
from tariff_archive.filings.verify.statements import PrintedNumbers
from tariff_archive.model.charge import Quantity
from tariff_archive.model.formula import Formula, parse_formula
from tariff_archive.model.rate import Limit
from tariff_archive.model.sheet import Sheet

# Dividing by this turns kWh into MWh. It is no figure of the filing.
_KILO = re.compile(r"/ ?1000(?![\d.])")
_MONTH_LENGTHS = ("28", "31")
_WORDS = {"name", "summary", "eligibility", "minimum", "restricted", "exemptions", "per", "section"}
REMARKS = {"note", "notes", "slips"}


def own_words(value: object, keys: Keys = ()) -> Iterator[tuple[Keys, str]]:
    """What a sheet tells its reader, with the keys that lead to each sentence."""
    if isinstance(value, BaseModel):
        for field, child in vars(value).items():
            if field in _WORDS | REMARKS and isinstance(child, str | tuple):
                for at, text in enumerate([child] if isinstance(child, str) else child):
                    yield ((*keys, field) if isinstance(child, str) else (*keys, field, at)), text
            elif field == "greatest_of":
                yield from (((*keys, field, label), label) for label in child)
            elif field not in ("other_figures", "new_decision"):
                yield from own_words(child, (*keys, field))
    elif isinstance(value, dict | tuple):
        for key, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from own_words(child, (*keys, key))


def as_percentages(constant: str) -> set[Decimal]:
    """0.85 is printed as 85%, and 0.99 or 1.01 as a change of 1%."""
    value = Decimal(constant)
    return {value * 100, abs(value - 1) * 100} if "." in constant else set()


def verify_rules(audit: Audit, sheet: Sheet, printed: PrintedNumbers) -> None:
    for keys, formula in find_all(sheet, Formula):
        for constant in parse_formula(_KILO.sub("", formula.text)).numbers:
            if Decimal(constant) in (0, 1) or (constant in _MONTH_LENGTHS and "days" in formula.names):
                continue
            audit.count("formula constants and limits")
            if not (
                printed.has(Decimal(constant))
                or any(printed.has(percent, "%") for percent in as_percentages(constant))
            ):
                audit.fail(keys, f"the constant {constant} is not printed in the cited source")
    for keys, limit in find_all(sheet, Limit):
        for field, size in vars(limit).items():
            if size:
                audit.count("formula constants and limits")
                if not printed.has(Decimal(size)):
                    audit.fail((*keys, field), f"{size} is not printed in the cited source")
    for keys, quantity in find_all(sheet, Quantity):
        for label, formula in quantity.greatest_of.items():
            _verify_label(audit, (*keys, "greatest_of", label), label, formula)


def _verify_label(audit: Audit, keys: Keys, label: str, formula: Formula) -> None:
    """A sheet may print both 85% and 90%, so a formula must also use the one that its label names."""
    used = {percent for constant in formula.numbers for percent in as_percentages(constant)}
    for amount in read_amounts(label):
        if amount.currency == "%" and used and amount.value not in used:
            audit.fail(keys, f"the label says {amount.digits}%, which the formula does not use")


def verify_words(audit: Audit, sheet: Sheet, printed: PrintedNumbers) -> None:
    """Notes are left alone, since they compare, add up and quote other sheets."""
    for keys, text in own_words(sheet):
        if REMARKS.isdisjoint(keys):
            for amount in read_amounts(text):
                if amount.currency and amount.value is not None:
                    audit.count("figures in descriptions")
                    if not printed.has(amount.value, amount.currency):
                        audit.fail(
                            keys, f"{amount.digits} {amount.currency} is not printed in the cited source"
                        )
