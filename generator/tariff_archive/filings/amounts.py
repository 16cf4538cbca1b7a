"""Read the numbers in a piece of text, each with its sign, currency and unit."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from tariff_archive.filings.units import units_after, words_after_units

Sign = Literal["charge", "credit", "either"]

_AMOUNT = re.compile(
    r"(?=[-−–($.\d])(?P<lead>\(?(?:(?<![\w%)])[-−–])?(?:\$ ?)?\(?(?:(?<=\$)[-−–])?)"
    r"(?P<digits>(?<![\d.])(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)*|(?<![\w.)])\.\d+)"
    r"(?P<tail>\)? ?(?:[%¢]|(?i:per ?cent|cents?|dollars?)\b|\$(?=/| per\b)|\((?:cents|[¢$])(?=/))?\)?)",
    re.ASCII,
)
# How far past a figure its unit or the word credit may be printed.
_REACH = 80
_MARKS = " *⁰¹²³⁴⁵⁶⁷⁸⁹"
_ONLY_DECIMALS = re.compile(r"(?:[-(]?\d+\.\d+\)?(?: |$))+")
_SPLIT_BY_SCAN = re.compile(r"(?<=[\d.,]) (?=[\d.,])")
_SENTENCE_END = re.compile(r"[.;] +(?=[A-Z(])")
_SPACED_MINUS = re.compile(r"\b(?:of|is|to) [-−–] $")
_CREDIT = re.compile(r"\b(?:credit|discount)\b(?! card)", re.IGNORECASE)
_MAYBE_CREDIT = re.compile(r"\b(?:refund|rebate|reduc|decreas|credit)", re.IGNORECASE)


@dataclass(eq=False)
class Amount:
    """One printed number. `start` and `end` are offsets in its cell."""

    digits: str
    """Without its sign or thousands separators."""
    sign: Sign
    currency: str | None
    units: frozenset[str]
    start: int
    end: int
    alone: bool
    """Nothing else is printed in its cell."""
    separated: bool = False
    """It is printed with thousands separators."""
    line: int = 0
    column: int = 1
    implied: bool = False
    """Its currency is printed only further up."""
    nearby: frozenset[str] = frozenset()
    """The units that the headings of its page name, without tying them to it."""

    @property
    def place(self) -> tuple[int, int, int]:
        return self.line, self.column, self.start

    @property
    def value(self) -> Decimal | None:
        """None for a clause number such as 4.2.1."""
        return Decimal(self.digits) if self.digits.count(".") < 2 else None

    @property
    def signed(self) -> str:
        """As the data writes it."""
        digits = f"{Decimal(self.digits):,f}" if self.separated and self.value is not None else self.digits
        return f"-{digits}" if self.sign == "credit" else digits

    def __str__(self) -> str:
        per = "".join(f"/{unit}" for unit in sorted(self.units, key=lambda unit: unit.islower()))
        return f"{self.signed.replace(',', '')} {self.currency or ''}{per}".strip()


def bare_digits(text: str) -> str:
    """A figure as the data writes it, without its sign, separators or unit."""
    found = re.search(r"[\d,]*\.?\d+", text)
    return found[0].replace(",", "") if found else text


def mend_scan(cell: str) -> str:
    """Close up `3 .8 0 %`, in a cell that holds nothing but figures."""
    if " " not in cell or not re.fullmatch(r"[\d .,$%]*[$%][\d .,$%]*", cell):
        return cell
    closed = _SPLIT_BY_SCAN.sub("", cell)
    return cell if re.search(r"\.\d*\.", closed) else closed


def read_amounts(text: str) -> list[Amount]:
    amounts: list[Amount] = []
    for found in _AMOUNT.finditer(text):
        currency = _currency(found["lead"] + found["tail"].lower())
        before, after = text[amounts[-1].end if amounts else 0 : found.start()], text[found.end() :][:_REACH]
        amounts.append(
            Amount(
                digits=re.sub(r"^\.", "0.", found["digits"].replace(",", "")),
                sign="credit" if _lost_a_bracket(found, text) else _sign(found, currency, before, after),
                currency=currency,
                units=units_after(after) if currency else frozenset(),
                separated="," in found["digits"],
                start=found.start(),
                end=found.end(),
                alone=found[0].strip() == text.strip(_MARKS) or bool(_ONLY_DECIMALS.fullmatch(text)),
            )
        )
    return amounts


def sign_of_words(text: str) -> Sign:
    return "credit" if _CREDIT.search(text) else "either" if _MAYBE_CREDIT.search(text) else "charge"


def _currency(marks: str) -> str | None:
    if "%" in marks or "per" in marks:
        return "%"
    if "¢" in marks or "cent" in marks:
        return "¢"
    return "$" if "$" in marks or "dollar" in marks else None


def _lost_a_bracket(found: re.Match[str], cell: str) -> bool:
    """Whether a cell holds just a price and its unit, with one of a credit's two brackets."""
    is_whole = not found.start() and not words_after_units(cell[found.end() :]).strip()
    return is_whole and "." in found["digits"] and ("(" in found["lead"]) != (")" in found["tail"])


def _sign(found: re.Match[str], currency: str | None, before: str, after: str) -> Sign:
    spelt_out = before.lower().endswith(("cent ", "cents ", "dollar ", "dollars "))
    bracketed = "(" in found["lead"] and ")" in found["tail"] and not spelt_out
    # A dash with a space after it is a minus only where it cannot be a list's bullet or a separator.
    if bracketed or re.search("[-−–]", found["lead"]) or _SPACED_MINUS.search(before[-8:]):
        return "credit"
    if not currency:
        return "charge"
    return sign_of_words(" ".join([_SENTENCE_END.split(before)[-1], *words_after_units(after).split()[:1]]))
