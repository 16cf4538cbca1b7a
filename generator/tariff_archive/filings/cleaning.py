"""Take out what conversion from PDF leaves in a filing: markup, page headers, margin notes, broken lines."""

import html
import re
from collections import Counter
from collections.abc import Iterable, Sequence

_TAG = re.compile(r"</?(?:u|b|i|em|strong|sup|sub|p|ul|ol|li|br|span|input)\b[^<>]*>")
_STARS = re.compile(r"(?<![\\*])(?:\*{2,}|\*(?=[^\s*])|(?<=[^\s*])\*)")
_DATE = r"(?:\d{4}-\d\d-\d\d|[A-Z][a-z]+ \d\d?, \d{4})"
_PAGE_MARK = re.compile(
    rf"(?:Page:?\s*)+\d+(?: of \d+)?|[-–]\s*\d+\s*[-–]|-|(?:Effective|Super[sc]edes):?\s+{_DATE}"
)
_ITEM = re.compile(r"[-•]\s|\(?(?:[a-zA-Z]|[ivx]+|\d{1,2})[.)]\s")
_MARGIN_NOTE = re.compile(r"(\*|\*\*\*)[^*\n]+\n[^*]+\1")
_LATEX = (
    (r"\\(?:text|mathrm|textbf)\{([^{}]*)\}", r"\1"),
    (r"_\{([^{}]*)\}", r" (\1)"),
    (r"\\frac\{(\w+)\}\{(\w+)\}", r"\1/\2"),
    (r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1) / (\2)"),
    (r"\\times", "×"),
    (r"\\pm", "±"),
    (r"\\(?:left|right)|\\(?= )", ""),
)
_LONGEST_HEADER = 100
_FEWEST_REPEATS = 3


def plain(line: str) -> str:
    """A line without its Markdown and HTML. Tabs stay."""
    if "<" in line:
        line = _TAG.sub(lambda tag: " " if re.match(r"</?(?:p|li|br|sup)", tag[0]) else "", line)
    if "](" in line:
        line = re.sub(r"\[([^][]*)\]\([^()]*\)", r"\1", line)
    if "&" in line:
        line = re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), line)
    if "*" in line:
        line = _STARS.sub(lambda stars: " " if len(stars[0]) > 3 else "", line)
    line = re.sub(r"\\([$*_#%&.\[\]-])", r"\1", re.sub(r"^\s*#{1,6} ", "", line))
    return re.sub(r"[^\S\t]+", " ", line).strip(" ")


def find_page_headers(lines: Sequence[str], pages: Sequence[int] | None) -> frozenset[int]:
    """Page numbers and dates, and the short lines that are printed again and again beside them."""
    filled = [number for number, line in enumerate(lines, 1) if line.strip()]
    texts = [plain(lines[n - 1]).strip() if len(lines[n - 1]) < _LONGEST_HEADER else "" for n in filled]
    shapes = [re.sub(r"\d+", "#", text) if _could_be_header(text) else "" for text in texts]
    # Four asterisks are where one bold line was fused to the next.
    headers = {
        at for at, text in enumerate(texts) if text and _is_page_mark(lines[filled[at] - 1].split("****")[-1])
    }
    edges = {
        at + side
        for at in range(-1, len(filled))
        for side in (0, 1)
        if pages and (at in (-1, len(filled) - 1) or pages[filled[at] - 1] != pages[filled[at + 1] - 1])
    }
    printed = Counter(shapes)
    while True:
        near = edges | {at + step for at in headers for step in (-1, 1)}
        beside = {at for at in near if 0 <= at < len(filled) and shapes[at]}
        counts = Counter(shapes[at] for at in beside)
        found = {at for at in beside if counts[shapes[at]] >= max(_FEWEST_REPEATS, printed[shapes[at]] / 10)}
        if found <= headers:
            return frozenset(filled[at] for at in headers)
        headers |= found


def _is_page_mark(line: str) -> bool:
    return bool(_PAGE_MARK.fullmatch(plain(line).strip()))


def _could_be_header(text: str) -> bool:
    numbered = re.match(r"\d+\.|(?i:article|section|part) \d", text)
    return not (
        numbered or _ITEM.match(text) or "\t" in text or re.search(r"[:;,]$|(?: \S+){4}\.$|_{3}|[$¢%]", text)
    )


def paragraphs(lines: Iterable[str]) -> list[str]:
    """Whole paragraphs, list items and table rows, from lines that have no page headers among them."""
    found: list[str] = []
    for block in re.split(r"\n\s*\n", "\n".join(lines)):
        if _MARGIN_NOTE.fullmatch(block.strip()):
            continue
        for position, line in enumerate(filter(str.strip, map(_readable, block.split("\n")))):
            text = re.sub(r"^- (?=\(?\w{1,4}[.)]\s)", "", line.strip())
            text = re.sub(r"^(?:- )?(\(?\w{1,4}[.)]|•)\t", r"\1 ", re.sub(r"^- ", "• ", text))
            if found and _continues(found[-1], text, same_block=position > 0):
                found[-1] += text if re.search(r"[a-z]-$", found[-1]) else f" {text}"
            else:
                found.append(text)
    return [re.sub(r" *\t[\t ]*", " | ", text) for text in found]


def _readable(line: str) -> str:
    """Formulas that were converted to LaTeX, written out again."""
    line = re.sub(r"<(https?://[^<>]*)>", r"\1", line)
    if re.search(r"\\[a-z]|\$\$", line):
        line = re.sub(r"(?<!\\)\$", "", line)
        for pattern, written in _LATEX:
            line = re.sub(pattern, written, line)
    return plain(line)


def _continues(before: str, text: str, *, same_block: bool) -> bool:
    if _ITEM.match(text) or "\t" in text or "\t" in before:
        return False
    if same_block:
        return True
    unfinished = not re.search(r"(?:[.:;?!][\"'”’)]*|[;,] (?:and|or))$", before)
    return unfinished and (text[0].islower() or len(before) > _LONGEST_HEADER)
