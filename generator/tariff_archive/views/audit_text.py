"""An audit, as lines for a terminal: the largest differences first."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from tariff_archive.billing.exact import dollars, exact
from tariff_archive.billing.results import AuditRow
from tariff_archive.views.bill_text import UNOFFICIAL, columns

_SHOWN = 50
_ABOUT_ONE_ROW = ("gap", "overlap", "cheaper-rate", "limit", "price", "place")
_MAY_ADD = {"ratchet": "earlier peak unknown", "no-place": "no place given"}


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _size(row: AuditRow) -> tuple[bool, Fraction]:
    return row.difference is not None, abs(exact(row.difference or "0"))


def _doubt(row: AuditRow) -> str:
    if not row.complete:
        return "charges missing" if row.missing else "figures assumed"
    is_over = exact(row.difference or "0") > 0
    return next((_MAY_ADD[remark.kind] for remark in row.remarks if is_over and remark.kind in _MAY_ADD), "")


def _cells(row: AuditRow) -> list[str]:
    amounts = [dollars(amount) if amount else "" for amount in (row.total, row.billed, row.difference)]
    return [
        str(row.row),
        _printable(row.site),
        f"{row.utility} {row.rate}",
        row.start,
        row.until,
        *amounts,
        _doubt(row),
    ]


def _part(title: str, lines: Iterable[str]) -> list[str]:
    body = [f"  {_printable(line)}" for line in lines]
    more = [f"  and {len(body) - _SHOWN:,} more"] if len(body) > _SHOWN else []
    return ["", title, *body[:_SHOWN], *more] if body else []


def _where(row: AuditRow) -> str:
    return f"Row {row.row} ({row.site})" if row.site else f"Row {row.row}"


def audit_text(rows: Sequence[AuditRow]) -> Iterator[str]:
    priced = sorted((row for row in rows if row.total), key=_size, reverse=True)
    compared = [row for row in priced if row.difference]
    doubtful = [row for row in compared if _doubt(row)]
    differing = [row for row in compared if row.difference != "0.00" and not _doubt(row)]
    counts = {
        "Bills": len(rows),
        "matching": len(compared) - len(differing) - len(doubtful),
        "differing": len(differing),
        "cannot be judged": len(doubtful),
        "with no billed amount": len(priced) - len(compared),
        "not priced": len(rows) - len(priced),
    }
    yield ", ".join(f"{name}: {count:,}" for name, count in counts.items() if count) + "."
    if priced:
        headings = ["Row", "Site", "Rate", "From", "To", "Expected", "Billed", "Difference", ""]
        yield from ("", *columns([headings, *map(_cells, priced[:_SHOWN])], left=5))
    if len(priced) > _SHOWN:
        yield f"and {len(priced) - _SHOWN:,} more. For every row, use --out or --json."
    yield from _part("Not priced", (f"{_where(row)}: {row.error}" for row in rows if row.error))
    remarks = [(row, remark) for row in rows for remark in row.remarks]
    yield from _part(
        "To look into",
        (f"{_where(row)}: {said.message}" for row, said in remarks if said.kind in _ABOUT_ONE_ROW),
    )
    missing = Counter(name for row in rows for name in row.missing)
    lacking = (f"{name}: {count:,} of the bills" for name, count in missing.most_common())
    yield from _part("Missing from the expected amounts, so a difference there may be no error", lacking)
    yield from _part(
        "Notes", dict.fromkeys(said.message for _, said in remarks if said.kind not in _ABOUT_ONE_ROW)
    )
    yield from ("", UNOFFICIAL)
