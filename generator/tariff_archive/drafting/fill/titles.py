"""The words by which a sheet is known, and whether a row prints them as its title."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from tariff_archive.filings.rows import words_pattern

_PLACE_IN_A_FILING = re.compile(
    r"(?:appendix|parts?|schedule|table|column|section|attachment)\b", re.IGNORECASE
)
_YEAR = re.compile(r"\b(?:19|20)\d\d\b ?")
_CODE = r"(?-i:[A-Z]{0,2}\d[\dA-Z.]*|[A-Z]{2,4}-[A-Z]+|[A-Z]{1,2}(?:-\d)?)"
_JOINING = frozenset({"a", "an", "and", "by", "for", "in", "of", "on", "or", "the", "to", "with"})
_LONGEST_TITLE = 16


@dataclass(frozen=True)
class Title:
    codes: tuple[str, ...]
    """Such as "Rate 11". A sheet that has a code is never taken for another that only shares its name."""
    names: tuple[str, ...]

    @property
    def phrases(self) -> tuple[str, ...]:
        return self.codes or self.names


def part_segments(part: str) -> list[str]:
    return [_YEAR.sub("", segment).strip() for segment in part.split(", ")]


def title_of(code: str | None, name: str, part: str = "") -> Title:
    segments = part_segments(part)
    if not code and re.fullmatch(rf"\w+ {_CODE}", name):
        code = name
    token = (code or "").split()[-1:]
    codes = []
    if code and re.fullmatch(_CODE, token[0]):
        codes = [*(text for text in segments if text.split()[-1:] == token), code]
    names = [name, *(text for text in segments[-1:] if text and not _PLACE_IN_A_FILING.match(text))]
    return Title(tuple(dict.fromkeys(codes)), tuple(dict.fromkeys(names)))


def code_pattern(titles: Iterable[Title]) -> re.Pattern[str] | None:
    """Any code of the same form as these, by which a sheet that the data lacks is noticed."""
    kinds = {code.rpartition(" ")[0].lower() for title in titles for code in title.codes} - {""}
    spelt = "|".join(re.escape(kind) for kind in sorted(kinds, key=len, reverse=True))
    return re.compile(rf"\b(?:{spelt})(?: |(?=\d))[\"“]?{_CODE}(?![\w-])", re.IGNORECASE) if kinds else None


def find_title(text: str, phrase: str, *, is_code: bool) -> re.Match[str] | None:
    found = words_pattern(phrase).search(text)
    if not found or not reads_as_title(text, found):
        return None
    if is_code:
        return None if re.match(r"-\w", text[found.end() :]) else found
    return None if _is_part_of_a_longer_name(text, found) else found


def reads_as_title(text: str, found: re.Match[str]) -> bool:
    """As against a sentence, a list or a table of contents that mentions the sheet."""
    before, after = text[: found.start()], text[found.end() :]
    if "•" in before or before.endswith("(") or before.startswith(("- ", "o ")):
        return False
    if re.search(r"N/A|[$¢]|\d%|\t\d+\s*$|\d\.\d\d+\s*$", after):
        return False
    if found[0].isupper() and len(re.sub(r"[^A-Z]", "", found[0])) > 8:
        return True
    words = f"{before} {after}".split()
    prose = [word for word in words if word.isalpha() and word.islower() and word not in _JOINING]
    return len(words) <= _LONGEST_TITLE and len(prose) < 2 and not text.rstrip().endswith((".", ",", ";"))


def _is_part_of_a_longer_name(text: str, found: re.Match[str]) -> bool:
    """HIGH USE in ULTRA HIGH USE. A change of case shows where a heading was fused to other words."""
    before = re.search(r"([A-Za-z]{3,})[ -]$", text[: found.start()])
    after = re.match(r" ((?i:for) [A-Z])", text[found.end() :])
    return bool(after or (before and before[1].isupper() == found[0].isupper()))
