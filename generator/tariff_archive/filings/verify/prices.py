"""Each price, total, factor and fee is printed on its own row, in its own cell."""

from tariff_archive.filings.amounts import Amount, bare_digits
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.comparison import as_written, difference
from tariff_archive.filings.finder import Finder, NotFoundError
from tariff_archive.filings.held import HeldFigure
from tariff_archive.filings.rows import Row
from tariff_archive.filings.verify.report import Audit

_LONGEST_QUOTE = 160


def verify_figure(audit: Audit, finder: Finder, held: HeldFigure) -> None:
    audit.count("prices and other figures")
    digits, written = bare_digits(as_written(held.value)), as_written(held.value)
    printed, fault = None, None
    try:
        printed = finder.find(held.locator, digits)
        if differs := figure_fault(finder, held, printed):
            row = finder.excerpt.rows[printed.line]
            place = finder.excerpt.where(row.line)
            fault = f"is {written}, but {place} prints {printed}: {differs}. The row is {quote(row)}"
    except NotFoundError as error:
        fault = f"{written}: {error}.{_advice(finder, held, digits)}"
    if held.printed.waiver and fault:
        # Its digits, if they are printed at all, are not left over.
        printed, fault = next(iter(_with_digits(finder, digits)), None), None
        audit.waive(held.keys, held.printed.waiver, is_printed=bool(printed))
    elif held.printed.waiver:
        audit.needless_waiver(held.keys)
    if printed and not held.repeats:
        finder.taken.add(printed)
    if fault:
        audit.fail(held.keys, fault)


def figure_fault(finder: Finder, held: HeldFigure, printed: Amount) -> str | None:
    row, group = finder.excerpt.rows[printed.line], finder.group_of(printed)
    if held.locator.group and group and group != held.locator.group:
        return f"that is a {group} charge"
    scale = getattr(held.printed, "scale", None)
    following = row.cell(printed.column)[printed.end :].split()[:1]
    printed_scale = squash("".join(following))
    if printed_scale in ("thousand", "million", "billion") and scale != printed_scale:
        return f"it is in {printed_scale}s"
    if scale and scale not in " ".join([printed_scale, *row.column_headings(printed.column)]):
        return f"it is not in {scale}s"
    per, note = getattr(held.printed, "per", None), getattr(held.printed, "note", None)
    return difference(held.value, printed, row, per or "", noted=bool(note))


def quote(row: Row) -> str:
    text = " | ".join(row.cells).strip(" |")
    return repr(text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…")


def _with_digits(finder: Finder, digits: str) -> list[Amount]:
    amounts = (amount for row in finder.excerpt.rows.values() for amount in row.amounts)
    return sorted((amount for amount in amounts if amount.digits == digits), key=finder.taken.__contains__)


def _advice(finder: Finder, held: HeldFigure, digits: str) -> str:
    """The nearest row, and locators that have been tried on it."""
    rows, label = finder.excerpt.rows, held.locator.label
    same = sorted(_with_digits(finder, digits), key=lambda amount: -rows[amount.line].likeness(label))
    for amount in sorted(same, key=finder.taken.__contains__):
        if not figure_fault(finder, held, amount) and (
            locator := next(finder.locators_for(amount, held.locator), None)
        ):
            fields = ", ".join(f"{name}: {value!r}" for name, value in locator.fields.items())
            return f" If it is the figure on {quote(rows[amount.line])}, locate it with {{{fields}}}"
    if same:
        return (
            f" Its digits are on {quote(rows[same[0].line])}, read as {same[0]}. "
            "If the data is right, give it a waiver with the reason"
        )
    nearest = max(
        (row for row in rows.values() if row.figures), key=lambda row: row.likeness(label), default=None
    )
    shown = f"The nearest row is {quote(nearest)}" if nearest else "No cited row has a figure"
    return f" {shown}, and none prints {digits}: check the figure, and the source with `extract`"
