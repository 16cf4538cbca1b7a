"""Whether the columns of a table are still in their earlier order, so that a price may go by its place."""

import re
from collections.abc import Iterator, Sequence

from tariff_archive.filings.amounts import Amount
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.rows import Row

# Where cell borders are lost, a table's headings are among this many lines over it.
_HEADING_LINES = 3
# Transmission is also sold as System Access.
_ALSO_HEADED = {"transmission": "system"}


def heading_of(row: Row, amount: Amount) -> str:
    return " ".join(heading.cell(amount.column) for heading in reversed(row.headings))


def columns_moved(was: Row, row: Row) -> bool:
    """Judged against the earlier edition's row."""
    if len(was.figures) != len(row.figures):
        return True
    before, after = (
        [re.sub(r"[\d\W]", "", heading_of(own, amount)) for amount in own.figures] for own in (was, row)
    )
    return before != after and sorted(before) == sorted(after)


def is_headed_out_of_order(excerpt: Excerpt, row: Row, names: Sequence[str]) -> bool:
    """Whether a line over the table prints the words that tell these prices apart in another order."""
    words = [set(_words(name)) for name in names]
    words = [own | {_ALSO_HEADED[word] for word in own & _ALSO_HEADED.keys()} for own in words]
    marks = [own.difference(*words[:at], *words[at + 1 :]) for at, own in enumerate(words)]
    for text in _heading_lines(excerpt, row):
        printed = _words(text)
        places = [min(map(printed.index, found)) for own in marks if (found := own.intersection(printed))]
        if places != sorted(places):
            return True
    return False


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]+", text.lower())


def _heading_lines(excerpt: Excerpt, row: Row) -> Iterator[str]:
    if not row.table:
        return
    first = next(other for other in excerpt.rows.values() if other.table == row.table and other.figures)
    # The last line of a heading may be fused to the first row's label.
    yield first.before(first.figures[0])
    for above in excerpt.above(first.line)[:_HEADING_LINES]:
        if above.figures or above.text.endswith((".", ",")):
            return
        yield above.text
