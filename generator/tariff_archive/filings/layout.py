"""Turn runs of words placed on a page into lines, with tabs between the cells of its tables."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_MARKER = re.compile(r"\(?\w{1,4}[.)]|\d+(?:\.\d+)+|[-•]")
# Words that fewer than three spaces keep apart belong to one cell.
_SPACED_RUN = re.compile(r"\S+(?: {1,2}\S+)*")
_LEADER = re.compile(r" ?(?:(?:\. ?){4,}|…{2,}\.* ?)(?=[^.…\s])")
# How many lines of subheadings or wrapped labels a table may have between two rows.
_LONGEST_BREAK = 2


class Run(NamedTuple):
    """Words set close together, and where they start and end across the page."""

    text: str
    left: float
    right: float


def tabulate_spaced(lines: list[str]) -> list[str]:
    """For text whose columns are lined up with spaces. Lines that have tabs are left as they are."""
    if any("\t" in line for line in lines):
        return lines
    return tabulate([[Run(run[0], *run.span()) for run in _SPACED_RUN.finditer(line)] for line in lines])


def tabulate(lines: list[list[Run]]) -> list[str]:
    texts = [_LEADER.sub("\t", " ".join(run.text for run in runs)) for runs in lines]
    # Dots that lead to a figure have already parted its cells.
    lines = [[] if "\t" in text else runs for text, runs in zip(texts, lines, strict=True)]
    for rows in _tables(lines):
        columns = max((lines[at] for at in rows), key=len)
        # A lone run beyond the first column is the wrapped line of a cell.
        lone = [at for at in range(rows[0], min(rows[-1] + 2, len(lines))) if len(lines[at]) == 1]
        for at in [*rows, *(at for at in lone if lines[at][0].left > columns[0].right)]:
            texts[at] = _aligned(lines[at], columns)
    return texts


def _tables(lines: list[list[Run]]) -> Iterator[list[int]]:
    rows: list[int] = []
    between = 0
    for at, runs in enumerate(lines):
        if _is_row(runs):
            rows.append(at)
            between = 0
        elif runs and rows:
            between += 1
            is_prose = runs[0].left < lines[rows[-1]][0].right and runs[-1].right > lines[rows[-1]][1].left
            if is_prose or between > _LONGEST_BREAK:
                yield rows
                rows = []
    if rows:
        yield rows


def _is_row(runs: list[Run]) -> bool:
    """A clause's number, set apart from its words, does not make a table."""
    return len(runs) > 2 or (len(runs) == 2 and not _MARKER.fullmatch(runs[0].text))


def _aligned(runs: list[Run], columns: list[Run]) -> str:
    """Each run under the nearest column of the table's fullest row, so that an empty cell still counts."""
    placed = [""] * len(columns)
    first = 0
    for count, run in enumerate(runs):
        free = range(first, len(columns) - len(runs) + count + 1)
        _, column = min((_distance(run, columns[at]), at) for at in free)
        placed[column], first = run.text, column + 1
    return "\t".join(placed)


def _distance(run: Run, column: Run) -> float:
    """A column may be set flush left, flush right or centred."""
    left, right = run.left - column.left, run.right - column.right
    return min(abs(left), abs(right), abs(left + right) / 2)
