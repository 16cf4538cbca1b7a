"""Each row of a sheet's table is printed under its own label, with its cells in the same order."""

from tariff_archive.filings.amounts import Amount, read_amounts
from tariff_archive.filings.clauses import squash
from tariff_archive.filings.comparison import as_written, difference
from tariff_archive.filings.excerpt import Excerpt
from tariff_archive.filings.finder import Finder, NotFoundError, cited_row
from tariff_archive.filings.rows import Row, words_pattern
from tariff_archive.filings.verify.report import Audit
from tariff_archive.model.price import Price
from tariff_archive.model.tables import Table, TableRow


def verify_table(audit: Audit, finder: Finder, file: str, table: Table) -> None:
    last = 0
    for held in table.rows:
        audit.count("table cells", sum(1 for cell in held.cells if cell))
        try:
            row, printed, label_column = _locate(finder, held, last)
            last = row.line
            for fault in _compare(finder, held, row, printed, label_column):
                audit.fail_row(file, held.csv_line, f"{held.label}: {finder.excerpt.where(row.line)} {fault}")
        except NotFoundError as error:
            audit.fail_row(file, held.csv_line, f"{held.label}: {error}")


def _locate(finder: Finder, held: TableRow, last: int) -> tuple[Row, list[Amount], int]:
    """Its row, the numbers after its label, and the label's cell.

    By its line, or else the next row with its label that nothing has claimed.
    """
    excerpt = finder.excerpt
    if held.line:
        rows = [cited_row(excerpt, held.line)]
    else:
        rows = [row for row in excerpt.rows.values() if row.line > last and (row.headings or excerpt.paged)]
        rows = [row for row in rows if finder.taken.isdisjoint(row.amounts)]
    for row in rows:
        for column in range(1, len(row.cells) + 1):
            if (row.table or held.line) and squash(held.label) in _label_readings(excerpt, row, column):
                return row, [amount for amount in row.amounts if amount.column > column], column
        if excerpt.paged and row.borderless and (printed := after_fused_label(row, held)):
            return row, printed, 0
    place = f"line {held.line} does not print" if held.line else "no cited row, after the one before, prints"
    raise NotFoundError(f"{place} this label in a cell")


def after_fused_label(row: Row, held: TableRow) -> list[Amount]:
    """Where cells have run together: the numbers after the label, if they are as many as the data has."""
    count = sum(len(_numbers(cell)) for cell in held.cells)
    for label in words_pattern(held.label).finditer(row.cells[0]):
        following = [amount for amount in row.amounts if amount.column > 1 or amount.start >= label.end()]
        if len(following) == count:
            return following
    return []


def _label_readings(excerpt: Excerpt, row: Row, column: int) -> list[str]:
    """The cell alone, and with the rest of its words if they wrapped onto the next line."""
    below = excerpt.rows.get(row.line + 1)
    wrapped = below.cell(column) if below and not any(below.cells[column:]) else ""
    return [squash(row.cell(column)), squash(row.cell(column) + wrapped)]


def _compare(finder: Finder, held: TableRow, row: Row, printed: list[Amount], label_column: int) -> list[str]:
    written = [(at, number) for at, cell in enumerate(held.cells, 1) for number in _numbers(cell)]
    finder.taken.update(printed)
    if len(written) != len(printed):
        return [f"prints {len(printed)} numbers after this label, not {len(written)}"]
    same_shape = not row.borderless and len(row.cells) - label_column == len(held.cells)
    faults = [
        (value, amount, _fault(value, amount, row, at + label_column if same_shape else amount.column, held))
        for (at, value), amount in zip(written, printed, strict=True)
    ]
    return [
        f"prints {amount} where this has {as_written(value)}: {fault}"
        for value, amount, fault in faults
        if fault
    ]


def _fault(value: Price | str, printed: Amount, row: Row, column: int, held: TableRow) -> str | None:
    return difference(value, printed, row, held.label) if column == printed.column else "the column differs"


def _numbers(cell: Price | str) -> list[Price | str]:
    if isinstance(cell, Price):
        return [cell]
    return [amount.signed for amount in read_amounts(cell)]
