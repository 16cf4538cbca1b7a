"""Find a terms document's clauses in a new filing, and pair each with the one that it was."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from tariff_archive.archive import Archive, Version
from tariff_archive.drafting.fill.book import Book
from tariff_archive.drafting.yaml_text import flow, marker
from tariff_archive.filings.clauses import PrintedClauses, squash
from tariff_archive.filings.cleaning import plain
from tariff_archive.filings.differences import differences, letters, substance
from tariff_archive.filings.document import page_of
from tariff_archive.filings.verify.numbering import CLAUSE_HEADING
from tariff_archive.model.terms import Clause, Terms

_LONGEST_HEADING = 120
# The share of their headings that the two editions must have in common.
_RECOGNISED = 0.5
# A list of contents has fewer.
_ROWS_FOR_EACH_CLAUSE = 1.5
# In letters. Shorter clauses may be alike by chance.
_SHORTEST_MATCH = 40
_NEXT_PART = re.compile(r"#+ |\*\*[^*]+\*\*\s*$|(?i:appendix|attachment) \d+\b")
_ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV"]


@dataclass
class Start:
    line: int
    anchor: str
    heading: str


@dataclass
class Alignment:
    book: Book
    clauses: dict[str, Clause]
    """As printed: only their headings and places."""
    same: dict[str, str] = field(default_factory=dict)
    """The earlier anchor of each clause whose wording has not changed."""
    was: dict[str, str] = field(default_factory=dict)
    """Likewise, of each other clause that has an earlier one's heading."""
    changes: dict[str, str] = field(default_factory=dict)
    """How each of those differs, if the earlier filing is at hand."""
    questions: dict[str, str] = field(default_factory=dict)

    @property
    def moved(self) -> dict[str, str]:
        """The new anchor of each earlier one."""
        return {old: new for new, old in (self.same | self.was).items()}


def align(terms: Version[Terms], books: list[Book], earlier: PrintedClauses | None) -> Alignment | None:
    headings = Counter(squash(clause.heading or "") for clause in terms.sheet.clauses.values())

    def shared(run: list[Start]) -> int:
        return (Counter(squash(start.heading) for start in run if start.heading) & headings).total()

    runs = [(book, run) for book in books for run in _runs(book)]
    runs.sort(key=lambda found: shared(found[1]), reverse=True)
    if not runs or shared(runs[0][1]) < _RECOGNISED * max(headings.total(), len(runs[0][1])):
        return None
    book, run = runs[0]
    alignment = Alignment(book, dict(_clauses(book, run, terms.sheet)))
    _pair(alignment, terms.sheet.clauses, earlier)
    return alignment


def _starts(book: Book) -> Iterator[Start]:
    lines = list(book.rows)
    for at, line in enumerate(lines):
        raw = book.text.text(line)
        found = list(CLAUSE_HEADING.finditer(raw))
        for match, end in zip(found, [*(later.start() for later in found[1:]), len(raw)], strict=False):
            heading = plain(raw[match.end() : end]).strip(" \t.:*–—-")
            if not heading and match is found[-1] and at + 1 < len(lines):
                below = book.text.text(lines[at + 1])
                heading = "" if CLAUSE_HEADING.match(below) else book.rows[lines[at + 1]].strip()
            number = match["number"].split()[-1].rstrip(".").strip('"“”')
            number = str(_ROMAN.index(number) + 1) if number in _ROMAN and not match["letter"] else number
            anchor = f"sch-{number.lower()}" if match["letter"] else f"s-{number.lower()}"
            yield Start(line, anchor, heading if len(heading) < _LONGEST_HEADING else "")


def _order(anchor: str) -> tuple[bool, list[int], str]:
    return anchor.startswith("sch"), [int(part) for part in re.findall(r"\d+", anchor)], anchor


def _runs(book: Book) -> Iterator[list[Start]]:
    """Each stretch over which the numbers rise, unless it is only a list of contents."""
    stretches: list[list[Start]] = [[]]
    was_first = True
    for start in _starts(book):
        is_first = _order(start.anchor)[1][:1] == [1]
        if is_first and not was_first:
            stretches.append([])
        stretches[-1].append(start)
        was_first = is_first
    position = {line: at for at, line in enumerate(book.rows)}
    for run in map(_rising, filter(None, stretches)):
        if position[run[-1].line] - position[run[0].line] >= _ROWS_FOR_EACH_CLAUSE * (len(run) - 1):
            yield run


def _rising(starts: list[Start]) -> list[Start]:
    """The most of them that are in order. The rest are mentions that happen to start a line."""
    orders = [_order(start.anchor) for start in starts]
    chains: list[list[Start]] = []
    for start, order in zip(starts, orders, strict=True):
        before = (chain for chain, earlier in zip(chains, orders, strict=False) if earlier < order)
        chains.append([*max(before, key=len, default=[]), start])
    return max(chains, key=len)


def _clauses(book: Book, run: list[Start], terms: Terms) -> Iterator[tuple[str, Clause]]:
    headers = book.text.page_headers(start.line for start in run)
    lines = [line for line in book.rows if line >= run[0].line and line not in headers]
    # The line after the last number may be its heading.
    after_last = [line for line in lines if line > run[-1].line][1:]
    titles = (
        line for line in after_last if book.rows[line].isupper() or _NEXT_PART.match(book.text.text(line))
    )
    ends = [*(start.line for start in run[1:]), next(titles, lines[-1] + 1)]
    spelt = {squash(clause.heading): clause.heading for clause in terms.clauses.values() if clause.heading}
    for start, end in zip(run, ends, strict=True):
        last = max((line for line in lines if start.line <= line < end), default=start.line)
        pages = ((page_of(start.line), page_of(last)),) if page_of(last) else ()
        heading = start.heading.title() if start.heading.isupper() else start.heading
        heading = spelt.get(squash(heading), heading)
        own = () if pages else ((start.line, last),)
        yield start.anchor, Clause.model_construct(heading=heading or None, pages=pages, lines=own)


def _pair(alignment: Alignment, old: Mapping[str, Clause], earlier: PrintedClauses | None) -> None:
    new = alignment.clauses
    now = PrintedClauses(alignment.book.text, new)
    words = {anchor: letters(substance(now.paragraphs(anchor))) for anchor in new}
    old_words = {anchor: letters(substance(earlier.paragraphs(anchor))) for anchor in old} if earlier else {}
    headings, old_headings = (
        {anchor: squash(clause.heading or "") for anchor, clause in own.items()} for own in (new, old)
    )
    long_words = {anchor: text for anchor, text in words.items() if len(text) > _SHORTEST_MATCH}
    pairs = _unique_pairs(long_words, old_words, {})
    pairs |= _unique_pairs(headings, old_headings, pairs)
    # A heading such as General, which several clauses have, goes by its parent's.
    pairs |= _unique_pairs(_with_parents(headings), _with_parents(old_headings), pairs)
    for anchor in new:
        before = pairs.get(anchor)
        if before and old_words.get(before) == words[anchor] and new[anchor].heading:
            alignment.same[anchor] = before
        elif before:
            alignment.was[anchor] = before
            question = "Does it still say the same? The earlier filing was not at hand to compare."
            if earlier:
                changes = differences(
                    substance(earlier.paragraphs(before)), substance(now.paragraphs(anchor))
                )
                alignment.changes[anchor] = changes
                question = f"Mend the summary, and say under change what is new. {changes}"
            alignment.questions[anchor] = question
        else:
            alignment.questions[anchor] = "No earlier clause has its heading or its words. Summarise it."


def _with_parents(headings: dict[str, str]) -> dict[str, str]:
    return {
        anchor: f"{headings.get(anchor.rpartition('.')[0], '')}/{text}"
        for anchor, text in headings.items()
        if text
    }


def _unique_pairs(new: dict[str, str], old: dict[str, str], taken: dict[str, str]) -> dict[str, str]:
    """Anchors, not yet paired, that are alone on each side in having some text."""
    sides: dict[str, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for anchor in new.keys() - taken.keys():
        sides[new[anchor]][0].append(anchor)
    for anchor in old.keys() - set(taken.values()):
        sides[old[anchor]][1].append(anchor)
    return {
        own[0]: before[0] for text, (own, before) in sides.items() if text and len(own) == len(before) == 1
    }


def clause_lines(
    archive: Archive, terms: Version[Terms], alignment: Alignment, copied: set[str]
) -> Iterator[str]:
    """The entries of `clauses`. They may refer to the `copied` sheets, and to one another."""
    moved = alignment.moved
    for anchor, clause in alignment.clauses.items():
        (first, last), unit = (clause.pages or clause.lines)[0], "pages" if clause.pages else "lines"
        fields: dict[str, object] = {
            "heading": clause.heading,
            unit: first if first == last else f"{first}-{last}",
        }
        if before := alignment.same.get(anchor) or alignment.was.get(anchor):
            old, digest = terms.sheet.clauses[before], archive.summarised(terms, before)
            kept = (moved.get(ref) or (ref if ref in copied else None) for ref in old.refs)
            if anchor in alignment.same:
                fields["same_as"] = before
            else:
                fields |= {"summary": digest.summary, "topics": digest.topics, "was": (before,)}
            fields |= {"binds": old.binds, "refs": tuple(filter(None, kept))}
            fields["fees"] = old.fees if copied.issuperset(old.fee_refs) else None
        if not (clause.heading or fields.get("summary")):
            fields["summary"] = "To be written."
        if question := alignment.questions.get(anchor):
            yield marker(question)
        if "was" in fields:
            yield f"{anchor}:"
            yield from (f"  {flow({name: value})[1:-1]}" for name, value in fields.items() if value)
        else:
            yield f"{anchor}: {flow(fields)}"
